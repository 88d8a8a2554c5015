import * as prism from "@ruby/prism/src/nodes.js";
import type { Span, TextEdit } from "../../../source/site.js";
import type { Slot } from "../active-record/command.js";
import type { RubyFile } from "../../../languages/ruby/parse.js";
import { descendants, Style } from "./style.js";

export type NestedOption = "index" | "foreign_key";
type Hash = prism.HashNode | prism.KeywordHashNode;

const isHash = (node: prism.Node | undefined): node is Hash =>
  node instanceof prism.HashNode || node instanceof prism.KeywordHashNode;

const pairOf = (hash: Hash | undefined, key: string): prism.AssocNode | undefined =>
  hash?.elements.findLast(
    (node): node is prism.AssocNode =>
      node instanceof prism.AssocNode && node.key instanceof prism.SymbolNode && node.key.unescaped.value === key,
  );

/** Whether a node is a call whose block has no statement but this one, and that has no purpose without it. */
function isWrapperOf(call: prism.CallNode, node: prism.Node): node is prism.CallNode {
  if (!(node instanceof prism.CallNode && /^(change_table|safety_assured)$/.test(node.name))) return false;
  const body = node.block instanceof prism.BlockNode ? node.block.body : undefined;
  return body instanceof prism.StatementsNode && body.body.length === 1 && body.body[0] === call;
}

/** The smallest edits to one schema call, in the style of its file. */
export class CallEditor {
  readonly #style: Style;
  readonly #args: readonly prism.Node[];
  readonly #options: Hash | undefined;

  constructor(
    private readonly file: RubyFile,
    private readonly call: prism.CallNode,
    private readonly within: NestedOption | undefined,
    private readonly inverted: boolean,
  ) {
    this.#style = new Style(file, call);
    this.#args = call.arguments_?.arguments_ ?? [];
    const last = this.#args.at(-1);
    this.#options = isHash(last) ? last : undefined;
  }

