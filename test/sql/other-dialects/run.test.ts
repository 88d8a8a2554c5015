import { describe, expect, test } from "vitest";
import { NESTING_LIMIT } from "../../../src/sql/other-dialects/parse/script.js";
import { play } from "./support/play.js";
import { SCRIPTS } from "./support/scripts.js";

const TABLES = "CREATE TABLE t (a int, b int); CREATE TABLE u (a int); CREATE INDEX i ON t (a);";

describe.each(["\n", "\r\n"])("with %j line ends", (lineEnd) => {
  test.each(SCRIPTS)("reads $title", ({ dialect, sql, names }) => {
    const result = play(dialect, sql.replaceAll("\n", lineEnd));
    expect(result).toMatchObject({ names, errors: [], guesses: [], unanalyzed: [], uncertain: [] });
  });
});

describe("what cannot be read", () => {
  test.each(["mysql", "sqlite", "sqlserver", "oracle"])("is reported on %s, and the rest is checked", (dialect) => {
    const { unanalyzed, errors } = play(
      dialect,
      TABLES,
      "\nCREATE INDEX ON ON;\nCRATE TABLE x;\nCREATE INDEX i ON t (b);",
    );
    expect(unanalyzed).toEqual([
      "2 the statement could not be read: expected a name, but found `ON`",
      "3 the statement could not be read: expected a statement, but found `CRATE`",
    ]);
    expect(errors.map((error) => error.toLowerCase())).toEqual(["4 collision i"]);
  });

  test.each([
    ["mysql", "ALTER TABLE t ADD INDEX (a", "expected `)`, but found the end of the statement", ["t"]],
    [
      "mysql",
      "CREATE TABLE v (a int)\nCREATE INDEX j ON u (a)",
      "a semicolon is missing before `CREATE INDEX`",
      ["u", "v"],
    ],
    ["mysql", "CREATE INDEX ${prefix}j ON t (a)", "a name depends on the placeholder `${prefix}`", ["t"]],
    ["mysql", "CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW BEGIN SET @a = 1;", "a BEGIN has no END", []],
    ["sqlite", "SELECT 'open", "a ' quote is never closed", ["t", "u"]],
    ["sqlite", "ROLLBACK", "`ROLLBACK` undoes earlier statements", ["t", "u"]],
    ["sqlite", "DELETE FROM sqlite_master WHERE name = 'i'", "it edits `sqlite_master` directly", ["t", "u"]],
    ["sqlserver", "ALTER TABLE [$(prefix)u] ADD b int", "a name depends on the placeholder `$(prefix)`", ["u"]],
    ["oracle", "@other.sql", "it runs another file", ["T", "U"]],
  ])("on %s, %j makes its tables uncertain", (dialect, sql, reason, uncertain) => {
    expect(play(dialect, TABLES, sql)).toMatchObject({
      unanalyzed: [`1 the statement could not be read: ${reason}`],
      uncertain,
    });
  });

  test("includes blocks past the nesting limit", () => {
    const nested = (depth: number) =>
      `${"BEGIN ".repeat(depth)}CREATE INDEX j ON t (b)${" END".repeat(depth)}\nGO\nCREATE INDEX k ON t (b)`;
    expect(play("sqlserver", TABLES, nested(NESTING_LIMIT)).names).toEqual(["t.i", "t.j", "t.k"]);
    expect(play("sqlserver", TABLES, nested(10_000))).toMatchObject({
      names: ["t.i", "t.k"],
      unanalyzed: [`1 the statement could not be read: its blocks are nested more than ${NESTING_LIMIT} deep`],
    });
  });
});

describe("SQL that is not analyzed", () => {
  test.each([
    ["mysql", "SET @s = CONCAT('ALTER TABLE `t` DROP INDEX ', @x); PREPARE s FROM @s; EXECUTE s", ["t"]],
    ["mysql", "SET @s = CONCAT('ALTER TABLE ', @name, ' ADD KEY (a)'); PREPARE s FROM @s", ["t", "u"]],
    ["mysql", "CREATE PROCEDURE p() ALTER TABLE u ADD KEY (a); CREATE PROCEDURE q() CALL p(); CALL q()", ["u"]],
    ["mysql", "CALL made_elsewhere()", ["t", "u"]],
    ["sqlserver", "EXEC('ALTER TABLE [dbo].[u] DROP CONSTRAINT ' + @name)", ["u"]],
    ["sqlserver", "EXEC sp_rename @old, 'new'", ["t", "u"]],
    ["oracle", "BEGIN EXECUTE IMMEDIATE 'DROP INDEX i' || suffix; END;", ["T", "U"]],
    ["oracle", "BEGIN EXECUTE IMMEDIATE 'DROP INDEX i ' || options; END;", ["T"]],
    ["sqlserver", "CREATE PROCEDURE p AS DROP INDEX t.i\nGO\nEXEC p", ["t"]],
    ["oracle", "BEGIN EXECUTE IMMEDIATE 'RENAME t TO ' || name; END;", ["T", "U"]],
    ["mysql", "SET @s = CONCAT('CREATE TABLE v (', @columns, ')'); PREPARE s FROM @s", ["v"]],
    ["oracle", "BEGIN EXECUTE IMMEDIATE 'DROP SEQUENCE ' || name; END;", []],
  ])("on %s, %j is listed", (dialect, sql, uncertain) => {
    const result = play(dialect, TABLES, sql);
    expect(result).toMatchObject({ uncertain, errors: [] });
    expect(result.unanalyzed).toHaveLength(1);
  });

  test("frees a name that it is told to drop", () => {
    const procedure = `CREATE PROCEDURE drop_index(t text, i text) BEGIN
      SET @s = CONCAT('ALTER TABLE ', t, ' DROP INDEX ', LOWER(i)); PREPARE s FROM @s; EXECUTE s; END;`;
    const result = play("mysql", TABLES, procedure, "CALL drop_index('t', 'i'); CREATE INDEX i ON t (b)");
    expect(result).toMatchObject({ errors: [], guesses: [], uncertain: ["t"] });
  });
});

