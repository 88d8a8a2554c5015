import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const rules = { "explicit-name-required": "error" };

test("asks for the names that a Rails migration can give", async () => {
  const change = rails({ added: "create_table(:posts) { |t| t.string :slug, index: true }", rules });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error explicit-name-required db/migrate/2_added.rb:3
    The index on \`posts (slug)\` gets a default name from Rails, but this project requires explicit names.
    Name it \`idx_posts_slug\`.
    db/migrate/2_added.rb:3-3 => create_table(:posts) { |t| t.string :slug, index: { name: "idx_posts_slug" } }"
  `);
  await fixed(change);
});

test("names every constraint of a SQL table", async () => {
  const added = "CREATE TABLE users (id serial PRIMARY KEY, email text NOT NULL UNIQUE, age int CHECK (age > 0));";
  expect(await fixed(sql({ added, rules, dialects: ["postgresql@18"] }))).toMatchInlineSnapshot(`
    "CREATE TABLE users (id serial CONSTRAINT pk_users PRIMARY KEY, email text NOT NULL CONSTRAINT uniq_users_email UNIQUE, age int CONSTRAINT chk_users_age CHECK (age > 0));
    "
  `);
});
