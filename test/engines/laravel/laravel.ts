import { PHP, startScript } from "../support/script.js";
import { startMariaDb, startMySql, startPostgres } from "../support/servers.js";

export const ENGINES = {
  postgresql: { driver: "pgsql", start: startPostgres },
  mariadb: { driver: "mysql", start: startMariaDb },
  mysql: { driver: "mysql", start: startMySql },
  sqlite: { driver: "sqlite", start: undefined },
};
export type Engine = keyof typeof ENGINES;

export type Outcome = { names: string[]; failure?: undefined } | { failure: string; names?: undefined };
export type Laravel = Awaited<ReturnType<typeof startLaravel>>;

/** Laravel's settings for a server, or without one for the SQLite database `file`. */
export function connectionTo(engine: Engine, server, file = ":memory:") {
  const { driver } = ENGINES[engine];
  if (!server) return { driver, database: file };
  return { driver, host: server.host, port: server.port, username: server.user, database: server.database };
}

/** Real Laravel, connected to a throwaway database. */
export async function startLaravel(engine: Engine) {
  const { driver, start } = ENGINES[engine];
  const server = await start?.();
  const { answer, ask, end } = startScript(PHP, new URL("runner.php", import.meta.url), connectionTo(engine, server));
  const stop = async () => {
    await end();
    await server?.stop();
  };
  const { version } = await answer().catch(async (error) => {
    await stop();
    throw error;
  });

  async function migrate(source: string, direction: "up" | "down"): Promise<Outcome> {
    const { failure, names } = await ask({ source, direction });
    return failure ? { failure } : { names: server ? await server.names() : names.sort() };
  }

  /** Empties the database, then runs migrations that are known to pass. */
  async function restore(prefix: string, migrations: string[]) {
    await server?.reset();
    await ask({ prefix });
    for (const source of migrations) await ask({ source, direction: "up" });
  }

  return { dialect: server?.dialect ?? "sqlite", driver, version: version as string, migrate, restore, stop };
}
