import { expect, test } from "vitest";
import { review } from "./support.js";

const BEFORE = "create_table :reels\ncreate_table(:kites) { |t| t.integer :size, :price }";

test.each([
  ['add_reference :kites, :reel, name: "by_reel"', 'add_reference :kites, :reel, index: { name: "by_reel" }'],
  [
    'add_reference :kites, :reel, index: true, name: "by_reel"',
    'add_reference :kites, :reel, index: { name: "by_reel" }',
  ],
  [
    'add_reference :kites, :reel, name: "by_reel", null: true, unique: true',
    'add_reference :kites, :reel, index: { name: "by_reel", unique: true }, null: true',
  ],
  [
    'add_reference :kites, :reel, index: false, foreign_key: true, name: "fk_reel"',
    'add_reference :kites, :reel, index: false, foreign_key: { name: "fk_reel" }',
  ],
  [
    "create_table(:lines) { |t| t.references :reel, unique: true }",
    "create_table(:lines) { |t| t.references :reel, index: { unique: true } }",
  ],
  [
    "create_table(:lines) { |t| t.string :code, index: true, unique: true }",
    "create_table(:lines) { |t| t.string :code, index: { unique: true } }",
  ],
  [
    'change_table(:kites) { |t| t.string :code, index: { unique: true }, name: "by_code" }',
    'change_table(:kites) { |t| t.string :code, index: { unique: true, name: "by_code" } }',
  ],
  [
    "change_column :kites, :size, :bigint, index: true",
    "change_column :kites, :size, :bigint\nadd_index :kites, :size",
  ],
])("%s raises from 7.1, and is ignored before", async (change, fixed) => {
  expect(await review(BEFORE, change)).toMatchObject({ verdicts: ["error ignored-option 3"] });
  expect(await review(BEFORE, change, { version: "7.0" })).toMatchObject({
    verdicts: ["warning ignored-option 3"],
    fixed,
  });
  expect((await review(BEFORE, fixed)).verdicts).toEqual([]);
});

test.each([
  ["add_index :kites, [:size, :price, unique: true]", "add_index :kites, [:size, :price], unique: true"],
  [
    'change_table(:kites) { |t| t.index [:size, name: "by_size"] }',
    'change_table(:kites) { |t| t.index [:size], name: "by_size" }',
  ],
])("%s has its options among the columns", async (change, fixed) => {
  expect(await review(BEFORE, change)).toMatchObject({ verdicts: ["error ignored-option 3"], fixed });
});

test("`add_timestamps` raises on `index:` under every migration version of a new gem", async () => {
  const change = "add_timestamps :kites, null: true, index: true";
  expect((await review(BEFORE, change, { version: "6.1" })).verdicts).toEqual(["error ignored-option 3"]);
  expect((await review(BEFORE, change, { rails: "6.1.7" })).verdicts).toEqual(["warning ignored-option 3"]);
});
