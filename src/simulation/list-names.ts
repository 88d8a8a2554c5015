import type { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import type { Event } from "../database/events.js";
import { nameAt, unanalyzedAmong } from "../findings/places.js";
import type { Name, NamesReport } from "../findings/report.js";
import type { History } from "../migrations/history.js";
import { compareText } from "../support/collections.js";
import { Baseline } from "./baseline/baseline.js";
import { planChange } from "./change-plan.js";
import { isPruned, onDialect } from "./load-dump.js";
import { Replay } from "./replay.js";
import type { SetHistory } from "./simulation.js";

/** What a fresh database holds after all migrations. */
export function listNames(histories: readonly SetHistory[]): NamesReport {
  const names: Name[][] = [];
  const events: Event[][] = [];
  const notes: string[] = [];
  for (const { set, history } of histories) {
    events.push(history.faults);
    notes.push(...set.notes, ...history.notes);
    for (const dialect of set.dialects) {
      const built = build(onDialect(history, dialect), dialect);
      names.push(namesIn(built.db));
      events.push(built.unanalyzed);
      notes.push(...built.notes);
    }
  }
  return { version: 1, names: names.flat(), unanalyzed: unanalyzedAmong(events.flat()), notes: [...new Set(notes)] };
}

/** A whole history is run without its dump, so that the answer can be compared with the dump. */
function build(history: History, dialect: Dialect): { db: Database; unanalyzed: Event[]; notes: string[] } {
  const replay = Replay.start(history, dialect);
  const { db, notes } = replay;
  const unanalyzed = history.migrations.flatMap((migration) =>
    replay.run(migration).filter(({ type }) => type === "unanalyzed"),
  );
  const { dump, startsFromDump } = history;
  if (!dump || startsFromDump || !isPruned(db, dump)) return { db, unanalyzed, notes };
  const note = `The migrations do not create every table, so \`${dump.file.path}\` stands in for the older ones.`;
  return { db: new Baseline(planChange(history, history, []), dialect).db, unanalyzed, notes: [note] };
}

function namesIn(db: Database): Name[] {
  return db.catalog
    .objects()
    .filter(({ name }) => name)
    .map((object) => nameAt(object.site, object, db))
    .sort((left, right) => compareText(left.table ?? "", right.table ?? "") || compareText(left.name, right.name));
}
