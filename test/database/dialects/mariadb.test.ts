import { expect, test } from "vitest";
import { play } from "../../sql/other-dialects/support/play.js";

const PARENT = "CREATE TABLE p (id int PRIMARY KEY)";
const key = (column: string) => `FOREIGN KEY (${column}) REFERENCES p (id)`;
const table = (elements: string) => `CREATE TABLE t (a int, b int, c int, ${elements})`;

// Each outcome is what MariaDB 10.11 gave.
test.each([
  [
    "a later index replaces a foreign key's own",
    [table(key("a")), "CREATE INDEX z ON t (a, b)"],
    ["t.t_ibfk_1", "t.z"],
  ],
  ["and may take its name", [table(key("a")), "ALTER TABLE t ADD INDEX (a, b)"], ["t.a", "t.t_ibfk_1"]],
  [
    "a renamed one stays",
    [table(`CONSTRAINT n ${key("a")}`), "ALTER TABLE t RENAME INDEX n TO q", "CREATE INDEX z ON t (a, b)"],
    ["t.n", "t.q", "t.z"],
  ],
  [
    "a number that the same statement frees is not used again",
    [table(`${key("a")}, ${key("b")}`), `ALTER TABLE t DROP FOREIGN KEY t_ibfk_2, ADD ${key("c")}`],
    ["t.a", "t.b", "t.c", "t.t_ibfk_1", "t.t_ibfk_3"],
  ],
  [
    "a later foreign key frees the name of an earlier one's index",
    [table(`CONSTRAINT n ${key("a")}`), `ALTER TABLE t ADD UNIQUE n (b), ADD CONSTRAINT m ${key("a")}`],
    ["t.m", "t.n"],
  ],
  ["drops come first", [table("KEY n (a)"), "ALTER TABLE t ADD INDEX n (b), DROP INDEX n"], ["t.n"]],
  ["a guard sees the old table", [table("KEY n (a)"), "ALTER TABLE t DROP INDEX n, ADD INDEX IF NOT EXISTS n (b)"], []],
  [
    "two indexes swap names",
    [table("KEY n (a), KEY m (b)"), "ALTER TABLE t RENAME INDEX n TO m, RENAME INDEX m TO n"],
    ["t.m", "t.n"],
  ],
  ["MyISAM keeps only the index", [`${table(key("a"))} ENGINE=MyISAM`], ["t.a"]],
  ["the primary key is dropped as PRIMARY", [table("CONSTRAINT n PRIMARY KEY (a)"), "DROP INDEX `primary` ON t"], []],
])("%s", (_title, scripts, names) => {
  expect(play("mariadb@10.11", PARENT, ...scripts)).toMatchObject({ errors: [], guesses: [], names });
});

test.each([
  [
    [table(`CONSTRAINT n ${key("a")}`), `ALTER TABLE t DROP FOREIGN KEY n, ADD CONSTRAINT n ${key("a")}`],
    "collision n",
  ],
  [[table("CONSTRAINT n UNIQUE (a), CONSTRAINT n CHECK (a > 0)")], "collision n"],
  [[table("KEY n (a)"), "ALTER TABLE t DROP CONSTRAINT n"], "not-found n"],
  [[table("CONSTRAINT n PRIMARY KEY (a)"), "ALTER TABLE t DROP CONSTRAINT n"], "not-found n"],
  [[table("KEY `primary` (a)")], "reserved primary"],
  [[table("KEY gen_clust_index (a)")], "reserved gen_clust_index"],
])("%j fails", (scripts, fault) => {
  expect(play("mariadb@10.11", PARENT, ...scripts).errors).toEqual([`1 ${fault}`]);
});

test("a DROP CONSTRAINT that the server may ignore makes the table uncertain", () => {
  const alter = `ALTER TABLE t DROP CONSTRAINT n, ADD CONSTRAINT m ${key("a")}`;
  const { errors } = play(
    "mariadb@10.11",
    PARENT,
    table(`CONSTRAINT n ${key("a")}`),
    alter,
    "ALTER TABLE t DROP FOREIGN KEY n",
  );
  expect(errors).toEqual([]);
});

// 12.1 was not run. The values are those of MDEV-28933.
test("from 12.1 foreign keys are numbered plainly, and named by table", () => {
  const scripts = [
    PARENT,
    table(`${key("a")}, CONSTRAINT n ${key("b")}`),
    `CREATE TABLE u (a int, CONSTRAINT n ${key("a")})`,
  ];
  expect(play("mariadb@12.1", ...scripts, "RENAME TABLE t TO v")).toMatchObject({
    errors: [],
    names: ["u.n", "v.1", "v.a", "v.n"],
  });
  expect(play("mariadb@12.0", ...scripts).errors).toEqual(["1 collision n"]);
  expect(play("mariadb", ...scripts)).toMatchObject({ errors: [], guesses: ["1 collision n"] });
});
