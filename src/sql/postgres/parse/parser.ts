import { loadModule, parseSync, SqlError, type Node } from "libpg-query";
import { lowerAscii } from "../../../database/lookup.js";
import { is, PLACEHOLDER, tokenize, type Token } from "./tokens.js";

/** `at` counts characters from the statement's start. */
export type Parsed = { node: Node } | { problem: string; at?: number | undefined };

/** The parser recurses. This is under a quarter of the depth at which it overflows the stack and corrupts itself. */
const MAX_DEPTH = 4000;
/** A bracket may hold a subquery, which takes as much stack as this many operators. */
const BRACKET_DEPTH = 8;
const CHAINS = new Set(["union", "intersect", "except", "join", "case"]);
const SEPARATORS = new Set([",", "and", "or", "when", ";"]);

/** Waits for a fresh instance too, if an earlier call broke the one in use. Its binary lies beside its code. */
export const loadParser = (): Promise<void> => loadModule();

export function parse(sql: string): Parsed {
  // No character adds more than a level, but for an opening bracket.
  const mayBeDeep =
    sql.length * BRACKET_DEPTH > MAX_DEPTH && sql.length + sql.split(/[([]/).length * BRACKET_DEPTH > MAX_DEPTH;
  const hasPlaceholder = PLACEHOLDER.test(sql);
  const tokens = mayBeDeep || hasPlaceholder ? tokenize(sql) : [];
  if (isTooDeep(tokens)) return { problem: "it is nested too deeply" };
  const masks = new Map<string, string>();
  try {
    const node = parseSync(hasPlaceholder ? mask(sql, tokens, masks) : sql).stmts?.[0]?.stmt;
    if (!node) return { problem: "it is empty" };
    if (!masks.size) return { node };
    const unmask = (_: string, value: unknown) => (typeof value === "string" ? (masks.get(value) ?? value) : value);
    return { node: JSON.parse(JSON.stringify(node), unmask) as Node };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const problem = error.message.replace(/\s+/g, " ").replace(/^(.{120}).+/, "$1…");
    return { problem, at: error instanceof SqlError ? error.sqlDetails?.cursorPosition : undefined };
  }
}

/** Turns each word with a placeholder into a plain one of the same length, so that no location shifts. */
function mask(sql: string, tokens: readonly Token[], masks: Map<string, string>): string {
  let masked = "";
  let at = 0;
  for (const { kind, value, start, end } of tokens) {
    if (!value.includes("{") || (kind !== "word" && !(kind === "quoted" && value.includes('"')))) continue;
    const text = kind === "word" ? value : lowerAscii(sql.slice(start, end));
    const plain = text.replace(/[^\w\u0080-\uffff]/g, (_, offset: number) => (offset ? "$" : "_"));
    masks.set(plain, value);
    masked += sql.slice(at, start) + plain;
    at = end;
  }
  return masked + sql.slice(at);
}

/** An upper bound: within brackets, each token since the last separator may add a level, and so may each chain word. */
function isTooDeep(tokens: readonly Token[]): boolean {
  const outer: [floor: number, depth: number][] = [];
  let floor = 0;
  let depth = 0;
  for (const token of tokens) {
    if (is(token, "(") || is(token, "[")) {
      outer.push([floor, depth + 1]);
      floor = depth += BRACKET_DEPTH;
    } else if (is(token, ")") || is(token, "]")) [floor, depth] = outer.pop() ?? [floor, depth];
    else if (token.kind === "word" && CHAINS.has(token.value)) depth = Math.max(depth + 1, (floor += 2));
    else depth = SEPARATORS.has(token.value) && is(token, token.value) ? floor : depth + 1;
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}
