import { expect, test } from "vitest";
import { rails, rendered, sql } from "./support.js";

const LONG = "a_sentence_that_goes_on_for_so_long_that_the_server_truncates_it";
const merged = [
  "CREATE TYPE mood AS ENUM ('ok');",
  `CREATE TABLE posts (id int, ${LONG}_1 int);`,
  "CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';",
  "CREATE TRIGGER touch BEFORE UPDATE ON posts FOR EACH ROW EXECUTE FUNCTION f();",
  `CREATE POLICY "Own rows" ON posts USING (true);`,
  `CREATE POLICY ${LONG}_1 ON posts USING (true);`,
];
const each = async (...changes) => (await Promise.all(changes.map((change) => rendered(change)))).join("\n\n");
const onPostgres = (...statements) => each(...statements.map((added) => sql({ merged, added })));

test("types", async () => {
  expect(
    await onPostgres("CREATE TYPE mood AS ENUM ('ok', 'sad');", "CREATE TABLE mood (id int);", "DROP TYPE moods;"),
  ).toMatchInlineSnapshot();
});

test("triggers and policies", async () => {
  expect(
    await onPostgres(
      "CREATE TRIGGER touch BEFORE INSERT ON posts FOR EACH ROW EXECUTE FUNCTION f();",
      "DROP TRIGGER stamp ON posts;",
      'DROP POLICY "own rows" ON posts;',
      `CREATE POLICY ${LONG}_2 ON posts USING (false);`,
      `CREATE POLICY other_${LONG} ON posts USING (false);`,
    ),
  ).toMatchInlineSnapshot();
});

test("columns", async () => {
  const added = `ALTER TABLE posts ADD COLUMN ${LONG}_2 int;`;
  expect(
    await each(sql({ merged, added }), sql({ merged: "CREATE TABLE posts (id int);", added, dialects: ["mysql"] })),
  ).toMatchInlineSnapshot();
});

test("tables and columns that Rails infers", async () => {
  const tables = ["create_table :users", "create_table(:posts) { |t| t.bigint :author_id }"];
  expect(
    await each(
      rails({ merged: tables, added: "add_reference :posts, :editor, foreign_key: true" }),
      rails({ merged: tables, added: "add_foreign_key :posts, :users" }),
    ),
  ).toMatchInlineSnapshot();
});
