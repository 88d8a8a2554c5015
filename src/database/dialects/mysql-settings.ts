import type { Site } from "../../source/site.js";
import type { StateKey } from "../catalog.js";
import type { Database } from "../database.js";
import type { Table } from "../model.js";

const FOREIGN_KEY_CHECKS: StateKey<{ disabledAt?: Site | undefined }> = () => ({});

/** Records a `SET foreign_key_checks`. */
export function setForeignKeyChecks(db: Database, enabled: boolean, site: Site): void {
  if (!enabled || !db.log.condition) db.setState(FOREIGN_KEY_CHECKS, { disabledAt: enabled ? undefined : site });
}

/** The statement that turned foreign key checks off, unless a later one turned them on again. */
export const foreignKeyChecksDisabledAt = (db: Database): Site | undefined => db.state(FOREIGN_KEY_CHECKS).disabledAt;

const NON_STANDARD_KEYS: StateKey<{ areAllowed?: boolean }> = () => ({});

/** Records a `SET restrict_fk_on_non_standard_key`. */
export function restrictNonStandardKeys(db: Database, enabled: boolean): void {
  if (!enabled || !db.log.condition) db.setState(NON_STANDARD_KEYS, { areAllowed: !enabled });
}

export const allowsNonStandardKeys = (db: Database): boolean => db.state(NON_STANDARD_KEYS).areAllowed === true;

/** Records a table's `ENGINE`. Call it before the table's foreign keys are created. */
export function setStorageEngine({ catalog }: Database, table: Table, engine: string): void {
  catalog.update(table, { ignoresForeignKeys: /^(?:myisam|aria|memory|heap|archive|csv|blackhole)$/i.test(engine) });
}
