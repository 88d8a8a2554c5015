import { GAP, UNKNOWN, type Unknown } from "../support/unknown.js";
import type { Database } from "./database.js";
import { contentsOf, type Kind, type SchemaObject, type Table } from "./model.js";
import { whyMayExist, whyMayNotExist } from "./uncertainty.js";

export type Question =
  | { column: string }
  /** With neither `name` nor `columns`, any object of these kinds counts. */
  | {
      kinds: readonly Kind[];
      name?: string | undefined;
      columns?: readonly string[] | undefined;
      /** The objects that count, for a framework that compares in a way of its own. */
      matches?: readonly SchemaObject[];
    };

export function answer(db: Database, table: Table, wanted: Question): boolean | Unknown {
  if ("column" in wanted) {
    // Any column of an uncertain table may have been added, renamed or dropped under a condition.
    if (table.uncertainty) return UNKNOWN;
    const mayBe = (column: string) => column === GAP || db.sameColumn(column, wanted.column);
    return db.findColumn(table, wanted.column) ? true : table.possibleColumns?.some(mayBe) ? UNKNOWN : false;
  }
  const { kinds, name, columns } = wanted;
  const fits = (object: SchemaObject) =>
    kinds.includes(object.kind) &&
    (name === undefined || db.catalog.sameName(object.kind, object.name, db.stored(name))) &&
    (!columns || String(columns) === String(object.columns));
  const matches = wanted.matches ?? contentsOf(table).filter(fits);
  if (matches.length) return matches.every(whyMayNotExist) ? UNKNOWN : true;
  return whyMayExist(db.catalog, table, wanted) ? UNKNOWN : false;
}

/** Whether a list of the table's columns, or of its objects of these kinds, is sure to be the real one. */
export function isListedInFull({ catalog }: Database, table: Table, kinds: readonly Kind[] | "columns"): boolean {
  if (kinds === "columns") return !table.uncertainty && !table.possibleColumns;
  const isUnsure = ({ kind, uncertainty }: SchemaObject) => kinds.includes(kind) && uncertainty;
  const objects = [...contentsOf(table), ...(table.possible ?? [])];
  return !whyMayExist(catalog, table, { kinds }) && !objects.some(isUnsure);
}

/** Notes a column that the table may have. Without a name, it may have any. */
export function addPossibleColumn({ catalog }: Database, table: Table, name = GAP): void {
  const { possibleColumns = [] } = table;
  if (!possibleColumns.includes(name)) catalog.update(table, { possibleColumns: [...possibleColumns, name] });
}
