import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const POSTS = "create_table(:posts) { |t| t.references :user }";

test("reports a unique index that a plain one hides", async () => {
  const change = rails({ merged: POSTS, added: "add_index :posts, :user_id, unique: true, if_not_exists: true" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning skipped-by-guard db/migrate/2_added.rb:3
    This unique index on \`posts (user_id)\` is never created on PostgreSQL: its name is already taken, so \`if_not_exists\` skips it.
    \`index_posts_on_user_id\` belongs to the index on \`posts (user_id)\`, from \`db/migrate/1_merged.rb:3\`.
    Rails derives the default name from only the table and columns.
    Name it \`idx_posts_user_unique\`.
    db/migrate/2_added.rb:3-3 => add_index :posts, :user_id, unique: true, if_not_exists: true, name: "idx_posts_user_unique""
  `);
  await fixed(change);
});

test("reports a name that another table has", async () => {
  const change = sql({
    merged: "CREATE TABLE posts (slug text); CREATE TABLE pages (slug text); CREATE INDEX by_slug ON posts (slug);",
    added: "CREATE INDEX IF NOT EXISTS by_slug ON pages (slug);",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning skipped-by-guard migrations/2_added.up.sql:1
    This index on \`pages (slug)\` is never created on PostgreSQL: its name is already taken, so \`IF NOT EXISTS\` skips it.
    \`by_slug\` belongs to the index on \`posts (slug)\`, from \`migrations/1_merged.up.sql:1\`.
    The name must be unique across tables.
    Name it \`idx_pages_slug\`.
    migrations/2_added.up.sql:1-1 => CREATE INDEX IF NOT EXISTS idx_pages_slug ON pages (slug);"
  `);
  await fixed(change);
});

test.each([
  ["(a)", "(a)"],
  ["(lower((b)::text))", "(LOWER(b))"],
  ["(a) WHERE ((b)::text = ANY (ARRAY['x'::text, 'y'::text]))", "(a) WHERE b IN ('x', 'y')"],
])("is quiet when it finds the same index: %s", async (existing, wanted) => {
  const table = "CREATE TABLE IF NOT EXISTS t (a int, b varchar);";
  const change = sql({
    merged: [table, `CREATE INDEX i ON t ${existing};`],
    added: [table, `CREATE INDEX IF NOT EXISTS i ON t ${wanted};`],
  });
  expect(await rendered(change)).toBe("");
});
