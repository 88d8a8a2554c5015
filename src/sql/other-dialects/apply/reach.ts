import type { Reach } from "../../../database/uncertainty.js";

const RENAMES = /\b(?:RENAME|sp_rename|CHANGE|REPLACE|DROP_EXISTING|TRANSFER|DISABLE|ENABLE)\b/i;
const DROPS = /\bDROP\s+(?!PREPARE|PROCEDURE|FUNCTION|DEFAULT\b|NOT\b)|\bDROP'/i;
const CREATES = /\bCREATE\s+(?:\w+\s+){0,2}(?:INDEX|TABLE|SEQUENCE|VIEW|TRIGGER|TYPE)\b/i;
const ADDS_NAME =
  /\b(?:ADD|MODIFY)\b(?:\s*'|[^;]*\b(?:INDEX|KEY|CONSTRAINT|UNIQUE|REFERENCES|CHECK|SERIAL|FULLTEXT|SPATIAL)\b)/i;
const DEFINES_KEY = /'[^']*\b(?:KEY|UNIQUE|REFERENCES|CHECK|SERIAL)\b/i;
const CLAUSE = /\b(?:ADD|DROP|MODIFY|ALTER|CONVERT|ENGINE|AUTO_INCREMENT|COMMENT|REBUILD|REORGANIZE|(?:NO)?CHECK)\b/i;

/** The most that SQL can do to names, judged by its keywords. Its string literals keep their quotes. */
export function reachOf(text: string): Reach {
  const alterations = text.split(/\bALTER\s+(?:TABLE|INDEX)\b/i).slice(1);
  if (RENAMES.test(text) || alterations.some((rest) => !CLAUSE.test(rest))) return "anything";
  const addsColumn = /\b(?:ADD|MODIFY)\b/i.test(text);
  const adds = CREATES.test(text) || ADDS_NAME.test(text) || (addsColumn && DEFINES_KEY.test(text));
  if (DROPS.test(text)) return adds ? "anything" : "removes";
  return adds ? "adds" : alterations.length ? "keeps-names" : "anything";
}
