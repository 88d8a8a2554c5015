import type { Site } from "../../source/site.js";
import { schemaOf } from "../catalog.js";
import type { Database } from "../database.js";
import type { Dialect } from "../dialect.js";
import { lowerAscii } from "../lookup.js";
import type { ObjectRequest, Table } from "../model.js";
import { columnAdded, columnDropped, columnRenamed } from "./postgresql/columns.js";
import { dropDependents, dropTableDependents } from "./postgresql/dependents.js";
import { keyBehind, referToPartitions } from "./postgresql/foreign-keys.js";
import { propagateToChildren } from "./postgresql/inheritance.js";
import {
  CONSTRAINT_KINDS,
  INDEX_KINDS,
  LIMIT,
  namesNotNull,
  PG_TYPE_KINDS,
  RELATION_KINDS,
} from "./postgresql/kinds.js";
import { generateName, indexColumnNames } from "./postgresql/names.js";

const ASSUMED_VERSION = "17";

export function postgresql(version: string | undefined, label: string): Dialect {
  version ??= ASSUMED_VERSION;
  const hasNotNull = namesNotNull(version);
  return {
    id: "postgresql",
    label,
    title: "PostgreSQL",
    version,
    defaultSchema: "public",
    limit: LIMIT,
    overLimit: "truncate",
    namespaces: [
      { kinds: RELATION_KINDS, scope: "schema", caseSensitive: true },
      { kinds: PG_TYPE_KINDS, scope: "schema", caseSensitive: true },
      { kinds: CONSTRAINT_KINDS, scope: "table", caseSensitive: true },
      { kinds: ["trigger"], scope: "table", caseSensitive: true },
      { kinds: ["policy"], scope: "table", caseSensitive: true },
    ],
    caseSensitiveColumns: true,
    shrinksIndexes: false,
    dropFindsIndexes: true,
    // In a multibyte encoding the server folds only ASCII.
    foldUnquoted: lowerAscii,
    generateName,

    // A sequence has no row type, yet the server checks for a type of its name when it creates one.
    conflicting({ catalog }, named, name, found) {
      if (found || named.kind !== "sequence" || catalog.has(named)) return found;
      return catalog.findInNamespace("enum", name, { schema: schemaOf(named) });
    },

    beforeCreate(db, table, request, site) {
      if (request.kind === "default") return undefined;
      if (request.kind === "not_null") return hasNotNull && isFirstNotNull(db, table, request) ? request : undefined;
      if (request.kind === "foreign_key") return { ...request, key: request.key ?? keyBehind(db, request) };
      if (!INDEX_KINDS.includes(request.kind)) return request;
      if (request.kind === "primary_key" && hasNotNull && !request.parent) {
        for (const column of request.columns) db.create(table, { kind: "not_null", columns: [column] }, spanOf(site));
      }
      // An index keeps these words through a column's rename, and its copies are named after them.
      return Object.assign({}, request, { nameParts: indexColumnNames(request) });
    },

    created(db, object, site) {
      if (object.kind === "foreign_key" && !object.parent) referToPartitions(db, object, spanOf(site));
      propagateToChildren(db, object, spanOf(site));
    },

    dropped: (db, object, site) => dropDependents(db, object, spanOf(site)),
    tableDropped: dropTableDependents,
    columnAdded: (db, table, column, site) => columnAdded(db, table, column, spanOf(site)),
    columnDropped,
    columnRenamed,
  };
}

/** A column has at most one not-null constraint, and asking for a second one changes nothing. */
function isFirstNotNull(db: Database, table: Table, { columns: [column = ""], parent }: ObjectRequest): boolean {
  const stored = db.stored(column);
  const existing = table.objects.find((object) => object.kind === "not_null" && object.columns[0] === stored);
  if (existing?.parent && !parent && !table.partitionOf) db.catalog.update(existing, { local: true });
  return !existing && table.kind === "table";
}

/** Strips the editor: an edit can name only the object that the statement declares, not implicit ones. */
const spanOf = ({ file, start, end }: Site): Site => ({ file, start, end });
