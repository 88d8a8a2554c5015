import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CASES, isRefused, SCHEMA } from "../database/dialects/mysql-index-use.cases.js";
import { compareHistory, newTally, type Engine } from "../sql/other-dialects/support/differential.js";
import { MySqlWriter } from "../sql/other-dialects/support/mysql-writer.js";
import { startMariaDb, startMySql, type Server } from "./support/servers.js";
import { historySeeds } from "./support/trials.js";

const NAME_FAULTS = new RegExp(
  [
    "Duplicate (key|CHECK constraint|FOREIGN KEY constraint) name",
    "Duplicate key on write",
    "Can't write; duplicate key",
    "is too long",
    // MySQL 5.7 can trip over the file of a table with a non-ASCII name, and then gives a path.
    "^(?!Table '\\./).*already exists",
    "Incorrect (index|table) name",
    "Can't DROP (INDEX|FOREIGN KEY|CONSTRAINT|'(?!k'))",
    "^Key '.*' doesn't exist",
    "Trigger does not exist",
    "Cannot drop (index|column) .*needed in a foreign key",
  ].join("|"),
  "i",
);

/** Matched against the statement, with the server's message on the next line. */
const MAY_MISS = new RegExp(
  [
    // The server validates names even in a statement that it then skips.
    "^(CREATE TABLE IF NOT|DROP TRIGGER IF) EXISTS.*(is too long|Incorrect index name)",
    // InnoDB shows a long generated name truncated, and does not know it by that name.
    "Can't DROP (FOREIGN KEY |CONSTRAINT )?.(l57_x+_ibfk_\\d|l60_x+_ibf)",
    "Duplicate CHECK constraint name '(PRIMARY|CONSTRAINT_1)'",
    "(CONSTRAINT|FOREIGN KEY) `primary`.*Incorrect index name",
    "DROP (FOREIGN KEY|CONSTRAINT).*DROP CONSTRAINT.*Can't DROP FOREIGN KEY",
    "RENAME COLUMN.*Duplicate CHECK",
    "(CHANGE|(ADD|MODIFY) .*PRIMARY KEY).*Cannot drop index",
    "FOREIGN KEY .?l65_.*is too long",
    "DROP COLUMN.*Key '.*' doesn't exist",
    // A key to its own table still needs the referenced index during the statement that drops the key.
    "DROP (FOREIGN KEY|CONSTRAINT).*Cannot drop index",
  ].join("|"),
  "is",
);

describe.each([
  ["MariaDB", startMariaDb],
  ["MySQL", startMySql],
])("%s", (title, start) => {
  let server: Server;
  const tally = newTally();

  beforeAll(async () => {
    server = await start();
  }, 120_000);

  afterAll(async () => {
    console.info(`Statements held against ${title}:`, tally);
    await server.stop();
  });

  test.each(CASES)("%j is refused by %s", async (sql, refusedBy) => {
    await server.reset();
    const statements = sql.split("; ");
    await server.run([SCHEMA, ...statements.slice(0, -1)].join(";"));
    const last = expect(server.run(statements.at(-1) ?? ""));
    await (isRefused(server.dialect, refusedBy) ? last.rejects.toThrow(/foreign key/i) : last.resolves.toBeUndefined());
  });

  test.each(historySeeds(50))("agrees with random history %i", async (seed) => {
    await server.reset();
    const attempt = (sql: string) =>
      server.run(sql).then(
        () => undefined,
        (error) => error.message,
      );
    const replay = (history: string[]) => server.reset().then(() => server.run(history.join(";\n")));
    const engine: Engine = {
      replay,
      dialect: server.dialect,
      attempt,
      names: server.names,
      nameFaults: NAME_FAULTS,
      mayMiss: MAY_MISS,
    };
    const { passed } = tally;
    await compareHistory(engine, seed, (random, db) => new MySqlWriter(random, db).next(), tally);
    expect(tally.passed).toBeGreaterThan(passed);
  });
});
