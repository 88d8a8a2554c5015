import type { Database } from "../database/database.js";
import type { Event } from "../database/events.js";
import type { Migration } from "../migrations/history.js";
import { withoutKnown } from "./signature.js";
import type { MigrationRun } from "./simulation.js";

export const runUp = (db: Database, migration: Migration): Event[] => db.log.capture(() => migration.up(db));

/** Runs a migration under review, then its rollback, and the same migration under other migration versions. */
export function runUnderReview(db: Database, migration: Migration, status: MigrationRun["status"]): MigrationRun {
  let alternatives: MigrationRun["alternatives"] = [];
  const runWithAlternatives = (undo: () => void) => {
    const firstTry = runUp(db, migration);
    // An audit covers thousands of migrations, and only a few of them call for a word on other versions.
    if (firstTry.some(wasGivenUp) || (status === "audited" && !firstTry.some(hasAwkwardName))) return firstTry;
    undo();
    alternatives = (migration.alternatives?.() ?? []).map((alternative) => ({
      alternative,
      events: db.log.dryRun(() => alternative.up(db)),
    }));
    return runUp(db, migration);
  };
  const events =
    status !== "edited" && migration.alternatives ? db.catalog.savepoint(runWithAlternatives) : runUp(db, migration);
  const rollback = rollBack(db, migration, events);
  // An audit keeps every run to the end, and has no use for a rollback that went well.
  const isUneventful = status === "audited" && !events.some(isFailure) && !rollback?.some(isFailure);
  return { migration, status, events, alternatives, rollback: rollback && (isUneventful ? [] : rollback) };
}

function rollBack(db: Database, { down }: Migration, upEvents: readonly Event[]): Event[] | undefined {
  if (!down || upEvents.some(wasGivenUp)) return undefined;
  const events = db.log.dryRun(() => down(db));
  const failuresOfUp = upEvents.filter((event) => event.type === "rejected" || event.type === "unanalyzed");
  return failuresOfUp.length ? withoutKnown(events, failuresOfUp) : events;
}

/** A file that ran into a limit would only do so again. */
const wasGivenUp = (event: Event): boolean => event.type === "unanalyzed" && event.whole === true;

const isFailure = ({ type }: Event): boolean => type === "rejected" || type === "mentioned";

function hasAwkwardName(event: Event): boolean {
  if (event.type !== "created" && event.type !== "renamed") return event.type === "rejected";
  return event.subject.kind === "index" && event.subject.naming.form === "hashed";
}
