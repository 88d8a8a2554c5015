import type { DialectId } from "../database/dialect.js";
import type { Range } from "./sql-site.js";

const COMMENT = String.raw`--.*|/\*[^]*?(?:\*/|$)`;
const STANDARD_QUOTES = `'[^']*'|"[^"]*"`;
const withEscapes = (quote: string) => String.raw`${quote}[^${quote}\\]*(?:\\[^][^${quote}\\]*)*${quote}`;
const scanner = (comment: string, ...quoted: string[]) => new RegExp([`(${comment})`, ...quoted].join("|"), "g");

const MYSQL = scanner(`${COMMENT}|#.*`, withEscapes("'"), withEscapes('"'), "`[^`]*`");
const BRACKETED = scanner(COMMENT, STANDARD_QUOTES, "`[^`]*`", String.raw`\[[^\]\n]*\]`);

/** Each matches a comment as its first group, or skips a string or quoted name. */
const SCANNERS: Record<DialectId, RegExp> = {
  postgresql: scanner(
    COMMENT,
    String.raw`\b[eE]${withEscapes("'")}`,
    STANDARD_QUOTES,
    String.raw`(?<![\w$])(\$(?:[A-Za-z_]\w*)?\$)([^]*?)\2`,
  ),
  mysql: MYSQL,
  mariadb: MYSQL,
  sqlite: BRACKETED,
  sqlserver: BRACKETED,
  oracle: scanner(COMMENT, String.raw`\b[nN]?[qQ]'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|![^]*?!)'`, STANDARD_QUOTES),
};

/** What comes before a dollar-quoted string that holds code. */
const BEFORE_BODY = /\b(?:do|as|plpgsql)\s*$/i;

/** The comments of a SQL file, with their markers. Those in the body of a `DO` block or a function count. */
export function commentsInSql(text: string, dialect: DialectId, offset = 0): Range[] {
  return [...text.matchAll(SCANNERS[dialect])].flatMap(({ 1: comment, 2: tag = "", 3: body, index }) => {
    const start = offset + index;
    if (comment) return { start, end: start + comment.length };
    const isCode = body && BEFORE_BODY.test(text.slice(Math.max(0, index - 80), index));
    return isCode ? commentsInSql(body, dialect, start + tag.length) : [];
  });
}
