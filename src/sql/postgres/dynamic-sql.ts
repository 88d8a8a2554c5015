import { familyOf } from "../../database/dialects/postgresql/inheritance.js";
import type { Table } from "../../database/model.js";
import type { Execution } from "./execution.js";
import { is, tokenize, type Token } from "./tokens.js";
import { isNameless } from "./triage.js";

/** A table's whole name, which neither `format` nor `||` can add to. */
const TARGET =
  /^(?:alter\s+table\s+(?:if\s+exists\s+)?(?:only\s+)?|create\s+(?:unique\s+)?index\s[^(]*?\bon\s+(?:only\s+)?)(?!if\s|only\s)[\w."]+[\s(]/i;
const LEAD_INS = ["format", "concat", "(", "e"];

/** The tables whose names the `EXECUTE` at a token may change, judged by the string that it begins with. */
export function tablesOfDynamicSql(
  run: Execution,
  tokens: readonly Token[],
  at: number,
): Table[] | "every table" | "none" {
  const first = tokens[at + 1];
  const second = tokens[at + 2];
  // EXECUTE FUNCTION, PROCEDURE and ON belong to CREATE TRIGGER and GRANT.
  if (is(first, "function") || is(first, "procedure") || is(first, "on")) return "none";
  const opening = tokens.slice(at + 1, at + 5).find((token) => !LEAD_INS.some((word) => is(token, word)));
  if (opening?.kind !== "string") return "every table";
  const sql = opening.value.trimStart();
  const isOneStatement = !/;\s*\S/.test(sql);
  if (isOneStatement && isNameless(sql)) return "none";
  const isWhole = opening === first && (!second || [";", "using", "into"].some((word) => is(second, word)));
  if (!isWhole && !(isOneStatement && TARGET.test(sql))) return "every table";
  const named = run.tablesIn(tokenize(sql));
  // Dropping a key cascades to other tables' foreign keys, and a parent's change reaches its children.
  const referring = named.flatMap((table) => run.db.catalog.referrers(table).map((foreignKey) => foreignKey.table));
  const mayCascade = tokens.some(({ kind, value }) => kind === "string" && /\bcascade\b/i.test(value));
  return [...(mayCascade ? referring : []), ...named.flatMap(familyOf)];
}
