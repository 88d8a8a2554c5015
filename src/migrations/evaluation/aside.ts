import type { Database } from "../../database/database.js";
import type { Event } from "../../database/events.js";
import type { Table } from "../../database/model.js";
import { keepAsPossible } from "../../database/uncertainty.js";

const UNCERTAINTY = "it is changed under a condition that is not known";

/**
 * Runs one of two branches that exclude each other, so that they do not meet in the schema. The branch's faults are
 * kept and its changes are not, which leaves what it touched uncertain.
 */
export function runAside(db: Database, work: () => void): void {
  const { catalog, log } = db;
  const before = new Map(catalog.tables().map((table) => [table, table.columns]));
  let withOtherColumns: Table[] = [];
  const events = log.dryRun(() => {
    work();
    withOtherColumns = [...before.keys()].filter((table) => table.columns !== before.get(table));
  });
  log.markUncertain(withOtherColumns, UNCERTAINTY, "keeps-names");
  for (const event of events) {
    const uncertainty = event.uncertainty ?? UNCERTAINTY;
    const object = event.type === "created" ? event.subject.object : undefined;
    if (event.type === "unanalyzed") log.unanalyzed(event.site, event.reason, "every table");
    else if (event.type === "rejected") log.conditionally(uncertainty, () => log.reject(event.rejection, event.site));
    else if (object && before.has(object.table)) keepAsPossible(catalog, object, uncertainty);
    else {
      const touched = [...before.keys()].filter((table) => catalog.label(table) === tableIn(event));
      log.markUncertain(touched, uncertainty, event.type === "dropped" ? "removes" : "anything");
    }
  }
}

function tableIn(event: Event): string | null | undefined {
  if (event.type === "owner-renamed") return event.cause.of === "table" ? event.cause.from : event.table;
  return "subject" in event ? event.subject.table : undefined;
}
