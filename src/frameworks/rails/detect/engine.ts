import type { MigrationSet } from "../../../migrations/migration-set.js";
import type { FileTree } from "../../../source/file-tree.js";
import { folderOf, inFolder, isWithin } from "../../../source/tree-paths.js";

export const ADDS_MIGRATION_PATH = /^[^#\n]*(paths\[["']db\/migrate["']\]|migrations_paths *(<<|\+=|\.(push|concat)))/m;

/**
 * The files that set up the gem or engine that holds all of a set's migrations: its `engine.rb`, railtie and
 * inflections. Undefined if the migrations are an application's own.
 */
export function engineSetUp({ files }: MigrationSet, { paths }: FileTree): string[] | undefined {
  const [owner, ...others] = new Set(files.map((path) => /^(?:(.*?)\/)??db\//.exec(path)?.[1] ?? ""));
  if (owner === undefined || others.length) return undefined;
  const has = (name: string) => paths.has(inFolder(owner, name));
  if (has("config/application.rb") || has("config/database.yml") || has("db/schema.rb")) return undefined;
  const own = [...paths].filter(
    (path) => /(\.gemspec|\/(engine|railtie|inflections?)\.rb)$/.test(path) && isWithin(owner, path),
  );
  const isOwn = (path: string) => ["lib", "config"].some((folder) => isWithin(inFolder(owner, folder), path));
  const setUp = own.filter((path) => path.endsWith(".rb") && isOwn(path));
  const isGem = own.some((path) => path.endsWith(".gemspec") && folderOf(path) === owner);
  return isGem || setUp.some((path) => path.endsWith("/engine.rb")) ? setUp : undefined;
}
