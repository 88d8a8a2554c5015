import { posix } from "node:path";
import { readFiles, type FileTree } from "../../../source/file-tree.js";
import type { SourceFile } from "../../../source/source-file.js";
import { folderOf, inFolder, isWithin, nameOf } from "../../../source/tree-paths.js";
import { addTo } from "../../../support/collections.js";
import { CONFIG_FOLDERS, withoutComments } from "../detect/databases.js";
import { PROVIDER } from "../detect/registered-folders.js";
import { withRequiredPackages } from "./packages.js";

/** Where applications define macros and global functions. */
const BOOT_FILE =
  /^(app|bootstrap)\/[^/]+\.php$|(macro|mixin|blueprint)[^/]*(\/[^/]+)?\.php$|(helper|function)s?(\/[^/]+)?\.php$/i;
const NOT_APPLICATION_CODE = /(^|\/)(vendor|node_modules|tests?|lang|views|storage)\//i;
const CHANGES_SCHEMA = /\b(Schema::|Blueprint\b|getSchemaBuilder|statement\(|unprepared\()/;
const CLASS_USE = /\b(?:new|extends|implements|use)\s+([\w\\]+(?:\s*,\s*[\w\\]+)*)|(?<![\w\\])([\w\\]+)::/g;
const ANCESTOR = /\b(?:extends|implements)\s+([\w\\, ]+)|^[ \t]+use\s+([\w\\,\s]+)/gm;
const CONFIG_USE = /(?:\bconfig(?:\(\)->\w+)?|Config::\w+|['"]config['"][)\]]->get)\(\s*['"]([\w-]+)(?:\.([\w-]+))?/g;
const INCLUDE =
  /\b(?:(?:require|include)(?:_once)?|file_get_contents|File::get)[\s(]*(?:__DIR__\s*\.|(base|database|app)_path\()?\s*['"]([^'"]+)/g;
/** Each round is one batch of reads, and follows references one file further. */
const MAX_ROUNDS = 5;

/**
 * The repository's PHP that migrations may use. Evaluation cannot wait for a read, so the files are chosen beforehand
 * by searching their text. A file is parsed only if the evaluation reaches it.
 */
export class Sources {
  readonly #files = new Map<string, SourceFile>();
  readonly #pathsByClass = new Map<string, string[]>();
  readonly #bootFiles: SourceFile[] = [];
  /** The files that the migrations refer to, directly or not. */
  readonly support: SourceFile[] = [];

  private constructor(
    /** The application's folder, or a package's and then those of the packages that it requires. */
    private readonly roots: readonly string[],
    private readonly isPackage: boolean,
  ) {}

  static async read(tree: FileTree, root: string, migrations: readonly SourceFile[]): Promise<Sources> {
    const isPackage = !tree.paths.has(inFolder(root, "artisan"));
    const sources = new Sources(isPackage && root ? await withRequiredPackages(tree, root) : [root], isPackage);
    const load = async (paths: readonly string[]) => {
      const unread = paths.filter((path) => !sources.#files.has(path));
      const files = await readFiles(tree, unread);
      for (const file of files) sources.#files.set(file.path, file);
      return files;
    };
    for (const file of migrations) {
      sources.#files.set(file.path, file);
      // One migration may run another that is a named class.
      const [, name] = /^(?:final )?class (\w+)/m.exec(file.text) ?? [];
      if (name) addTo(sources.#pathsByClass, name, file.path);
    }
    sources.#bootFiles.push(...(await load(sources.#index(tree))));
    const support = new Set(sources.#bootFiles.filter(({ text }) => /(Blueprint|Schema|DB)::(macro|mixin)/.test(text)));
    let paths = [
      ...sources.#configPaths("database"),
      ...[...migrations, ...support].flatMap((file) => sources.#usedBy(file, true)),
    ];
    for (let round = 0; round < MAX_ROUNDS && paths.length; round++) {
      await load(paths);
      const files = [...new Set(paths)]
        .flatMap((path) => sources.#files.get(path) ?? [])
        .filter((file) => !support.has(file));
      for (const file of files) support.add(file);
      paths = files.flatMap((file) => sources.#usedBy(file, CHANGES_SCHEMA.test(file.text)));
    }
    for (const file of migrations) support.delete(file);
    sources.support.push(...support);
    return sources;
  }

  at(path: string): SourceFile | undefined {
    return this.#files.get(path);
  }

  /** `name` is the file's path in config/, without `.php`. */
  configFile(name: string): SourceFile | undefined {
    return this.#configPaths(name).flatMap((path) => this.#files.get(path) ?? [])[0];
  }

  /** A package merges its `config/database.php` under a key of its own, such as `shop.database`. */
  #configPaths(name: string): string[] {
    const names = this.isPackage ? [name, nameOf(name)] : [name];
    const folders = this.roots.flatMap((root) => CONFIG_FOLDERS.map((folder) => inFolder(root, folder)));
    return folders.flatMap((folder) => names.map((each) => `${folder}/${each}.php`));
  }

  /** Autoloading names a class's file after it. The caller checks the namespace. */
  ofClass(name: string): SourceFile[] {
    // Some repositories keep patched copies of the framework's classes, which are modelled instead.
    if (name.startsWith("Illuminate\\")) return [];
    const parts = name.split("\\");
    const namespace = parts.length > 1 ? `namespace ${parts.slice(0, -1).join("\\")}` : "";
    const paths = this.#pathsByClass.get(parts.at(-1) ?? "") ?? [];
    const named = paths.flatMap((path) => this.#files.get(path) ?? []);
    return named.filter(({ text }) => text.includes(namespace));
  }

  /** The providers and helper files whose text matches. */
  booting(pattern: RegExp): SourceFile[] {
    return this.#bootFiles.filter(({ text }) => pattern.test(text));
  }

  /** Lists the classes by name, and gives the paths of the files that run at boot. */
  #index({ paths }: FileTree): string[] {
    const boot: string[] = [];
    for (const path of paths) {
      const root = path.endsWith(".php") ? this.roots.find((each) => isWithin(each, path)) : undefined;
      if (root === undefined) continue;
      const below = path.slice(root ? root.length + 1 : 0);
      if (NOT_APPLICATION_CODE.test(below)) continue;
      addTo(this.#pathsByClass, nameOf(path).slice(0, -".php".length), path);
      if (PROVIDER.test(below) || BOOT_FILE.test(below)) boot.push(path);
    }
    return boot;
  }

  /** Of a file that cannot change the schema, such as a model, only the ancestors and settings matter. */
  #usedBy(file: SourceFile, isFollowed: boolean): string[] {
    const { text } = file;
    const written = [...text.matchAll(isFollowed ? CLASS_USE : ANCESTOR)].flatMap(([, list, single]) =>
      (list ?? single ?? "").split(","),
    );
    const classes = new Set(written.map((name) => name.trim().replace(/.*\\/, "")));
    const paths = [...classes].flatMap((name) => this.#pathsOfClass(name, text));
    for (const [, name = "", below] of text.matchAll(CONFIG_USE))
      paths.push(...this.#configPaths(name), ...(below ? this.#configPaths(`${name}/${below}`) : []));
    for (const [, helper, path = ""] of /require|include|file_get|File::/.test(text)
      ? withoutComments(text).matchAll(INCLUDE)
      : []) {
      const base = helper ? inFolder(this.roots[0] ?? "", helper === "base" ? "." : helper) : folderOf(file.path);
      paths.push(posix.join(base || ".", path));
    }
    return paths;
  }

  /** Leaves out the repository's own `Schema` or `Migration` where the file imports Laravel's. */
  #pathsOfClass(name: string, text: string): string[] {
    const paths = this.#pathsByClass.get(name) ?? [];
    return paths.length && new RegExp(String.raw`use Illuminate\\[\w\\]*\\${name};`).test(text) ? [] : paths;
  }
}
