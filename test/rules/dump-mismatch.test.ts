import { expect, test } from "vitest";
import { change, migrations, schema, saidBy, USERS } from "../simulation/support.js";

const users = (index = "") => `create_table "users" do |t|\n  t.string "email"\n  ${index}\nend`;
const named = (name) => users(`t.index ["email"], name: "${name}"`);
const base = { ...migrations({ 1: USERS }), ...schema(1, users()) };
const added = migrations({ 2: 'add_index :users, :email, name: "by_email"' });
const said = (...given: Parameters<typeof change>) => saidBy("dump-mismatch", change(...given));

test("a dump from before the name was changed", async () => {
  expect(await said(base, { ...added, ...schema(2, named("index_users_on_email")) })).toMatchInlineSnapshot(`
    "warning dump-mismatch db/migrate/2_step2.rb:3
    Loading \`db/schema.rb\` and running this migration give the index on \`users (email)\` different names.
    The migration names it \`by_email\`, and \`db/schema.rb:4\` names it \`index_users_on_email\`.
    Regenerate \`db/schema.rb\` from a database that has run the migration as it is now."
  `);
});

test("an audit holds the dump against every migration", async () => {
  expect(await said({ ...base, ...added, ...schema(2, named("old")) }, {}, { all: true })).toContain("names it `old`");
});

test("says nothing of a dump that agrees, lacks the index or was not regenerated", async () => {
  expect(await said(base, { ...added, ...schema(2, named("by_email")) })).toBe("");
  expect(await said(base, { ...added, ...schema(2, users()) })).toBe("");
  const indexed = {
    ...migrations({ 1: [USERS, 'add_index :users, :email, name: "old"'] }),
    ...schema(5, named("old")),
  };
  const rename = migrations({ 2: 'rename_index :users, "old", "new"' });
  expect(await said(indexed, rename)).toBe("");
  expect(await said(indexed, { ...rename, ...schema(6, named("old")) })).toBe("");
});

test("says nothing of a name that the format omits", async () => {
  const source = [
    "create_table(:posts) { |t| t.references :user, foreign_key: true, index: false }",
    "rename_table :posts, :articles",
  ];
  const dump = [users(), 'create_table("articles") { |t| t.bigint "user_id" }', 'add_foreign_key "articles", "users"'];
  expect(await said(base, { ...migrations({ 2: source }), ...schema(2, dump) })).toBe("");
});
