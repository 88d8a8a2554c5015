import type { Dialect } from "../../database/dialect.js";
import { namesNotNull } from "../../database/dialects/postgresql/kinds.js";
import type { Reach } from "../../database/uncertainty.js";
import { GAP } from "../../support/unknown.js";

export const MOVES = /\b(?:rename|change|set\s+schema|owned\s+by|attach|detach|inherit|using\s+index)\b/i;
const MAKES_NAME =
  /\b(?:constraint|unique|primary|references|check|exclude|\w*serial\d?|identity|index|key|fulltext|spatial)\b/i;
const UNKNOWN_CLAUSE = new RegExp(String.raw`(?:^|,)\s*(?:${GAP}|$)`);
/** An `ADD` in which more is unknown than the column's name and what stands in brackets. */
const UNKNOWN_DEFINITION = new RegExp(
  String.raw`\badd\s+(?:${GAP}|(?!column\s+(?:if\s+not\s+exists\s+)?\S+\s[^${GAP}]*$).*${GAP})`,
  "is",
);
const TOUCHES_NO_NAME =
  /\b(?:owner\s+to|enable|disable|force|replica\s+identity|default|type|set|reset|validate|modify|alter\s+column|convert|engine|auto_increment|comment|collate|rebuild|(?:no)?check)\b/i;

/** The most that the clauses of an `ALTER TABLE` can do. Undefined if they change no name and no list of columns. */
export function reachOfClauses({ id, version }: Dialect, outline: string): Reach | undefined {
  const clauses = outline.replace(/\([^()]*\)/g, (group) => (MAKES_NAME.test(group) ? group : "()"));
  // Oracle drops the index of a key that is disabled.
  if (MOVES.test(clauses) || UNKNOWN_CLAUSE.test(clauses) || (id === "oracle" && /\b(?:dis|en)able\b/i.test(clauses)))
    return "anything";
  const words = clauses.replace(/\bdrop\s+(?:constraint|identity|index|(?:\w+\s+)?key)\b/gi, "drop");
  const changesNotNull = /\bnot\s+null\b/i.test(words);
  const changesItsName = changesNotNull && id === "postgresql" && namesNotNull(version);
  const defines = /\b(?:add|modify)\b/i.test(words) && (MAKES_NAME.test(words) || UNKNOWN_DEFINITION.test(words));
  const removes = /\bdrop\b(?!\s+default|\s+not\s)/i.test(words) || (changesItsName && /\bdrop\s+not\s/i.test(words));
  if (defines || changesItsName) return removes ? "anything" : "adds";
  if (removes) return "removes";
  if (/\badd\b/i.test(words)) return "keeps-names";
  return TOUCHES_NO_NAME.test(clauses) || changesNotNull ? undefined : "anything";
}
