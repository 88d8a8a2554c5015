import { expect, test } from "vitest";
import { review } from "./support.js";

// The outcomes are those of Active Record 6.1 on MariaDB 10.11 and MySQL 5.7, but for the rows that name a newer gem.

const BEFORE =
  "create_table :skippers\ncreate_table(:dinghies) { |t| t.references :skipper, foreign_key: true; t.date :built }";
const bulk = (...lines) => `change_table(:dinghies, bulk: true) { |t| ${lines.map((line) => `t.${line}`).join("; ")} }`;
const REMOVE = "remove_index :skipper_id";
const ADD = "index [:skipper_id, :built]";

test.each([
  ["remove_index :dinghies, :skipper_id", "6.1.7", true],
  ["remove_foreign_key :dinghies, :skippers\nremove_index :dinghies, :skipper_id", "6.1.7", false],
  ["add_index :dinghies, [:skipper_id, :built]\nremove_index :dinghies, :skipper_id", "6.1.7", false],
  ["remove_column :dinghies, :skipper_id", "6.1.7", false],
  ["remove_reference :dinghies, :skipper", "6.1.7", false],
  ["remove_columns :dinghies, :skipper_id", "6.1.7", false],
  ["remove_columns :dinghies, :skipper_id", "7.0.10", true],
  [bulk("remove :skipper_id"), "6.1.7", true],
  [bulk("remove_references :skipper"), "6.1.7", false],
  [bulk(REMOVE, ADD), "6.1.7", false],
  [bulk(REMOVE, "change_null :built, true", ADD), "6.1.7", true],
  [bulk(REMOVE, "change_default :built, nil", ADD), "6.1.7", true],
  [bulk(REMOVE, "change_default :built, nil", ADD), "7.1.6", false],
  [bulk("remove_foreign_key :skippers", "foreign_key :skippers, on_delete: :cascade"), "6.1.7", false],
])("%s on Rails %s is refused: %s", async (change, rails, isRefused) => {
  for (const dialect of ["mariadb@10.11", "mysql@5.7"]) {
    const { verdicts } = await review(BEFORE, change, { dialect, rails, method: "up" });
    expect(verdicts).toEqual(isRefused ? ["error index-in-use 3"] : []);
  }
});

test("MariaDB lets a foreign key's index go while the checks are off", async () => {
  const run = (change) => review(BEFORE, change, { dialect: "mariadb@10.11", method: "up" });
  const removal = "remove_index :dinghies, :skipper_id";
  expect((await run(`disable_referential_integrity { ${removal} }`)).verdicts).toEqual([]);
  expect((await run(`execute "SET foreign_key_checks = 0"\n${removal}`)).verdicts).toEqual([]);
  expect((await run(`disable_referential_integrity {}\n${removal}`)).verdicts).toEqual(["error index-in-use 4"]);
});

test.each([
  'create_table(:logs, options: "ENGINE=MyISAM") { |t| t.references :author, foreign_key: true }\nremove_index :logs, :author_id',
  'create_table(:logs, id: false) { |t| t.column :a, "int PRIMARY KEY" }\nexecute "ALTER TABLE logs DROP PRIMARY KEY"',
  'create_table(:logs, id: false) { |t| t.integer :a }\nchange_column :logs, :a, :integer, primary_key: true, default: nil\nexecute "ALTER TABLE logs DROP PRIMARY KEY"',
])("%s passes", async (change) => {
  expect((await review(BEFORE, change, { dialect: "mariadb@10.11", method: "up" })).verdicts).toEqual([]);
});

test("a column that one statement removes and adds again keeps its index", async () => {
  const change = `add_index :dinghies, :built\n${bulk("remove :built", "date :built")}\nremove_index :dinghies, :built`;
  expect((await review(BEFORE, change, { dialect: "mariadb@10.11", method: "up" })).verdicts).toEqual([]);
});

test("a bulk replacement rolls back in one statement only from 7.1", async () => {
  const change = bulk("index [:skipper_id, :built]", "remove_index :skipper_id");
  expect((await review(BEFORE, change, { dialect: "mariadb" })).verdicts).toEqual([]);
  const reordered = bulk("remove_index :skipper_id", "index [:skipper_id, :built]");
  expect((await review(BEFORE, reordered, { dialect: "mariadb" })).verdicts).toEqual([]);
  const { verdicts } = await review(BEFORE, reordered, { dialect: "mariadb", rails: "7.0.10" });
  expect(verdicts).toEqual([expect.stringMatching(/^warning (rollback-fails|index-in-use) 3/)]);
});
