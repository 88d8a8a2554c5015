import {
  MAY_CHANGE_NAMES,
  reachOf,
  READS_OR_WRITES_ROWS,
  tablesAffectedBy,
  withLiteralsFilled,
} from "../../../languages/runtime/partial-sql.js";
import { GAP, outlineOf, UNKNOWN, type Value } from "../../../languages/ruby/values.js";
import type { Command } from "./command.js";
import type { Connection } from "./connection.js";
import { addPossibleColumn } from "./unknown-arguments.js";

const ON_RAILS_OWN_TABLE =
  /^\s*\w+\s+table\s+(if\s+(not\s+)?exists\s+)?["`]?(schema_migrations|ar_internal_metadata)\b[^;]*;?\s*$/i;

/** Whether a Ruby file may run SQL that changes names, in `execute` or through a method that is simulated as SQL. */
export const needsSqlRunner = (ruby: string): boolean =>
  /(create|drop|rename)_schema|disable_extension|drop_enum.*cascade/.test(ruby) ||
  (/execute|exec_|query|select_/.test(ruby) && MAY_CHANGE_NAMES.test(ruby));

/** Runs `execute` or a method that returns rows. Wholly unknown SQL is reported only for `execute`. */
export function execute(connection: Connection, command: Command, returnsRows: boolean): Value {
  const { db } = connection;
  const sql = withLiteralsFilled(outlineOf(command.args[0] ?? null));
  if (!sql.includes(GAP)) {
    if (MAY_CHANGE_NAMES.test(sql)) connection.runSql(sql, command);
  } else if (MAY_CHANGE_NAMES.test(sql) || !(returnsRows || READS_OR_WRITES_ROWS.test(sql))) {
    const reason = `the SQL of \`${command.name}\` cannot be known without running the code`;
    const affected = ON_RAILS_OWN_TABLE.test(sql) ? [] : tablesAffectedBy(sql, db);
    const reach = reachOf(sql);
    db.log.unanalyzed(command.origin.site(), reason, reach ? affected : [], reach);
    if (!reach && /\badd\s+column\b/i.test(sql))
      for (const table of affected === "every table" ? db.catalog.tables() : affected)
        addPossibleColumn(connection, table);
  }
  return UNKNOWN;
}
