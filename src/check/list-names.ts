import type { FileTree } from "../source/file-tree.js";
import { compareText } from "../support/collections.js";
import { findSets } from "../discovery/find-sets.js";
import type { Settings } from "../config/settings.js";
import { Database } from "../database/database.js";
import type { Event } from "../database/events.js";
import { readHistory } from "./read-history.js";
import { nameAt, unanalyzedAmong } from "../findings/places.js";
import type { Name, NamesReport } from "../findings/report.js";
import { runUp } from "../simulation/run-migration.js";

/** What a fresh database holds after all migrations. No dump is read, so that the answer can be held against one. */
export async function listNames(tree: FileTree, settings: Settings): Promise<NamesReport> {
  const names: Name[][] = [];
  const unanalyzed: Event[] = [];
  const notes = new Set<string>();
  const keepUnanalyzed = (events: readonly Event[]) => {
    for (const event of events) if (event.type === "unanalyzed") unanalyzed.push(event);
  };
  for (const set of await findSets(settings, tree)) {
    const history = await readHistory(set, tree);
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
