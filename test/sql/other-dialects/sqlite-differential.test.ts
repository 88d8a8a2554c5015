import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { historySeeds } from "../../engines/support/trials.js";
import { compareHistory, newTally } from "./support/differential.js";
import { SqliteWriter } from "./support/sqlite-writer.js";

/** SQLite keeps a constraint's name only in its table's text. */
const CONSTRAINT = /CONSTRAINT (?:"((?:[^"]|"")+)"|`([^`]+)`|\[([^\]]+)\]|(\S+))/g;

test("random histories agree with SQLite", async () => {
  const { Database } = await initSqlJs();
  const tally = newTally();
  for (const seed of historySeeds(60)) {
    const sqlite = new Database();
    const names = async () => {
      const rows =
        sqlite.exec("SELECT type, tbl_name, name, sql FROM sqlite_master WHERE sql NOTNULL AND type <> 'trigger'")[0]
          ?.values ?? [];
      const labels = rows.flatMap(([type, table, name, sql]) => {
        const own = type === "index" ? [name] : [...sql.matchAll(CONSTRAINT)].map((match) => match.slice(1).join(""));
        return own.map((each) => `${table}.${each}`);
      });
      return [...new Set<string>(labels)].sort();
    };
    const attempt = async (sql: string) => {
      try {
        sqlite.run(sql);
      } catch (error) {
        return String(error);
      }
    };
    const nameFaults = /already|no such (index|constraint|trigger)|reserved for internal use/;
    const engine = { dialect: "sqlite", attempt, names, nameFaults };
    await compareHistory(engine, seed, (random, db) => new SqliteWriter(random, db).next(), tally);
    sqlite.close();
  }
  console.info("Statements held against SQLite:", tally);
  expect(tally.discarded).toBeLessThan(tally.passed);
});
