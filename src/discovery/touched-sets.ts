import type { Comparison } from "../source/file-tree.js";
import { findSets } from "./find-sets.js";
import type { MigrationSet } from "../migrations/migration-set.js";
import type { Settings } from "../config/settings.js";

interface TouchedSet {
  /** Absent when the set is new. */
  base: MigrationSet | undefined;
  head: MigrationSet;
}

/** The sets in which a change touches a migration or the framework's version. A set that is gone has nothing to run. */
export async function findTouchedSets(comparison: Comparison, settings: Settings): Promise<TouchedSet[]> {
  const { changes } = comparison;
  const headSets = await findSets(settings, comparison.merged);
  if (!headSets.length) return [];
  const baseSets = await findSets(settings, comparison.base);
  const changed = new Set(changes.flatMap(({ path, previousPath }) => (previousPath ? [path, previousPath] : [path])));
  const isTouched = (set: MigrationSet | undefined) => set?.files.some((path) => changed.has(path)) ?? false;
  const movedTo = new Map(changes.map(({ path, previousPath }) => [previousPath, path]));
  const gone = baseSets.filter(({ name }) => !sameNamed(headSets, name));

  const touched: TouchedSet[] = [];
  let forkSets: MigrationSet[] | undefined;
  for (let head of headSets) {
    const files = new Set<string | undefined>(head.files);
    const base =
      sameNamed(baseSets, head.name) ??
      gone.find((set) => set.files.some((path) => files.has(movedTo.get(path) ?? path)));
    if (base && !sameFramework(base, head)) {
      forkSets ??= comparison.fork === comparison.base ? baseSets : await findSets(settings, comparison.fork);
      // It was the base that moved on, and the head's lock file only looks like a downgrade.
      const fork = sameNamed(forkSets, head.name);
      if (fork && sameFramework(fork, head)) head = { ...head, rails: base.rails };
    }
    if (isTouched(head) || (base && (isTouched(base) || !sameFramework(base, head)))) touched.push({ base, head });
  }
  return touched;
}

const sameNamed = (sets: readonly MigrationSet[], name: string) => sets.find((set) => set.name === name);

const sameFramework = (left: MigrationSet, right: MigrationSet) => left.rails?.version === right.rails?.version;
