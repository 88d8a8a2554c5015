import fc from "fast-check";
import { expect, test } from "vitest";
import { readHistory } from "../../src/check/read.js";
import { loadSettings } from "../../src/check/settings.js";
import { findSets } from "../../src/discovery/find-sets.js";
import { Replay } from "../../src/simulation/replay.js";
import { historyOf, MEMBERS } from "../frameworks/contract/members.js";
import { treeOf } from "../support/trees.js";

// `T`, `N` and `C` stand for a table, a name and a column, each one of two, so that statements meet.
const EVERYWHERE = [
  "CREATE TABLE T (a int, b int)",
  "CREATE TABLE T (a int PRIMARY KEY, b int REFERENCES T (a))",
  "CREATE TEMPORARY TABLE T (a int, b int)",
  "CREATE TABLE Other.T (a int, b int)",
  "CREATE TABLE other.T (a int, b int)",
  "CREATE TABLE T AS SELECT 1",
  "DROP TABLE T",
  "ALTER TABLE T RENAME TO T",
  "CREATE INDEX N ON T (C)",
  "ALTER TABLE T ADD CONSTRAINT N FOREIGN KEY (C) REFERENCES T (a)",
  "ALTER TABLE T DROP CONSTRAINT N",
  "ALTER TABLE T DROP COLUMN C",
  "CREATE SEQUENCE N",
  "CREATE INDEX ON ON T",
];
const STATEMENTS = {
  postgresql: [
    "DROP INDEX N",
    "SET search_path TO other",
    "SET LOCAL search_path TO other",
    "COMMIT",
    "ALTER DATABASE app SET search_path TO other",
    "CREATE SCHEMA other",
    "CREATE TYPE N AS ENUM ('a')",
    "DROP TYPE N",
    "CREATE FUNCTION f() RETURNS void LANGUAGE sql AS 'CREATE INDEX ON T (a)'",
    "SELECT f()",
  ],
  mysql: [
    "DROP INDEX N ON T",
    "USE other",
    "SET foreign_key_checks = 0",
    "ALTER TABLE T ENGINE = MyISAM",
    "ALTER TABLE T ADD c int REFERENCES T (a)",
    "CREATE PROCEDURE p() CREATE INDEX N ON T (a)",
    "CALL p()",
  ],
  sqlite: ["DROP INDEX N", "CREATE TEMP TRIGGER N AFTER INSERT ON T BEGIN SELECT 1; END", "DROP TRIGGER N"],
};
const CHOICES = { T: ["t", "u"], N: ["i", "j"], C: ["a", "b"] };

const statementOn = (dialect) =>
  fc
    .tuple(fc.constantFrom(...EVERYWHERE, ...STATEMENTS[dialect]), fc.array(fc.nat(1), { minLength: 4, maxLength: 4 }))
    .map(([template, picks]) => {
      const left = [...picks];
      return template.replace(/\b[TNC]\b/g, (slot) => CHOICES[slot][left.pop()]);
    });

async function migrationsOf(member, dialect, scripts) {
  const bodies = scripts.map((statements) => statements.map(member.sql).join("\n"));
  const tree = treeOf(historyOf(member, bodies));
  const { sets } = await findSets(await loadSettings({ dialects: [dialect] }, tree), tree);
  return { ...(await readHistory(sets[0], tree)), dialect: sets[0].dialects[0] };
}

/** All that a rule could see of these runs and of the database after them, with each table given by its name. */
function outcomeOf(replay, migrations) {
  const events = migrations.flatMap((migration) => replay.run(migration));
  const tables = replay.db.catalog.tables().map((table) => ({ ...table }));
  return JSON.stringify([events, tables, replay.db.catalog.unknown], (key, value) => {
    if (key === "site") return `${value.file.path}:${value.start}`;
    if (key === "file") return value.path;
    if (key === "table" && value?.name !== undefined) return value.name;
    // An undo leaves a field that was absent as undefined, and so changes the order of the fields.
    return value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  });
}

const pairs = Object.keys(MEMBERS).flatMap((name) => Object.keys(STATEMENTS).map((dialect) => [name, dialect]));

test.each(pairs)("%s on %s: neither a dry run nor a fork changes a later result", async (name, dialect) => {
  const scripts = fc.array(fc.array(statementOn(dialect), { minLength: 1, maxLength: 4, size: "max" }), {
    minLength: 6,
    maxLength: 6,
  });
  const property = fc.asyncProperty(scripts, fc.nat(3), async (written, ran) => {
    const { migrations, dialect: server } = await migrationsOf(MEMBERS[name], dialect, written);
    const [plain, tried] = [0, 1].map(() => Replay.start({}, server));
    for (const replay of [plain, tried]) for (const migration of migrations.slice(0, ran)) replay.run(migration);
    const fork = tried.fork();
    tried.db.log.dryRun(() => migrations.toReversed().forEach((migration) => migration.up(tried.db)));

    const [wanted, afterFork, afterDryRun] = [plain, fork, tried].map((each) => outcomeOf(each, migrations.slice(ran)));
    expect(afterFork).toBe(wanted);
    expect(afterDryRun).toBe(wanted);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.NAMECHECK_FUZZ_RUNS ?? 40) });
});
