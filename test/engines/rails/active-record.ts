import { RUBY, startScript } from "../support/script.js";
import { startMariaDb, startMySql, startPostgres } from "../support/servers.js";

export const ENGINES = {
  postgresql: { adapter: "postgresql", start: startPostgres },
  mariadb: { adapter: "mysql2", start: startMariaDb },
  mysql: { adapter: "mysql2", start: startMySql },
  sqlite: { adapter: "sqlite3", start: undefined },
};
export type Engine = keyof typeof ENGINES;

export const isMySql = (engine: Engine) => ENGINES[engine].adapter === "mysql2";

export interface Failure {
  message: string;
  /** The migration's innermost line in the backtrace. Null in the rollback of `change`. */
  line: number | null;
  sql: string | null;
}

export type Outcome = { names: string[]; failure?: undefined } | { failure: Failure; names?: undefined };

/** Real Active Record, connected to a throwaway database. */
export interface ActiveRecord {
  engine: Engine;
  dialect: string;
  version: string;
  /** Empties the database, then runs the initializer and migrations that are known to pass. */
  restore(initializer: string, migrations: string[]): Promise<void>;
  migrate(source: string, direction: "up" | "down"): Promise<Outcome>;
  stop(): Promise<void>;
}

/** Active Record's settings for a server, or without one for the SQLite database `file`. */
export function connectionTo(engine: Engine, server, file = ":memory:") {
  const { adapter } = ENGINES[engine];
  if (!server) return { adapter, database: file };
  const { host, port, user, database } = server;
  return { adapter, host, port, username: user, database, ...(isMySql(engine) && { encoding: "utf8mb4" }) };
}

export async function startActiveRecord(engine: Engine): Promise<ActiveRecord> {
  const server = await ENGINES[engine].start?.();
  const ruby = startScript(RUBY, new URL("runner.rb", import.meta.url), connectionTo(engine, server));
  const stop = async () => {
    await ruby.end();
    await server?.stop();
  };
  const { version } = await ruby.answer().catch(async (error) => {
    await stop();
    throw error;
  });
  return {
    engine,
    dialect: server?.dialect ?? engine,
    version,
    async restore(initializer, migrations) {
      await server?.reset();
      await ruby.ask(["reset", initializer]);
      for (const source of migrations) {
        const { failure } = await ruby.ask(["migrate", source, "up"]);
        if (failure) throw new Error(`A migration that passed before fails now: ${failure.message}\n${source}`);
      }
    },
    async migrate(source, direction) {
      const { failure } = await ruby.ask(["migrate", source, direction]);
      if (failure) return { failure };
      return { names: server ? await server.names() : (await ruby.ask(["sqlite_names"])).names.sort() };
    },
    stop,
  };
}
