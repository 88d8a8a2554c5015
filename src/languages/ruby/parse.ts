import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Node, ProgramNode } from "@ruby/prism/src/nodes.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { MAX_MEBIBYTES } from "../runtime/budget.js";
import { offsetsByByte } from "../../source/byte-offsets.js";
import { topOf, type Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";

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

interface SyntaxFault {
  span: Span;
  problem: string;
}

const parsed = new WeakMap<SourceFile, RubyFile | SyntaxFault>();
let compiled: WebAssembly.Module | undefined;
let prism: WebAssembly.Exports | undefined;

export function parseRuby(source: SourceFile): RubyFile | SyntaxFault {
  let result = parsed.get(source);
  if (!result) parsed.set(source, (result = parseUncached(source)));
  return result;
}

function parseUncached(source: SourceFile): RubyFile | SyntaxFault {
  if (source.text.length > MAX_MEBIBYTES << 20)
    return { span: topOf(source), problem: `the file is larger than the limit of ${MAX_MEBIBYTES} MiB for Ruby` };
  try {
    const { value, errors } = parsePrism((prism ??= instantiate()), withoutEncodingComment(source.text));
    const file = new RubyFile(source, value);
    const [error] = errors;
    return error ? { span: file.span(error.location), problem: `Ruby syntax error: ${error.message}` } : file;
  } catch (error) {
    // An overflowed stack leaves the instance's memory in no known state.
    prism = undefined;
    const overflowed = error instanceof RangeError || error instanceof WebAssembly.RuntimeError;
    const problem = overflowed ? "the Ruby is nested too deeply to parse" : `the Ruby parser failed: ${String(error)}`;
    return { span: topOf(source), problem };
  }
}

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
