import { expect, test } from "vitest";
import { checkFiles } from "../../../support/check-files.js";

const migration = (number: number, body: string) => ({
  [`db/migrate/${number}_step${number}.rb`]: `class Step${number} < ActiveRecord::Migration[7.1]\n  def up\n${body}\n  end\nend\n`,
});
const base = migration(1, "create_table :users\ncreate_table(:posts) { |t| t.bigint :a, :b }");

async function check(body: string) {
  const report = await checkFiles({ base, head: migration(2, body), dialects: "postgresql@15", railsVersion: "7.1.6" });
  return {
    errors: report.findings.filter((finding) => finding.severity === "error").map((finding) => finding.rule),
    names: report.names.map(({ name }) => name),
    unanalyzed: report.unanalyzed.length,
  };
}

test("a named index on unknown columns is made", async () => {
  const index = 'add_index :posts, Settings.columns, name: "lookup"';
  expect(await check(index)).toEqual({ errors: [], names: ["lookup"], unanalyzed: 0 });
});

test("the name of an index on unknown columns is still validated", async () => {
  expect((await check(`add_index :posts, Settings.columns, name: "${"x".repeat(64)}"`)).errors).toEqual([
    "name-too-long",
  ]);
});

test("a removal by columns may match an index on unknown columns", async () => {
  expect((await check("remove_index :posts, :a")).errors).toEqual(["name-not-found"]);
  expect((await check('add_index :posts, Settings.columns, name: "lookup"\nremove_index :posts, :a')).errors).toEqual(
    [],
  );
});

test("`if_exists:` that depends on the server's normalized expression gives no error", async () => {
  const index = 'add_index :posts, "abs(a), b", name: "lookup"';
  expect((await check(`${index}\nremove_index :posts, "b, abs(a)", if_exists: true`)).errors).toEqual([]);
});

test("a reference to an unknown table has the names that it would have with a known one", async () => {
  const reference = (table: string) => `add_reference :posts, :user, foreign_key: { to_table: ${table} }`;
  const known = await check(reference(":users"));
  expect(known.names).toHaveLength(2);
  expect(await check(`${reference("Settings.user_table")}`)).toEqual(known);
  expect((await check(`${reference("Settings.user_table")}\nremove_foreign_key :posts, :users`)).errors).toEqual([]);
});

test("SQL with an unknown value in a string is run", async () => {
  const sql = `execute "CREATE INDEX recent ON posts (a) WHERE b > '#{Settings.floor}'"`;
  expect(await check(sql)).toEqual({ errors: [], names: ["recent"], unanalyzed: 0 });
});

test.each([
  "DO $$ BEGIN CREATE INDEX #{Settings.index_name} ON posts (a); END $$",
  "ALTER TABLE #{Settings.table} ADD CONSTRAINT own FOREIGN KEY (a) REFERENCES users",
])("SQL with unknown code makes the table uncertain: %s", async (sql) => {
  expect(await check(`execute "${sql}"\nremove_index :posts, :a`)).toMatchObject({ errors: [], unanalyzed: 2 });
});

const TAKEN = 'add_index :posts, :a, name: "taken"';
const COLLISION = "name-collision";
const MISS = "name-not-found";

test.each([
  ["add_column Settings.table, :c, :text", [COLLISION, MISS]],
  ["change_table(Settings.table) { |t| t.text :c }", [COLLISION, MISS]],
  ["remove_column Settings.table, :c", [COLLISION, MISS]],
  ["remove_column Settings.table, :a", [MISS]],
  ['remove_index Settings.table, name: "other"', [COLLISION, MISS]],
  ["add_index Settings.table, :c", [COLLISION]],
  ["change_table(Settings.table) { |t| t.text :c, index: true }", [COLLISION]],
  ["drop_table Settings.table", [MISS]],
  ["rename_table Settings.table, :other", []],
  ['execute "ALTER TABLE #{Settings.table} ADD COLUMN c text"', [COLLISION, MISS]],
  ["execute \"ALTER DATABASE #{Settings.name} SET timezone TO 'UTC'\"", [COLLISION, MISS]],
  ['execute "ALTER TABLE #{Settings.table} ADD COLUMN c text UNIQUE"', [COLLISION]],
  ['execute "DROP INDEX #{Settings.index}"', [MISS]],
  ['execute "ALTER TABLE posts #{Settings.clause}"', []],
])("after %s, these stay errors: %s", async (unknown, errors) => {
  const found = await check(
    `${TAKEN}\n${unknown}\nadd_index :posts, :b, name: "taken"\nremove_index :posts, name: "none"`,
  );
  expect(found.errors).toEqual(errors);
});
