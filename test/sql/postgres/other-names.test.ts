import { describe, expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";
import { simulate } from "./simulate.js";

// Random histories hold the common cases against a server. These are the ones that they cannot make.

const TOUCH = "CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';";
const BASE = `CREATE TABLE t (a int, b text); CREATE TYPE "Tier" AS ENUM ('a'); ${TOUCH}`;
const TRIGGER = "CREATE TRIGGER g BEFORE UPDATE ON t FOR EACH ROW EXECUTE FUNCTION touch();";
const LONG = "c".repeat(63);

test.each([
  ["", "CREATE TABLE u (tier Tier);", "not-found"],
  ['DROP TYPE "Tier";', 'ALTER TABLE t ADD tier "Tier";', "not-found"],
  ["CREATE EXTENSION pgcrypto;", "DROP TYPE mood;", "not-found"],
  ["CREATE POLICY p ON storage.objects USING (true);", "DROP TYPE mood;", "not-found"],
  ["CREATE POLICY p ON storage.objects USING (true);", "CREATE POLICY p ON storage.objects USING (true);", "collision"],
  ["", `CREATE TABLE u (${LONG}_1 int, ${LONG}_2 int);`, "collision"],
  [`ALTER TABLE t ADD ${LONG}_1 int;`, `ALTER TABLE t RENAME ${LONG}_1 TO ${LONG}_old;`, "collision"],
])("after %j, %j fails", (before, sql, reason) => {
  expect(simulate([BASE, before, sql]).errors).toEqual([`1: ${reason}`]);
});

test.each([
  ["CREATE EXTENSION postgis;", "DROP TYPE geometry;"],
  ["CREATE SCHEMA IF NOT EXISTS auth;", "ALTER TYPE auth.factor_type ADD VALUE 'x';"],
  ["", 'DROP POLICY "Public access" ON storage.objects;'],
  ["ALTER TABLE pruned ADD a int;", "ALTER TYPE mood ADD VALUE 'x';"],
  ["ALTER TABLE t ADD m mood;", "ALTER TYPE mood ADD VALUE 'x';"],
  ["SELECT audit.audit_table('t');", "DROP TRIGGER audit_trigger_row ON t;"],
  ["DO $$ BEGIN EXECUTE format('CREATE TYPE %I AS ENUM ()', n); END $$;", "DROP TYPE mood;"],
  ["DO $$ BEGIN EXECUTE format('CREATE POLICY p ON %I USING (true)', n); END $$;", "DROP POLICY p ON t;"],
  [`${TRIGGER} DO $$ BEGIN EXECUTE format('DROP TRIGGER %I ON t', n); END $$;`, TRIGGER],
  [`${TRIGGER} DO $$ BEGIN IF random() > 0.5 THEN DROP TRIGGER g ON t; END IF; END $$;`, "DROP TRIGGER g ON t;"],
  ["CREATE TYPE c AS (a int); CREATE TABLE u OF c;", "DROP TYPE c CASCADE; CREATE TABLE u (a int);"],
  [
    "CREATE FOREIGN DATA WRAPPER w; CREATE SERVER s FOREIGN DATA WRAPPER w; CREATE FOREIGN TABLE u (a int) SERVER s;",
    "DROP SERVER s CASCADE; CREATE TABLE u (a int);",
  ],
])("after %j, %j may pass", (before, sql) => {
  expect(simulate([BASE, before, sql])).toMatchObject({ errors: [], guesses: [expect.any(String)] });
});

test("a range is dropped along with its subtype", () => {
  const range = 'CREATE TYPE tiers AS RANGE (subtype = "Tier"); ALTER TYPE "Tier" RENAME TO tier;';
  const sql = "DROP TYPE tier CASCADE; CREATE TYPE tiers AS ENUM ();";
  expect(simulate([BASE, range, sql])).toMatchObject({ errors: [], guesses: [] });
});

test("a type that has a built-in type's name in another letter case is no misspelling of it", () => {
  expect(simulate(`CREATE TYPE "Date" AS ENUM (); CREATE TABLE t (a date);`).errors).toEqual([]);
});

test("dropping a type drops the policies that call a function of that type", () => {
  const create = `CREATE TYPE role AS ENUM ('a'); CREATE FUNCTION has(role) RETURNS bool LANGUAGE sql AS 'SELECT true';
    CREATE POLICY p ON t USING (has('a'));`;
  expect(simulate([BASE + create, `DROP TYPE role CASCADE; ${create}`])).toMatchObject({ errors: [], guesses: [] });
});

test("a dropped extension takes its columns and indexes, and no others", () => {
  const run = simulate(`CREATE EXTENSION pg_trgm; CREATE EXTENSION citext;
    CREATE TABLE t (a text UNIQUE, b citext UNIQUE); CREATE INDEX fuzzy ON t USING gin (a gin_trgm_ops);
    DROP EXTENSION pg_trgm, citext CASCADE;`);
  expect(run).toMatchObject({ names: ["t.t_a_key"], unanalyzed: [], uncertain: [] });
});

describe("a catalog test that finds another table's name", () => {
  const tables = "CREATE TABLE t (a int CONSTRAINT ok CHECK (a > 0)); CREATE TABLE u (a int);";
  const guarded = (condition: string) =>
    simulate([
      tables,
      `DO $$ BEGIN IF ${condition} THEN ALTER TABLE u ADD CONSTRAINT ok CHECK (a > 0); END IF; END $$;`,
    ]);

  test("skips the constraint", () => {
    const { events, names } = guarded("NOT EXISTS (SELECT FROM pg_constraint WHERE conname = 'ok')");
    expect(events).toMatchObject([{ type: "skipped", subject: { table: "u" }, existing: { table: "t" } }]);
    expect(names).toEqual(["t.ok"]);
  });

  test("is not blamed when the condition is false for another reason", () => {
    const onU = "NOT EXISTS (SELECT FROM pg_constraint WHERE conname = 'ok' AND conrelid = 'u'::regclass)";
    expect(guarded(`${onU} AND to_regclass('v') IS NOT NULL`).events).toEqual([]);
  });
});

describe("with a dump and a pruned history", () => {
  const check = (sql: string) =>
    checkFiles({
      base: {
        "db/migrations/2_other.sql": "-- migrate:up\nCREATE TABLE other (a int);\n-- migrate:down\n",
        "db/schema.sql": `CREATE TABLE other (a int); ${BASE} ${TRIGGER}`,
      },
      head: { "db/migrations/3_change.sql": `-- migrate:up\n${sql}\n-- migrate:down\n` },
      dialects: ["postgresql"],
    });

  test("what only the dump has, or what it may leave out, can be dropped", async () => {
    const { findings } = await check('DROP TRIGGER g ON t; DROP POLICY p ON t; DROP TYPE "Tier"; DROP TYPE mood;');
    expect(findings).toEqual([]);
  });

  test("a table that the migrations created is still checked, and no trigger is listed as a name", async () => {
    const { findings, names } = await check(`DROP POLICY p ON other; ${TRIGGER.replace("ON t", "ON other")}`);
    expect(findings).toMatchObject([{ rule: "name-not-found", severity: "error" }]);
    expect(names).toEqual([]);
  });
});
