import type { Database } from "../../database/database.js";
import type { Event } from "../../database/events.js";
import { contentsOf, type SchemaObject, type Table } from "../../database/model.js";
import { keepAsPossible } from "../../database/uncertainty.js";

const WHY = "it is changed under a condition that is not known";

/** Runs a branch that may not be taken, and undoes it. Its faults are kept, and what it changed becomes uncertain. */
export function runIsolated({ catalog, log }: Database, work: () => void): void {
  const tables = new Map<Table, Table>();
  const objects = new Map<SchemaObject, SchemaObject>();
  let { unknown } = catalog;
  let events: Event[] = [];
  log.dryRun(() => {
    events = log.capture(work);
    unknown = { ...catalog.unknown };
    for (const table of catalog.tables()) tables.set(table, table.uncertainty ? { ...table } : table);
    // Every change to an index or constraint is an event.
    if (events.length) for (const object of [...tables.keys()].flatMap(contentsOf)) objects.set(object, { ...object });
  });

  const makesTables = [...tables].some(([table, after]) => !catalog.has(table) || after.name !== table.name);
  catalog.update(catalog.unknown, makesTables ? { tables: WHY, types: WHY, ...unknown } : unknown);
  for (const table of catalog.tables()) {
    const { name, uncertainty, stillKnown, possible, unknownAttachments } = tables.get(table) ?? {};
    if (name !== table.name) log.markUncertain(table, WHY);
    else if (uncertainty) catalog.update(table, { uncertainty, stillKnown, possible, unknownAttachments });
    for (const object of events.length ? contentsOf(table) : []) {
      const after = objects.get(object);
      const why = after?.name === object.name ? after.uncertainty : WHY;
      if (why && !object.uncertainty) catalog.update(object, { uncertainty: why });
    }
  }
  for (const [object, after] of objects) {
    const isNew = !catalog.has(object) || after.name !== object.name;
    if (isNew && catalog.has(object.table)) keepAsPossible(catalog, after, WHY);
  }
  for (const event of events) {
    if (event.type === "unanalyzed") log.record(event, event.site, event.uncertainty);
    if (event.type === "rejected")
      log.conditionally(event.uncertainty ?? WHY, () => log.reject(event.rejection, event.site));
  }
}
