import type { Dialect } from "../../../database/dialect.js";
import type { Range } from "../../sql-site.js";
import type { Name, Path } from "../statements.js";
import { LEXICONS, type Family } from "./grammar.js";
import type { Token } from "./tokenizer.js";
import type { Variables } from "./variables.js";

/** Aborts the parsing of one statement. The message is a clause that says why. */
export class Unreadable extends Error {}

export interface Tokenized {
  text: string;
  tokens: readonly Token[];
  dialect: Dialect;
  family: Family;
  variables: Variables;
}

/** Reads a range of tokens from left to right. */
export class Cursor {
  constructor(
    readonly input: Tokenized,
    public at: number,
    readonly limit: number,
  ) {}

  get family(): Family {
    return this.input.family;
  }

  get done(): boolean {
    return this.at >= this.limit;
  }

  /** The range from the next token to the last. */
  get range(): Range {
    const end = this.input.tokens[this.limit - 1]?.end ?? 0;
    return { start: this.peek()?.start ?? end, end };
  }

  /** The remaining text, with white space collapsed. */
  get text(): string {
    const { start, end } = this.range;
    return this.input.text.slice(start, end).replace(/\s+/g, " ");
  }

  get tokens(): Token[] {
    return this.input.tokens.slice(this.at, this.limit);
  }

  copy(): Cursor {
    return new Cursor(this.input, this.at, this.limit);
  }

  peek(ahead = 0): Token | undefined {
    return this.at + ahead < this.limit ? this.input.tokens[this.at + ahead] : undefined;
  }

  key(ahead = 0): string {
    return this.peek(ahead)?.key ?? "";
  }

  /** Whether the next token is one of these. */
  is(...keys: string[]): boolean {
    return keys.includes(this.key());
  }

  /** Consumes this sequence, if all of it is there. */
  accept(...keys: string[]): boolean {
    if (!keys.every((key, ahead) => this.key(ahead) === key)) return false;
    this.at += keys.length;
    return true;
  }

  /** Consumes the next token, if it is one of these. */
  acceptOne(...keys: string[]): string | undefined {
    return this.is(...keys) ? this.input.tokens[this.at++]?.key : undefined;
  }

  expect(...keys: string[]): void {
    if (!this.accept(...keys)) this.fail(`\`${keys.join(" ")}\``);
  }

  fail(expected: string): never {
    const found = this.peek();
    const instead = found ? `\`${found.text.slice(0, 40)}\`` : "the end of the statement";
    throw new Unreadable(`expected ${expected}, but found ${instead}`);
  }

  /** Consumes one token, or a pair of parentheses with their contents. */
  skip(): void {
    let depth = 0;
    do {
      const key = this.key();
      depth += key === "(" ? 1 : key === ")" ? -1 : 0;
      if (!this.done) this.at++;
    } while (depth > 0 && !this.done);
  }

  /** Consumes and returns everything before the first of these keys outside parentheses. */
  until(...keys: string[]): Cursor {
    const from = this.at;
    while (!this.done && !this.is(...keys)) this.skip();
    return new Cursor(this.input, from, this.at);
  }

  /** Consumes a pair of parentheses and returns their contents. */
  group(): Cursor {
    this.expect("(");
    const inside = this.until(")");
    this.expect(")");
    return inside;
  }

  /** Consumes the remaining tokens and returns the non-empty parts. */
  split(separator = ","): Cursor[] {
    const parts: Cursor[] = [];
    do parts.push(this.until(separator));
    while (this.accept(separator));
    return parts.filter((part) => !part.done);
  }

  /** Consumes a variable, with its `@` or `@@`, and returns its name in upper case. */
  variable(): string {
    let name = "";
    while (this.accept("@")) name += "@";
    name += this.peek()?.text.toUpperCase() ?? "";
    this.skip();
    return name;
  }

  /** The string, if the cursor holds only a literal or a variable with a known value. */
  constant(): Token | undefined {
    const token = this.peek();
    const isDoubleQuoted = this.family === "mysql" && this.input.text[token?.start ?? -1] === '"';
    if (token?.type === "string" || isDoubleQuoted) return this.peek(1) ? undefined : token;
    const rest = this.copy();
    const value = this.input.variables.get(rest.variable());
    return rest.done && value?.type === "string" ? value.token : undefined;
  }

  get atName(): boolean {
    const type = this.peek()?.type;
    return type === "word" || type === "quoted" || (type === "string" && this.family === "sqlite");
  }

  name(): Name {
    const name = this.#part();
    const placeholder = LEXICONS[this.family].placeholder.exec(name.text);
    if (placeholder) throw new Unreadable(`a name depends on the placeholder \`${placeholder[0]}\``);
    return name;
  }

  /** A name with its qualifiers, which may be placeholders or, as in `db..t`, left out. */
  path(): Path {
    const qualifiers: string[] = [];
    while (this.key(1) === "." || this.is(".")) {
      qualifiers.push(this.is(".") ? "" : this.#part().text);
      this.at++;
    }
    return { qualifiers, name: this.name() };
  }

  /** A list of names in parentheses. */
  names(): string[] {
    return this.group()
      .split()
      .map((part) => part.name().text);
  }

  #part(): Name {
    const token = this.peek();
    if (!token?.text || !this.atName) this.fail("a name");
    this.at++;
    const { type, text, start, end } = token;
    return { text: type === "word" ? this.input.dialect.foldUnquoted(text) : text, start, end };
  }
}
