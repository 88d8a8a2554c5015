import type { Comparison, FileTree } from "../source/file-tree.js";
import { findSets } from "../discovery/find-sets.js";
import type { Settings } from "../config/settings.js";
import { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import type { Event } from "../database/events.js";
import type { History } from "../migrations/history.js";
import { readHistory } from "../check/read-history.js";
import { Baseline } from "./baseline.js";
import { planChange, type ChangePlan } from "./change-plan.js";
import { findDumpMismatches } from "./dump-mismatches.js";
import { RewrittenPast } from "./rewritten-past.js";
import { runUnderReview } from "./run-migration.js";
import { withoutKnown } from "./signature.js";
import type { Simulation } from "./simulation.js";
import { findTouchedSets } from "../discovery/touched-sets.js";

const NO_HISTORY: History = { migrations: [], faults: [], notes: [] };

/** One simulation for each dialect of each set that the change touches. */
export async function simulateChange(comparison: Comparison, settings: Settings): Promise<Simulation[]> {
  const simulations: Simulation[] = [];
  for (const { base, head: set } of await findTouchedSets(comparison, settings)) {
    const head = await readHistory(set, comparison.merged);
    // The base runs on the head's dialects, which a change to the configuration may have made others.
    const before = base ? await readHistory({ ...base, dialects: set.dialects }, comparison.base) : NO_HISTORY;
    const plan = planChange(before, head, comparison.changes);
    const faults = newFaults(plan, comparison);
    for (const dialect of set.dialects) {
      const { notes, ...outcome } = carryOut(plan, dialect);
      simulations.push({ set, dialect, ...outcome, faults, notes: [...set.notes, ...head.notes, ...notes] });
    }
  }
  return simulations;
}

/** Every migration of every set, each reviewed at its own place in the history. */
export async function simulateAll(tree: FileTree, settings: Settings): Promise<Simulation[]> {
  const simulations: Simulation[] = [];
  for (const set of await findSets(settings, tree)) {
    const { migrations, dump, faults, ...history } = await readHistory(set, tree);
    const notes = [...set.notes, ...history.notes];
    for (const dialect of set.dialects) {
      const database = new Database(dialect);
      const runs = migrations.map((migration) => runUnderReview(database, migration, "audited"));
      const dumpMismatches = dump ? findDumpMismatches(database, runs, dump) : [];
      simulations.push({ set, dialect, database, runs, faults, divergences: [], dumpMismatches, notes });
    }
  }
  return simulations;
}

function carryOut(plan: ChangePlan, dialect: Dialect): Omit<Simulation, "set" | "dialect" | "faults"> {
  const baseline = new Baseline(plan, dialect);
  const past = plan.rewritesPast ? new RewrittenPast(plan, dialect) : undefined;
  const added = [...plan.added]
    .filter((migration) => past?.isNew(migration) ?? true)
    .map((migration) => baseline.review(migration));
  const { dump } = plan.head;
  const isRegenerated = dump && dump.file.text !== plan.base.dump?.file.text;
  return {
    database: past && !added.length ? past.freshDatabase : baseline.db,
    runs: [...(past?.editedRuns(baseline) ?? []), ...added],
    divergences: past?.divergences(baseline) ?? [],
    dumpMismatches: isRegenerated ? findDumpMismatches(baseline.db, added, dump) : [],
    notes: baseline.notes,
  };
}

/** The set's faults in the changed files, less those that the same files had in the base. */
function newFaults({ base, head }: ChangePlan, { changes }: Comparison): Event[] {
  if (!head.faults.length) return [];
  const inFile = ({ faults }: History, path: string) => faults.filter(({ site }) => site.file.path === path);
  return changes.flatMap(({ path, previousPath }) =>
    withoutKnown(inFile(head, path), inFile(base, previousPath ?? path)),
  );
}
