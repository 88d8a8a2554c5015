import { expect, test } from "vitest";
import { review } from "./support.js";

const ENUM = "create_enum :size, %w[s l]\ncreate_table(:parcels) { |t| t.string :label }";

test.each([
  ["create_enum :size, %w[s l]", []],
  ["create_enum :parcels, %w[a]", ["warning skipped-by-guard 3"]],
  ["drop_enum :size\ncreate_table :size", []],
  ["drop_enum :colour", ["error name-not-found 3"]],
  ["drop_enum :colour, if_exists: true", []],
  ["rename_enum :size, to: :old_size\ncreate_table :size", []],
  ["rename_enum :size, :parcels", ["error name-collision 3"]],
  ["rename_enum :colour, :hue", ["error name-not-found 3"]],
  [`create_enum :${"e".repeat(64)}, %w[a]`, ["warning name-truncated 3"]],
  [`add_column :parcels, :${"c".repeat(64)}, :text`, ["warning name-truncated 3"]],
])("%s", async (change, verdicts) => {
  expect((await review(ENUM, change, { method: "up" })).verdicts).toEqual(verdicts);
});

test.each(["create_enum :colour, %w[red]", "drop_enum :size, %w[s l]", "rename_enum :size, to: :old_size"])(
  "%s rolls back",
  async (change) => expect((await review(ENUM, change)).verdicts).toEqual([]),
);

test("column names collide once truncated, and are too long for MySQL", async () => {
  const stem = "c".repeat(63);
  const change = `add_column :parcels, :${stem}_a, :text\nadd_column :parcels, :${stem}_b, :text`;
  expect((await review(ENUM, change)).verdicts).toContain("error name-collision 4");
  expect((await review("create_table :parcels", change, { dialect: "mariadb" })).verdicts).toContain(
    "error name-too-long 3",
  );
});

test.each([
  ["7.0", 'disable_extension "pg_trgm"', []],
  ["7.1", 'disable_extension "pg_trgm", force: :cascade', []],
  ["7.1", 'disable_extension "hstore", force: :cascade', ["error name-collision 4"]],
])("under Migration[%s], %s", async (version, statement, verdicts) => {
  const before =
    'enable_extension "pg_trgm"\ncreate_table(:recipes) { |t| t.string :title, index: { using: :gin, opclass: { title: :gin_trgm_ops } } }';
  expect(
    (await review(before, `${statement}\nadd_index :recipes, :title`, { version, method: "up" })).verdicts,
  ).toEqual(verdicts);
});

test("`create_schema force: true` drops the schema's tables", async () => {
  const table = 'create_table "audit.trails"';
  const run = (options) =>
    review(`create_schema "audit"\n${table}`, `create_schema "audit", ${options}\n${table}`, { method: "up" });
  expect((await run("force: true")).verdicts).toEqual([]);
  expect((await run("if_not_exists: true")).verdicts).toEqual(["error name-collision 4"]);
});

test("`table_exists?` finds another table whose name is equal once truncated", async () => {
  const stem = "t".repeat(63);
  const guarded = (name) => `create_table :${name} unless table_exists?(:${name})`;
  const run = async (name) =>
    (await review(guarded(`${stem}_a`), guarded(name), { version: "7.0", method: "up" })).verdicts;
  expect(await run(`${stem}_b`)).toEqual(["warning skipped-by-guard 3"]);
  expect(await run(`${stem}_a`)).toEqual([]);
});

test("a saved search path is restored", async () => {
  const change = `saved = connection.schema_search_path
connection.schema_search_path = "audit, public"
create_table :trails
connection.schema_search_path = saved
create_table :trails`;
  expect((await review('create_schema "audit"\ncreate_table :trails', change, { method: "up" })).verdicts).toEqual([
    "error name-collision 7",
  ]);
});
