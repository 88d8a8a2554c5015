import type { StateKey } from "../../../database/catalog.js";
import type { Database } from "../../../database/database.js";

/** State that earlier SQL has established, beyond the schema. Its names are in lower case. */
interface Session {
  /** The default database's own name, once a `USE` has shown it. */
  home?: string | undefined;
  /** The database that the running script has switched to, as written, when that is not the default one. */
  away?: string | undefined;
  /** Statements on these tables are skipped. */
  temporaryTables: readonly string[];
  temporaryTriggers: readonly string[];
  /** The text of each routine. */
  routines: ReadonlyMap<string, string>;
  /** Each schema as it was first written. */
  schemaSpellings: ReadonlyMap<string, string>;
}

export const SESSION: StateKey<Session> = () => ({
  temporaryTables: [],
  temporaryTriggers: [],
  routines: new Map(),
  schemaSpellings: new Map(),
});

export function defineRoutine(db: Database, name: string, body: string): void {
  db.setState(SESSION, { routines: new Map(db.state(SESSION).routines).set(name, body) });
}

/** Adds a name to the temporary tables or triggers, or takes it out. Gives whether it was there before. */
export function setTemporary(
  db: Database,
  list: "temporaryTables" | "temporaryTriggers",
  written: string,
  isTemporary: boolean,
): boolean {
  const name = written.toLowerCase();
  const names = db.state(SESSION)[list];
  const was = names.includes(name);
  if (was !== isTemporary)
    db.setState(SESSION, { [list]: was ? names.filter((each) => each !== name) : [...names, name] });
  return was;
}
