import { posix } from "node:path";
import { folderOf, isWithin, upwardsFrom } from "../../../source/tree-paths.js";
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
