import { expect, test } from "vitest";
import { checkFiles } from "../support/check-files.js";
import { fixed, rails, rendered, sql } from "./support.js";

const POSTS = [
  "create_table :users",
  "create_table(:posts) { |t| t.references :user, foreign_key: true; t.string :slug, index: true }",
];

test("gives the real name of a foreign key", async () => {
  const change = rails({
    merged: POSTS,
    added: ["def up", '  remove_foreign_key :posts, name: "posts_user_id_fkey"', "end"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-not-found db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: \`posts\` has no foreign key named \`posts_user_id_fkey\`.
    The foreign key on \`posts (user_id)\` is named \`fk_rails_5b5ddfd518\`, from \`db/migrate/1_merged.rb:4\`.
    Use that name.
    db/migrate/2_added.rb:3-3 => remove_foreign_key :posts, name: "fk_rails_5b5ddfd518""
  `);
  await fixed(change);
});

test("finds an index that the same migration renamed", async () => {
  const added = [
    "def up",
    "  rename_column :posts, :slug, :handle",
    '  remove_index :posts, name: "index_posts_on_slug"',
    "end",
  ];
  expect(await fixed(rails({ merged: POSTS, added }))).toContain('name: "index_posts_on_handle"');
});

test("lists what the table has when nothing is clearly meant", async () => {
  expect(await rendered(rails({ merged: POSTS, added: 'remove_index :posts, name: "by_title"' })))
    .toMatchInlineSnapshot(`
      "error name-not-found db/migrate/2_added.rb:3
      This migration fails on PostgreSQL: \`posts\` has no index named \`by_title\`.
      The table has \`index_posts_on_slug\` and \`index_posts_on_user_id\`.
      Correct the statement. If only some databases have the index, check that it exists first."
    `);
});

test("offers no edit where the dialects call the object differently", async () => {
  const change = sql({
    merged: "CREATE TABLE users (email varchar(80) UNIQUE);",
    added: "ALTER TABLE users DROP CONSTRAINT uq_users_email;",
    dialects: ["postgresql", "mariadb"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-not-found migrations/2_added.up.sql:1
    This migration fails on PostgreSQL and MariaDB: \`users\` has no constraint named \`uq_users_email\`.
    The unique constraint on \`users (email)\` is named \`users_email_key\` on PostgreSQL and \`email\` on MariaDB.
    The name differs by database. Branch on the adapter or driver, and pass each its own name."
  `);
});

test("tells a constraint from an index", async () => {
  const change = sql({ merged: "CREATE TABLE t (a int UNIQUE);", added: "DROP INDEX t_a_key;" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-not-found migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: \`t_a_key\` is the unique constraint on \`t (a)\`, not a plain index.
    Drop or rename it as a constraint of its table."
  `);
});

test("offers no name for an index that a constraint has taken over", async () => {
  const change = rails({
    merged: 'create_table(:slots) { |t| t.integer :position; t.index :position, unique: true, name: "by_position" }',
    added: ['add_unique_constraint :slots, using_index: "by_position"', 'remove_index :slots, name: "by_position"'],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-not-found db/migrate/2_added.rb:4
    This migration fails on PostgreSQL: \`by_position\` is the unique constraint on \`slots (position)\`, not a plain index.
    Drop or rename it as a constraint of its table."
  `);
});

test("points at an earlier drop", async () => {
  const change = sql({
    merged: "CREATE TABLE t (a int); CREATE INDEX by_a ON t (a);",
    added: ["DROP INDEX by_a;", "DROP INDEX by_a;"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-not-found migrations/2_added.up.sql:2
    This migration fails on PostgreSQL: there is no index named \`by_a\`.
    It was already dropped at \`migrations/2_added.up.sql:1\`.
    Drop it only once, and not before its last use."
  `);
});

test("is quiet on a table that no migration creates", async () => {
  const change = rails({
    merged: 'add_index :legacy, :slug, name: "by_slug"',
    added: 'remove_index :legacy, name: "index_legacy_on_slug"',
  });
  expect(await rendered(change, { unanalyzed: 1 })).toBe("");
});

test("offers no new name to a removal whose columns miss as well", async () => {
  const added = ["def up", '  remove_index :posts, "user_id, slug", name: "posts_slug_idx"', "end"];
  const text = await rendered(rails({ merged: POSTS, added }));
  expect(text).toContain("name-not-found");
  expect(text).not.toContain("=>");
});

test("is sure of an index that went with the only table", async () => {
  const head = { "migrations/1_all.sql": "CREATE TABLE t (c int UNIQUE);\nDROP TABLE t;\nDROP INDEX t_c_key;\n" };
  const { findings } = await checkFiles({ base: {}, head, dialects: ["postgresql"] });
  expect(findings).toMatchObject([{ rule: "name-not-found", severity: "error", line: 3 }]);
});

test("names missing quotes as the cause", async () => {
  const change = sql({ merged: 'CREATE TABLE a (b int); CREATE INDEX "ByB" ON a (b);', added: "DROP INDEX ByB;" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-not-found migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: there is no index named \`byb\`.
    Without quotes, PostgreSQL reads \`ByB\` as \`byb\`.
    Put the name in double quotes: \`"ByB"\`.
    migrations/2_added.up.sql:1-1 => DROP INDEX "ByB";"
  `);
});

test("names the search path, or the wrong schema, as the cause", async () => {
  const merged = "CREATE SCHEMA app; CREATE TABLE app.a (b int); CREATE INDEX by_b ON app.a (b);";
  expect(await rendered(sql({ merged, added: ["DROP INDEX by_b;", "DROP INDEX public.by_b;"] })))
    .toMatchInlineSnapshot(`
      "error name-not-found migrations/2_added.up.sql:1
      This migration fails on PostgreSQL: there is no index named \`by_b\`.
      The index from \`migrations/1_merged.up.sql:1\` is in the schema \`app\`, which is not on the search path (\`public\`).
      Write \`app.by_b\`.

      error name-not-found migrations/2_added.up.sql:2
      This migration fails on PostgreSQL: there is no index named \`by_b\`.
      The index from \`migrations/1_merged.up.sql:1\` is in the schema \`app\`, and the statement names \`public\`.
      Write \`app.by_b\`."
    `);
});

test("recognizes a name where the columns belong", async () => {
  const merged = 'create_table(:a) { |t| t.text :b, index: { name: "lookup" } }';
  expect(await rendered(rails({ merged, added: 'remove_index :a, "lookup"' }))).toMatchInlineSnapshot(`
    "error name-not-found db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: \`a\` has no index on \`(lookup)\`.
    \`lookup\` is the name of the index, but the statement passes it as a column.
    Pass it as a name: \`remove_index :a, name: "lookup"\`."
  `);
});

test("names truncation as the cause", async () => {
  const name = `a_${"very_".repeat(13)}long`;
  const merged = ["create_table(:a) { |t| t.integer :b }", `add_check_constraint :a, "b > 0", name: "${name}"`];
  const added = `validate_check_constraint :a, name: "${name}"`;
  expect(await rendered(rails({ merged, added }))).toMatchInlineSnapshot(`
    "error name-not-found db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: \`a\` has no check constraint named \`a_very_very_very_very_very_very_very_very_very_very_very_very_very_long\`.
    PostgreSQL truncated that name to \`a_very_very_very_very_very_very_very_very_very_very_very_very_v\`, at \`db/migrate/1_merged.rb:4\`.
    Use that name.
    db/migrate/2_added.rb:3-3 => validate_check_constraint :a, name: "a_very_very_very_very_very_very_very_very_very_very_very_very_v""
  `);
});

test("lists a removal as not analyzed when unknown code may have created the index", async () => {
  const merged = ["create_table :a", 'execute ENV.fetch("SQL")'];
  const { findings, unanalyzed } = await checkFiles(rails({ merged, added: 'remove_index :a, name: "by_b"' }));
  expect(findings).toEqual([]);
  expect(unanalyzed).toMatchInlineSnapshot(`
    [
      {
        "file": "db/migrate/2_added.rb",
        "line": 3,
        "reason": "the name could not be checked, because db/migrate/1_merged.rb:4 was not analyzed",
      },
    ]
  `);
});
