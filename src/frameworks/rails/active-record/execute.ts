import { GAP, outlineOf, UNKNOWN, type Value } from "../ruby/values.js";
import type { Command } from "./command.js";
import type { Connection } from "./connection.js";

/** SQL without any of these words changes no name, and needs no parser. */
export const MAY_CHANGE_NAMES = /\b(create|alter|drop|rename|call|search_path|constraint|sp_rename)\b/i;
const READS_OR_WRITES_ROWS =
  /^[\s(]*(--.*\n\s*)*(select|insert|update|delete|with|truncate|merge|replace|copy|load|set|lock|analyze|vacuum|optimize|reindex|cluster|comment|refresh|grant|revoke|pragma|show|explain)\b/i;
/** Matches comments and quoted names too, so that a quote inside one does not start a string. */
const LITERALS = /--.*|"[^"]*"|'[^']*'|(\$\w*\$)[^]*?\1/g;
/** In these statements a string literal holds code or names. */
const READS_ITS_LITERALS = /\bdo\s+(language\s+\w+\s+)?['$]|\b(search_path|sp_rename|exec|prepare|call)\b/i;
const UNKNOWN_TABLE = new RegExp(String.raw`\b(table|on|only|exists|index|view)\s+[\w."\x60]*${GAP}`, "i");

/** Fills in unknown text inside string literals, which hold only data or the body of a function. */
function withLiteralsFilled(sql: string): string {
  if (!sql.includes(GAP) || READS_ITS_LITERALS.test(sql)) return sql;
  return sql.replace(LITERALS, (literal) => (/^['$]/.test(literal) ? literal.replaceAll(GAP, "unknown") : literal));
}

/** Runs `execute` or a method that returns rows. Wholly unknown SQL is reported only for `execute`. */
export function execute(connection: Connection, command: Command, returnsRows: boolean): Value {
  const { db } = connection;
  const sql = withLiteralsFilled(outlineOf(command.args[0] ?? null));
  if (!sql.includes(GAP)) {
    if (MAY_CHANGE_NAMES.test(sql)) connection.runSql(sql, command);
  } else if (MAY_CHANGE_NAMES.test(sql) || !(returnsRows || READS_OR_WRITES_ROWS.test(sql))) {
    const words = UNKNOWN_TABLE.test(sql) ? [] : (sql.match(/\w+/g) ?? []);
    const mentioned = words.flatMap((name) => db.findTable({ name }) ?? []);
    const reason = `the SQL of \`${command.name}\` cannot be known without running the code`;
    db.log.unanalyzed(command.origin.site(), reason, mentioned.length ? mentioned : "every table");
  }
  return UNKNOWN;
}
