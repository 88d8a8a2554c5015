import { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import { familyOf } from "../migrations/database-words.js";
import type { History, Migration } from "../migrations/history.js";
import { loadDump } from "./baseline/load-dump.js";

/** A new database, and which migrations it has yet to run. */
export interface FreshDatabase {
  db: Database;
  isPending: (migration: Migration) => boolean;
  notes: string[];
}

/** The history with the one dump that is for this dialect. */
export function onDialect(history: History, { id }: Dialect): History {
  const { dumps } = history;
  if (!dumps) return history;
  const dump =
    dumps.find(({ dialect }) => dialect === id) ??
    dumps.find(({ dialect }) => dialect && familyOf(dialect) === familyOf(id));
  return { ...history, dump };
}

/** An empty database, or the loaded dump for a framework that starts from that. */
export function freshDatabase({ dump, startsFromDump }: History, dialect: Dialect): FreshDatabase {
  const empty = (...notes: string[]) => ({ db: new Database(dialect), isPending: () => true, notes });
  if (!dump || !startsFromDump) return empty();
  const loaded = loadDump(dump, dialect);
  const path = `\`${dump.file.path}\``;
  if (!("db" in loaded)) return empty(`${path} was not used for ${dialect.title}: ${loaded.unusable}.`);
  const note = `A fresh ${dialect.title} database loads ${path}, so the migrations that it lists were not run.`;
  return { db: loaded.db, isPending: (migration) => !dump.covers(migration), notes: [note] };
}
