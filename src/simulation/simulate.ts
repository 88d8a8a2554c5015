import type { Dialect } from "../database/dialect.js";
import type { Event } from "../database/events.js";
import type { History, Migration } from "../migrations/history.js";
import type { FileChange } from "../source/file-tree.js";
import { Baseline } from "./baseline/baseline.js";
import { planChange, type ChangePlan } from "./change-plan.js";
import { findDumpMismatches } from "./baseline/dump-mismatches.js";
import { findSupportEdits } from "./rewrites/edits.js";
import { onDialect } from "./load-dump.js";
import { meetOtherBranches, type CombinedHistory } from "./other-branches.js";
import { findOutOfOrder } from "./out-of-order.js";
import { RewrittenHistory } from "./rewrites/rewritten-history.js";
import { withoutKnown } from "./signature.js";
import type { ChangedHistory, Simulation } from "./simulation.js";

/** Runs a change on top of its base, once for each dialect of the set. */
export function simulateChange(changed: ChangedHistory, changes: readonly FileChange[]): Simulation[] {
  const { set, history, withOthers = [] } = changed;
  const { tool } = history;
  const shared = planChange(changed.before ?? { tool, migrations: [], faults: [], notes: [] }, history, changes);
  const faults = newFaults(shared, changes);
  return set.dialects.map((dialect) => {
    const plan = { ...shared, base: onDialect(shared.base, dialect), head: onDialect(history, dialect) };
    const { notes, ...outcome } = simulateOn(plan, dialect, withOthers);
    return { set, tool, dialect, ...outcome, faults, notes: [...set.notes, ...history.notes, ...notes] };
  });
}

function simulateOn(
  plan: ChangePlan,
  dialect: Dialect,
  withOthers: readonly CombinedHistory[],
): Omit<Simulation, "set" | "tool" | "dialect" | "faults"> {
  const { dump, tool, migrations } = plan.head;
  const supportEdits = plan.merged.size ? findSupportEdits(plan.base, plan.head) : [];
  const baseline = new Baseline(plan, dialect, plan.rewritesHistory || supportEdits.length > 0);
  const isRewritten = plan.rewritesHistory || supportEdits.some(({ isUsed }) => isUsed());
  const rewritten = isRewritten ? new RewrittenHistory(plan, baseline, supportEdits) : undefined;
  const added = [...plan.added].filter((migration) => rewritten?.isNew(migration) ?? true);
  const { notes, ...otherBranches } = meetOtherBranches(withOthers, baseline, plan, added);
  const runs = added.map((migration) => baseline.review(migration)).map((run) => rewritten?.qualify(run) ?? run);
  const isRegenerated = dump && dump.file.text !== plan.base.dump?.file.text;
  const isApplied = (migration: Migration) => plan.merged.has(migration) && !plan.renumbered.has(migration);
  return {
    database: rewritten && !runs.length ? rewritten.freshDatabase : baseline.db,
    runs: [...(rewritten?.editedRuns() ?? []), ...runs],
    divergences: rewritten?.divergences() ?? [],
    dumpMismatches: isRegenerated ? findDumpMismatches(baseline.db, runs, dump) : [],
    outOfOrder: tool.outOfOrder ? findOutOfOrder(migrations, isApplied, added) : [],
    checksumChanges: rewritten?.checksumChanges() ?? [],
    otherBranches,
    migrations,
    notes: [...baseline.notes, ...notes],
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
