import { familyOf } from "../migrations/database-words.js";
import { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import type { Dump, History } from "../migrations/history.js";

/** A dump, and the database that loading it gives. */
export interface LoadedDump {
  dump: Dump;
  db: Database;
  /** The dump was made on another kind of server, so it may differ from the migrations with neither being wrong. */
  foreign: boolean;
}

/** Gives the reason, as a clause, where the dump says nothing about this dialect. */
export function loadDump(dump: Dump, dialect: Dialect): LoadedDump | { unusable: string } {
  const foreign = dump.dialect !== undefined && familyOf(dump.dialect) !== familyOf(dialect.id);
  if (foreign && dump.isServerSql) return { unusable: "it was made on another kind of server" };
  const db = new Database(dialect);
  for (const event of db.log.capture(() => dump.load(db))) {
    if (event.type === "unanalyzed" && event.whole) return { unusable: "it could not be read" };
  }
  return db.catalog.tables().length ? { dump, db, foreign } : { unusable: "it holds no table" };
}

/** Whether the migrations lack most of the dump's tables, or change one that they are not seen to create. */
export function isPruned(replayed: Database, dump: Dump): boolean {
  const loaded = loadDump(dump, replayed.dialect);
  if (!("db" in loaded)) return false;
  const tables = loaded.db.catalog
    .tables()
    .filter(({ kind }) => kind === "table")
    .map((table) => replayed.findTable(table));
  const lacking = tables.filter((table) => !table || table.assumed);
  return lacking.length * 2 > tables.length || lacking.some(Boolean);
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
