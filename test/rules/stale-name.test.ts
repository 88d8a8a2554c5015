import { expect, test } from "vitest";
import { rails, rendered, sql } from "./support.js";

const merged = [
  "create_table :users",
  "create_table(:posts) { |t| t.references :user, foreign_key: true; t.references :topic, polymorphic: true }",
];

test("lists what a table's rename leaves behind", async () => {
  expect(await rendered(rails({ merged, added: "rename_table :posts, :articles" }))).toMatchInlineSnapshot(`
    "notice stale-name db/migrate/2_added.rb:3
    After this rename, 2 names still refer to the old table \`posts\`.
    It remains in \`index_posts_on_topic\`.
    It remains in the hash of \`fk_rails_5b5ddfd518\`, so the same constraint on a new \`posts\` would collide.
    Rename them in this migration too, or later migrations will have to use the old name."
  `);
});

test("reports a hash of the old column", async () => {
  expect(await rendered(rails({ merged, added: "rename_column :posts, :user_id, :author_id" }))).toMatchInlineSnapshot(`
    "notice stale-name db/migrate/2_added.rb:3
    After this rename, one name still refers to the old column \`user_id\`.
    It remains in the hash of \`fk_rails_5b5ddfd518\`, so the same constraint on a new \`user_id\` would collide.
    If \`user_id\` is ever reused, give its constraints explicit names."
  `);
});

test.each([
  [
    "the name is changed too",
    "ALTER TABLE users RENAME TO people; ALTER INDEX users_by_mail RENAME TO people_by_mail;",
  ],
  ["the table is dropped afterwards", "ALTER TABLE users RENAME TO old_users; DROP TABLE old_users;"],
  ["the table gets its name back", "ALTER TABLE users RENAME TO people; ALTER TABLE people RENAME TO users;"],
  ["the column is not in the index", "ALTER TABLE users RENAME COLUMN mail TO post;"],
])("is quiet when %s", async (_, added) => {
  const change = sql({
    merged: "CREATE TABLE users (email text, mail text); CREATE INDEX users_by_mail ON users (email);",
    added,
  });
  expect(await rendered(change)).toBe("");
});
