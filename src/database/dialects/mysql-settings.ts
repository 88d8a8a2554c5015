import type { Site } from "../../source/site.js";
import type { Database } from "../database.js";
import type { Table } from "../model.js";

const foreignKeyChecks = new WeakMap<Database, { disabledAt: Site | undefined }>();
const withoutForeignKeys = new WeakSet<Table>();

/** Records a `SET foreign_key_checks`. */
export function setForeignKeyChecks(db: Database, enabled: boolean, site: Site): void {
  const checks = foreignKeyChecks.get(db) ?? { disabledAt: undefined };
  foreignKeyChecks.set(db, checks);
  if (!enabled || !db.log.condition) db.catalog.update(checks, { disabledAt: enabled ? undefined : site });
}

/** The statement that turned foreign key checks off, unless a later one turned them on again. */
export const foreignKeyChecksDisabledAt = (db: Database): Site | undefined => foreignKeyChecks.get(db)?.disabledAt;

/** Records a table's `ENGINE`. Call it before the table's foreign keys are created. */
export function setStorageEngine(table: Table, engine: string): void {
  if (/^(?:myisam|aria|memory|heap|archive|csv|blackhole)$/i.test(engine)) withoutForeignKeys.add(table);
  else withoutForeignKeys.delete(table);
}

export const ignoresForeignKeys = (table: Table): boolean => withoutForeignKeys.has(table);
