import type { FileChange } from "../source/file-tree.js";
import { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import type { Event } from "../database/events.js";
import type { History } from "../migrations/history.js";
import { Baseline } from "./baseline.js";
import { planChange, type ChangePlan } from "./change-plan.js";
import { findDumpMismatches } from "./dump-mismatches.js";
import { RewrittenHistory } from "./rewritten-history.js";
import { runUnderReview } from "./run-migration.js";
import { withoutKnown } from "./signature.js";
import type { ChangedHistory, SetHistory, Simulation } from "./simulation.js";

/** Runs a change on top of its base, once for each dialect of the set. */
export function simulateChange({ set, history, before }: ChangedHistory, changes: readonly FileChange[]): Simulation[] {
  const { tool } = history;
  const plan = planChange(before ?? { tool, migrations: [], faults: [], notes: [] }, history, changes);
  const faults = newFaults(plan, changes);
  return set.dialects.map((dialect) => {
    const { notes, ...outcome } = carryOut(plan, dialect);
    return { set, tool, dialect, ...outcome, faults, notes: [...set.notes, ...history.notes, ...notes] };
  });
}

/** Runs every migration of a set, and reviews each at its own place in the history. */
export function simulateAll({ set, history }: SetHistory): Simulation[] {
  const { tool, migrations, dump, faults } = history;
  const notes = [...set.notes, ...history.notes];
  return set.dialects.map((dialect) => {
    const database = new Database(dialect);
    const runs = migrations.map((migration) => runUnderReview(database, migration, "audited"));
    const dumpMismatches = dump ? findDumpMismatches(database, runs, dump) : [];
    return { set, tool, dialect, database, runs, faults, divergences: [], dumpMismatches, notes };
  });
}

function carryOut(plan: ChangePlan, dialect: Dialect): Omit<Simulation, "set" | "tool" | "dialect" | "faults"> {
  const baseline = new Baseline(plan, dialect);
  const past = plan.rewritesHistory ? new RewrittenHistory(plan, dialect) : undefined;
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
function newFaults({ base, head }: ChangePlan, changes: readonly FileChange[]): Event[] {
  if (!head.faults.length) return [];
  const inFile = ({ faults }: History, path: string) => faults.filter(({ site }) => site.file.path === path);
  return changes.flatMap(({ path, previousPath }) =>
    withoutKnown(inFile(head, path), inFile(base, previousPath ?? path)),
  );
}
