import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../../languages/ruby/parse.js";

export function descendants(root: prism.Node): prism.Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.compactChildNodes()) nodes.push(child);
  return nodes;
}

/** How a file writes options and strings: as the call itself does, else as the rest of the file does. */
export class Style {
  readonly #rockets: boolean;
  readonly #quote: string;
  readonly newline: string;

  constructor(file: RubyFile, call: prism.CallNode | undefined) {
    const nodes = [...(call?.arguments_ ? descendants(call.arguments_) : []), ...descendants(file.program)];
    const pair = nodes.find((node) => node instanceof prism.AssocNode && node.key instanceof prism.SymbolNode);
    const quotes = nodes.map((node) =>
      node instanceof prism.StringNode && node.openingLoc ? file.text(node.openingLoc) : "",
    );
    this.#rockets = pair instanceof prism.AssocNode && pair.operatorLoc !== null;
    this.#quote = quotes.find((quote) => quote === "'" || quote === '"') ?? '"';
    this.newline = file.source.text.includes("\r\n") ? "\r\n" : "\n";
  }

  string(text: string, quote = this.#quote): string {
    return quote + text.replace(quote === "'" ? /['\\]/g : /["\\#]/g, "\\$&") + quote;
  }

  symbol(text: string): string {
    return /^[a-z_]\w*$/i.test(text) ? `:${text}` : this.string(text);
  }

  pair(key: string, value: string): string {
    return this.#rockets ? `:${key} => ${value}` : `${key}: ${value}`;
  }

  /** Rewrites code that is written with `key: value`. */
  code(text: string): string {
    return this.#rockets ? text.replace(/\b(\w+): /g, ":$1 => ") : text;
  }
}
