import { groupBy } from "../../../support/collections.js";
import { flywayEntry } from "../layouts/flyway.js";
import { withoutLeadingZeros } from "../../../support/version.js";
import type { SqlLayoutName } from "../layouts/names.js";
import { isRelease } from "../layouts/plain.js";
import { databaseNamedBy } from "../../../migrations/database-words.js";
import { folderOf, nameOf, upwardsFrom } from "../../../source/tree-paths.js";
import { isUnderMigrations, type SqlFolder } from "./folders.js";

export interface LaidOut extends SqlFolder {
  layout: SqlLayoutName;
}

/** From this many on, numbered folders that repeat a version are releases, and not one schema for each server version. */
const MANY_RELEASES = 5;

const namesDatabase = (path: string) => databaseNamedBy(nameOf(path), "") !== undefined;

/**
 * Flyway reads subfolders, and plain files are often sorted by year or release. Folders that repeat a version belong
 * to different databases, and joining those would bring false collisions.
 */
export function joinFolders(folders: readonly LaidOut[]): LaidOut[] {
  const of = (layout: SqlLayoutName) => folders.filter((folder) => folder.layout === layout);
  const releases = (layout: SqlLayoutName) => [...groupBy(of(layout), ({ path }) => aboveReleases(path))];
  const flyway = releases("flyway").map(([path, group]) => joined(path, group));
  return [
    ...folders.filter(({ layout }) => layout !== "flyway" && layout !== "plain"),
    ...releases("plain").flatMap(([path, group]) =>
      group.length < MANY_RELEASES && repeatsVersion(group) ? group : joined(path, group),
    ),
    ...[...groupBy(flyway, ({ path }) => locationOf(path))].flatMap(([location, group]) =>
      joinLocation(location, group),
    ),
  ];
}

const aboveReleases = (path: string): string => upwardsFrom(path).find((folder) => !isRelease(nameOf(folder))) ?? "";

const locationOf = (path: string): string =>
  upwardsFrom(path).find(
    (folder) => !namesDatabase(folder) && (isUnderMigrations(nameOf(folder)) || /^(sql|flyway)$/i.test(nameOf(folder))),
  ) ?? (namesDatabase(path) || /^(common|shared)$/.test(nameOf(path)) ? folderOf(path) : path);

/** Each vendor's folder runs together with the folders that all vendors share. */
function joinLocation(location: string, folders: readonly LaidOut[]): LaidOut[] {
  const vendorOf = ({ path }: LaidOut) =>
    upwardsFrom(path).find((each) => each.length > location.length && namesDatabase(each)) ?? "";
  const vendors = groupBy(folders, vendorOf);
  const shared = vendors.get("") ?? [];
  vendors.delete("");
  const withShared = [...vendors].map(([path, own]): [string, LaidOut[]] => [path, [...shared, ...own]]);
  if (vendors.size && withShared.every(([, group]) => !repeatsVersion(group))) {
    return withShared.map(([path, group]) => joined(path, group));
  }
  return [[location, shared] as const, ...vendors].flatMap(([path, group]) =>
    group.length > 1 && isOneHistory(path, group) ? joined(path, group) : group,
  );
}

/** Timestamps never repeat, so with them only files at the top show that the whole location is one history. */
const isOneHistory = (location: string, folders: readonly LaidOut[]): boolean =>
  !repeatsVersion(folders) &&
  (folders.some(({ path }) => path === location) ||
    folders.filter(({ sql }) => sql.some((file) => /^V\d{4}/.test(nameOf(file)))).length < 2);

const repeatsVersion = (folders: readonly LaidOut[]): boolean => repeatedVersionCount(folders) > 0;

export function repeatedVersionCount(folders: readonly LaidOut[]): number {
  const versionOf = (path: string) => {
    const entry = flywayEntry(path);
    if (entry) return entry.role === "up" ? entry.version : [];
    return withoutLeadingZeros(/^v?(\d+)/i.exec(nameOf(path))?.[1] ?? "") || [];
  };
  const versions = folders.flatMap(({ sql }) => [...new Set(sql.flatMap(versionOf))]);
  return versions.length - new Set(versions).size;
}

export const joined = (path: string, folders: readonly LaidOut[]): LaidOut => ({
  path,
  layout: folders[0]?.layout ?? "plain",
  sql: folders.flatMap(({ sql }) => sql),
  code: folders.flatMap(({ code }) => code),
  beside: { snapshots: false },
});
