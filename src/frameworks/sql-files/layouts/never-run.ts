import type { Event } from "../../../database/events.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { folderOf, nameOf } from "../../../source/tree-paths.js";
import { isSql, type Entry, type Layout } from "./layout.js";

const CHANGES_TABLES = /^[ \t]*(create|alter|drop)\s+(\w+\s+){0,2}(table|index)\b/im;
const NUMBERED = /^(v[._-]?)?\d|^r_/i;
/** Scripts that a team keeps beside its migrations to run by hand. */
const MANUAL = /(^|[._-])(down|undo|rollback|revert|manual|seeds?|schema|dump|baseline)[._-]/i;

/** Reports the SQL files in a set that its tool leaves out. `entries` are those that it runs. */
export function neverRun(
  layout: Layout,
  paths: readonly string[],
  entries: readonly Entry[],
  fileAt: (path: string) => SourceFile,
): Event[] {
  const { title, example } = layout;
  const known = new Set(entries.map(({ path }) => path));
  const usedFolders = new Set(entries.map(({ path }) => folderOf(path)));
  const why = example ? "its name does not have the expected form" : "its journal does not list it";
  const remedy = example
    ? `Name it like \`${example}\`.`
    : "Create it with `drizzle-kit generate`, with `--custom` for SQL of your own, and commit `meta/_journal.json`.";
  return paths
    .filter((path) => isSql(path) && !known.has(path))
    .map((path): Event => {
      const site = topOf(fileAt(path));
      const isMeant = example?.includes("/")
        ? !usedFolders.has(folderOf(path))
        : NUMBERED.test(nameOf(path)) || CHANGES_TABLES.test(site.file.text);
      if (!isMeant || MANUAL.test(nameOf(path)))
        return { type: "unanalyzed", reason: `${title} does not run this file: ${why}`, site };
      const problem = `${title} skips this file without an error, because ${why}.`;
      return { type: "bad-version", problem, remedy, site, uncertainty: "something else may run the file" };
    });
}

/** Reports the files that lack the comment with which their tool opens `up`. */
export function withoutUpMarker({ title, upMarker }: Layout, files: readonly SourceFile[]): Event[] {
  if (!upMarker) return [];
  return files
    .filter(({ path, text }) => isSql(path) && text.trim() && !upMarker.pattern.test(text))
    .map((file) => ({
      type: "bad-version",
      problem: `${title} refuses a file that has no \`${upMarker.text}\` line.`,
      remedy: `Add \`${upMarker.text}\` before the first statement.`,
      site: topOf(file),
      uncertainty: "another tool may run these files",
    }));
}
