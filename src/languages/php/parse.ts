import phpParser from "php-parser";
import type { Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { parser } from "../runtime/parser.js";
import { Unreadable } from "../runtime/signals.js";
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

const engines = new Map<string, phpParser.Engine>();

export const parsePhp = parser("PHP", 512, (file) => {
  try {
    return parseAs("8.4", file);
  } catch (error) {
    try {
      // Old code may use as names what have since become keywords, such as `match`.
      return parseAs("7.3", file);
    } catch {
      throw error;
    }
  }
});

/** Gives nothing for a file that is absent or cannot be parsed. */
export function namespacesOf(file: SourceFile | undefined): Namespace[] {
  const result = file && parsePhp(file);
  return Array.isArray(result) ? result : [];
}

function parseAs(version: string, file: SourceFile): Namespace[] {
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
    if (error instanceof RangeError) throw error;
    const { lineNumber = 1, message } = error as Error & { lineNumber?: number };
    const start = file.lineStart(lineNumber);
    const cause = message.replace(/^Parse Error : (syntax error,? ?)?| on line \d+$/g, "");
    throw new Unreadable(cause || "unexpected end of file", { file, start, end: start });
  }
}
