import { Database } from "../../database/database.js";
import type { Dialect } from "../../database/dialect.js";
import type { Migration } from "../../migrations/history.js";
import { topOf, type Span } from "../../source/site.js";
import { MANY, type ChangePlan } from "../change-plan.js";
import { firstDifference } from "./edits.js";
import { runUp } from "../run-migration.js";
import { nameKey } from "../signature.js";
import type { Rewrite } from "../simulation.js";

/** What a change did to each migration that deployed databases have run, or that sorts among those. */
export interface Rewrites {
  /** By the head's migration, or the base's for a deleted one. */
  of: ReadonlyMap<Migration, Rewrite>;
  upgrade: Rewrite | undefined;
  /** The single cause reported for every difference that a squash, or its revert, makes. */
  squash: Rewrite | undefined;
  /** The migrations that take over the work of deleted ones. */
  successors: ReadonlySet<Migration>;
  /** Old migrations were deleted with no successor, and the dump stands in for them. */
  pruned: boolean;
}

export function findRewrites(plan: ChangePlan, dialect: Dialect): Rewrites {
  const { base, head, deleted } = plan;
  const of = new Map<Migration, Rewrite>();
  for (const migration of plan.inserted) of.set(migration, { type: "inserted", span: topOf(migration.file) });
  for (const [after, before] of plan.merged) {
    if (plan.renumbered.has(after)) {
      of.set(after, { type: "renumbered", span: topOf(after.file), from: before.version, to: after.version });
    } else if (plan.edited.has(after)) of.set(after, editOf(before, after));
  }

  const isCleanUp = deleted.length >= MANY || deleted.every((migration, at) => migration === base.migrations[at]);
  const mayBePruned = deleted.length > 0 && isCleanUp && head.dump !== undefined;
  const { squashed, takeTables } = findSquashed(plan, dialect);
  const isSquash = takeTables && (deleted.length > 1 || squashed.some((migration) => plan.merged.has(migration)));
  // A squash, or its revert, may span several files.
  const rebuilt = [...plan.restored, ...(isSquash ? squashed : [])];
  const squash: Rewrite | undefined = rebuilt[0] && { type: "squashed", span: topOf(rebuilt[0].file) };
  const successors = new Set(squash ? [...rebuilt, ...squashed] : takeTables || !mayBePruned ? squashed : []);
  for (const migration of successors) of.set(migration, squash ?? { type: "replaced", span: topOf(migration.file) });

  let shared: Rewrite | undefined = squash;
  for (const migration of deleted) {
    const span = topOf(migration.file);
    if (deleted.length >= MANY) shared ??= { type: "deleted", span, count: deleted.length };
    of.set(migration, shared ?? { type: "deleted", span, count: 1 });
  }

  const from = base.framework?.label;
  const to = head.framework?.label;
  const upgrade: Rewrite | undefined =
    from && to && from !== to ? { type: "upgraded", span: head.framework?.span, from, to } : undefined;
  return { of, upgrade, squash, successors, pruned: mayBePruned && !successors.size };
}

/** The migrations that create what the deleted ones created, found by running each side alone on an empty database. */
function findSquashed(plan: ChangePlan, dialect: Dialect): { squashed: Migration[]; takeTables: boolean } {
  const madeBy = (migrations: readonly Migration[]) => {
    const db = new Database(dialect);
    for (const migration of migrations) runUp(db, migration);
    const named = [...db.catalog.tables().filter(({ assumed }) => !assumed), ...db.catalog.objects()];
    return new Map(named.filter(({ name }) => name).map((each) => [nameKey(db.log.describe(each)), each.kind]));
  };
  const lost = madeBy(plan.deleted);
  const squashed: Migration[] = [];
  let takeTables = false;
  for (const migration of lost.size ? [...plan.edited, ...plan.added] : []) {
    const before = plan.merged.get(migration);
    const own = madeBy(before ? [before] : []);
    const taken = [...madeBy([migration])].filter(([key]) => lost.has(key) && !own.has(key));
    if (taken.length) squashed.push(migration);
    takeTables ||= taken.some(([, kind]) => kind === "table");
  }
  return { squashed, takeTables };
}

function editOf(before: Migration, after: Migration): Rewrite {
  const from = before.migrationVersion;
  const to = after.migrationVersion;
  const without = ({ file, start, end }: Span) => file.text.slice(0, start) + file.text.slice(end);
  if (from && to && from.label !== to.label && without(from.span) === without(to.span)) {
    return { type: "version-changed", span: to.span, from: from.label, to: to.label };
  }
  return { type: "edited", span: firstDifference(before.file, after.file) };
}
