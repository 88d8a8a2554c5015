import { describe, expect, test } from "vitest";
import { review } from "./support.js";

const NOT_FOUND = ["error name-not-found 3"];

describe("the table of `foreign_key: true`", () => {
  const TABLES = "create_table :users\ncreate_table :essays\ncreate_table :shop_orders\ncreate_table :addresses";

  test.each([
    ["author", "users"],
    ["approved_by", "users"],
    ["billing_address", "addresses"],
    ["order", "shop_orders"],
    ["parent", "essays"],
  ])("%s is pointed at %s", async (reference, table) => {
    const { verdicts, fixed } = await review(TABLES, `add_reference :essays, :${reference}, foreign_key: true`);
    expect(verdicts).toEqual(NOT_FOUND);
    expect(fixed).toBe(`add_reference :essays, :${reference}, foreign_key: { to_table: :${table} }`);
    expect((await review(TABLES, fixed)).verdicts).toEqual([]);
  });

  test("the edit keeps the foreign key's other options", async () => {
    const change = (more) =>
      `create_table(:notes) { |t| t.belongs_to :author, foreign_key: { on_delete: :cascade${more} } }`;
    expect((await review(TABLES, change(""))).fixed).toBe(change(", to_table: :users"));
  });

  test("a call in a loop gets no edit", async () => {
    const change = "%i[author address].each { |name| add_reference :essays, name, foreign_key: true }";
    expect(await review(TABLES, change)).toMatchObject({ verdicts: NOT_FOUND, fixed: change });
  });

  test("no table is guessed without a sign", async () => {
    const change = "add_reference :essays, :rubric, foreign_key: true";
    expect(await review(TABLES, change)).toMatchObject({ verdicts: NOT_FOUND, fixed: change });
  });

  test.each([
    ["a pruned history", "add_column :legacy, :a, :integer"],
    ["a merged foreign key to a table that no migration creates", "add_reference :essays, :school, foreign_key: true"],
    ["SQL that was not analyzed", 'execute File.read("db/extra.sql")'],
    ["a table with a computed name", "create_table Settings.table"],
    ["a table created under an unknown condition", 'create_table :rubrics if ENV["X"]'],
    [
      "a table created in one of two branches",
      'if ENV["X"]\n  create_table :rubrics\nelse\n  create_table :grids\nend',
    ],
    ["a table created in the other branch", 'if ENV["X"]\n  create_table :grids\nelse\n  create_table :rubrics\nend'],
    ["a table created in SQL", 'execute "CREATE TABLE rubrics (id bigint PRIMARY KEY)"'],
  ])("is no error after %s", async (_, before) => {
    const { verdicts } = await review(`${TABLES}\n${before}`, "add_reference :essays, :rubric, foreign_key: true");
    expect(verdicts.filter((verdict) => verdict.startsWith("error"))).toEqual([]);
  });

  test("may come from the dump", async () => {
    const files = {
      "db/schema.rb":
        'ActiveRecord::Schema[8.1].define(version: 2024_01_01_000000) do\n  create_table "rubrics"\nend\n',
    };
    expect((await review(TABLES, "add_reference :essays, :rubric, foreign_key: true", { files })).verdicts).toEqual([]);
  });

  test("SQLite creates a table whose foreign key points nowhere", async () => {
    const change = "create_table(:notes) { |t| t.references :rubric, foreign_key: true }";
    expect((await review(TABLES, change, { dialect: "sqlite" })).verdicts).toEqual([]);
  });
});

describe("the column of `add_foreign_key`", () => {
  const tables = (columns) =>
    `create_table :people\ncreate_table :schools\ncreate_table(:essays) { |t| t.bigint ${columns} }`;
  const CHANGE = "add_foreign_key :essays, :people";

  test.each([
    [":marker_id, :school_id", ", column: :marker_id"],
    [":marker_id, :contact_person_id", ", column: :contact_person_id"],
    [":marker_id, :writer_id", ""],
  ])("among %s", async (columns, edit) => {
    expect(await review(tables(columns), CHANGE)).toMatchObject({ verdicts: NOT_FOUND, fixed: CHANGE + edit });
  });

  test.each([
    "add_column Settings.table, :person_id, :bigint",
    "add_column :essays, Settings.column, :bigint",
    "change_table(Settings.table) { |t| t.bigint :person_id }",
    "rename_column Settings.table, :marker_id, :person_id",
    'execute "ALTER TABLE essays ADD COLUMN #{Settings.column} bigint"',
    'execute "ALTER TABLE essays ADD COLUMN person_id bigint"',
    'remove_column :essays, :marker_id if ENV["X"]\nadd_column :essays, :person_id, :bigint if ENV["X"]',
    "change_table(:essays) { |t| t.person_stamps }",
    "change_table(:essays) { |t| t.uuid_references :person }",
  ])("may come from %s", async (before) => {
    const { verdicts } = await review(`${tables(":marker_id")}\n${before}`, CHANGE);
    expect(verdicts.filter((verdict) => verdict.startsWith("error"))).toEqual([]);
  });

  test("is missing in the rollback of a removal that does not name it", async () => {
    const before = `${tables(":marker_id")}\n${CHANGE}, column: :marker_id`;
    expect((await review(before, "remove_foreign_key :essays, :people")).verdicts).toEqual([
      "warning rollback-fails 3",
    ]);
  });
});

test("`rename_table` is given the primary key's name that it expects", async () => {
  const before = 'execute "CREATE TABLE crews (id bigserial, CONSTRAINT old_key PRIMARY KEY (id))"';
  const { verdicts, fixed } = await review(before, "rename_table :crews, :squads");
  expect(verdicts).toEqual(NOT_FOUND);
  expect(fixed).toBe('rename_index :crews, "old_key", "crews_pkey"\nrename_table :crews, :squads');
  expect((await review(before, fixed)).verdicts).toEqual([]);
});
