import { expect, test } from "vitest";
import { play } from "../../sql/other-dialects/support/play.js";

// Oracle was not run. The values are those of its SQL Language Reference.

test.each([
  ["oracle@11g", 30],
  ["oracle@12.1", 30],
  ["oracle@12.2", 128],
  ["oracle", 128],
])("%s allows %i bytes", (dialect, limit) => {
  const faults = (name: string) => play(dialect, `CREATE INDEX ${name} ON t (a)`).errors.length;
  expect([faults("é".repeat(limit / 2)), faults(`${"é".repeat(limit / 2)}x`)]).toEqual([0, 1]);
});

test("unquoted names are upper-cased, and quoted ones are kept", () => {
  const create = 'CREATE TABLE t (a int, b int); CREATE INDEX by_a ON t (a); CREATE INDEX "by_a" ON t (b)';
  expect(play("oracle", create)).toMatchObject({ errors: [], names: ["T.BY_A", "T.by_a"] });
  expect(play("oracle", create, 'CREATE INDEX "BY_A" ON t (a, b)').errors).toEqual(["1 collision BY_A"]);
  expect(play("oracle", create, "DROP INDEX by_a; DROP INDEX by_a").errors).toEqual(["1 not-found BY_A"]);
});

test("tables, indexes and constraints each have a namespace", () => {
  const sql = "CREATE TABLE x (a int CONSTRAINT x CHECK (a > 0)); CREATE INDEX x ON x (a)";
  expect(play("oracle", sql).errors).toEqual([]);
  expect(play("oracle", sql, "CREATE SEQUENCE x", "CREATE TABLE y (a int CONSTRAINT x NOT NULL)").errors).toHaveLength(
    2,
  );
});

test("a key makes an index of its own name, unless one serves", () => {
  const create = "CREATE TABLE t (a int, b int); CREATE UNIQUE INDEX k ON t (a)";
  expect(play("oracle", create, "ALTER TABLE t ADD CONSTRAINT k PRIMARY KEY (a) USING INDEX").errors).toEqual([]);
  expect(play("oracle", create, "ALTER TABLE t ADD CONSTRAINT k PRIMARY KEY (b)").errors).toEqual(["1 collision K"]);
  const keyed = "CREATE TABLE t (a int CONSTRAINT k PRIMARY KEY)";
  expect(play("oracle", keyed, "ALTER TABLE t RENAME CONSTRAINT k TO j").names).toEqual(["T.J", "T.K"]);
  expect(play("oracle", keyed, "ALTER TABLE t DROP PRIMARY KEY").names).toEqual([]);
  expect(play("oracle", keyed, "ALTER TABLE t DROP CONSTRAINT k KEEP INDEX").names).toEqual(["T.K"]);
});

test("a key has its index only while it is enabled", () => {
  const keyed = "CREATE TABLE t (a int CONSTRAINT k PRIMARY KEY, b int)";
  const faults = (...scripts: string[]) => play("oracle", ...scripts).errors;
  const reuse = "CREATE INDEX k ON t (b)";
  expect(faults(keyed, "DROP INDEX k")).toEqual(["1 not-found K"]);
  expect(faults(keyed, "ALTER TABLE t MODIFY PRIMARY KEY DISABLE", reuse)).toEqual([]);
  expect(faults(keyed.replace("KEY", "KEY DISABLE"), reuse)).toEqual([]);
  expect(faults(keyed, "ALTER TABLE t DISABLE CONSTRAINT k KEEP INDEX; DROP INDEX k")).toEqual([]);
  expect(faults(keyed, "ALTER TABLE t DISABLE PRIMARY KEY ENABLE NOVALIDATE CONSTRAINT k", reuse)).toEqual([
    "1 collision K",
  ]);
});

test.each([
  "CREATE TABLE t (a int); CREATE MATERIALIZED VIEW t ON PREBUILT TABLE AS SELECT 1 a FROM dual; DROP MATERIALIZED VIEW t",
  "CREATE MATERIALIZED VIEW t AS SELECT 1 a FROM dual; DROP MATERIALIZED VIEW t PRESERVE TABLE",
])("%j leaves a table", (sql) => {
  expect(play("oracle", sql, "\nCREATE TABLE t (a int)").errors).toEqual(["2 collision T"]);
});

test("CASCADE CONSTRAINTS frees the names of foreign keys on other tables", () => {
  const create = "CREATE TABLE p (id int PRIMARY KEY); CREATE TABLE c (p int CONSTRAINT fk REFERENCES p)";
  expect(play("oracle", create, "DROP TABLE p CASCADE CONSTRAINTS PURGE").names).toEqual([]);
});

test("SYS_C names never collide, and looking one up is never an error", () => {
  const { names, errors } = play(
    "oracle",
    "CREATE TABLE t (a int UNIQUE, b int UNIQUE); ALTER TABLE t DROP CONSTRAINT SYS_C007321",
  );
  expect({ names, errors }).toEqual({ names: ["T.SYS_C???????"], errors: [] });
});
