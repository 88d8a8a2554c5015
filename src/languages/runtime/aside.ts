import type { Database } from "../../database/database.js";
import type { Event } from "../../database/events.js";
import { contentsOf, type SchemaObject, type Table } from "../../database/model.js";
import { keepAsPossible } from "../../database/uncertainty.js";

const WHY = "it is changed under a condition that is not known";

type TableState = Pick<
  Table,
  "name" | "uncertainty" | "stillKnown" | "possible" | "unknownAttachments" | "possibleColumns"
>;

/**
 * Runs one of several exclusive branches and undoes it, so that they never conflict in the schema. The branch's faults
 * are kept, and exactly what it changed becomes uncertain.
 */
export function runAside({ catalog, log }: Database, work: () => void): void {
  const tables = new Map<Table, TableState>();
  const objects = new Map<SchemaObject, SchemaObject>();
  let { unknown } = catalog;
  let events: Event[] = [];
  log.dryRun(() => {
    events = log.capture(work);
    unknown = { ...catalog.unknown };
    for (const table of catalog.tables()) {
      const { name, uncertainty, stillKnown, possible, unknownAttachments, possibleColumns } = table;
      // Every conditional change makes its table uncertain, and every change to an index or constraint is an event.
      if (uncertainty || events.length)
        tables.set(table, { name, uncertainty, stillKnown, possible, unknownAttachments, possibleColumns });
      if (events.length) for (const object of contentsOf(table)) objects.set(object, { ...object });
    }
  });

  for (const [table, after] of tables) {
    if (!catalog.has(table) || after.name !== table.name)
      unknown = { tables: unknown.tables ?? WHY, types: unknown.types ?? WHY };
    else if (events.length || after.uncertainty !== table.uncertainty) catalog.update(table, after);
  }
  catalog.update(catalog.unknown, unknown);
  for (const table of events.length ? catalog.tables() : []) {
    if (tables.get(table)?.name !== table.name) log.markUncertain(table, WHY);
    for (const object of contentsOf(table)) {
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
