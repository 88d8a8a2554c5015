import type { Database } from "../../database/database.js";
import type { Event } from "../../database/events.js";

const UNCERTAINTY = "it is changed under a condition that is not known";

/**
 * Runs one of two branches that exclude each other, so that they do not meet in the schema. The branch's faults are
 * kept and its changes are not, which leaves the tables that it touched uncertain.
 */
export function runAside(db: Database, work: () => void): void {
  const touched = new Map<string | null | undefined, string>();
  const events = db.log.dryRun(work);
  for (const event of events) touched.set(tableIn(event), event.uncertainty ?? UNCERTAINTY);
  for (const table of touched.size ? db.catalog.tables() : []) {
    const uncertainty = touched.get(db.catalog.label(table));
    if (uncertainty) db.log.markUncertain(table, uncertainty);
  }
  for (const event of events) {
    if (event.type === "unanalyzed") db.log.unanalyzed(event.site, event.reason, "every table");
    if (event.type === "rejected")
      db.log.conditionally(event.uncertainty ?? UNCERTAINTY, () => db.log.reject(event.rejection, event.site));
  }
}

function tableIn(event: Event): string | null | undefined {
  if (event.type === "owner-renamed") return event.cause.of === "table" ? event.cause.from : event.table;
  return "subject" in event ? event.subject.table : undefined;
}
