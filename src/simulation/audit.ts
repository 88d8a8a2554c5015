import type { Database } from "../database/database.js";
import { isRejection, type Event } from "../database/events.js";
import type { Dump } from "../migrations/history.js";
import { findDumpMismatches } from "./baseline/dump-mismatches.js";
import { isPruned, onDialect } from "./load-dump.js";
import { Replay } from "./replay.js";
import { withoutKnown } from "./signature.js";
import type { MigrationRun, SetHistory, Simulation } from "./simulation.js";

/** What only a comparison with a base can have. */
const NO_CHANGE = {
  divergences: [],
  outOfOrder: [],
  checksumChanges: [],
  otherBranches: { conflicts: [], names: [], migrations: [] },
};

/** Runs every migration of a set, and reviews each at its own place in the history. */
export function simulateAll({ set, history }: SetHistory): Simulation[] {
  const { tool, migrations, faults } = history;
  return set.dialects.map((dialect) => {
    const own = onDialect(history, dialect);
    const replay = Replay.start(own, dialect);
    const { db: database, notes } = replay;
    const runs = migrations.flatMap((migration) => replay.review(migration, "audited") ?? []);
    rollBackInOrder(database, runs);
    if (own.dump && !own.startsFromDump) allowForPruning(database, runs, own.dump);
    const dumpMismatches = own.dump ? findDumpMismatches(database, runs, own.dump) : [];
    const allNotes = [...set.notes, ...history.notes, ...notes];
    return { ...NO_CHANGE, set, tool, dialect, database, migrations, runs, faults, dumpMismatches, notes: allNotes };
  });
}

/**
 * Each rollback has been run straight after its own `up`. A real one runs after the rollbacks of all later migrations,
 * which may prepare for it, so a failure is kept only if it occurs in that order too.
 */
function rollBackInOrder(db: Database, runs: readonly MigrationRun[]): void {
  const oldest = runs.findIndex(({ rollback }) => rollback?.some(isRejection));
  if (oldest < 0) return;
  db.log.dryRun(() => {
    for (const run of runs.slice(oldest).reverse()) {
      if (!run.rollback) continue;
      const inOrder = db.log.capture(() => run.migration.down?.(db));
      const avoided = new Set<Event>(withoutKnown(run.rollback.filter(isRejection), inOrder));
      run.rollback = run.rollback.filter((event) => !avoided.has(event));
    }
  });
}

/** A deleted migration may have created what a lookup misses. A lookup on one table is judged by that table instead. */
function allowForPruning(db: Database, runs: readonly MigrationRun[], dump: Dump): void {
  const misses = runs
    .flatMap(({ events }) => events)
    .filter((event) => event.type === "rejected" && "lookup" in event.rejection && !event.rejection.lookup.table);
  if (!misses.length || !isPruned(db, dump)) return;
  for (const miss of misses) miss.uncertainty ??= "older migrations were deleted";
}
