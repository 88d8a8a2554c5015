import type { Event } from "../../../database/events.js";
import { topOf } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { folderOf, nameOf } from "../../../source/tree-paths.js";
import { groupBy } from "../../../support/collections.js";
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

/** A history that went on for this many migrations after a repeat is run by something that allows repeats. */
const TOLERATED_AFTER = 3;

/** `entries` are in running order. */
export function repeatedVersions(
  layout: Layout,
  entries: readonly Entry[],
  fileAt: (path: string) => SourceFile,
  isBorrowed = false,
): Event[] {
  if (layout.repeats === "runs both") return [];
  const groups = groupBy(entries, ({ role, version }) => `${role === "code" ? "up" : role} ${version}`);
  const ups = [...groups].filter(([key]) => key.startsWith("up ")).map(([, group]) => group);
  const tolerated = ups.slice(0, -TOLERATED_AFTER).filter((group) => group.length > 1);
  const otherRunner = isBorrowed ? "the repository seems to run these files with another tool" : undefined;
  return [...groups.values()].flatMap((group) =>
    group.flatMap((entry): Event[] => {
      const other = group.find((each) => each !== entry);
      // A repeat in the up files is reported there, and not again for their down files.
      if (!other || (entry.role === "down" && (groups.get(`up ${entry.version}`)?.length ?? 0) > 1)) return [];
      const older = tolerated.find(([first]) => first.version !== entry.version)?.[0];
      const refuses = layout.repeats === "refuses";
      return [
        {
          type: "bad-version",
          problem: `${layout.title} ${refuses ? "refuses" : "runs only one of"} two migrations with the version \`${entry.version}\`, and \`${other.path}\` has it too.`,
          remedy: "Give the newer migration a unique version.",
          site: topOf(fileAt(entry.path)),
          other: topOf(fileAt(other.path)),
          uncertainty: refuses
            ? (otherRunner ??
              (older && `the version \`${older.version}\` is repeated as well, so another tool may run these files`))
            : `${layout.title} skips the other without an error`,
        },
      ];
    }),
  );
}
