import type { Database } from "../../database/database.js";
import type { SqlRunner } from "../../sql/sql-source.js";
import { applyEffects, CHANGES_NO_SCHEMA, effectsOfSql, LITERALS } from "../../sql/unread/effects.js";
import { GAP } from "../../support/unknown.js";
import { embeddedSql, type SqlOrigin } from "./embedded-sql.js";

/** SQL without any of these words changes no name, and needs no parser. */
export const MAY_CHANGE_NAMES =
  /\b(create|alter|drop|rename|call|search_path|constraint|sp_rename|foreign_key_checks|restrict_fk_\w+|prepare)\b/i;
/** In these statements a string literal holds code or names. */
const READS_ITS_LITERALS = /\bdo\s+(language\s+\w+\s+)?['$]|\b(search_path|sp_rename|exec|prepare|call)\b/i;

interface SqlCall {
  /** The method as messages show it, such as `execute` or `statement()`. */
  method: string;
  /** The method is meant for rows, so SQL that is wholly unknown is taken for a query. */
  returnsRows: boolean;
  /** Absent where the history seemed to need no SQL parser. */
  runner: SqlRunner | undefined;
}

/** Whether `runSqlText` would do anything with this SQL. */
export function mayChangeNames(outline: string, returnsRows: boolean): boolean {
  const sql = withLiteralsFilled(outline);
  const isQuery = CHANGES_NO_SCHEMA.test(sql.replace(/^(\s*--.*\n)+/, ""));
  if (returnsRows && isQuery) return /\b(search_path|on\s+constraint)\b/i.test(sql);
  return MAY_CHANGE_NAMES.test(sql) || (sql.includes(GAP) && !returnsRows && !isQuery);
}

/** Runs the SQL that a migration sends. SQL with a `GAP` is listed, and what it may change becomes uncertain. */
export function runSqlText(db: Database, outline: string, origin: SqlOrigin, call: SqlCall): void {
  if (!mayChangeNames(outline, call.returnsRows)) return;
  const sql = withLiteralsFilled(outline);
  if (call.runner && !sql.includes(GAP)) {
    call.runner(db, embeddedSql(sql, origin));
    return;
  }
  const effects = effectsOfSql(db, sql);
  if (!effects.length && CHANGES_NO_SCHEMA.test(sql)) return;
  db.log.unanalyzed(origin.site(), `the SQL of \`${call.method}\` cannot be known without running the code`);
  applyEffects(db, effects, origin.site());
}

/** Fills in unknown text inside string literals, which hold only data or the body of a function. */
function withLiteralsFilled(sql: string): string {
  if (!sql.includes(GAP) || READS_ITS_LITERALS.test(sql)) return sql;
  return sql.replace(LITERALS, (literal) => (/^['$]/.test(literal) ? literal.replaceAll(GAP, "unknown") : literal));
}
