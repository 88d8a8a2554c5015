import type { Database } from "../database/database.js";
import type { Event, EventOf, Subject } from "../database/events.js";
import type { History, Migration } from "../migrations/history.js";
import { topOf, type Site } from "../source/site.js";
import { OverSharedBudget, type Budget } from "../support/budget.js";
import type { Baseline } from "./baseline/baseline.js";
import type { ChangePlan } from "./change-plan.js";
import { findOutOfOrder } from "./out-of-order.js";
import { fits, withoutKnown } from "./signature.js";

export interface Branch {
  /** Such as `pull request #12`. */
  label: string;
  url?: string | undefined;
  /** Tells the branch's source that a conflict with it may have been missed. */
  onUnchecked?: (() => void) | undefined;
}

/** One set of migrations, once another branch and the change are both merged. */
export interface CombinedHistory {
  branch: Branch;
  history: History;
  /** The paths that only the other branch adds. */
  theirs: ReadonlySet<string>;
  /** The change's paths that the other branch has too, because one is stacked on the other. */
  shared: ReadonlySet<string>;
  /** What the branch's runs must fit in, on all dialects together. */
  budget: Budget;
}

type FailedStatement = EventOf<"rejected" | "skipped">;

/** What goes wrong only when both are merged. `site` lies in the change. */
export type PendingConflict = { branch: Branch; site: Site } & (
  | { type: "statement"; event: FailedStatement; isTheirs: boolean }
  | { type: "version"; event: EventOf<"bad-version">; migration: Migration }
  | { type: "order"; migration: Migration; newest: Migration }
);

export interface OtherBranches {
  conflicts: PendingConflict[];
  /** Every name and migration that the other branches add, which a suggestion must avoid. */
  names: string[];
  migrations: Migration[];
}

/** Leaves the baseline as it was. `added` are the change's new migrations. */
export function meetOtherBranches(
  withOthers: readonly CombinedHistory[],
  baseline: Baseline,
  plan: ChangePlan,
  added: readonly Migration[],
): OtherBranches & { notes: string[] } {
  const result: OtherBranches & { notes: string[] } = { conflicts: [], names: [], migrations: [], notes: [] };
  const addedPaths = new Set(added.map(({ file }) => file.path));
  const ourEvents = withOthers.length ? baseline.dryRun(added) : [];
  const meet = (combined: CombinedHistory) => {
    const { branch, history } = combined;
    const isTheirs = ({ file }: Migration) => combined.theirs.has(file.path);
    const both = history.migrations.filter((migration) => isTheirs(migration) || addedPaths.has(migration.file.path));
    const ours = both.filter((migration) => !isTheirs(migration) && !combined.shared.has(migration.file.path));
    if (!ours.length || !both.some(isTheirs)) return undefined;
    result.conflicts.push(...versionConflicts(combined, ours, plan));
    result.migrations.push(...both.filter(isTheirs));
    const theirs = both.filter((migration) => !ours.includes(migration));
    const theirEvents = baseline.dryRun(theirs);

    // A fresh database runs both in the tool's order, and a deployed one runs the other branch first.
    const known = [...ourEvents, ...theirEvents];
    const orders = both.some((each, at) => at < theirs.length && ours.includes(each)) ? [[...theirs, ...ours]] : [];
    const statements = [both, ...orders]
      .map((order) => statementConflicts(branch, baseline.dryRun(order), known, ours))
      .find((conflicts) => conflicts.length);
    result.conflicts.push(...(statements ?? []));
    result.names.push(...theirEvents.flatMap((event) => changedBy(event).map(({ name }) => name)));
    const gap = theirEvents.find(({ type, site }) => type === "unanalyzed" && combined.theirs.has(site.file.path));
    return (
      gap &&
      `\`${gap.site.file.path}\` of ${branch.label} was not analyzed in full, so a conflict with it may be missed.`
    );
  };
  for (const combined of withOthers) {
    const note = withinBudget(baseline.db, combined, meet);
    if (!note) continue;
    result.notes.push(note);
    combined.branch.onUnchecked?.();
  }
  return result;
}

/** Gives `work`'s note, or one on the budget. A stranger's branch must not be able to stall the check. */
function withinBudget(
  { catalog }: Database,
  combined: CombinedHistory,
  work: (combined: CombinedHistory) => string | undefined,
): string | undefined {
  catalog.sharedBudget = combined.budget;
  try {
    return work(combined);
  } catch (error) {
    if (!(error instanceof OverSharedBudget)) throw error;
    return `Conflicts with ${combined.branch.label} may be missed: running its migrations exceeds the budget for other branches.`;
  } finally {
    catalog.sharedBudget = undefined;
  }
}

function statementConflicts(
  branch: Branch,
  events: readonly Event[],
  known: readonly Event[],
  ours: readonly Migration[],
): PendingConflict[] {
  const isOurs = ({ site }: Event) => ours.some(({ file }) => file.path === site.file.path);
  const failures = events.filter((event) => event.type === "rejected" || event.type === "skipped");
  return withoutKnown(failures, known).flatMap((event): PendingConflict[] => {
    if (event.conditional) return [];
    const cause = isOurs(event)
      ? event
      : events.slice(0, events.indexOf(event)).findLast((each) => isOurs(each) && leadsTo(each, event));
    return cause ? [{ type: "statement", branch, site: cause.site, event, isTheirs: cause !== event }] : [];
  });
}

/** Whether an earlier event made or took away what a later statement fails on. */
function leadsTo(earlier: Event, failure: FailedStatement): boolean {
  const cause = failure.type === "rejected" ? failure.rejection : failure;
  return changedBy(earlier).some((subject) => {
    if ("lookup" in cause) return fits(subject, cause.lookup);
    const other = "existing" in cause ? cause.existing : cause.subject;
    return subject.name === other.name || (cause.subject.table === subject.table && !("existing" in cause));
  });
}

function changedBy(event: Event): Subject[] {
  if (event.type === "renamed") return [event.from, event.subject];
  if (event.type === "owner-renamed") return event.objects;
  return event.type === "created" || event.type === "dropped" ? [event.subject] : [];
}

function versionConflicts(
  { branch, history, theirs }: CombinedHistory,
  ours: readonly Migration[],
  plan: ChangePlan,
): PendingConflict[] {
  const repeats = history.faults.flatMap((event): PendingConflict[] => {
    if (event.type !== "bad-version" || !event.other || !theirs.has(event.other.file.path)) return [];
    const migration = ours.find(({ file }) => file.path === event.site.file.path);
    return migration ? [{ type: "version", branch, site: event.site, event, migration }] : [];
  });
  if (repeats.length || !history.tool.outOfOrder) return repeats;
  // A migration that is out of order on the base already has a finding of its own.
  const inserted = new Set([...plan.inserted].map(({ file }) => file.path));
  const inOrder = ours.filter(({ file }) => !inserted.has(file.path));
  return findOutOfOrder(history.migrations, (migration) => !ours.includes(migration), inOrder)
    .filter(({ newest }) => theirs.has(newest.file.path))
    .map((each) => ({ type: "order", branch, site: topOf(each.migration.file), ...each }));
}
