import { expect, test } from "vitest";
import {
  APPLICATION,
  check,
  fixed,
  LONG,
  migration,
  onPosts,
  PATH,
  verdictsOf,
} from "../frameworks/laravel/support.js";
import { rails, sql } from "../rules/support.js";
import { applySuggestions, checkFiles } from "../support/check-files.js";

const offered = ({ findings }) => findings.flatMap(({ suggestion }) => suggestion?.replacement.trim() ?? []);
const textAfterFix = async (change) => Object.values(applySuggestions(change.head, await checkFiles(change))).join();
const LONG_COLUMNS = `['${"a".repeat(40)}', '${"b".repeat(40)}']`;

test("a key that is dropped by a wrong name, and then its column, are one error with one edit", async () => {
  const renamed = migration(onPosts("$table->renameColumn('user_id', 'author_id');"));
  const options = { base: { "database/migrations/2024_01_01_000001_rename.php": renamed } };
  const text = migration(onPosts("$table->dropForeign(['author_id']);\n$table->dropColumn('author_id');"));
  expect(verdictsOf(await check(text, options))).toEqual(["error name-not-found"]);
  expect(await fixed(text, options)).toBe(text.replace("['author_id']", "'posts_user_id_foreign'"));
});

test("two misses of one index do not both become its drop", async () => {
  const merged = "CREATE TABLE t (a int); CREATE INDEX by_size ON t (a);";
  const report = await checkFiles(sql({ merged, added: ["DROP INDEX by_szie;", "DROP INDEX by_siez;"] }));
  expect(offered(report)).toEqual(["DROP INDEX by_size;"]);
});

test.each([
  [
    "SQL",
    sql({
      merged: "CREATE TABLE t (a int); CREATE UNIQUE INDEX one ON t (a) WHERE a > 0;",
      added: "CREATE UNIQUE INDEX one ON t (a);",
    }),
  ],
  [
    "SQL with a guard",
    sql({
      merged: "CREATE TABLE t (a int); CREATE UNIQUE INDEX one ON t (a) WHERE a > 0;",
      added: "CREATE UNIQUE INDEX IF NOT EXISTS one ON t (a);",
    }),
  ],
  [
    "Rails",
    rails({
      merged: 'create_table(:t) { |t| t.integer :a; t.index :a, name: "one", unique: true, where: "a > 0" }',
      added: 'add_index :t, :a, name: "one", unique: true',
    }),
  ],
])("in %s, a new version of an index gets no second name", async (_where, change) => {
  const report = await checkFiles(change);
  expect(offered(report)).toEqual([]);
  expect(report.findings[0].message).toContain("To replace the existing index, drop it first.");
});

test("the rollback is not given the name `1`, which the other suggestion takes away", async () => {
  const text = migration(onPosts("$table->foreignId('editor_id')->constrained('users')->index();"), {
    down: onPosts("$table->dropForeign(['editor_id']);"),
  });
  expect(await fixed(text)).toBe(text.replace("->constrained('users')->index()", "->index()->constrained('users')"));
});

test.each([
  [
    "a helper gives the name",
    migration(onPosts("$table->index('title', $this->named());"), {
      members: `function named() { return '${LONG}'; }`,
    }),
  ],
  [
    "a helper gives the rollback's name",
    migration(onPosts(`$table->index(${LONG_COLUMNS});`), {
      down: onPosts(`$table->dropIndex($this->named(${LONG_COLUMNS}));`),
      members: "function named($columns) { return 'posts_'.implode('_', $columns).'_index'; }",
    }),
  ],
])("no literal is suggested where %s", async (_where, text) => {
  const report = await check(text);
  expect(verdictsOf(report)).toEqual(["error name-too-long"]);
  expect(offered(report)).toEqual([]);
});

test("no literal takes the place of an interpolated name in Ruby", async () => {
  const report = await checkFiles(rails({ added: `add_index :t, :a, name: "#{"x" * 70}_index"` }));
  expect(verdictsOf(report)).toEqual(["error name-too-long"]);
  expect(offered(report)).toEqual([]);
});

test("a duplicate that is alone in its closure or block goes with it", async () => {
  const kept = "Schema::create('tags', fn ($table) => $table->id());";
  expect(await fixed(migration(`${onPosts("$table->index('slug');")}\n${kept}`))).toBe(migration(kept));
  const merged = "create_table(:t) { |t| t.integer :a, index: true }";
  const text = await textAfterFix(
    rails({ merged, added: "change_table :t do |t|\n  t.index :a\nend\ncreate_table :u" }),
  );
  expect(text).toBe(Object.values(rails({ added: "create_table :u" }).head).join());
});

test("two duplicates are not removed at once if that would empty their closure", async () => {
  const base = {
    ...APPLICATION,
    "database/migrations/2024_01_01_000001_title.php": migration(onPosts("$table->index('title');")),
  };
  const head = { [PATH]: migration(onPosts("$table->index('slug');\n$table->index('title');")) };
  expect(await textAfterFix({ base, head, dialects: ["mysql"] })).toBe(migration(onPosts("$table->index('title');")));
});

test("under Migration[4.2], a second index on one column gets words on its rollback, and no edit", async () => {
  const merged = "create_table(:t) { |t| t.integer :a, index: true }";
  const report = await checkFiles(rails({ merged, added: "add_index :t, :a, unique: true", tag: "4.2" }));
  expect(offered(report)).toEqual([]);
  expect(report.findings[0].message).toContain("write a `down` that passes only `name:`");
});

test("under Migration[4.2], a removal by columns is given the new name", async () => {
  const added = "def up\n  add_index :t, :a\nend\ndef down\n  remove_index :t, :a\nend";
  const config = "rules:\n  explicit-name-required: warning\n";
  expect((await textAfterFix(rails({ added, tag: "4.2", config }))).match(/name: "idx_t_a"/g)).toHaveLength(2);
});
