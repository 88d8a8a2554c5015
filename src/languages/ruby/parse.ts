import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Node, ProgramNode } from "@ruby/prism/src/nodes.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { offsetsByByte } from "../../source/byte-offsets.js";
import type { Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { parser } from "../runtime/parser.js";
import { Unreadable } from "../runtime/signals.js";

type Location = Node["location"];

export class RubyFile {
  readonly #offsetOfByte: (byte: number) => number;

  constructor(
    readonly source: SourceFile,
    readonly program: ProgramNode,
  ) {
    this.#offsetOfByte = offsetsByByte(source.text);
  }

  span({ startOffset, length }: Location): Span {
    return { file: this.source, start: this.#offsetOfByte(startOffset), end: this.#offsetOfByte(startOffset + length) };
  }

  text(location: Location): string {
    const { start, end } = this.span(location);
    return this.source.text.slice(start, end);
  }
}

let compiled: WebAssembly.Module | undefined;
let prism: WebAssembly.Exports | undefined;

export const parseRuby = parser("Ruby", 1536, (source) => {
  const instance = prism ?? instantiate();
  // An overflowed stack leaves the instance's memory in no known state.
  prism = undefined;
  const { value, errors } = parsePrism(instance, withoutEncodingComment(source.text));
  prism = instance;
  const file = new RubyFile(source, value);
  if (errors[0]) throw new Unreadable(errors[0].message, file.span(errors[0].location));
  return file;
});

/** Parsing makes no system call, so the imports are stubs: `node:wasi` would print a warning. */
function instantiate(): WebAssembly.Exports {
  compiled ??= new WebAssembly.Module(readBinary());
  const NOT_IMPLEMENTED = 52;
  const stubs = WebAssembly.Module.imports(compiled).map(({ name }) => [name, () => NOT_IMPLEMENTED] as const);
  return new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: Object.fromEntries(stubs) }).exports;
}

/** The bundle keeps the binary beside its code. The source takes it from the package. */
function readBinary(): Buffer<ArrayBuffer> {
  const here = import.meta.url;
  return readFileSync(
    here.endsWith(".ts") ? createRequire(here).resolve("@ruby/prism/src/prism.wasm") : new URL("prism.wasm", here),
  );
}

/** The text is decoded already, so Prism must take it as UTF-8 whatever the comment says. */
const withoutEncodingComment = (text: string): string =>
  text.replace(/^((?:#.*\r?\n)?[ \t]*#.*?)coding(?=\s*[:=])/i, "$1______");
