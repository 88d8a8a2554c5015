import { posix } from "node:path";
import { readFiles, type FileTree } from "../../../source/file-tree.js";
import type { SourceFile } from "../../../source/source-file.js";
import { isWithin, nameOf } from "../../../source/tree-paths.js";
import { addTo } from "../../../support/collections.js";
import { hasPathEnding, keyOf, mayDefineAtTopLevel, mentionsIn, type Mention } from "./mentions.js";
import { parseRuby, RubyFile } from "../../../languages/ruby/parse.js";

/** How many files deep the mixins, base classes and requires are read. */
const MAX_ROUNDS = 4;

type Wants = (path: string, mention: Mention) => boolean;

/** Code under `app/` is a helper only if it is mixed in or required, or is a base class and no model. */
const isHelper: Wants = (path, { how }) =>
  /(^|\/)(lib|db)\//.test(path) ||
  (how === "inherited" ? /migrat/.test(path) || !/(^|\/)app\/models\//.test(path) : how !== "named");

const isModel: Wants = (path) => /(^|\/)(models|lib)\//.test(path);

/**
 * The application's Ruby files that migrations may use: modules, base classes and other migrations.
 * Evaluation is synchronous, so every file that the text mentions is read in advance, and parsed only if needed.
 */
export class Sources {
  readonly #byKey = new Map<string, SourceFile[]>();
  readonly #ofConstant = new Map<string, RubyFile | undefined>();
  readonly files: SourceFile[] = [];
  /** The files that an evaluation has asked for so far. */
  readonly used = new Set<SourceFile>();

  /** Reads the helpers that these files use. */
  static async read(tree: FileTree, root: string, starts: readonly SourceFile[]): Promise<Sources> {
    const sources = new Sources();
    for (const file of starts) sources.#add(file);
    await sources.#readMentioned(tree, root, starts, isHelper);
    return sources;
  }

  /** Reads the models that these files mention, with their base classes, mixins, namespaces and engines. */
  static async readModels(tree: FileTree, root: string, starts: readonly SourceFile[]): Promise<Sources> {
    const sources = new Sources();
    if (!starts.length) return sources;
    await sources.#readMentioned(tree, root, starts, isModel);
    const engines = [...tree.paths].filter((path) => path.endsWith("/engine.rb") && isWithin(root, path));
    for (const file of await readFiles(tree, engines)) sources.#add(file);
    return sources;
  }

  /** The file whose path ends as the constant's does, as Rails' autoloader expects. */
  ofConstant(path: string): RubyFile | undefined {
    if (!this.#ofConstant.has(path)) this.#ofConstant.set(path, this.#search(path));
    return this.#ofConstant.get(path);
  }

  required(feature: string, from: RubyFile | undefined): RubyFile | undefined {
    const bare = feature.replace(/\.rb$/, "");
    const candidates = this.#byKey.get(keyOf(posix.basename(bare))) ?? [];
    if (from)
      return this.#use(
        candidates.find((file) => file.path === `${posix.join(posix.dirname(from.source.path), bare)}.rb`),
      );
    const tail = bare.replace(/^.*(\u{fffc}|\.\.)\//u, "").replace(/^\.\//, "");
    return this.#use(candidates.find((file) => `/${file.path}`.endsWith(`/${tail}.rb`)));
  }

  #search(path: string): RubyFile | undefined {
    const keys = path.split("::").map(keyOf);
    const name = path.slice(path.lastIndexOf(":") + 1);
    const defines = (file: SourceFile) =>
      file.text.includes(name) && hasPathEnding(file.path, keys) && (name !== path || mayDefineAtTopLevel(file, name));
    return this.#use(this.#byKey.get(keys.at(-1) ?? "")?.find(defines));
  }

  #use(source: SourceFile | undefined): RubyFile | undefined {
    if (!source) return undefined;
    this.used.add(source);
    const file = parseRuby(source);
    return file instanceof RubyFile ? file : undefined;
  }

  async #readMentioned(tree: FileTree, root: string, starts: readonly SourceFile[], wants: Wants): Promise<void> {
    const library = libraryOf(tree, root);
    const taken = new Set(starts.map(({ path }) => path));
    let files = starts;
    for (let round = 0; files.length && round < MAX_ROUNDS; round++) {
      const wanted = new Map<string, Mention[]>();
      for (const mention of new Map(files.flatMap((file) => [...mentionsIn(file)])).values()) {
        if (round > 0 && mention.how === "named") continue;
        for (const path of library.get(mention.keys.at(-1) ?? "") ?? [])
          if (!taken.has(path) && wants(path, mention) && hasPathEnding(path, mention.keys))
            addTo(wanted, path, mention);
      }
      const fits = (file: SourceFile) =>
        wanted.get(file.path)?.some(({ topLevel }) => !topLevel || mayDefineAtTopLevel(file, topLevel));
      files = (await readFiles(tree, [...wanted.keys()])).filter(fits);
      for (const file of files) {
        taken.add(file.path);
        this.#add(file);
      }
    }
  }

  #add(file: SourceFile): void {
    this.files.push(file);
    addTo(this.#byKey, keyOf(nameOf(file.path)), file);
  }
}

/** The paths of the application's Ruby files, by the keys of their names. */
function libraryOf(tree: FileTree, root: string): Map<string, string[]> {
  const library = new Map<string, string[]>();
  const prefix = root && `${root}/`;
  for (const path of tree.paths) {
    if (path.endsWith(".rb") && path.startsWith(prefix) && /^(lib|app|db|config)\//.test(path.slice(prefix.length)))
      addTo(library, keyOf(nameOf(path)), path);
  }
  return library;
}
