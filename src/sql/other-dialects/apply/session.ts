import type { Database } from "../../../database/database.js";
import type { Table } from "../../../database/model.js";

/** State that earlier SQL has established, beyond the catalog. */
export interface Session {
  /** The default database's own name in lower case, once a `USE` has shown it. */
  home?: string;
  /** Temporary tables' names in lower case. Statements on these tables are skipped. */
  readonly temporaryTables: Set<string>;
  /** Temporary triggers' names in lower case. */
  readonly temporaryTriggers: Set<string>;
  /** The text of each routine, by its name in lower case. */
  readonly routines: ReadonlyMap<string, string>;
  /** Each schema as it was first written, by its name in lower case. */
  readonly schemaSpellings: Map<string, string>;
  /** Tables whose columns come from a query. */
  readonly selected: WeakSet<Table>;
}

const sessions = new WeakMap<Database, Session>();

/** The definition goes through the catalog, so that a dry run takes it back. */
export function defineRoutine(db: Database, name: string, body: string): void {
  const session = sessionOf(db);
  db.catalog.update(session, { routines: new Map(session.routines).set(name, body) });
}

export function sessionOf(db: Database): Session {
  const session = sessions.get(db) ?? {
    temporaryTables: new Set(),
    temporaryTriggers: new Set(),
    routines: new Map(),
    schemaSpellings: new Map(),
    selected: new WeakSet(),
  };
  sessions.set(db, session);
  return session;
}
