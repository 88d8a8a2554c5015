import type { Database } from "../../../database/database.js";
import type { Event } from "../../../database/events.js";
import type { Table } from "../../../database/model.js";
import type { Answer } from "./guards.js";

/** Why a statement's failure may not fail the migration. */
export type Tolerance = "guarded" | "caught";

/** Records a rejection as a skipped or missed statement. False for any other event. */
const soften = ({ log }: Database, event: Event): boolean =>
  event.type === "rejected" && log.swallow(event.rejection, event.site, event.uncertainty);

/** Runs one statement under an unknown condition or an error handler. True when the statement fails. */
export function tolerate(db: Database, tolerance: Tolerance, work: () => void): boolean {
  return db.catalog.savepoint((undo) => {
    const events = db.log.capture(work);
    const rejections = events.filter((event) => event.type === "rejected");
    // A CREATE TABLE that fails must not replace the existing table, and a refused drop leaves its index.
    const isUndone = rejections.some(({ rejection }) =>
      rejection.reason === "collision" ? !rejection.subject.object : tolerance === "caught",
    );
    if (isUndone) undo();
    for (const event of isUndone ? rejections : events) {
      if (soften(db, event)) continue;
      if (event.type !== "rejected") db.log.record(event, event.site, event.uncertainty);
      else if (tolerance === "caught") db.log.record(event, event.site, "an error handler catches the error");
      else db.log.reject(event.rejection, event.site, event.uncertainty);
    }
    return rejections.length > 0;
  });
}

/** Dry-runs a branch that is not taken, and records what its condition skipped. */
export function skipBranch(db: Database, { found, assumesAbsence }: Answer, branch: () => void): void {
  const touched = new Set<Table>();
  for (const event of db.log.dryRun(branch)) {
    if (soften(db, event)) continue;
    if (event.type === "skipped" || event.type === "missed") db.log.record(event, event.site, event.uncertainty);
    if (event.type === "rejected") db.log.record(event, event.site, "its `IF` condition skips it on a fresh database");
    if (event.type !== "created" && event.type !== "dropped" && event.type !== "renamed") continue;
    const { subject } = event;
    if (subject.object && subject.kind !== "trigger") touched.add(subject.object.table);
    const existing =
      event.type === "created" && found.find(({ name }) => db.catalog.sameName(subject.kind, name, subject.name));
    if (existing) db.log.skipped(subject, existing, event.site);
  }
  for (const table of assumesAbsence ? touched : [])
    db.log.markUncertain(table, "an `IF` condition tests for an object that no migration creates");
}