describe("uncertainty", () => {
  const faultsAfter = (sql: string) => {
    const { errors } = play("mysql", TABLES, sql, "CREATE INDEX i ON t (b);\nDROP INDEX missing ON t");
    return errors.map((error) => error.split(" ")[1]);
  };
  const dynamic = (pieces: string) => `SET @s = CONCAT(${pieces}); PREPARE s FROM @s; EXECUTE s`;

  test.each([
    [dynamic("'ALTER TABLE t ADD COLUMN ', @name, ' int'"), ["collision", "not-found"]],
    [dynamic("'ALTER TABLE ', @name, ' CONVERT TO CHARACTER SET utf8mb4'"), ["collision", "not-found"]],
    [dynamic("'DROP TRIGGER ', @name"), ["collision", "not-found"]],
    [dynamic("'ALTER TABLE t ADD INDEX ', @name, ' (b)'"), ["collision"]],
    [dynamic("'ALTER TABLE t ADD COLUMN ', @name, ' int UNIQUE'"), ["collision"]],
    [dynamic("'ALTER TABLE t ADD ', @clause"), ["collision"]],
    ["CREATE INDEX ${name} ON t (b)", ["collision"]],
    [dynamic("'ALTER TABLE t DROP INDEX ', @name"), ["not-found"]],
    ["DROP INDEX ${name} ON t", ["not-found"]],
    [dynamic("'ALTER TABLE t ', @clause"), []],
    [dynamic("'ALTER TABLE t RENAME INDEX i TO ', @name"), []],
    ["ALTER TABLE ${table} DROP INDEX ${old}, ADD INDEX ${new} (a)", []],
    ["SET @s = IF(@x, 'ALTER TABLE t ADD c int', 'DO 0'); PREPARE s FROM @s; EXECUTE s", ["collision", "not-found"]],
    ["SET @s = IF(@x, 'DROP INDEX i ON t', 'DO 0'); PREPARE s FROM @s; EXECUTE s", ["not-found"]],
  ])("after %j, these errors stay certain: %j", (sql, faults) => {
    expect(faultsAfter(sql)).toEqual(faults);
  });
});

