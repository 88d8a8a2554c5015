import { expect, test } from "vitest";
import { play } from "../../sql/other-dialects/support/play.js";

// MySQL 8 was not run. docs/dialects.md names the sources.
const KEYS = `
  CREATE TABLE p (id int PRIMARY KEY, k int, j int, UNIQUE u (k), KEY plain (k), KEY wide (j, id), KEY narrow (j));
  CREATE TABLE c (id int PRIMARY KEY, a int, KEY one (a), KEY both_ (a, id), FOREIGN KEY (a) REFERENCES p (k),
    FOREIGN KEY (a, id) REFERENCES p (j, id));
  CREATE TRIGGER stamp BEFORE INSERT ON p FOR EACH ROW SET NEW.k = 1`;
const onC = (head) => `CREATE TRIGGER ${head} BEFORE INSERT ON c FOR EACH ROW SET NEW.a = 1`;

function outcome(dialect, sql) {
  const { errors, guesses } = play(dialect, KEYS, sql);
  return errors.length ? "fails" : guesses.length ? "may fail" : "passes";
}

test.each([
  ["DROP INDEX u ON p", "passes", "passes", "fails", "may fail"],
  ["ALTER TABLE p DROP INDEX u, ADD UNIQUE (k, j)", "passes", "passes", "fails", "may fail"],
  ["ALTER TABLE p DROP INDEX u, ADD UNIQUE other (k)", "passes", "passes", "passes", "passes"],
  ["SET SESSION restrict_fk_on_non_standard_key = OFF; DROP INDEX u ON p", "passes", "passes", "passes", "passes"],
  ["DROP INDEX both_ ON c", "passes", "fails", "fails", "may fail"],
  ["DROP INDEX wide ON p", "passes", "passes", "passes", "passes"],
  [onC("Stamp"), "passes", "fails", "fails", "may fail"],
  [onC("stamp"), "fails", "fails", "fails", "fails"],
  [onC("IF NOT EXISTS stamp"), "passes", "fails", "fails", "may fail"],
  [onC("IF NOT EXISTS stamp").replace(" c ", " p "), "passes", "passes", "passes", "passes"],
])("%s: on MariaDB %s, 8.0 %s, 8.4 %s, and without a version %s", (sql, ...expected) => {
  expect(["mariadb@10.11", "mysql@8.0", "mysql@8.4", "mysql"].map((dialect) => outcome(dialect, sql))).toEqual(
    expected,
  );
});
