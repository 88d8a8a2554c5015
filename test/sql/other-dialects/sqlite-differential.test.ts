import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { historySeeds } from "../../engines/support/trials.js";
import { sqliteNames } from "../../support/sqlite-names.js";
import { compareHistory, newTally } from "./support/differential.js";
import { SqliteWriter } from "./support/sqlite-writer.js";

test("random histories agree with SQLite", async () => {
  const { Database } = await initSqlJs();
  const tally = newTally();
  for (const seed of historySeeds(60)) {
    const sqlite = new Database();
    const names = async () => sqliteNames(sqlite);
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
