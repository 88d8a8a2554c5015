import { expect, test } from "vitest";
import { change, faultsOf, migrations, USERS } from "../simulation/support.js";
import { fixed, rails, rendered } from "./support.js";

test("a migration version that the installed version does not know", async () => {
  const tooNew = rails({ added: USERS, tag: "7.1", gem: "7.0.10", dialects: ["postgresql", "sqlite"] });
  expect(await rendered(tooNew)).toMatchInlineSnapshot(`
    "error migration-version db/migrate/2_added.rb:1
    This migration cannot run.
    Rails 7.0.10 does not know \`Migration[7.1]\`.
    Use \`ActiveRecord::Migration[7.0]\`, or the version that the migration was written for.
    db/migrate/2_added.rb:1-1 => class Added < ActiveRecord::Migration[7.0]"
  `);
  expect(await fixed(tooNew)).toContain("Migration[7.0]");
});

test("no migration version", async () => {
  const untagged = rails({ added: `class Added < ActiveRecord::Migration\n  def change\n    ${USERS}\n  end\nend` });
  expect(await rendered(untagged)).toMatchInlineSnapshot(`
    "error migration-version db/migrate/2_added.rb:1
    This migration cannot run.
    It inherits from \`ActiveRecord::Migration\` without a version, which Rails refuses.
    Use \`ActiveRecord::Migration[4.2]\`, which keeps the defaults that such a migration was written for.
    db/migrate/2_added.rb:1-1 => class Added < ActiveRecord::Migration[4.2]"
  `);
  expect(await fixed(untagged)).toContain("Migration[4.2]");
});

test("a repeated number is reported in the new file alone", async () => {
  const repeat = change(migrations({ "1_users": USERS }), migrations({ "1_tags": "create_table :tags" }));
  expect(await rendered(repeat)).toMatchInlineSnapshot(`
    "error migration-version db/migrate/1_tags.rb:1
    This migration cannot run.
    Rails runs no migration while two have the number \`1\`.
    Give this file a new number."
  `);
});

test("a repeated class", async () => {
  const head = migrations({ "2_users": "add_index :users, :email" });
  expect(await faultsOf(migrations({ "1_users": USERS }), head)).toEqual(["error migration-version 2_users.rb:1"]);
});

test("a repeat that the base has is not blamed on an edit", async () => {
  const base = migrations({ "1_users": USERS, "1_tags": "create_table :tags" });
  expect(await faultsOf(base, migrations({ "1_users": ["# People.", USERS] }))).toEqual([]);
});

test("a repeated version among SQL files", async () => {
  const base = { "db/migration/V1__users.sql": "CREATE TABLE users (id int);\n" };
  expect(await rendered(change(base, { "db/migration/V1__tags.sql": "CREATE TABLE tags (id int);\n" })))
    .toMatchInlineSnapshot(`
      "error migration-version db/migration/V1__tags.sql:1
      This migration cannot run.
      Flyway refuses two migrations with the version \`1\`, and \`db/migration/V1__users.sql\` has it too.
      Give the newer migration a unique version."
    `);
});
