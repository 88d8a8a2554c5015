import type { Search } from "../../../migrations/candidate.js";
import { databaseNamedBy } from "../../../migrations/database-words.js";
import type { FileTree } from "../../../source/file-tree.js";
import { pathMatcher } from "../../../source/path-matcher.js";
import { folderOf, inFolder, isWithin, nameOf } from "../../../source/tree-paths.js";
import { projectOf, readFlywayConfig } from "../layouts/flyway-config.js";
import { flywayEntry } from "../layouts/flyway.js";
import { isSql } from "../layouts/layout.js";
import { asResource, sharedDepth } from "./folders.js";
import { joined, repeatedVersionCount, type LaidOut } from "./join-folders.js";

const isFlyway = ({ layout }: LaidOut) => layout === "flyway";

/** Joins the folders that one `locations` setting lists. `rest` holds the folders that no such list has. */
export async function joinLocations(
  folders: readonly LaidOut[],
  tree: FileTree,
): Promise<{ listed: LaidOut[]; rest: LaidOut[] }> {
  const flyway = folders.filter(isFlyway);
  if (flyway.length < 2) return { listed: [], rest: [...folders] };
  const { locations } = await readFlywayConfig(
    flyway.flatMap(({ sql }) => sql),
    tree,
  );
  const vendors = [...new Set(flyway.flatMap(({ path }) => path.split("/")))].filter((name) =>
    databaseNamedBy(name, ""),
  );
  const groups = locations
    .filter(({ list }) => list.length > 1)
    .flatMap(({ project, list }) =>
      (list.join().includes("{vendor}") ? vendors : [""]).map((vendor) => {
        const matchers = list.map((each) => pathMatcher(foldersOf(each.replace("{vendor}", vendor), project)));
        return [...new Set(matchers.flatMap((matches) => flyway.filter(({ path }) => matches(path))))];
      }),
    )
    // One repeated version is a slip to report. More show that the folders never run together.
    .filter((group) => group.length > 1 && repeatedVersionCount(group) < 2)
    .sort((left, right) => right.length - left.length);
  // A list that another includes, as production's may be in development's, needs no set of its own.
  const widest = groups.filter(
    (group, at) => !groups.slice(0, at).some((wider) => group.every((folder) => wider.includes(folder))),
  );
  const listed = widest.map((group) => {
    const own = group.filter((folder) => widest.every((other) => other === group || !other.includes(folder)));
    const named = own.find(({ path }) => databaseNamedBy(nameOf(path), "")) ?? own[0];
    return joined(named?.path ?? group.map(({ path }) => path).join(", "), group);
  });
  return { listed, rest: folders.filter((folder) => !widest.some((group) => group.includes(folder))) };
}

/** The globs for one location of a project. */
function foldersOf(location: string, project: string): string[] {
  const [, prefix, written = ""] = /^(filesystem:|classpath\*?:)?(.*?)\/*$/.exec(location) ?? [];
  if (prefix !== "filesystem:") {
    const path = written.replace(/^\//, "");
    return [path, path.replaceAll(".", "/")].map((each) => inFolder(project, `**/resources/${each}`));
  }
  // A path may start at a variable for the project's folder, or where Flyway's Docker image mounts it.
  const path = written.replace(/^(\$\{?[\w.]+\}?|\.|\/flyway(\/project)?)\//, "");
  const within = (folder: string, rest: string): string =>
    rest.startsWith("../") ? within(folderOf(folder), rest.slice(3)) : inFolder(folder, rest);
  return [within(project, path), path].filter(Boolean);
}

/** Flyway finds a Java migration in any source set or package, so one without SQL beside it joins the nearest sets. */
export function withDistantCode(sets: readonly LaidOut[], { tree, includes, explicit, isAside }: Search): LaidOut[] {
  const flyway = sets.filter(isFlyway);
  if (!flyway.length) return [...sets];
  const taken = new Set(flyway.flatMap(({ code }) => code));
  const all = [...tree.paths].filter(
    (path) => /(^|\/)(V\d|R__)/.test(path) && flywayEntry(path) && !isAside(folderOf(path)),
  );
  const added = new Map(flyway.map((set): [LaidOut, string[]] => [set, []]));
  for (const path of all) {
    if (!/\.(java|kt|scala|groovy)$/.test(path) || taken.has(path) || !(explicit || includes(path))) continue;
    const nearness = (file: string) => sharedDepth(file, asResource(path));
    const nearest = all.reduce((most, file) => Math.max(most, isSql(file) ? nearness(file) : 0), 0);
    const version = flywayEntry(path)?.version;
    for (const [{ sql, code }, own] of added) {
      const isNear = sql.some((file) => nearness(file) >= nearest || isWithin(projectOf(path), file));
      // Where the version is taken, the class is more likely another database's than a repeat.
      if (isNear && ![...sql, ...code, ...own].some((file) => flywayEntry(file)?.version === version)) own.push(path);
    }
  }
  return sets.map((set) => ({ ...set, code: [...set.code, ...(added.get(set) ?? [])] }));
}
