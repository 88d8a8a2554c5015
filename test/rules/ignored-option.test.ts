import { expect, test } from "vitest";
import { fixed, rails, rendered } from "./support.js";

const merged = "create_table :people";
const COLUMN = "add_column :people, :store_id, :integer, index: true";

test("reports index: on add_column", async () => {
  const change = rails({ merged, added: COLUMN, tag: "5.2" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning ignored-option db/migrate/2_added.rb:3
    No index is created on \`people (store_id)\`: the option \`index\` is ignored here.
    Use \`add_index :people, :store_id\` to create the index.
    db/migrate/2_added.rb:3-3 => add_column :people, :store_id, :integer
        add_index :people, :store_id"
  `);
  await fixed(change);
});

test("reports unique: on a column", async () => {
  const change = rails({ added: "create_table(:posts) { |t| t.string :title, unique: true }", tag: "6.0" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning ignored-option db/migrate/2_added.rb:3
    Nothing enforces uniqueness on \`posts (title)\`: the option \`unique\` is ignored here.
    Use \`index: { unique: true }\` to create the index.
    db/migrate/2_added.rb:3-3 => create_table(:posts) { |t| t.string :title, index: { unique: true } }"
  `);
  await fixed(change);
});

test("is an error under a migration version that refuses the option", async () => {
  const change = rails({ merged, added: COLUMN, tag: "7.1" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error ignored-option db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: this call does not accept the option \`index\`.
    Use \`add_index :people, :store_id\` to create the index.
    db/migrate/2_added.rb:3-3 => add_column :people, :store_id, :integer
        add_index :people, :store_id"
  `);
  await fixed(change);
});

test("is quiet when another statement makes the index", async () => {
  expect(await rendered(rails({ merged, added: [COLUMN, "add_index :people, :store_id"], tag: "5.2" }))).toBe("");
});
