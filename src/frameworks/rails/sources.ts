import { posix } from "node:path";
import type { FileTree } from "../../source/file-tree.js";
import { isWithin } from "../../source/tree-paths.js";
import { addTo } from "../../support/collections.js";
import type { SourceFile } from "../../source/source-file.js";
import { parseRuby, RubyFile } from "./ruby/parse.js";

const ANY_CONSTANT = /\b[A-Z]\w*/g;
const MIXIN_OR_BASE = /(?:\b(?:include|extend|prepend)[ (]+|\s<\s*)([\w:]+)/g;
const REQUIRE = /\b(?:require\w*|load)\b.{0,200}?([\w-]{1,100})(?:\.rb)?["']\)*[ \t\r]*$/gm;
const MAX_ROUNDS = 4;

/** Whether to read a file whose name matches a constant. `isNeeded` if that is mixed in, inherited from or required. */
type Wants = (path: string, name: string, isNeeded: boolean) => boolean;

/** `DBHelpers` and `db_helpers.rb` have the same key, whatever acronyms the application declares. */
const keyOf = (name: string): string =>
  name
    .replace(/^\d+_|\.rb$/g, "")
    .replace(/[_-]/g, "")
    .toLowerCase();

/**
 * The application's Ruby files that migrations may use: modules, base classes and other migrations.
 * Evaluation is synchronous, so every file that the text mentions is read in advance, and parsed only if needed.
 */
export class Sources {
  readonly #byKey = new Map<string, SourceFile[]>();
  readonly #ofConstant = new Map<string, RubyFile | undefined>();
  readonly files: SourceFile[] = [];

  /** Reads the helpers that these files use. Code under `app/` counts only if it is mixed in or inherited from. */
  static read(tree: FileTree, root: string, starts: readonly SourceFile[]): Promise<Sources> {
    const sources = new Sources();
    for (const file of starts) sources.#add(file);
    return sources.#readMentioned(tree, root, starts, (path, name, isNeeded) =>
      isNeeded && name !== "Base" && name !== "ApplicationRecord" ? true : /(^|\/)(lib|db)\//.test(path),
    );
  }

  /** Reads the models that these files mention, with their base classes, mixins, namespaces and engines. */
  static async readModels(tree: FileTree, root: string, starts: readonly SourceFile[]): Promise<Sources> {
    const sources = new Sources();
    if (!starts.length) return sources;
    await sources.#readMentioned(tree, root, starts, (path) => /(^|\/)(models|lib)\//.test(path));
    const engines = [...tree.paths].filter((path) => path.endsWith("/engine.rb") && isWithin(root, path));
    for (const file of (await tree.read(engines)).values()) if ("text" in file) sources.#add(file);
    return sources;
  }

  async #readMentioned(tree: FileTree, root: string, starts: readonly SourceFile[], wants: Wants): Promise<this> {
    const unread = libraryOf(tree, root, new Set(starts.map((file) => file.path)));
    let files = starts;
    for (let round = 0; files.length && unread.size && round < MAX_ROUNDS; round++) {
      const wanted = takeMentioned(files, unread, round === 0, wants);
      files = wanted.length ? [...(await tree.read(wanted)).values()].filter((file) => "text" in file) : [];
      for (const file of files) this.#add(file);
    }
    return this;
  }

  /** The file whose path ends as the constant's does, as Rails' autoloader expects. */
  ofConstant(path: string): RubyFile | undefined {
    if (!this.#ofConstant.has(path)) this.#ofConstant.set(path, this.#search(path));
    return this.#ofConstant.get(path);
  }

  #search(path: string): RubyFile | undefined {
    const keys = path.split("::").map(keyOf);
    const candidates = this.#byKey.get(keys.at(-1) ?? "") ?? [];
    const name = path.slice(path.lastIndexOf(":") + 1);
    const defines = (file: SourceFile) =>
      file.text.includes(name) &&
      keysOf(file.path)
        .join("/")
        .endsWith(`/${keys.join("/")}`);
    return parsed(candidates.find(defines));
  }

  required(feature: string, from: RubyFile | undefined): RubyFile | undefined {
    const bare = feature.replace(/\.rb$/, "");
    const candidates = this.#byKey.get(keyOf(posix.basename(bare))) ?? [];
    if (from)
      return parsed(candidates.find((file) => file.path === `${posix.join(posix.dirname(from.source.path), bare)}.rb`));
    const tail = bare.replace(/^.*(\u{fffc}|\.\.)\//u, "").replace(/^\.\//, "");
    return parsed(candidates.find((file) => `/${file.path}`.endsWith(`/${tail}.rb`)));
  }

  #add(file: SourceFile): void {
    this.files.push(file);
    addTo(this.#byKey, keyOf(posix.basename(file.path)), file);
  }
}

const keysOf = (path: string): string[] => ["", ...path.split("/").map(keyOf)];

function parsed(source: SourceFile | undefined): RubyFile | undefined {
  const file = source && parseRuby(source);
  return file instanceof RubyFile ? file : undefined;
}

function libraryOf(tree: FileTree, root: string, known: ReadonlySet<string>): Map<string, string[]> {
  const library = new Map<string, string[]>();
  const prefix = root && `${root}/`;
  for (const path of tree.paths) {
    if (!path.endsWith(".rb") || !path.startsWith(prefix) || known.has(path)) continue;
    if (/^(lib|app|db|config)\//.test(path.slice(prefix.length))) addTo(library, keyOf(posix.basename(path)), path);
  }
  return library;
}

/** Removes and returns the paths that the files mention. */
function takeMentioned(files: readonly SourceFile[], unread: Map<string, string[]>, anyConstant: boolean, wants: Wants): string[] {
  const mentioned = new Set<string>();
  const needed = new Set<string>();
  for (const { text } of files) {
    if (anyConstant) for (const name of text.match(ANY_CONSTANT) ?? []) mentioned.add(name);
    for (const [, path = ""] of text.matchAll(MIXIN_OR_BASE)) for (const name of path.split("::")) needed.add(name);
    if (/require|load/.test(text)) for (const [, name = ""] of text.matchAll(REQUIRE)) needed.add(name);
  }
  return [...new Set([...mentioned, ...needed])].flatMap((name) => {
    const paths = unread.get(keyOf(name)) ?? [];
    const isWanted = (path: string) => wants(path, name, needed.has(name));
    unread.set(
      keyOf(name),
      paths.filter((path) => !isWanted(path)),
    );
    return paths.filter(isWanted);
  });
}
