import { afterAll, beforeAll, expect, test } from "vitest";
import { compareHistory, newTally, type Engine } from "../sql/ddl/support/differential.js";
import { MariaDbWriter } from "../sql/ddl/support/mariadb-writer.js";
import { startMariaDb, type Server } from "./support/servers.js";
import { historySeeds } from "./support/trials.js";

const NAME_FAULTS = new RegExp(
  [
    "Duplicate (key|CHECK constraint|FOREIGN KEY constraint) name",
    "Duplicate key on write",
    "is too long",
    "already exists",
    "Incorrect (index|table) name",
    "Can't DROP (INDEX|FOREIGN KEY|CONSTRAINT) `(?!PRIMARY`)",
    "^Key '.*' doesn't exist",
  ].join("|"),
);

let server: Server;
const tally = newTally();

beforeAll(async () => {
  server = await startMariaDb();
}, 120_000);

afterAll(async () => {
  console.info("Statements held against MariaDB:", tally);
  await server.stop();
});

test.each(historySeeds(200))("random history %i agrees with MariaDB", async (seed) => {
  await server.reset();
  const attempt = (sql: string) =>
    server.run(sql).then(
      () => undefined,
      (error) => error.message,
    );
  const replay = (history: string[]) => server.reset().then(() => server.run(history.join(";\n")));
  const engine: Engine = { replay, dialect: server.dialect, attempt, names: server.names, nameFaults: NAME_FAULTS };
  const { passed } = tally;
  await compareHistory(engine, seed, (random, db) => new MariaDbWriter(random, db).next(), tally);
  expect(tally.passed).toBeGreaterThan(passed);
});
