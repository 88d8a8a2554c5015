import { pathsOf, type Comparison } from "../source/file-tree.js";
import { findSets, type Discovery } from "./find-sets.js";
import type { MigrationSet } from "../migrations/migration-set.js";
import type { Settings } from "../config/settings.js";

export interface TouchedSet {
  /** Absent when the set is new. */
  base: MigrationSet | undefined;
  head: MigrationSet;
}

/** The sets in which a change touches a migration or the framework's version. A set that is gone has nothing to run. */
export async function findTouchedSets(comparison: Comparison, settings: Settings): Promise<Discovery<TouchedSet>> {
  const { changes } = comparison;
  const changed = new Set(pathsOf(changes));
  const { sets: headSets, skipped: allSkipped } = await findSets(settings, comparison.merged);
  const skipped = allSkipped.filter(({ files }) => files.some((path) => changed.has(path)));
  if (!headSets.length) return { sets: [], skipped };
  const { sets: baseSets } = await findSets(settings, comparison.base);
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
      forkSets ??= comparison.fork === comparison.base ? baseSets : (await findSets(settings, comparison.fork)).sets;
      // The base branch upgraded after the fork, so the head's older lock file is no downgrade.
      const fork = setNamed(forkSets, head.name);
      if (fork && sameFramework(fork, head)) head = { ...head, framework: base.framework };
    }
    if (isTouched(head) || (base && (isTouched(base) || !sameFramework(base, head)))) touched.push({ base, head });
  }
  return { sets: touched, skipped };
}

const setNamed = (sets: readonly MigrationSet[], name: string) => sets.find((set) => set.name === name);

const sameFramework = (left: MigrationSet, right: MigrationSet) => left.framework?.version === right.framework?.version;
