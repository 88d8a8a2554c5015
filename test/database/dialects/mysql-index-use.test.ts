import { describe, expect, test } from "vitest";
import { play } from "../../sql/other-dialects/support/play.js";
import { CASES, isRefused, SCHEMA } from "./mysql-index-use.cases.js";

describe.each(["mariadb@10.11", "mysql@5.7"])("on %s", (dialect) => {
  test.each(CASES)("%j is refused by %s", (sql, refusedBy) => {
    const { errors, guesses } = play(dialect, SCHEMA, sql);
    expect(errors).toEqual(isRefused(dialect, refusedBy) ? [expect.stringContaining("in-use")] : []);
    expect(guesses).toEqual([]);
  });
});

test.each([
  ["mysql@8", "SET @s = CONCAT('ALTER TABLE c ADD KEY ', @key); PREPARE s FROM @s; EXECUTE s", ""],
  ["mysql@8", "SET @s = CONCAT('ALTER TABLE c DROP FOREIGN KEY ', @key); PREPARE s FROM @s; EXECUTE s", ""],
  ["mariadb", "SET foreign_key_checks = 0", ""],
  ["mysql", "", "SET foreign_key_checks = 0;"],
])("on %s, a drop after %j and %j is a guess", (dialect, earlier, before) => {
  expect(play(dialect, SCHEMA, earlier, `${before} DROP INDEX i ON c`)).toMatchObject({
    errors: [],
    guesses: ["1 in-use i"],
  });
});

test.each([
  ["DROP INDEX i ON c; CREATE INDEX i ON c (a, b)", "1 in-use i"],
  ["ALTER TABLE c DROP COLUMN a; ALTER TABLE c DROP FOREIGN KEY f", "1 in-use i"],
  ["CREATE INDEX `primary` ON c (a, b); DROP INDEX i ON c", "1 reserved primary"],
])("%j is one error", (sql, error) => {
  expect(play("mysql", SCHEMA, sql).errors).toEqual([error]);
});
