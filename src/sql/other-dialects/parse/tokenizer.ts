import type { Dialect } from "../../../database/dialect.js";
import { requireWithinLimit } from "../../limits.js";
import type { Range } from "../../sql-site.js";
import { familyOf, LEXICONS, runsVersionComment, type Family } from "./grammar.js";

export interface Token extends Range {
  /** A `batch` token is GO, `/` or a custom delimiter. An `unreadable` token has the reason as its text. */
  type: "word" | "quoted" | "string" | "symbol" | "batch" | "unreadable";
  /** The token's text, without quotes. */
  text: string;
  /** A word in upper case, or a symbol. Empty for the rest, so that a quoted name is never a keyword. */
  key: string;
  /** The string was concatenated, so its text is not in the file. */
  isBuilt?: boolean;
}

const SPACE = /[^\S\n]+/y;
const REST_OF_LINE = /.*/y;
const VERSION_COMMENT = /\/\*(M?)!(\d{5,6})?/y;
const COMMENT_MARK = /\/\*|\*\//g;
const DELIMITER = /DELIMITER[ \t]+(\S+).*/iy;
const STRING_PREFIX = /^(?:n?q|n|_\w+)$/i;
/** Comments with which tools end a statement. */
const BREAKPOINT = /^--(?:> statement-breakpoint|\s*\+(?:goose|migrate) Statement|\s*changeset\s)/;
const PLAIN_DATA = /[^'"`()[;#/\n-]+/y;
const BRACKETS: Partial<Record<string, string>> = { "[": "]", "(": ")", "{": "}", "<": ">" };

/** Leaves out comments, a client's own commands, and the rows after VALUES. */
export const tokenize = (text: string, dialect: Dialect): Token[] => new Tokenizer(text, dialect).run();

class Tokenizer {
  readonly #tokens: Token[] = [];
  readonly #family: Family;
  /** Closing marks that the rest of the text lacks, so that it is searched only once for each. */
  readonly #unclosed = new Set<string>();
  #at = 0;
  #startsLine = true;
  #delimiter: string | undefined;
  #inVersionComment = false;
  /** How many parentheses are open in the rows after VALUES. Undefined elsewhere. */
  #rowDepth: number | undefined;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.#family = familyOf(dialect);
  }

  run(): Token[] {
    while (this.#at < this.text.length) {
      if (this.text[this.#at] === "\n") {
        this.#at++;
        this.#startsLine = true;
      } else if (!this.#skip(SPACE)) {
        if (!this.#clientCommand() && !this.#comment()) this.#token();
        this.#startsLine = false;
        requireWithinLimit("tokens", this.#tokens.length);
      }
    }
    return this.#tokens;
  }

  #clientCommand(): boolean {
    const start = this.#at;
    const { batchLine, clientLine, includeLine } = LEXICONS[this.#family];
    const last = this.#tokens.at(-1);
    if (this.#delimiter && this.text.startsWith(this.#delimiter, start)) {
      this.#at += this.#delimiter.length;
      return this.#emit("batch", start);
    }
    if (!this.#startsLine) return false;
    if (batchLine && this.#skip(batchLine)) return this.#emit("batch", start);
    if (last && last.key !== ";" && last.type !== "batch" && this.#family !== "sqlserver") return false;
    if (this.#skip(includeLine)) {
      this.#emit("unreadable", start, "it runs another file");
      return this.#emit("symbol", this.#at, ";");
    }
    const delimiter = this.#family === "mysql" && this.#skip(DELIMITER)?.[1];
    if (!delimiter) return !!clientLine && !!this.#skip(clientLine);
    this.#delimiter = delimiter === ";" ? undefined : delimiter;
    return this.#emit("batch", start);
  }

  #comment(): boolean {
    const { text } = this;
    const start = this.#at;
    const isMySql = this.#family === "mysql";
    if (text.startsWith("--", start) || (isMySql && text[start] === "#")) {
      // To MySQL, `5--1` is a sum.
      if (isMySql && start > 0 && /^[\w)]--[\d(]/.test(text.slice(start - 1, start + 3))) return false;
      if (BREAKPOINT.test(this.#skip(REST_OF_LINE)?.[0] ?? "")) this.#emit("batch", start);
      return true;
    }
    if (this.#inVersionComment && text.startsWith("*/", start)) {
      this.#inVersionComment = false;
      this.#at += 2;
      return true;
    }
    if (!text.startsWith("/*", start)) return false;
    const version = isMySql && this.#skip(VERSION_COMMENT);
    if (version && runsVersionComment(this.dialect, !!version[1], Number(version[2] ?? 0))) {
      this.#inVersionComment = true;
      return true;
    }
    COMMENT_MARK.lastIndex = start + 2;
    for (let depth = 1; depth > 0;) {
      const mark = COMMENT_MARK.exec(text);
      if (!mark) {
        this.#at = text.length;
        return this.#family === "sqlite" || this.#emit("unreadable", start, "a comment is never closed");
      }
      if (mark[0] === "*/") depth--;
      else if (this.#family === "sqlserver") depth++;
      else COMMENT_MARK.lastIndex--;
    }
    this.#at = COMMENT_MARK.lastIndex;
    return true;
  }

  #token(): boolean {
    const { text } = this;
    const start = this.#at;
    const character = text.charAt(start);
    const { quotes, word } = LEXICONS[this.#family];
    if (character === "'") return this.#string(start);
    const closing = quotes[character];
    if (closing) return this.#quoted("quoted", start, closing);
    if (this.#rowDepth && this.#skip(PLAIN_DATA)) return true;
    let found = this.#skip(word)?.[0];
    if (!found) {
      this.#at++;
      return this.#emit("symbol", start, character);
    }
    // `END$$` is a word and a delimiter.
    const delimiterAt = this.#delimiter ? found.indexOf(this.#delimiter) : -1;
    if (delimiterAt > 0) {
      found = found.slice(0, delimiterAt);
      this.#at = start + delimiterAt;
    }
    return (text[this.#at] === "'" && STRING_PREFIX.test(found)) || this.#emit("word", start, found);
  }

  #string(start: number): boolean {
    const { text } = this;
    const isAlternative = this.#family === "oracle" && /(?:^|\W)n?q$/i.test(text.slice(Math.max(0, start - 3), start));
    if (!isAlternative) return this.#quoted("string", start, "'");
    const opening = text.charAt(start + 1);
    const end = this.#find(`${BRACKETS[opening] ?? opening}'`, start + 2);
    if (end < 0) return this.#neverClosed(start);
    this.#at = end + 2;
    return this.#emit("string", start, text.slice(start + 2, end));
  }

  #quoted(type: Token["type"], start: number, closing: string): boolean {
    const { text } = this;
    const hasBackslashes = this.#family === "mysql" && closing !== "`";
    for (let end = this.#find(closing, start + 1); end >= 0; end = this.#find(closing, end + 1)) {
      let backslashes = 0;
      while (hasBackslashes && text[end - backslashes - 1] === "\\") backslashes++;
      if (backslashes % 2) continue;
      if (text[end + 1] === closing) {
        end++;
        continue;
      }
      this.#at = end + 1;
      if (this.#rowDepth) return true;
      const inside = text.slice(start + 1, end).replaceAll(closing + closing, closing);
      return this.#emit(type, start, hasBackslashes ? inside.replace(/\\(['"\\])/g, "$1") : inside);
    }
    return this.#neverClosed(start);
  }

  #find(closing: string, from: number): number {
    const at = this.#unclosed.has(closing) ? -1 : this.text.indexOf(closing, from);
    if (at < 0) this.#unclosed.add(closing);
    return at;
  }

  #neverClosed(start: number): boolean {
    this.#at = start + 1;
    return this.#emit("unreadable", start, `a ${this.text.charAt(start)} quote is never closed`);
  }

  #skip(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #emit(type: Token["type"], start: number, text = ""): true {
    const key = type === "word" ? text.toUpperCase() : type === "symbol" ? text : "";
    if (this.#rowDepth !== undefined && key !== ";" && type !== "batch" && type !== "unreadable") {
      if (this.#rowDepth || key === "(" || key === ",") {
        this.#rowDepth += key === "(" ? 1 : key === ")" ? -1 : 0;
        // Extend the VALUES token over the rows, so that the statement's range includes them.
        const values = this.#tokens.at(-1);
        if (values) values.end = this.#at;
        return true;
      }
    }
    // T-SQL's `DEFAULT 0 WITH VALUES` has no rows.
    this.#rowDepth = key === "VALUES" && this.#tokens.at(-1)?.key !== "WITH" ? 0 : undefined;
    this.#tokens.push({ type, text, key, start, end: this.#at });
    return true;
  }
}
