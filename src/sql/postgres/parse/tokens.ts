import { lowerAscii } from "../../../database/lookup.js";
import { requireWithinLimit } from "../../limits.js";
import type { Range } from "../../sql-site.js";

export interface Token extends Range {
  kind: "word" | "quoted" | "string" | "other";
  /** A word in lower case, a quoted name or a string without its quotes, or else the text itself. */
  value: string;
}

/** What a migration tool fills in before the server sees it: Flyway's `${x}`, or a template's `{{ x }}`. */
export const PLACEHOLDER = /\$\{[^{}\n]{1,200}\}|\{\{[^{}\n]{1,200}\}\}/;

const WORD_PART = /[\w$\u0080-\uffff]*/y;
const PLACEHOLDER_HERE = new RegExp(PLACEHOLDER, "y");
const UP_TO_TEMPLATE = /(?:[^"{\n]{0,63}\{\{[^{}\n]{1,200}\}\})+/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const LINE_REST = /[^\r\n]*/y;
const COMMENT_MARK = /\/\*|\*\//g;
const QUOTE_OR_ESCAPE = /\\[^]|''?/g;

const endOfMatch = (pattern: RegExp, text: string, at: number): number => {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
};

export const endOfLine = (text: string, at: number): number => endOfMatch(LINE_REST, text, at);

const isBlank = (code: number) => code === 32 || (code >= 9 && code <= 13);

const isWordPart = (text: string, at: number): boolean => at >= 0 && /[\w$\u0080-\uffff]/.test(text.charAt(at));

/** Past the comment that starts at `at`: `at` itself if none does, and Infinity if it is never closed. */
export function endOfComment(text: string, at: number): number {
  if (text.startsWith("--", at)) return endOfLine(text, at);
  if (!text.startsWith("/*", at)) return at;
  COMMENT_MARK.lastIndex = at;
  for (let depth = 0, mark; (mark = COMMENT_MARK.exec(text));) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (!depth) return COMMENT_MARK.lastIndex;
  }
  return Infinity;
}

/** As `endOfComment`, for a string or a quoted name. */
export function endOfQuoted(text: string, at: number): number {
  const quote = text.charAt(at);
  if (quote !== "'" && quote !== '"' && quote !== "$") return at;
  if (quote === "$") {
    const tag = isWordPart(text, at - 1) ? "" : text.slice(at, endOfMatch(DOLLAR_TAG, text, at));
    const close = tag ? text.indexOf(tag, at + tag.length) : at;
    return close < 0 ? Infinity : close + tag.length;
  }
  if (quote === "'" && /e/i.test(text.charAt(at - 1)) && !isWordPart(text, at - 2)) {
    QUOTE_OR_ESCAPE.lastIndex = at + 1;
    for (let mark; (mark = QUOTE_OR_ESCAPE.exec(text));) if (mark[0] === "'") return QUOTE_OR_ESCAPE.lastIndex;
    return Infinity;
  }
  // A template's own quotes do not end the name: "{{ index .Options "Schema" }}".
  const from = quote === '"' ? endOfMatch(UP_TO_TEMPLATE, text, at + 1) : at + 1;
  for (let close = text.indexOf(quote, from); close >= 0; close = text.indexOf(quote, close + 2)) {
    if (text[close + 1] !== quote) return close + 1;
  }
  return Infinity;
}

/** Skips white space and comments, but stops at a comment that is never closed. */
export function skipBlanks(text: string, from: number): number {
  for (let at = from; ;) {
    while (isBlank(text.charCodeAt(at))) at++;
    const end = endOfComment(text, at);
    if (end === at || end === Infinity) return at;
    at = end;
  }
}

/** The parser gives few locations and has already truncated long names, so both come from these tokens. */
export function tokenize(text: string, from = 0, to = text.length): Token[] {
  const tokens: Token[] = [];
  for (let start = skipBlanks(text, from); start < to;) {
    if (text.startsWith("/*", start)) break;
    const token = tokenAt(text, start, to);
    requireWithinLimit("tokens", tokens.push(token));
    start = skipBlanks(text, token.end);
  }
  return tokens;
}

/** Past the last token before the comma or the bracket that ends a list's item. */
export function endOfItem(text: string, from: number, to: number): number {
  let end = from;
  let depth = 0;
  for (let start = skipBlanks(text, from); start < to; start = skipBlanks(text, end)) {
    const first = text.charAt(start);
    if (first === "(" || first === "[") depth++;
    else if (first === ")" || first === "]" ? !depth-- : first === "," && !depth) break;
    ({ end } = tokenAt(text, start, to));
  }
  return end;
}

function tokenAt(text: string, start: number, limit: number): Token {
  const first = text.charAt(start);
  let end = Math.min(endOfQuoted(text, start), limit);
  if (end > start) {
    const width = first === "$" ? text.indexOf("$", start + 1) + 1 - start : 1;
    const inner = text.slice(start + width, end - width);
    const value = first === "$" ? inner : inner.replaceAll(first + first, first);
    return { kind: first === '"' ? "quoted" : "string", value, start, end };
  }
  end = endOfWord(text, start);
  if (end === start) return { kind: "other", value: first, start, end: start + 1 };
  const word = text.slice(start, end);
  if (first >= "0" && first <= "9") return { kind: "other", value: word, start, end };
  const value = /^\w+$/.test(word) ? word.toLowerCase() : lowerAscii(word);
  return { kind: "word", value, start, end };
}

function endOfWord(text: string, start: number): number {
  for (let at = start; ;) {
    const end = endOfMatch(WORD_PART, text, at);
    if (text[end] !== "{") return end;
    const opening = end > at && text[end - 1] === "$" ? end - 1 : end;
    at = endOfMatch(PLACEHOLDER_HERE, text, opening);
    if (at === opening) return end;
  }
}

export const isName = (token: Token | undefined): token is Token => token?.kind === "word" || token?.kind === "quoted";

/** Whether the token is this keyword or symbol, and not a string or quoted name that reads the same. */
export const is = (token: Token | undefined, value: string): boolean =>
  token?.value === value && (token.kind === "word" || token.kind === "other");

/** The parts of the dotted name that starts at a token. */
export function dottedName(tokens: readonly Token[], from: number): Token[] {
  const parts: Token[] = [];
  for (let at = from, token = tokens[at]; isName(token); token = tokens[(at += 2)]) {
    parts.push(token);
    if (!is(tokens[at + 1], ".")) break;
  }
  return parts;
}
