import { compareText } from "../support/collections.js";
import { Database } from "../database/database.js";
import type { Event } from "../database/events.js";
import { nameAt, unanalyzedAmong } from "../findings/places.js";
import type { Name, NamesReport } from "../findings/report.js";
import { runUp } from "./run-migration.js";
import type { SetHistory } from "./simulation.js";

/** What a fresh database holds after all migrations. No dump is read, so that the answer can be held against one. */
export function listNames(histories: readonly SetHistory[]): NamesReport {
  const names: Name[][] = [];
  const unanalyzed: Event[] = [];
  const notes = new Set<string>();
  const keepUnanalyzed = (events: readonly Event[]) => {
    for (const event of events) if (event.type === "unanalyzed") unanalyzed.push(event);
  };
  for (const { set, history } of histories) {
    for (const note of [...set.notes, ...history.notes]) notes.add(note);
    keepUnanalyzed(history.faults);
    for (const dialect of set.dialects) {
      const db = new Database(dialect);
      for (const migration of history.migrations) keepUnanalyzed(runUp(db, migration));
      names.push(namesIn(db));
    }
  }
  return { version: 1, names: names.flat(), unanalyzed: unanalyzedAmong(unanalyzed), notes: [...notes] };
}

function namesIn(db: Database): Name[] {
  return db.catalog
    .objects()
    .filter(({ name }) => name)
    .map((object) => nameAt(object.site, object, db))
    .sort((left, right) => compareText(left.table ?? "", right.table ?? "") || compareText(left.name, right.name));
}
