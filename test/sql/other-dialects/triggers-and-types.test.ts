import { describe, expect, test } from "vitest";
import { play } from "./support/play.js";

// MariaDB and SQLite are also covered by random histories. SQL Server's and Oracle's values come from their manuals.

const TABLES = "CREATE TABLE t (a int); CREATE TABLE u (a int)";
const BODIES = {
  mariadb: "BEFORE INSERT ON % FOR EACH ROW SET @a = 1",
  sqlite: "AFTER UPDATE OF a ON % BEGIN SELECT 1; END",
  sqlserver: "ON dbo.% AFTER INSERT AS SELECT 1",
  oracle: "BEFORE INSERT OR UPDATE OF a ON % FOR EACH ROW BEGIN NULL; END;",
};

function faults(dialect: string, ...scripts: string[]) {
  const { errors, unanalyzed } = play(dialect, TABLES, ...scripts);
  return [...errors, ...unanalyzed].map((fault) => fault.slice(2).toLowerCase());
}

describe.each(Object.entries(BODIES))("a trigger on %s", (dialect, body) => {
  const trigger = (name: string, table: string, verb = "CREATE") =>
    `${verb} TRIGGER ${name} ${body.replace("%", table)}`;

  test("has a name that is unique in its schema, and is not listed", () => {
    expect(faults(dialect, trigger("g", "t"), "ALTER TABLE t ADD b int", trigger("g", "u"))).toEqual(["collision g"]);
    expect(play(dialect, TABLES, trigger("g", "t")).names).toEqual([]);
  });

  test("is dropped once, by name or with its table", () => {
    expect(faults(dialect, trigger("g", "t"), "DROP TRIGGER g", "DROP TRIGGER IF EXISTS g")).toEqual([]);
    expect(faults(dialect, trigger("g", "t"), "DROP TABLE t", "DROP TRIGGER g")).toEqual(["not-found g"]);
  });

  test("shares names with tables only on SQL Server", () => {
    expect(faults(dialect, trigger("u", "t"))).toEqual(dialect === "sqlserver" ? ["collision u"] : []);
  });

  test("may exist after one with an unknown name is created", () => {
    expect(play(dialect, TABLES, trigger("${name}", "t"), "DROP TRIGGER g").errors).toEqual([]);
  });

  test.skipIf(dialect === "sqlite")("can be replaced on its own table only", () => {
    const verb = dialect === "sqlserver" ? "CREATE OR ALTER" : "CREATE OR REPLACE";
    expect(faults(dialect, trigger("g", "t"), trigger("g", "t", verb))).toEqual([]);
    expect(faults(dialect, trigger("g", "t"), trigger("g", "u", verb))).toEqual(["collision g"]);
  });
});

test.each([
  ["sqlite", ["CREATE TEMP TRIGGER g AFTER INSERT ON t BEGIN SELECT 1; END; DROP TRIGGER g"], []],
  ["sqlserver", ["CREATE TRIGGER g ON DATABASE FOR DROP_TABLE AS PRINT 1", "DROP TRIGGER g ON DATABASE"], []],
  ["sqlserver", ["ALTER TRIGGER g ON t AFTER INSERT AS SELECT 1"], ["not-found g"]],
  ["sqlserver", ["CREATE TRIGGER g ON t FOR INSERT AS SELECT 1", "EXEC sp_rename 'g', 'h' DROP TRIGGER h"], []],
  ["sqlserver", ["IF OBJECT_ID('g', 'TR') IS NOT NULL DROP TRIGGER g"], []],
  ["sqlserver", ["CREATE TYPE t AS TABLE (a int PRIMARY KEY) DROP TYPE t DROP TYPE t"], ["not-found t"]],
  ["sqlserver", ["CREATE TYPE x FROM int", "CREATE TYPE dbo.X FROM int"], ["collision x"]],
  ["sqlserver", ["CREATE TYPE x FROM int", "IF TYPE_ID('x') IS NULL CREATE TYPE x FROM int"], []],
  ["sqlserver", ["CREATE TYPE x FROM int EXEC sp_rename 'x', 'y', 'USERDATATYPE' DROP TYPE y"], []],
  [
    "oracle",
    ["CREATE TRIGGER g AFTER LOGON ON SCHEMA BEGIN NULL; END;", "ALTER TRIGGER g RENAME TO h; DROP TRIGGER h"],
    [],
  ],
  ["oracle", ["CREATE OR REPLACE TYPE t AS OBJECT (a int);"], ["collision t"]],
  [
    "oracle",
    [
      "CREATE TYPE x;",
      "CREATE TYPE x AS OBJECT (a int);",
      "CREATE TYPE BODY x AS END;",
      "DROP TYPE BODY x; DROP TYPE x FORCE",
    ],
    [],
  ],
  ["oracle@11", [`ALTER TABLE t ADD ${"c".repeat(31)} int`], [`too-long ${"c".repeat(31)}`]],
  ["mysql", [`ALTER TABLE t CHANGE a ${"c".repeat(65)} int`], [`too-long ${"c".repeat(65)}`]],
])("on %s, %j gives %j", (dialect, scripts, expected) => {
  expect(faults(dialect, ...scripts)).toEqual(expected);
});
