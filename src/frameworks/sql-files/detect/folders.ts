import { groupBy } from "../../../support/collections.js";
import { JOURNAL } from "../layouts/journal.js";
import { isCode, isSql } from "../layouts/layout.js";
import type { Search } from "../../../migrations/candidate.js";
import { folderOf, inFolder, nameOf } from "../../../source/tree-paths.js";

/** SQL files that one tool would read together. */
export interface SqlFolder {
  path: string;
  /** Sorted. */
  sql: string[];
  /** Numbered files in other languages. */
  code: string[];
  beside: { journal?: string | undefined; prismaLock?: string | undefined; snapshots: boolean };
}

const MIGRATION_FOLDER = /(^|[/_.-])(migrations?|migrate|evolutions)([/_.-]|$)/i;
export const isUnderMigrations = (folder: string): boolean => MIGRATION_FOLDER.test(folder);

export const isDown = (path: string): boolean => /\b(down|undo)\.[^/]*$|(^|\/)U\d[^/]*$/i.test(path);

/** The migrations folder of a file, which is two levels up for `NAME/up.sql` and `down/NAME.sql`. */
const homeOf = (path: string): string =>
  /(^|\/)((migration|up|down)\.sql|(up|down|undo|rollback|revert)\/[^/]+)$/i.test(path)
    ? folderOf(folderOf(path))
    : folderOf(path);

/** Java migrations are compiled into the class path folder that the SQL ones are copied to. */
export const asResource = (path: string): string =>
  path.replace(/((?:^|\/)src\/[^/]+)\/(?:java|kotlin|scala|groovy)\//, "$1/resources/");

/** How many leading folders two paths have in common. */
export function sharedDepth(left: string, right: string): number {
  const folders = folderOf(right).split("/");
  const first = folderOf(left)
    .split("/")
    .findIndex((name, at) => name !== folders[at]);
  return first < 0 ? folderOf(left).split("/").length : first;
}

export function sqlFolders({ tree, includes }: Search): SqlFolder[] {
  const sql: string[] = [];
  const code: string[] = [];
  for (const path of tree.paths) {
    if (isSql(path)) sql.push(path);
    else if (isCode(path)) code.push(path);
  }
  const codeByFolder = groupBy(
    code.filter((path) => includes(path) || includes(asResource(path).replace(/\.\w+$/, ".sql"))),
    (path) => folderOf(asResource(path)),
  );
  const existing = (path: string) => (tree.paths.has(path) ? path : undefined);
  return [...groupBy(sql.filter(includes).sort(), homeOf)].map(([path, files]) => ({
    path,
    sql: files,
    code: codeByFolder.get(path) ?? [],
    beside: {
      journal: existing(inFolder(path, JOURNAL)),
      prismaLock: existing(inFolder(path, "migration_lock.toml")),
      snapshots: files.some((file) => nameOf(file) === "migration.sql" && existing(`${folderOf(file)}/snapshot.json`)),
    },
  }));
}
