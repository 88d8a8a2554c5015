import * as prism from "@ruby/prism/src/nodes.js";
import type { Span, TextEdit } from "../../../source/site.js";
import type { Slot } from "../active-record/command.js";
import type { RubyFile } from "../ruby/parse.js";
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
    const pair = this.#style.pair("name", this.#style.string(name));
    if (!this.within) return this.#setIn(this.#options, name, pair);
    const value = pairOf(this.#options, this.within)?.value;
    if (isHash(value)) return this.#setIn(value, name, pair);
    if (value) return value instanceof prism.TrueNode ? [this.#replace(value, `{ ${pair} }`)] : undefined;
    return this.#hasSplat() ? undefined : this.#append(this.#options, this.#style.pair(this.within, `{ ${pair} }`));
  }

  remove(): TextEdit[] | undefined {
    if (this.inverted) return undefined;
    if (!this.within) return this.#ownLines() && [{ ...this.#span(this.call), text: "" }];
    const isReference = /reference|belongs_to/.test(this.call.name);
    const pair = pairOf(this.#options, this.within);
    if (!isReference || this.within !== "index") return pair && this.#removePair(pair);
    if (pair) return [this.#replace(pair.value, "false")];
    return this.#hasSplat() ? undefined : this.#append(this.#options, this.#style.pair("index", "false"));
  }

  renameIndexFirst(table: string, from: string, to: string): TextEdit[] | undefined {
    const lines = this.inverted ? undefined : this.#ownLines();
    if (!lines) return undefined;
    const { receiver, name } = this.call;
    const style = this.#style;
    const args = [...(name === "rename" ? [] : [style.symbol(table)]), style.string(from), style.string(to)];
    const statement = `${receiver ? `${this.file.text(receiver.location)}.` : ""}rename_index ${args.join(", ")}`;
    const { file, start } = this.#span(this.call);
    return [{ file, start, end: start, text: statement + style.newline + lines.indent }];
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

  #setIn(hash: Hash | undefined, name: string, pair: string): TextEdit[] | undefined {
    const written = pairOf(hash, "name");
    return written ? this.#replaceName(written.value, name) : this.#append(hash, pair);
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
    if (!(
      node instanceof prism.StringNode ||
      node instanceof prism.InterpolatedStringNode ||
      node instanceof prism.NilNode
    ))
      return undefined;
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
  #ownLines(): { indent: string; end: number } | undefined {
    const { file, start, end } = this.#span(this.call);
    const indent = file.text.slice(file.lineStart(file.lineAt(start)), start);
    const rest = /^.*/.exec(file.text.slice(end))?.[0] ?? "";
    const isStatement = descendants(this.file.program).some(
      (node) => node instanceof prism.StatementsNode && node.body.includes(this.call),
    );
    const hasHeredoc = /<<[-~]?["'A-Z]/.test(file.text.slice(start, end));
    return isStatement && !hasHeredoc && indent.trim() === "" && /^\s*(#|$)/.test(rest)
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