describe("MySQL's prepared statements and procedures", () => {
  const count = (where: string) =>
    `(SELECT COUNT(*) FROM information_schema.statistics WHERE table_schema = DATABASE() AND ${where})`;
  const EXECUTE = "PREPARE s FROM @s; EXECUTE s; DEALLOCATE PREPARE s;";
  const PROCEDURE = `CREATE PROCEDURE add_index(IN t varchar(64), i varchar(64)) MODIFIES SQL DATA BEGIN
    DECLARE n int; -- how many there are
    SELECT COUNT(*) INTO n FROM information_schema.statistics WHERE table_name = t AND index_name = i;
    IF n = 0 THEN SET @s = CONCAT('CREATE INDEX ', i, ' ON ', t, ' (a)'); ${EXECUTE} END IF; END;`;

  test.each([
    [`SET @s = IF(${count("index_name = 'j'")} = 0, 'CREATE INDEX j ON t (b)', 'SELECT 1'); ${EXECUTE}`, "t.i t.j"],
    [
      `SET @t = "t"; SET @n := ${count("table_name = @t AND index_name = 'i'")};
      SET @s = (SELECT IF(@n > 0, CONCAT("DROP INDEX i ON ", @t), "SELECT 1")); ${EXECUTE}`,
      "",
    ],
    [
      `SELECT CASE WHEN EXISTS (SELECT 1 FROM information_schema.columns WHERE table_name = 't' AND column_name = 'b')
      THEN 'CREATE INDEX j ON t (b)' ELSE 'DO 0' END INTO @s; ${EXECUTE}`,
      "t.i t.j",
    ],
    [
      `SET @db = DATABASE(); SET @s = (SELECT IF((SELECT COUNT(*) FROM information_schema.statistics
      WHERE (table_schema = @db) AND (table_name = 't') AND (index_name = 'i')) > 0, 'DROP INDEX i ON t', 'DO 0')); ${EXECUTE}`,
      "",
    ],
    [`${PROCEDURE} CALL add_index('t', 'i'); CALL add_index('u', 'i')`, "t.i u.i"],
  ])("%j is analyzed", (sql, names) => {
    const result = play("mysql", TABLES, sql);
    expect(result).toMatchObject({ errors: [], guesses: [], unanalyzed: [], uncertain: [] });
    expect(result.names.join(" ")).toBe(names);
  });

  test("an error in a procedure is reported at its call", () => {
    const long = "x".repeat(65);
    expect(play("mysql", TABLES, PROCEDURE, `\nCALL add_index('t', '${long}')`).errors).toEqual([`2 too-long ${long}`]);
  });

  test("a guard that finds another table's index skips the statement", () => {
    const sql = `SET @s = IF(${count("index_name = 'i'")} = 0, 'CREATE INDEX i ON u (a)', 'SELECT 1'); ${EXECUTE}`;
    expect(play("mysql", TABLES, sql).events.at(-1)).toMatchObject({ type: "skipped", existing: { table: "t" } });
  });

  test.each([
    `SET @n = ${count("index_name = 'i'")}; DROP INDEX i ON t; SET @s = IF(@n > 0, 'DO 0', 'DROP INDEX j ON t'); ${EXECUTE}`,
    `SET @s = 'DROP INDEX j ON t'; SELECT text INTO @s FROM jobs; ${EXECUTE}`,
    `SET @s = 'DROP INDEX j ON t'; SELECT @s := text FROM jobs; ${EXECUTE}`,
    `SET @s = 'DO 0'; IF @x THEN SET @s = 'DROP INDEX j ON t'; END IF; ${EXECUTE}`,
    "PREPARE s FROM 'DROP INDEX j ON t'; IF @x THEN EXECUTE s; END IF",
  ])("%j is never an error", (sql) => {
    expect(play("mariadb", TABLES, sql).errors).toEqual([]);
  });
});

describe("guards", () => {
  const eventsOf = (sql: string) =>
    play("sqlserver", TABLES, sql).events.filter(({ type }) => type === "skipped" || type === "missed");

  test("one that finds the same name on another table skips the index", () => {
    expect(
      eventsOf("IF NOT EXISTS (SELECT * FROM sys.indexes WHERE name = 'i') CREATE INDEX i ON u (a)"),
    ).toMatchObject([{ type: "skipped", subject: { table: "u" }, existing: { table: "t" } }]);
  });

  test("one that finds nothing misses the drop", () => {
    expect(eventsOf("IF INDEXPROPERTY(OBJECT_ID('t'), 'j', 'IndexID') IS NOT NULL DROP INDEX j ON t")).toMatchObject([
      { type: "missed", lookup: { name: "j" }, candidates: [{ name: "i" }] },
    ]);
  });

  test("one that is answered leaves errors certain", () => {
    expect(play("sqlserver", TABLES, "IF OBJECT_ID('t') IS NOT NULL CREATE INDEX i ON t (b)").errors).toEqual([
      "1 collision i",
    ]);
  });

  test.each([
    "IF @@VERSION LIKE '%Azure%' CREATE INDEX i ON t (b) ELSE DROP INDEX j ON t",
    "IF EXISTS (SELECT 1 FROM t) UPDATE t SET a = 1 ELSE CREATE INDEX i ON t (b)",
    "IF NOT EXISTS (SELECT 1 FROM sys.indexes i JOIN sys.tables t ON 1 = 1 WHERE i.name = 'x') CREATE INDEX i ON t (b)",
    "IF @done = 1 RETURN; CREATE INDEX i ON t (b)",
    "IF @done = 1 SET NOEXEC ON\nGO\nCREATE INDEX i ON t (b)",
    "BEGIN TRY CREATE INDEX i ON t (b) END TRY BEGIN CATCH RAISERROR('no', 10, 1) END CATCH",
  ])("%j is never an error", (sql) => {
    expect(play("sqlserver", TABLES, sql)).toMatchObject({ errors: [], unanalyzed: [] });
  });

  test("a handler that throws again hides nothing", () => {
    const sql = "BEGIN TRY CREATE INDEX i ON t (b) END TRY BEGIN CATCH ROLLBACK; THROW END CATCH";
    expect(play("sqlserver", TABLES, sql).errors).toEqual(["1 collision i"]);
  });
});

test("a schema that may be the default one under its own name causes no error", () => {
  const { errors } = play("mysql", TABLES, "ALTER TABLE app.t ADD KEY j (b)", "DROP INDEX j ON t; DROP INDEX k ON t");
  expect(errors).toEqual([]);
});

test("a placeholder for the schema hides nothing", () => {
  const sql = "CREATE TABLE ${schema}.t (a int, KEY i (a));\nCREATE INDEX i ON ${schema}.t (a)";
  expect(play("mysql", sql)).toMatchObject({ errors: ["2 collision i"], unanalyzed: [] });
});
