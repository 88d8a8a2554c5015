import { countLeading } from "../../../support/collections.js";
import { offsetsByByte } from "../../../source/byte-offsets.js";
import type { Range } from "../../sql-site.js";
import type { SqlSource } from "../../sql-source.js";
import { parse, type Parsed } from "./parser.js";
import type { Piece } from "./split.js";
import { endOfItem, is, tokenize, type Token } from "./tokens.js";

const MAX_PARSED = 1 << 20;
const TOO_LONG: Parsed = { problem: "it is longer than the limit of 1 MiB" };

/** One statement of a source, parsed and tokenized on demand. */
export class Statement implements Range {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  #parsed: Parsed | undefined;
  #tokens: Token[] | undefined;
  #wasParsed = false;
  #offsetOfByte: ((byte: number) => number) | undefined;

  constructor(
    readonly source: SqlSource,
    { start, end, problem }: Piece,
  ) {
    this.start = start;
    this.end = end;
    this.text = source.text.slice(start, end);
    if (problem) this.#parsed = { problem };
  }

  /** Whether the statement is known to be unreadable, without parsing it. */
  get isBroken(): boolean {
    return this.#parsed !== undefined && "problem" in this.#parsed;
  }

  /** Most statements run once, and keeping all their trees costs more than parsing the others a second time. */
  get parsed(): Parsed {
    const parsed = this.#parsed ?? (this.text.length > MAX_PARSED ? TOO_LONG : parse(this.text));
    if (this.#wasParsed || "problem" in parsed) this.#parsed = parsed;
    this.#wasParsed = true;
    return parsed;
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= tokenize(this.source.text, this.start, this.end));
  }

  /** The index of the token at a location in the syntax tree. */
  indexAt(location?: number): number {
    return this.indexFrom(this.#offsetAt(location));
  }

  /** From a location in the syntax tree to the end of its list item, without tokenizing the rest. */
  itemAt(location: number | undefined): Range {
    const start = this.#offsetAt(location);
    return { start, end: endOfItem(this.source.text, start, this.end) };
  }

  /** The index of the first token that ends after an offset in the source. */
  indexFrom(offset: number): number {
    return countLeading(this.tokens, ({ end }) => end <= offset);
  }

  /** The index of a keyword or symbol outside any bracket that opens after `from`, or of the end of the list there. */
  seek(value: string, from = 0): number {
    const { tokens } = this;
    let depth = 0;
    for (let at = from; at < tokens.length; at++) {
      const token = tokens[at];
      if (!depth && is(token, value)) return at;
      if (is(token, "(") || is(token, "[")) depth++;
      else if ((is(token, ")") || is(token, "]")) && !depth--) return at;
    }
    return tokens.length;
  }

  /** The comma-separated items that start at a token, each as the indexes of its first token and of the one past it. */
  list(from: number): [from: number, to: number][] {
    const items: [number, number][] = [];
    for (let at = from; ;) {
      const to = this.seek(",", at);
      items.push([at, to]);
      if (!is(this.tokens[to], ",")) return items;
      at = to + 1;
    }
  }

  rangeOf(from: number, to: number): Range {
    const start = this.tokens[from]?.start ?? this.end;
    return { start, end: Math.max(start, this.tokens[to - 1]?.end ?? this.end) };
  }

  /** The tokens as written, on one line and without comments. */
  textOf(from: number, to: number): string {
    let text = "";
    this.tokens.slice(from, to).forEach(({ start, end }, at, tokens) => {
      text += (start > (tokens[at - 1]?.end ?? start) ? " " : "") + this.source.text.slice(start, end);
    });
    return text;
  }

  /** The text inside the first pair of brackets from a token on. */
  bracketedText(from: number): string {
    const open = this.seek("(", from);
    return this.textOf(open + 1, this.seek(")", open + 1));
  }

  /** The syntax tree counts bytes from the statement's start. */
  #offsetAt(location = 0): number {
    return this.start + (this.#offsetOfByte ??= offsetsByByte(this.text))(location);
  }
}
