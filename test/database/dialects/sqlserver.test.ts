import { expect, test } from "vitest";
import { play } from "../../sql/other-dialects/support/play.js";

// SQL Server was not run. The values are those of its documentation, and of scripts that it generated.

test("the limit is 128 characters", () => {
  const index = (length: number) => play("sqlserver", `CREATE INDEX [${"é".repeat(length)}] ON t (a)`).errors;
  expect([index(128).length, index(129).length]).toEqual([0, 1]);
});

test("index names belong to a table, and constraint names to a schema", () => {
  const create = (name: string) => `CREATE TABLE ${name} (a int CONSTRAINT Pk PRIMARY KEY, INDEX ix (a))`;
  expect(play("sqlserver", create("t"), create("audit.t")).errors).toEqual([]);
  expect(play("sqlserver", create("t"), create("[DBO].u")).errors).toEqual(["1 collision Pk"]);
  expect(play("sqlserver", create("t"), "CREATE INDEX PK ON t (a)", "CREATE TABLE pk (a int)").errors).toHaveLength(2);
  expect(play("sqlserver", "CREATE TABLE t (a int CONSTRAINT [#c] CHECK (a > 0))").errors).toEqual(["1 reserved #c"]);
});

test.each(["DROP INDEX IF EXISTS k ON t", "DROP INDEX t.k", "DROP INDEX i"])("%s is refused", (sql) => {
  const create = "CREATE TABLE t (a int CONSTRAINT k UNIQUE, INDEX i (a))";
  expect(play("sqlserver", create, sql).events.filter(({ type }) => type === "rejected")).toMatchObject([
    {
      uncertainty: undefined,
      rejection: { lookup: { obstacle: { remedy: expect.stringMatching(/DROP CONSTRAINT k|i ON t/) } } },
    },
  ]);
});

test("random names are patterns that never collide", () => {
  const sql =
    "CREATE TABLE AspNetUsers (Id int PRIMARY KEY, Phone1 int DEFAULT 0 UNIQUE, Phone2 int DEFAULT (0) UNIQUE)";
  const { db, names, errors } = play("sqlserver", sql);
  expect(errors).toEqual([]);
  expect(db.catalog.objects().map(({ naming }) => naming.form)).toEqual(Array(5).fill("random"));
  expect(names).toEqual([
    "AspNetUsers.DF__AspNetUse__Phone__????????",
    "AspNetUsers.PK__AspNetUs__????????????????",
    "AspNetUsers.UQ__AspNetUs__????????????????",
  ]);
});

test("dropping by a random name is a guess, and takes the object that it fits", () => {
  const drop = "ALTER TABLE AspNetUsers DROP CONSTRAINT DF__AspNetUse__Phone__3F466844";
  expect(play("sqlserver", "CREATE TABLE AspNetUsers (PhoneNumber int DEFAULT 0)", drop)).toMatchObject({
    errors: [],
    guesses: ["1 not-found DF__AspNetUse__Phone__3F466844"],
    names: [],
  });
});
