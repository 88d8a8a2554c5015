import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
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

/** Real Laravel, connected to a throwaway database. */
export async function startLaravel(engine: Engine) {
  const { driver, start } = ENGINES[engine];
  const server = await start?.();
  const settings = server
    ? { driver, host: server.host, port: server.port, username: server.user, database: server.database }
    : { driver, database: ":memory:" };
  const script = fileURLToPath(new URL("runner.php", import.meta.url));
  const php = spawn("php", ["-d", "display_errors=stderr", script, JSON.stringify(settings)], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  // Without PHP the output ends at once, which `answer` reports.
  php.on("error", () => {});
  const lines = createInterface({ input: php.stdout })[Symbol.asyncIterator]();
  const stop = async () => {
    php.stdin.end();
    await server?.stop();
  };
  const answer = async () => {
    const { value, done } = await lines.next();
    if (!done) return JSON.parse(value);
    await stop();
    throw new Error("PHP ended early. The engine tests need php-cli, php-laravel-framework and php-doctrine-dbal.");
  };
  const ask = (request: object) => {
    php.stdin.write(`${JSON.stringify(request)}\n`);
    return answer();
  };
  const { version } = await answer();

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
