import type { Catalog } from "./catalog.js";
import type { Lookup } from "./events.js";
import { contentsOf, isAttachmentKind, isObject, isTypeKind } from "./model.js";
import type { Named, SchemaObject, Table } from "./model.js";

/**
 * The most that code which was not analyzed can do to a table.
 * - `adds` removes and renames nothing, so a later collision is still certain.
 * - `removes` creates and renames nothing, so a later look-up that misses is still certain.
 * - `keeps-names` does neither, as when it adds a plain column.
 * - `attachments` changes only triggers and policies.
 */
export type Reach = "anything" | "adds" | "removes" | "keeps-names" | "attachments";

/** Whether migration tools give this name to the table in which they record what has run. */
export const isVersionTable = (name: string): boolean =>
  /(?:^|_)(?:migrations?|schema_(?:version|history|revisions)|db_version|internal_metadata)$/i.test(name);

export function markUncertain(catalog: Catalog, table: Table, why: string, reach: Reach): void {
  const adds = reach === "anything" || reach === "adds";
  const removes = reach === "anything" || reach === "removes";
  const isAttached = reach === "attachments";
  if ((adds || isAttached) && !table.unknownAttachments) catalog.update(table, { unknownAttachments: why });
  for (const object of removes ? contentsOf(table) : isAttached ? (table.attachments ?? []) : []) {
    if (!object.uncertainty) catalog.update(object, { uncertainty: why });
  }
  const known = table.uncertainty ? table.stillKnown : { exists: true, names: true };
  if (isAttached || !known) return;
  if (!table.uncertainty || (adds && known.names) || (removes && known.exists)) {
    const stillKnown = { exists: known.exists && !removes, names: known.names && !adds };
    catalog.update(table, { uncertainty: adds ? why : (table.uncertainty ?? why), stillKnown });
  }
}

export function markEverythingUncertain(catalog: Catalog, why: string, reach: Reach): void {
  for (const table of catalog.tables()) markUncertain(catalog, table, why, reach);
  const { tables = why, types = why } = catalog.unknown;
  if (reach === "anything" || reach === "adds") catalog.update(catalog.unknown, { tables, types });
}

/** Given a reason, remembers that the object may exist as it is now, whatever the catalog says from here on. */
export function keepAsPossible(catalog: Catalog, object: SchemaObject, why: string | undefined): void {
  if (!why) return;
  const { table, kind } = object;
  catalog.update(table, { possible: [...(table.possible ?? []), { ...object, uncertainty: why }] });
  if (!isAttachmentKind(kind)) markUncertain(catalog, table, why, "keeps-names");
}

/** Why something in the catalog may be absent from the real database. */
export const whyMayNotExist = (named: Named): string | undefined =>
  !isObject(named) && named.stillKnown?.exists ? undefined : named.uncertainty;

/** Whether a table that no migration creates shows that the history is incomplete. The tool's own table does not. */
export const showsPruning = ({ assumed, name }: Table): boolean => Boolean(assumed) && !isVersionTable(name);

/** Why an object that the catalog lacks may exist in the real database: on one table, or else on any. */
export function whyMayExist(
  catalog: Catalog,
  table: Table | undefined,
  wanted: Omit<Lookup, "table">,
): string | undefined {
  if (table) return whyMayHave(table, wanted);

  const tables = catalog.irregularTables().filter(({ schema }) => wanted.schemas?.includes(schema) ?? true);
  if (wanted.kinds.some(isTypeKind)) return catalog.unknown.types ?? tables.find(showsPruning)?.uncertainty;
  for (const each of tables) {
    if (isTypeKind(each.kind)) continue;
    if (each.assumed && !showsPruning(each) && !wanted.name?.includes(each.name)) continue;
    const why = whyMayHave(each, wanted);
    if (why) return why;
  }
  return catalog.unknown.tables;
}

function whyMayHave(table: Table, { kinds, name, columns }: Omit<Lookup, "table">): string | undefined {
  const { uncertainty, stillKnown, possible = [] } = table;
  if (uncertainty && (!stillKnown?.names || kinds.includes("column"))) return uncertainty;
  const isAlike = (other: { name: string }) => name !== undefined && stemOf(other.name) === stemOf(name);
  const mayBeIt = (other: SchemaObject) => (name === undefined ? kinds.includes(other.kind) : isAlike(other));
  if (kinds.some(isAttachmentKind)) return table.unknownAttachments ?? possible.find(mayBeIt)?.uncertainty;
  if (!uncertainty) return undefined;
  const isByDefinition = name === undefined || columns !== undefined;
  if (isByDefinition && possible.some(({ kind }) => kinds.includes(kind))) return uncertainty;
  // MySQL names an index after its first column.
  return [...possible, ...table.objects, ...table.columns].some(isAlike) ? uncertainty : undefined;
}

/** A name without its counter, which depends on the other objects that existed. */
const stemOf = (name: string): string => name.toLowerCase().replace(/_?\d{1,9}$/, "");

/** Call this for each statement that cascades. */
export function questionUnreadViews(catalog: Catalog): void {
  for (const view of catalog.tables().filter(({ hasUnreadQuery }) => hasUnreadQuery))
    markUncertain(catalog, view, "the view's query was not analyzed, and a cascade may have dropped it", "removes");
}