  setName(slot: Slot, name: string): TextEdit[] | undefined {
    if (slot !== "name")
      return this.#replaceName(this.#args.at((slot === "last argument") === this.inverted ? -2 : -1), name);
    const written = pairOf(this.#ownOptions(), "name");
    return written
      ? this.#replaceName(written.value, name)
      : this.#add(this.#style.pair("name", this.#style.string(name)));
  }

  setOption(key: string, name: string): TextEdit[] | undefined {
    return pairOf(this.#ownOptions(), key) ? undefined : this.#add(this.#style.pair(key, this.#style.symbol(name)));
  }

  moveOptionsIn(keys: readonly string[]): TextEdit[] | undefined {
    const pairs = keys.flatMap((key) => pairOf(this.#options, key) ?? []);
    const [first, ...others] = pairs;
    if (!first || !this.within || pairs.length < keys.length || keys.some((key) => pairOf(this.#ownOptions(), key)))
      return undefined;
    const moved = pairs.map((pair) => this.file.text(pair.location)).join(", ");
    const edits = pairOf(this.#options, this.within)
      ? [this.#add(moved), ...pairs.map((pair) => this.#removePair(pair))]
      : [
          this.#hasSplat() ? undefined : [this.#replace(first, this.#style.pair(this.within, `{ ${moved} }`))],
          ...others.map((pair) => this.#removePair(pair)),
        ];
    return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
  }

  moveOptionsOutOfList(): TextEdit[] | undefined {
    const list = this.#args.find((arg) => arg instanceof prism.ArrayNode);
    const [column, hash] = list?.elements.slice(-2) ?? [];
    if (!list || !column || !(hash instanceof prism.KeywordHashNode)) return undefined;
    const { file, end } = this.#span(column);
    const closing = { file, start: this.#span(hash).end, end: this.#span(list).end, text: "" };
    return file.text.slice(closing.start, closing.end).includes("#")
      ? undefined
      : [{ file, start: end, end, text: "]" }, closing];
  }

  removeCall(): TextEdit[] | undefined {
    const heredocs = descendants(this.call).flatMap((node) => {
      const isString = node instanceof prism.StringNode || node instanceof prism.InterpolatedStringNode;
      return isString && node.openingLoc && node.closingLoc && this.file.text(node.openingLoc).startsWith("<<")
        ? [node.closingLoc]
        : [];
    });
    if (this.inverted || !this.#ownLines(true)) return undefined;
    const wrapper = descendants(this.file.program).find((node) => isWrapperOf(this.call, node));
    if (wrapper) return new CallEditor(this.file, wrapper, undefined, false).removeCall();
    const span = this.#span(this.call);
    const ends = heredocs.map((closing) => this.file.span(closing).start + this.file.text(closing).trimEnd().length);
    return [{ ...span, end: Math.max(span.end, ...ends), text: "" }];
  }

  /** Undefined for a call that does more than the one thing at this site, as `t.references` does. */
  statement(): Span | undefined {
    return this.inverted || this.within || this.call.block ? undefined : this.#ownLines() && this.#span(this.call);
  }

  remove(): TextEdit[] | undefined {
    if (this.inverted) return undefined;
    if (!this.within) return this.removeCall();
    const isReference = /reference|belongs_to/.test(this.call.name);
    const pair = pairOf(this.#options, this.within);
    if (!isReference || this.within !== "index") return pair && this.#removePair(pair);
    if (pair) return [this.#replace(pair.value, "false")];
    return this.#hasSplat() ? undefined : this.#append(this.#options, this.#style.pair("index", "false"));
  }

  insertBefore(statement: string): TextEdit[] | undefined {
    const lines = this.inverted ? undefined : this.#ownLines();
    if (!lines) return undefined;
    const { file, start } = this.#span(this.call);
    return [{ file, start, end: start, text: statement + this.#style.newline + lines.indent }];
  }

  rewriteOption(key: string, to: { option: string } | { statement: string }): TextEdit[] | undefined {
    const pair = pairOf(this.#options, key);
    if (!pair || this.inverted) return undefined;
    if ("option" in to) return [this.#replace(pair, this.#style.code(to.option))];
    const lines = this.#ownLines();
    const isWrittenOut = this.#args
      .slice(0, 2)
      .every((arg) => arg instanceof prism.SymbolNode || arg instanceof prism.StringNode);
    if (!lines || !isWrittenOut) return undefined;
    const text = this.#style.newline + lines.indent + this.#style.code(to.statement);
    return [...(this.#removePair(pair) ?? []), { file: this.file.source, start: lines.end, end: lines.end, text }];
  }

  /** The options of the object being edited: the call's own, or those nested in `index:` or `foreign_key:`. */
  #ownOptions(): Hash | undefined {
    const value = this.within ? pairOf(this.#options, this.within)?.value : this.#options;
    return isHash(value) ? value : undefined;
  }

  #add(pair: string): TextEdit[] | undefined {
    if (!this.within) return this.#append(this.#options, pair);
    const value = pairOf(this.#options, this.within)?.value;
    if (isHash(value)) return this.#append(value, pair);
    if (value) return value instanceof prism.TrueNode ? [this.#replace(value, `{ ${pair} }`)] : undefined;
    return this.#hasSplat() ? undefined : this.#append(this.#options, this.#style.pair(this.within, `{ ${pair} }`));
  }

  /** A name that a constant holds is changed where the constant is set, so that every use changes too. */
  #replaceName(node: prism.Node | undefined, name: string): TextEdit[] | undefined {
    if (node instanceof prism.ConstantReadNode) {
      const writes = descendants(this.file.program).filter(
        (each) => each instanceof prism.ConstantWriteNode && each.name === node.name,
      );
      const value = writes.length === 1 && writes[0] instanceof prism.ConstantWriteNode ? writes[0].value : undefined;
      const literal = value instanceof prism.CallNode && value.name === "freeze" ? value.receiver : value;
      return literal && !(literal instanceof prism.ConstantReadNode) ? this.#replaceName(literal, name) : undefined;
    }
    if (node instanceof prism.SymbolNode) return [this.#replace(node, this.#style.symbol(name))];
    // A name with `#{…}` is computed, and other statements may compute it in the same way.
    const isJoined =
      node instanceof prism.InterpolatedStringNode && node.parts.every((part) => part instanceof prism.StringNode);
    if (!(node instanceof prism.StringNode || node instanceof prism.NilNode || isJoined)) return undefined;
    const written = this.file.text(node.location);
    if (written.startsWith("<<")) return undefined;
    return [this.#replace(node, this.#style.string(name, /^["']/.exec(written)?.[0]))];
  }

  /** Adds an option at the end, on a line of its own if the one before it has one. */
  #append(hash: Hash | undefined, pair: string): TextEdit[] | undefined {
    const last = hash ? hash.elements.at(-1) : this.#args.at(-1);
    if (!last) return hash && [this.#replace(hash, `{ ${pair} }`)];
    // Any later argument that is not written out may be an options hash.
    const isPlain = (node: prism.Node) =>
      node instanceof prism.SymbolNode || node instanceof prism.StringNode || node instanceof prism.ArrayNode;
    if (
      !hash &&
      (last instanceof prism.SplatNode ||
        (!isPlain(last) && this.#args.length > (/^(add|remove)_/.test(this.call.name) ? 2 : 1)))
    )
      return undefined;
    const { file, start, end } = this.#span(last);
    const indent = file.text.slice(file.lineStart(file.lineAt(start)), start);
    const rest = file.text.slice(end, file.lineStart(file.lineAt(end) + 1));
    const onOwnLine =
      indent.trim() === "" &&
      last instanceof prism.AssocNode &&
      !rest.includes("#") &&
      !this.file.text(last.location).includes("<<");
    return [{ file, start: end, end, text: `,${onOwnLine ? this.#style.newline + indent : " "}${pair}` }];
  }

  #removePair(pair: prism.AssocNode): TextEdit[] | undefined {
    const elements = this.#options?.elements ?? [];
    const before =
      elements[elements.indexOf(pair) - 1] ??
      (this.#options instanceof prism.KeywordHashNode ? this.#args.at(-2) : undefined);
    if (!before) return undefined;
    const span = { ...this.#span(pair), start: this.#span(before).end };
    return span.file.text.slice(span.start, span.end).includes("#") ? undefined : [{ ...span, text: "" }];
  }

  /** The call's indent and last line end, if it is a statement that shares its lines with at most a trailing comment. */
  #ownLines(mayHaveHeredoc = false): { indent: string; end: number } | undefined {
    const { file, start, end } = this.#span(this.call);
    const indent = file.text.slice(file.lineStart(file.lineAt(start)), start);
    const rest = /^.*/.exec(file.text.slice(end))?.[0] ?? "";
    const isStatement = descendants(this.file.program).some(
      (node) => node instanceof prism.StatementsNode && node.body.includes(this.call),
    );
    const hasHeredoc = /<<[-~]?["'A-Z]/.test(file.text.slice(start, end));
    return isStatement && (mayHaveHeredoc || !hasHeredoc) && indent.trim() === "" && /^\s*(#|$)/.test(rest)
      ? { indent, end: end + rest.length }
      : undefined;
  }

  #hasSplat(): boolean {
    return this.#options?.elements.some((node) => node instanceof prism.AssocSplatNode) ?? false;
  }

  #span(node: prism.Node): Span {
    return this.file.span(node.location);
  }

  #replace(node: prism.Node, text: string): TextEdit {
    return { ...this.#span(node), text };
  }
}
