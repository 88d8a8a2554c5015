import { pathsOf, type Comparison, type FileTree } from "../source/file-tree.js";
import { frameworkOf } from "../frameworks/index.js";
import { findSets, type Discovery } from "./find-sets.js";
import type { MigrationSet } from "../migrations/migration-set.js";
import type { Settings } from "../config/settings.js";

export interface TouchedSet {
  /** Absent when the set is new. */
  base: MigrationSet | undefined;
  head: MigrationSet;
  /** No migration changed, only a file that the migrations may load. */
  supportOnly?: boolean;
}

/** The sets in which a change touches a migration or the framework's version. A set that is gone has nothing to run. */
export async function findTouchedSets(comparison: Comparison, settings: Settings): Promise<Discovery<TouchedSet>> {
  const { changes } = comparison;
  const changed = new Set(pathsOf(changes));
  const { sets: headSets, skipped: allSkipped } = await findSets(settings, comparison.merged, { among: changed });
  const checked = new Set(headSets.flatMap(({ files }) => files));
  const skipped = allSkipped
    .map((each) => ({ ...each, files: each.files.filter((path) => changed.has(path) && !checked.has(path)) }))
    .filter(({ files }) => files.length);
  if (!headSets.length) return { sets: [], skipped };
  const setsIn = async (tree: FileTree) => (await findSets(settings, tree, { among: [], isOlderTree: true })).sets;
  const baseSets = await setsIn(comparison.base);
  const isTouched = (set: MigrationSet | undefined) => set?.files.some((path) => changed.has(path)) ?? false;
  const movedTo = new Map(changes.map(({ path, previousPath }) => [previousPath, path]));
  const gone = baseSets.filter(({ name }) => !setNamed(headSets, name));

  const touched: TouchedSet[] = [];
  let forkSets: MigrationSet[] | undefined;
  for (let head of headSets) {
    const files = new Set<string | undefined>(head.files);
    const base =
      setNamed(baseSets, head.name) ??
      gone.find((set) => set.files.some((path) => files.has(movedTo.get(path) ?? path)));
    if (base && !sameFramework(base, head)) {
      forkSets ??= comparison.fork === comparison.base ? baseSets : await setsIn(comparison.fork);
      // The base branch upgraded after the fork, so the head's older lock file is no downgrade.
      const fork = setNamed(forkSets, head.name);
      if (fork && sameFramework(fork, head)) head = { ...head, framework: base.framework };
    }
    if (base && onlyGainsFiles(base, head, changed)) head = { ...head, layout: base.layout };
    const framework = frameworkOf(head.layout);
    const set = head;
    if (isTouched(head) || (base && (isTouched(base) || !sameFramework(base, head)))) touched.push({ base, head });
    else if (base && [...changed].some((path) => framework.mayLoad?.(path, set)))
      touched.push({ base, head, supportOnly: true });
  }
  return { sets: touched, skipped };
}

/** New files do not change the tool that runs the merged ones, however they are named. */
function onlyGainsFiles(base: MigrationSet, head: MigrationSet, changed: ReadonlySet<string>): boolean {
  if (base.layout === head.layout || base.name !== head.name) return false;
  const files = new Set(head.files);
  const isKept = (path: string) => files.has(path) && !changed.has(path);
  return frameworkOf(base.layout) === frameworkOf(head.layout) && base.files.every(isKept);
}

const setNamed = (sets: readonly MigrationSet[], name: string) => sets.find((set) => set.name === name);

const sameFramework = (left: MigrationSet, right: MigrationSet) => left.framework?.version === right.framework?.version;
