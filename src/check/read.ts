import type { TouchedSet } from "../discovery/touched-sets.js";
import { frameworkOf } from "../frameworks/index.js";
import type { History } from "../migrations/history.js";
import type { MigrationSet } from "../migrations/migration-set.js";
import { findSupportEdits } from "../simulation/rewrites/edits.js";
import type { ChangedHistory, SetHistory } from "../simulation/simulation.js";
import type { Comparison, FileTree } from "../source/file-tree.js";
import { tuneForShortRun } from "./engine-tuning.js";

export async function readHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  await tuneForShortRun();
  return frameworkOf(set.layout).read(set, tree);
}

export async function readAll(sets: readonly MigrationSet[], tree: FileTree): Promise<SetHistory[]> {
  const histories: SetHistory[] = [];
  for (const set of sets) histories.push({ set, history: await readHistory(set, tree) });
  return histories;
}

export async function readChanged(sets: readonly TouchedSet[], comparison: Comparison): Promise<ChangedHistory[]> {
  const histories: ChangedHistory[] = [];
  for (const { base, head, supportOnly } of sets) {
    const history = await readHistory(head, comparison.merged);
    // The pull request may change dialects, so replay the base with the head's.
    const before = base && (await readHistory({ ...base, dialects: head.dialects }, comparison.base));
    if (supportOnly && !(before && findSupportEdits(before, history).length)) continue;
    histories.push({ set: head, history, before });
  }
  return histories;
}
