import { GAP } from "../../../support/unknown.js";
import type { Tokenized } from "./cursor.js";
import type { Token } from "./tokenizer.js";

const JOINS = [",", "+", "|"];
const STARTS_STATEMENT = /^(?:SELECT|DO|SET|CREATE|ALTER|DROP\s+(?:TABLE|VIEW|TRIGGER|SEQUENCE))\s/i;

/** The outline of the SQL that may be built from the string literals among some tokens. */
export function outlineOfStrings({ tokens, text, family }: Tokenized, from = 0, to = tokens.length): string {
  const isString = (token?: Token) =>
    token && (token.type === "string" || (family === "mysql" && text[token.start] === '"'));
  let outline = "";
  let isJoined = true;
  for (let at = from; at < to; at++) {
    const token = tokens[at];
    if (!token || !isString(token)) continue;
    outline += (STARTS_STATEMENT.test(token.text) ? ";" : isJoined ? "" : GAP) + token.text;
    let next = at + 1;
    while (JOINS.includes(tokens[next]?.key ?? "")) next++;
    isJoined = next > at + 1;
    if (isJoined && !isString(tokens[next])) outline += GAP;
  }
  return outline;
}

/** The outline of a routine's own statements, and then of the SQL that it builds. */
export function outlineOfRoutine(input: Tokenized, from = 0, to = input.tokens.length): string {
  const code = input.tokens.slice(from, to).map(({ type, start, end }, at, tokens) => {
    const space = start > (tokens[at - 1]?.end ?? start) ? " " : "";
    return space + (type === "string" ? "''" : input.text.slice(start, end));
  });
  return `${code.join("")};${outlineOfStrings(input, from, to)}`;
}
