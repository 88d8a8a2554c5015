import phpParser from "php-parser";
import { MAX_MEBIBYTES } from "../runtime/budget.js";
import { topOf, type Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import type { ClassNode, Node, Of } from "./ast.js";

/** One namespace of a file: its statements, and what the names in them mean. */
export class Namespace {
  readonly #imports = new Map<string, string>();

  constructor(
    readonly file: SourceFile,
    readonly name: string,
    readonly statements: readonly Node[],
  ) {
    for (const node of statements) {
      if (node.kind !== "usegroup" || node.type) continue;
      for (const { name: imported, alias } of node.items) {
        const full = (node.name ? `${node.name}\\${imported}` : imported).replace(/^\\/, "");
        this.#imports.set((alias?.name ?? baseName(full)).toLowerCase(), full);
      }
    }
  }

  /** A class's full name, without a leading backslash. */
  resolve(written: string): string {
    if (written.startsWith("\\")) return written.slice(1);
    const [first = "", ...rest] = written.split("\\");
    const imported = this.#imports.get(first.toLowerCase());
    return imported ? [imported, ...rest].join("\\") : this.qualify(written);
  }

  qualify(name: string): string {
    return this.name ? `${this.name}\\${name}` : name;
  }

  span({ loc }: Node): Span {
    return { file: this.file, start: loc.start.offset, end: loc.end.offset };
  }
}

export const baseName = (name: string): string => name.slice(name.lastIndexOf("\\") + 1);

export const isClass = (node: Node): node is ClassNode =>
  node.kind === "class" || node.kind === "trait" || node.kind === "enum" || node.kind === "interface";

export interface SyntaxFault {
  span: Span;
  problem: string;
}

const parsed = new WeakMap<SourceFile, Namespace[] | SyntaxFault>();
const engines = new Map<string, phpParser.Engine>();

export function parsePhp(file: SourceFile): Namespace[] | SyntaxFault {
  let result = parsed.get(file);
  if (!result) parsed.set(file, (result = parseAnew(file)));
  return result;
}

/** Gives nothing for a file that is absent or cannot be parsed. */
export function namespacesOf(file: SourceFile | undefined): Namespace[] {
  const result = file && parsePhp(file);
  return Array.isArray(result) ? result : [];
}

function parseAnew(file: SourceFile): Namespace[] | SyntaxFault {
  if (file.text.length > MAX_MEBIBYTES << 20)
    return { span: topOf(file), problem: `the file is larger than the limit of ${MAX_MEBIBYTES} MiB for PHP` };
  const result = parseAs("8.4", file);
  // Old code may use as names what have since become keywords, such as `match`.
  const older = Array.isArray(result) ? result : parseAs("7.3", file);
  return Array.isArray(older) ? older : result;
}

function parseAs(version: string, file: SourceFile): Namespace[] | SyntaxFault {
  const engine = engines.get(version) ?? new phpParser.Engine({ parser: { version }, ast: { withPositions: true } });
  try {
    const program = engine.parseCode(file.text, file.path) as unknown as Of<"program">;
    engines.set(version, engine);
    const statements = program.children.flatMap((node) => (node.kind === "declare" ? node.children : node));
    const blocks = statements.filter((node) => node.kind === "namespace");
    if (!blocks.length) return [new Namespace(file, "", statements)];
    return blocks.map(({ name, children }) => new Namespace(file, String(name), children));
  } catch (error) {
    // A failed parse leaves the engine in no known state.
    engines.delete(version);
    if (error instanceof RangeError) return { span: topOf(file), problem: "the PHP is nested too deeply to parse" };
    const { lineNumber = 1, message } = error as Error & { lineNumber?: number };
    const start = file.lineStart(lineNumber);
    const cause = message.replace(/^Parse Error : (syntax error,? ?)?| on line \d+$/g, "");
    return { span: { file, start, end: start }, problem: `PHP syntax error: ${cause || "unexpected end of file"}` };
  }
}
