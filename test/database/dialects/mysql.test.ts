import { expect, test } from "vitest";
import { play } from "../../sql/other-dialects/support/play.js";

// The values for 5.7 are a real server's. Those for later versions come from the manual and the server's source.

const TABLE_60 = "t".repeat(60);
const SAME_CHECK =
  "CREATE TABLE a (x int, CONSTRAINT ck CHECK (x > 0));\nCREATE TABLE b (x int, CONSTRAINT CK CHECK (x > 0))";

test("checks are numbered in the order written, and follow their table", () => {
  const create = "CREATE TABLE t1 (CHECK (a <> b), a int CHECK (a > 10), b int CONSTRAINT b_positive CHECK (b > 0))";
  expect(play("mysql", create).names).toEqual(["t1.b_positive", "t1.t1_chk_1", "t1.t1_chk_2"]);
  expect(play("mysql", create, "RENAME TABLE t1 TO t2; ALTER TABLE t2 ADD CHECK (b < 9)").names).toEqual([
    "t2.b_positive",
    "t2.t2_chk_1",
    "t2.t2_chk_2",
    "t2.t2_chk_3",
  ]);
});

test("check names belong to the database from 8.0.16, and are ignored before", () => {
  for (const dialect of ["mysql", "mysql@8", "mysql@8.0"])
    expect(play(dialect, SAME_CHECK).errors).toEqual(["2 collision CK"]);
  for (const dialect of ["mysql@5.7", "mysql@8.0.15"])
    expect(play(dialect, SAME_CHECK)).toMatchObject({ errors: [], names: [] });
});

test("a rename fails on the check name that it makes", () => {
  const create = "CREATE TABLE t (c int CONSTRAINT t2_chk_1 CHECK (c > 10)); CREATE TABLE t1 (c int CHECK (c > 10))";
  expect(play("mysql", create, "ALTER TABLE t1 RENAME TO t2").errors).toEqual(["1 collision t2_chk_1"]);
  expect(play("mysql", create, `RENAME TABLE t1 TO ${TABLE_60}`).errors).toEqual([`1 too-long ${TABLE_60}_chk_1`]);
});

test("LIKE gives every check a generated name", () => {
  const { names } = play(
    "mysql",
    "CREATE TABLE a (x int, KEY k (x), CONSTRAINT ck CHECK (x > 0)); CREATE TABLE b LIKE a",
  );
  expect(names).toEqual(["a.ck", "a.k", "b.b_chk_1", "b.k"]);
});

test("FOREIGN KEY's own name is only the index's, except in early releases of 8.0", () => {
  const sql = "CREATE TABLE c (p int, FOREIGN KEY by_p (p) REFERENCES p (id))";
  expect(play("mysql@5.7", sql).names).toEqual(["c.by_p", "c.c_ibfk_1"]);
  expect(play("mysql@8.0.15", sql).names).toEqual(["c.by_p"]);
  expect(play("mysql@8.0", sql).names).toEqual(["c.by_p", "c.c_ibfk_1"]);
});

test("a column's REFERENCES counts from 9.0, and is never the ground for an error without a version", () => {
  const sql = "CREATE TABLE c (p int REFERENCES p (id));\nALTER TABLE c DROP FOREIGN KEY c_ibfk_1";
  expect(play("mysql@8.4", sql).errors).toEqual(["2 not-found c_ibfk_1"]);
  expect(play("mysql@9", sql)).toMatchObject({ errors: [], names: ["c.p"] });
  expect(play("mysql", sql)).toMatchObject({ errors: [], guesses: ["2 not-found c_ibfk_1"] });
});

test("a column's ignored REFERENCES does not stand in for a foreign key's index", () => {
  const sql = "CREATE TABLE c (FOREIGN KEY (p) REFERENCES p (id), p int REFERENCES p (id))";
  expect(play("mysql@5.7", sql).names).toEqual(["c.c_ibfk_1", "c.p"]);
});

test("a repeated key keeps 30 bytes of its column's name", () => {
  const column = "я".repeat(20);
  const { names } = play("mysql@5.7", `CREATE TABLE t (${column} int, KEY (${column}), KEY (${column}))`);
  expect(names).toEqual([`t.${"я".repeat(15)}_2`, `t.${column}`]);
});

test("an index on an expression is called functional_index", () => {
  const { names } = play("mysql", "CREATE TABLE t (a int, KEY ((a + 1)), KEY ((abs(a))))");
  expect(names).toEqual(["t.functional_index", "t.functional_index_2"]);
});
