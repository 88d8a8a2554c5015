import type { Node, RangeVar } from "libpg-query";
import { isBuiltInType } from "../../../../database/dialects/postgresql/known-types.js";
import { isListedInFull } from "../../../../database/existence.js";
import { isObject, isTypeKind, OBJECT_KINDS, type Table } from "../../../../database/model.js";
import { whyMayExist } from "../../../../database/uncertainty.js";
import { descendants } from "../../parse/nodes.js";
import { namesInString, type Session } from "../../session.js";
import { systemViewOf, type Value } from "./system-views.js";

const SCHEMA_COLUMNS = [
  "nspname",
  "schemaname",
  "table_schema",
  "constraint_schema",
  "trigger_schema",
  "event_object_schema",
  "relnamespace",
  "connamespace",
  "typnamespace",
];

/**
 * Whether a row that the simulation lacks is absent from the real catalog too.
 * `pinned` gives the value that the filters demand of a column.
 */
export function knowsAllRows(
  session: Session,
  sources: readonly RangeVar[],
  filters: readonly Node[],
  pinned: (column: string, source: RangeVar) => Value,
): boolean {
  if (!sources.length) return true;
  const { db } = session;
  const { catalog } = db;
  const pinnedText = (column: string, source: RangeVar) => {
    const value = pinned(column, source);
    return typeof value === "string" ? value : undefined;
  };
  const schemas = sources.flatMap((source) => SCHEMA_COLUMNS.flatMap((column) => pinnedText(column, source) ?? []));
  const literals = descendants(filters, "A_Const").flatMap(({ sval }) =>
    sval?.sval ? [sval.sval, ...namesInString(sval.sval)] : [],
  );
  if (schemas.some((schema) => !session.knowsSchema(schema)) || literals.some((text) => text.includes("{")))
    return false;
  const tables = literals
    .flatMap((name) => [...catalog.named(db.stored(name))])
    .filter((named): named is Table => !isObject(named) && !isTypeKind(named.kind));

  return sources.every((source) => {
    const view = systemViewOf(source);
    if (!view) return true;
    const name = pinnedText(view.nameColumn, source);
    if (view.lists === "types") {
      return name !== undefined && !isBuiltInType(name) && !session.whyTypeMayExist({ schema: schemas[0], name });
    }
    if (view.lists === "columns")
      return tables.length ? tables.every((table) => isListedInFull(db, table, "columns")) : isAllKnown(session, name);
    // The server has triggers of its own, for foreign keys.
    if (view.lists === "trigger" && name === undefined) return false;
    const lookup = { kinds: view.lists ? [view.lists] : OBJECT_KINDS, name };
    if (!tables.length)
      return name === undefined
        ? isAllKnown(session, name)
        : !whyMayExist(catalog, undefined, lookup) && !session.whySchemaIsUnknown({});
    // The rows that the simulation has carry their own uncertainty.
    return tables.every((table) => db.has(table, { ...lookup, matches: [] }) === false);
  });
}

/** With a name, whether no unknown relation can have it. Without one, whether nothing at all is uncertain. */
function isAllKnown(session: Session, name: string | undefined): boolean {
  return (
    !session.whyRelationMayExist({ name: name ?? "" }) &&
    (name !== undefined || session.db.catalog.tables().every(({ uncertainty }) => !uncertainty))
  );
}
