import type { Database } from "../../database/database.js";
import type { Table } from "../../database/model.js";
import type { Reach } from "../../database/uncertainty.js";
import { GAP } from "../../support/unknown.js";

/** SQL without any of these words changes no name, and needs no parser. */
export const MAY_CHANGE_NAMES =
  /\b(create|alter|drop|rename|call|search_path|constraint|sp_rename|foreign_key_checks|prepare)\b/i;
export const READS_OR_WRITES_ROWS =
  /^[\s(]*(--.*\n\s*)*(select|insert|update|delete|with|truncate|merge|replace|copy|load|set|lock|analyze|vacuum|optimize|reindex|cluster|comment|refresh|grant|revoke|pragma|show|explain)\b/i;
/** Matches comments and quoted names too, so that a quote inside one does not start a string. */
const LITERALS = /--.*|"[^"]*"|'[^']*'|(\$\w*\$)[^]*?\1/g;
/** In these statements a string literal holds code or names. */
const READS_ITS_LITERALS = /\bdo\s+(language\s+\w+\s+)?['$]|\b(search_path|sp_rename|exec|prepare|call)\b/i;
/** An unknown index name hides its table, unless `ON` follows. */
const UNKNOWN_TABLE = new RegExp(
  String.raw`\b(table|on|only|exists|index|view)\s+[\w."\x60]*${GAP}(?!\S*\s+on\s)`,
  "i",
);

/** Fills in unknown text inside string literals, which hold only data or the body of a function. */
export function withLiteralsFilled(sql: string): string {
  if (!sql.includes(GAP) || READS_ITS_LITERALS.test(sql)) return sql;
  return sql.replace(LITERALS, (literal) => (/^['$]/.test(literal) ? literal.replaceAll(GAP, "unknown") : literal));
}

/** The tables that partly known SQL may change. */
export function tablesAffectedBy(sql: string, db: Database): Table[] | "every table" {
  const words = UNKNOWN_TABLE.test(sql) ? [] : (sql.match(/\w+/g) ?? []);
  const mentioned = words.flatMap((name) => db.findTable({ name }) ?? []);
  return mentioned.length ? mentioned : "every table";
}

const DEFINES_NAMES =
  /\b(constraint|primary|unique|references|check|foreign|index|key|\w*serial|identity|partition)\b/i;
const ALTERS_NO_NAME =
  /^\s*(alter\s+(database|sequence|function|role)|create\s+(or\s+replace\s+)?function|alter\s+table\s+(only\s+|if\s+exists\s+)*\S+\s+((add|alter|modify)\s+column|modify|owner|convert|engine|auto_increment|(default\s+)?(character|collate)|(en|dis)able))\b/i;

/** The most that partly known SQL can do, going by its known words. Undefined if it changes no name. */
export function reachOf(partlyKnown: string): Reach | undefined {
  const sql = partlyKnown.replace(LITERALS, (literal) => (literal.startsWith('"') ? literal : " "));
  const statements = sql.split(";").filter((each) => each.trim());
  const reaches = new Set(statements.flatMap((each) => statementReach(each) ?? []));
  return reaches.size > 1 ? "anything" : [...reaches][0];
}

function statementReach(sql: string): Reach | undefined {
  if (/^\s*(create|drop|alter)\s+(or\s+replace\s+)?(trigger|policy)\b/i.test(sql)) return "attachments";
  if (READS_OR_WRITES_ROWS.test(sql) && !MAY_CHANGE_NAMES.test(sql)) return undefined;
  if (!/^\s*(create|alter|drop)\b/i.test(sql) || /\b(rename|schema|owned)\b/i.test(sql)) return "anything";
  const removes = /\bdrop\b(?!\s+(default|not\s+null))/i.test(sql);
  if (ALTERS_NO_NAME.test(sql) && !removes && !DEFINES_NAMES.test(sql)) return undefined;
  const adds = /\b(create|add)\b/i.test(sql);
  return adds === removes ? "anything" : adds ? "adds" : "removes";
}
