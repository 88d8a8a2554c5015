import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const POSTS = "create_table(:posts) { |t| t.references :user }";

test("names a second index on the same columns for what sets it apart", async () => {
  const change = rails({ merged: POSTS, added: "add_index :posts, :user_id, unique: true" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-collision db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: the index name \`index_posts_on_user_id\` is already taken.
    It belongs to the index on \`posts (user_id)\`, from \`db/migrate/1_merged.rb:3\`.
    Rails derives the default name from only the table and columns.
    To replace it, remove it first. To keep both, the new one needs its own name.
    Name it \`idx_posts_user_unique\`.
    db/migrate/2_added.rb:3-3 => add_index :posts, :user_id, unique: true, name: "idx_posts_user_unique""
  `);
  await fixed(change);
});

test("removes a true duplicate", async () => {
  const change = rails({ merged: POSTS, added: ["add_column :posts, :slug, :string", "add_index :posts, :user_id"] });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-collision db/migrate/2_added.rb:4
    This migration fails on PostgreSQL: the index \`index_posts_on_user_id\` already exists.
    It is the index on \`posts (user_id)\`, from \`db/migrate/1_merged.rb:3\`.
    Remove this duplicate.
    db/migrate/2_added.rb:4-4 => (deleted)"
  `);
  expect(await fixed(change)).not.toContain("add_index");
});

test("does not take a foreign key with another action for a duplicate", async () => {
  const merged = ["create_table :users", "create_table(:posts) { |t| t.references :user, foreign_key: true }"];
  expect(await fixed(rails({ merged, added: "add_foreign_key :posts, :users, on_delete: :cascade" }))).toContain(
    'on_delete: :cascade, name: "fk_posts_user"',
  );
});

test("explains a hash that outlived a rename", async () => {
  const change = rails({
    merged: [
      "create_table :users",
      "create_table(:tickets) { |t| t.references :user, foreign_key: true }",
      "rename_column :tickets, :user_id, :author_id",
    ],
    added: "add_reference :tickets, :user, foreign_key: true",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-collision db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: the foreign key name \`fk_rails_538a036fb9\` is already taken.
    It belongs to the foreign key on \`tickets (author_id)\`, from \`db/migrate/1_merged.rb:4\`.
    The existing foreign key kept its name when \`tickets (user_id)\` was renamed.
    Name it \`fk_tickets_user\`.
    db/migrate/2_added.rb:3-3 => add_reference :tickets, :user, foreign_key: { name: "fk_tickets_user" }"
  `);
  await fixed(change);
});

test("explains names that are equal once they are truncated", async () => {
  const stem = `idx_${"x".repeat(59)}`;
  const change = sql({
    merged: `CREATE TABLE t (a int, b int); CREATE INDEX ${stem}_a ON t (a);`,
    added: `CREATE INDEX ${stem}_b ON t (b);`,
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: the index name \`idx_xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx_b\` is already taken.
    It belongs to the index on \`t (a)\`, from \`migrations/1_merged.up.sql:1\`.
    PostgreSQL truncates names to 63 bytes, which makes both \`idx_xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\`.
    Name it \`idx_t_b\`.
    migrations/2_added.up.sql:1-1 => CREATE INDEX idx_t_b ON t (b);"
  `);
  await fixed(change);
});

test("lists only the dialects that share the name between tables", async () => {
  const change = sql({
    merged: [
      "CREATE TABLE posts (slug char(9));",
      "CREATE TABLE pages (slug char(9));",
      "CREATE INDEX by_slug ON posts (slug);",
    ],
    added: "CREATE INDEX by_slug ON pages (slug);",
    dialects: ["postgresql", "mysql", "sqlite"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL and SQLite: the index name \`by_slug\` is already taken.
    It belongs to the index on \`posts (slug)\`, from \`migrations/1_merged.up.sql:3\`.
    The name must be unique across tables.
    Name it \`idx_pages_slug\`.
    migrations/2_added.up.sql:1-1 => CREATE INDEX idx_pages_slug ON pages (slug);"
  `);
  await fixed(change);
});

test("gives the name in words where a loop makes an edit unsafe", async () => {
  const added = [
    "%i[posts pages].each do |table|",
    "  create_table(table) { |t| t.string :slug }",
    '  add_index table, :slug, name: "by_slug"',
    "end",
  ];
  expect(await rendered(rails({ added }))).toMatchInlineSnapshot(`
    "error name-collision db/migrate/2_added.rb:5
    This migration fails on PostgreSQL: the index name \`by_slug\` is already taken.
    It belongs to the index on \`posts (slug)\`, which this same statement creates.
    The name must be unique across tables.
    Give each its own name, such as \`idx_pages_slug\`."
  `);
});

test("is quiet where an unknown condition guards the same index", async () => {
  expect(
    await rendered(rails({ merged: POSTS, added: 'add_index :posts, :user_id if ENV["MISSING"]' }), { unanalyzed: 1 }),
  ).toBe("");
});

test("never removes the only statement that gives a fresh database the index", async () => {
  const { base } = sql({ merged: "CREATE TABLE t (a int);", added: "" });
  const index = "CREATE INDEX by_a ON t (a);\n";
  const text = await rendered({
    base: { ...base, "migrations/2_index.up.sql": index },
    head: { "migrations/2_index.up.sql": null, "migrations/3_index.up.sql": index },
    dialects: ["postgresql"],
  });
  expect(text).toMatch(/^warning /);
  expect(text).not.toMatch(/^error |=>/m);
});

test("does not empty a file to remove a duplicate", async () => {
  const merged = "CREATE TABLE a (b int, c int); CREATE INDEX i ON a (b); CREATE INDEX j ON a (c);";
  const one = await rendered(sql({ merged, added: ["-- Speeds up b", "CREATE INDEX i ON a (b);"] }));
  expect(one).toMatch(/Delete this migration, which does nothing else\.$/);
  const two = await rendered(sql({ merged, added: ["CREATE INDEX i ON a (b);", "CREATE INDEX j ON a (c);"] }));
  expect(two.match(/\(deleted\)/g)).toHaveLength(1);
});

test("renames the old table's primary key when rename_table needs its name", async () => {
  const change = rails({
    merged: ["create_table :pages, id: :uuid", "create_table :pages_new, id: :uuid"],
    added: ["def up", 'execute "ALTER TABLE pages RENAME TO pages_old"', "rename_table :pages_new, :pages", "end"],
  });
  expect(await fixed(change)).toContain('rename_index :pages_old, "pages_pkey", "pages_old_pkey"\n  rename_table');
});
