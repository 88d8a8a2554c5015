import { expect, test } from "vitest";
import { fixed, rails, rendered } from "./support.js";

const posts = (plain) =>
  `create_table(:posts) { |t| t.string :slug; ${plain}; t.index :slug, unique: true, name: "unique_slug" }`;

test("picks the index that was made without a name", async () => {
  const change = rails({ merged: posts("t.index :slug"), added: "remove_index :posts, :slug" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-ambiguous db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: more than one index matches.
    The matches are \`index_posts_on_slug\` (index on \`posts (slug)\`) and \`unique_slug\` (unique index on \`posts (slug)\`).
    Pass the name of the one to remove: \`index_posts_on_slug\` is the one with a default name.
    db/migrate/2_added.rb:3-3 => remove_index :posts, :slug, name: "index_posts_on_slug""
  `);
  await fixed(change);
});

test("does not choose between two written names", async () => {
  const change = rails({ merged: posts('t.index :slug, name: "by_slug"'), added: "remove_index :posts, :slug" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-ambiguous db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: more than one index matches.
    The matches are \`by_slug\` (index on \`posts (slug)\`) and \`unique_slug\` (unique index on \`posts (slug)\`).
    Pass the name of the one to remove."
  `);
});
