import { expect, test } from "vitest";
import { check, migration, onPosts } from "../../frameworks/laravel/support.js";
import { checkFiles } from "../../support/check-files.js";
import { rails, sql } from "../support.js";

const TABLES = `CREATE TABLE p (id int PRIMARY KEY);
CREATE TABLE c (id int, a int CONSTRAINT to_p REFERENCES p);
CREATE INDEX by_a ON c (a);`;
const causeIn = ({ findings }) => findings[0].message;

test.each([
  [
    "DROP TABLE p CASCADE;",
    "ALTER TABLE c DROP CONSTRAINT to_p;",
    "dropped by the cascade at `migrations/1_merged.up.sql:4`",
  ],
  ["ALTER TABLE c DROP COLUMN a;", "DROP INDEX by_a;", "along with the column `a`"],
  ["DROP TABLE c;", "DROP INDEX by_a;", "along with the table `c`"],
  ["DROP INDEX by_a CASCADE;", "DROP INDEX by_a;", "already dropped at `migrations/1_merged.up.sql:4`."],
  ["ALTER INDEX by_a RENAME TO other;", "DROP INDEX by_a;", "is named `other`"],
  ["", "ALTER TABLE c DROP CONSTRAINT by_a;\nDROP INDEX by_a;", "is the index on `c (a)`"],
  ["", "DROP TABLE by_a;", "is the index on `c (a)`, not a plain table"],
])("after %j, %j names the cause", async (merged, added, cause) => {
  expect(causeIn(await checkFiles(sql({ merged: [TABLES, merged], added })))).toContain(cause);
});

test.each(["['slug', 'title']", "['posts_slug_index', 'posts_title_index']"])(
  "Laravel reads %s as the columns of one index",
  async (list) => {
    const report = await check(
      migration(`${onPosts("$table->index('title');")}\n${onPosts(`$table->dropIndex(${list});`)}`),
    );
    expect(causeIn(report)).toContain("each entry has its own: `posts_slug_index` and `posts_title_index`");
  },
);

test("a default name that outlived a renamed table is explained", async () => {
  const rename = "Schema::rename('posts', 'essays');\n";
  const report = await check(migration(rename + onPosts("$table->dropIndex(['slug']);").replace("posts", "essays")));
  expect(causeIn(report)).toContain("kept its name when `posts (slug)` was renamed");
});

test.each([
  ['where: "a > 0"', "`one` (index on `t (a)`) and `two` (partial index on `t (a)`)"],
  ["using: :hash", "`one` (from `db/migrate/1_merged.rb:4`) and `two` (`hash`)"],
  ["if_not_exists: true", "`one` (from `db/migrate/1_merged.rb:4`) and `two` (from `db/migrate/1_merged.rb:5`)"],
])("two matches that differ by %s are told apart", async (option, matches) => {
  const merged = [
    "create_table(:t) { |t| t.integer :a }",
    'add_index :t, :a, name: "one"',
    `add_index :t, :a, name: "two", ${option}`,
  ];
  expect(causeIn(await checkFiles(rails({ merged, added: "remove_index :t, :a" })))).toContain(matches);
});

test("a policy that a merged loop may have dropped is not called a duplicate to remove", async () => {
  const policy = "CREATE POLICY own ON c USING (true);";
  const loop =
    "DO $$ DECLARE r record; BEGIN FOR r IN SELECT policyname FROM pg_policies LOOP EXECUTE format('DROP POLICY %I ON c', r.policyname); END LOOP; END $$;";
  const report = await checkFiles(sql({ merged: [TABLES, policy, loop], added: policy }));
  expect(report.findings).toMatchObject([{ severity: "warning" }]);
  expect(causeIn(report)).toContain("drop it first");
  expect(causeIn(report)).not.toContain("Remove");
});
