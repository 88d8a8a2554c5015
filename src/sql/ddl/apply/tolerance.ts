import type { Database } from "../../../database/database.js";
import type { Event } from "../../../database/events.js";
import type { Table } from "../../../database/model.js";
import type { Answer } from "./guards.js";

/** Why a statement's failure may not fail the migration. */
export type Tolerance = "guarded" | "caught";

/** Records a rejection as what its guard or handler makes of it. Gives false for any other event. */
const soften = ({ log }: Database, event: Event): boolean =>
  event.type === "rejected" && log.swallow(event.rejection, event.site, event.uncertainty);

/** Runs one statement under a guard that is not understood, or under a handler. Gives whether it fails. */
export function tolerate(db: Database, tolerance: Tolerance, work: () => void): boolean {
  return db.catalog.savepoint((undo) => {
    const events = db.log.capture(work);
    const rejections = events.filter((event) => event.type === "rejected");
    // A table that is not created must not take the place of the one that is there.
    const isUndone = rejections.some(({ rejection }) => rejection.reason === "collision" && !rejection.subject.object);
    if (isUndone) undo();
    for (const event of isUndone ? rejections : events) {
      if (soften(db, event)) continue;
      if (event.type !== "rejected") db.log.record(event, event.site, event.uncertainty);
      else if (tolerance === "caught") db.log.record(event, event.site, "a handler swallows the error");
      else db.log.reject(event.rejection, event.site, event.uncertainty);
    }
    return rejections.length > 0;
  });
}

/** Rehearses a branch that is not taken, and records what its guard kept from happening. */
export function skipBranch(db: Database, { found, assumesAbsence }: Answer, branch: () => void): void {
  const touched = new Set<Table>();
  for (const event of db.log.dryRun(branch)) {
    if (soften(db, event)) continue;
    if (event.type === "skipped" || event.type === "missed") db.log.record(event, event.site, event.uncertainty);
    if (event.type === "rejected") db.log.record(event, event.site, "its guard skips it on a fresh database");
    if (event.type !== "created" && event.type !== "dropped" && event.type !== "renamed") continue;
    const { subject } = event;
    if (subject.object) touched.add(subject.object.table);
    const existing =
      event.type === "created" && found.find(({ name }) => db.catalog.sameName(subject.kind, name, subject.name));
    if (existing) db.log.record({ type: "skipped", subject, existing: db.log.describe(existing) }, event.site);
  }
  for (const table of assumesAbsence ? touched : [])
    db.log.markUncertain(table, "a guard asks for something that no migration creates");
}
