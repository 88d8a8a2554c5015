import type { Database } from "../../../database/database.js";
import { GAP } from "../../../support/unknown.js";
import { ANYTHING, effectsOfSql, type Effect } from "../../unread/effects.js";
import { is, type Token } from "../parse/tokens.js";

const FORMAT_SPECIFIER = /%(?:\d+\$)?-?\d*[sIL]/g;
const LEAD_INS = ["pg_catalog", ".", "format", "concat", "(", "e"];
/** The words after which a statement or a declaration starts in PL/pgSQL. */
const BEFORE_STATEMENT = [";", "declare", "begin", "then", "else", "loop", "atomic"];

const isAny = (token: Token | undefined, words: readonly string[]): boolean => words.some((word) => is(token, word));

function endOfStatement(tokens: readonly Token[], from: number, endings = [";"]): number {
  let at = from;
  while (at < tokens.length && !isAny(tokens[at], endings)) at++;
  return at;
}

/** What the `EXECUTE` at a token may do, judged by the strings that its SQL is built from. */
export function effectsOfExecute(db: Database, tokens: readonly Token[], at: number, argument?: string): Effect[] {
  // EXECUTE FUNCTION, PROCEDURE and ON belong to CREATE TRIGGER and GRANT.
  if (isAny(tokens[at + 1], ["function", "procedure", "on"])) return [];
  return outlinesAt(tokens, at + 1, argument)?.flatMap((outline) => effectsOfSql(db, outline)) ?? [ANYTHING];
}

/** What a function's body may do, through its plain DDL and its `EXECUTE`s. */
export function effectsOfBody(db: Database, body: string, tokens: readonly Token[], argument?: string): Effect[] {
  return tokens.flatMap((token, at) => {
    if (is(token, "execute")) return effectsOfExecute(db, tokens, at, argument);
    const startsStatement = !at || isAny(tokens[at - 1], BEFORE_STATEMENT);
    if (!startsStatement || !isAny(token, ["create", "alter", "drop"])) return [];
    return effectsOfSql(db, body.slice(token.start, tokens[endOfStatement(tokens, at)]?.start));
  });
}

/**
 * The outlines that the expression at a token may have. A variable stands for whatever the tokens assign to it.
 * Undefined where one of them does not begin with a string. `argument` is the only text that a function was given.
 */
export function outlinesAt(tokens: readonly Token[], from: number, argument?: string): string[] | undefined {
  const expression = tokens.slice(from, endOfStatement(tokens, from, [";", "using", "into", "loop"]));
  const [first] = expression;
  return expression.length === 1 && first?.kind === "word"
    ? assignedTo(tokens, first.value, argument)
    : outlinesOf(expression);
}

function outlinesOf(expression: readonly Token[]): string[] | undefined {
  const [first] = expression;
  if (is(first, "case")) return outlinesOfCase(expression);
  const opening = expression.findIndex((token) => !isAny(token, LEAD_INS));
  if (expression[opening]?.kind !== "string") return undefined;
  const isFormat =
    expression.slice(0, opening).some((token) => is(token, "format")) &&
    !expression.slice(0, opening).some((token) => is(token, "concat")) &&
    !expression.some((token) => is(token, "|"));
  // The arguments of `format` follow its first comma, and stand in the template as specifiers.
  const parts = expression.slice(opening, isFormat ? endOfStatement(expression, opening, [",", ")"]) : undefined);
  const textOf = (token: Token) => (token.kind === "string" ? token.value.replace(FORMAT_SPECIFIER, GAP) : GAP);
  return [parts.map((token) => (is(token, "|") ? "" : textOf(token))).join("")];
}

function outlinesOfCase(expression: readonly Token[]): string[] | undefined {
  if (endOfStatement(expression, 1, ["case", "end"]) !== expression.length - 1) return undefined;
  const results = expression.flatMap((token, at) =>
    isAny(token, ["then", "else"])
      ? [expression.slice(at + 1, endOfStatement(expression, at + 1, ["when", "else", "end"]))]
      : [],
  );
  return allOf(results.map(outlinesOf));
}

function assignedTo(tokens: readonly Token[], variable: string, argument?: string): string[] | undefined {
  const assigned: (string[] | undefined)[] = [];
  let isDeclared = false;
  let isInTargets = false;
  for (const [at, token] of tokens.entries()) {
    if (isAny(token, ["into", "for", "foreach", "diagnostics"])) isInTargets = true;
    if (isAny(token, [";", "from", "in", "using"])) isInTargets = false;
    if (!is(token, variable)) continue;
    if (isInTargets) return undefined;
    if (!isAny(tokens[at - 1], BEFORE_STATEMENT)) continue;
    isDeclared ||= !isAny(tokens[at + 1], [":", "="]);
    const equals = endOfStatement(tokens, at, [";", "=", "default"]);
    if (!is(tokens[equals], ";")) assigned.push(outlinesOf(tokens.slice(equals + 1, endOfStatement(tokens, equals))));
  }
  // A variable without a declaration is a parameter.
  if (!isDeclared) assigned.push(argument === undefined ? undefined : [argument]);
  return assigned.length ? allOf(assigned) : undefined;
}

const allOf = (outlines: readonly (string[] | undefined)[]): string[] | undefined =>
  outlines.every((each) => each !== undefined) ? outlines.flat() : undefined;
