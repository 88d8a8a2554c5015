import { posix } from "node:path";
import { readFiles, type FileTree } from "../../../source/file-tree.js";
import { folderOf, inFolder, isWithin, upwardsFrom } from "../../../source/tree-paths.js";
import { readConfig } from "./config-file.js";
import { withoutComments } from "./databases.js";

export const PROVIDER = /(^|\/)(Providers\/[^/]+|[^/]*Provider)\.php$/;

const PATH_HELPERS: Partial<Record<string, string>> = { base_path: "", database_path: "database", app_path: "app" };
const PATH = /(?:dirname\(__DIR__(?:,\s*(\d))?\)\s*\.|(__DIR__)\s*\.|\b(\w+_path)\()\s*['"]([^'"$]*)['"](?!\s*\.)/g;

/** Those of `folders` that a service provider hands to the migrator. `root` is the application's folder. */
export function registeredBy(provider: string, text: string, root: string, folders: readonly string[]): string[] {
  if (!/loadMigrationsFrom|[sr]Migrations?\(/.test(text)) return [];
  const calls = withoutComments(text).matchAll(/(loadMigrationsFrom|hasMigrations?|discoversMigrations)\s*\(([^;]*)/g);
  return [...calls].flatMap(([, , args = ""]) => {
    const paths = [...args.matchAll(PATH)].flatMap(([, levels = "1", here, helper, path = ""]) => {
      const below = PATH_HELPERS[helper ?? ""];
      const up = here ? "" : "../".repeat(Number(levels));
      if (helper && below === undefined) return [];
      return helper ? posix.join(root, below ?? "", path) : posix.join(folderOf(provider), up, path);
    });
    if (paths.length && !/glob\(|\$|directories\(/.test(args))
      return folders.filter((folder) => paths.some((path) => path.replace(/\/+$/, "") === folder));
    // The path is computed. It is taken to mean the migrations of the provider's own module.
    const module = upwardsFrom(folderOf(provider)).find((each) => folders.some((folder) => isWithin(each, folder)));
    return folders.filter((folder) => isWithin(module ?? root, folder));
  });
}

/** Tells the folders that a package for modules registers. `composer` is the text of Composer's files. */
export async function moduleFolders(tree: FileTree, root: string, composer: string) {
  const homes: string[] = [];
  if (/"internachi\\?\/modular"/.test(composer)) {
    const [config] = await readFiles(tree, [inFolder(root, "config/app-modules.php")]);
    homes.push(readConfig(config, () => undefined)("modules_directory") ?? "app-modules");
  }
  if (/"nwidart\\?\/laravel-modules"/.test(composer)) homes.push("Modules");
  return (folder: string): boolean =>
    homes.some((home) => isWithin(inFolder(root, home), folder) && /\/database\/migrations$/i.test(folder)) ||
    // laravel-modules lets the application choose both the modules' folder and the migrations' path in each.
    (/migrations$/i.test(folder) && upwardsFrom(folder).some((each) => each && tree.paths.has(`${each}/module.json`)));
}
