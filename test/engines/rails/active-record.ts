import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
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

export async function startActiveRecord(engine: Engine): Promise<ActiveRecord> {
  const { adapter, start } = ENGINES[engine];
  const server = await start?.();
  const settings = server
    ? { adapter, host: server.host, port: server.port, username: server.user, database: server.database }
    : { adapter, database: ":memory:" };
  const ruby = startRunner({ ...settings, ...(isMySql(engine) && { encoding: "utf8mb4" }) });
  const stop = async () => {
    ruby.end();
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
      await ruby.ask("reset", initializer);
      for (const source of migrations) {
        const { failure } = await ruby.ask("migrate", source, "up");
        if (failure) throw new Error(`A migration that passed before fails now: ${failure.message}\n${source}`);
      }
    },
    async migrate(source, direction) {
      const { failure } = await ruby.ask("migrate", source, direction);
      if (failure) return { failure };
      return { names: server ? await server.names() : (await ruby.ask("sqlite_names")).names.sort() };
    },
    stop,
  };
}

/** `RUBY` is a shell command, such as `bundle exec ruby`, and so chooses the version of Active Record. */
function startRunner(settings: object) {
  const command = process.env.RUBY || "ruby";
  const script = fileURLToPath(new URL("runner.rb", import.meta.url));
  const child = spawn("sh", ["-c", `${command} "$@"`, "sh", "-EUTF-8", script, JSON.stringify(settings)]);
  const closed = new Promise((resolve) => child.on("close", resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let complaints = "";
  child.stderr.on("data", (chunk) => (complaints = (complaints + chunk).slice(-4000)));
  child.stdin.on("error", (error) => (complaints += error.message));
  async function answer() {
    const { done, value } = await lines.next();
    if (!done) return JSON.parse(value);
    await closed;
    const packages = "ruby ruby-activerecord ruby-pg ruby-mysql2 ruby-sqlite3";
    throw new Error(`\`${command}\` stopped. On Debian it needs: apt-get install ${packages}\n${complaints}`);
  }
  return {
    answer,
    ask(...request: string[]) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      return answer();
    },
    end: () => child.stdin.end(),
  };
}
