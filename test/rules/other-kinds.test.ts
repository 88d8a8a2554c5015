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
  expect(await onPostgres("CREATE TYPE mood AS ENUM ('ok', 'sad');", "CREATE TABLE mood (id int);", "DROP TYPE moods;"))
    .toMatchInlineSnapshot(`
    "error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: the enum type name \`mood\` is already taken.
    It belongs to the existing enum type, from \`migrations/1_merged.up.sql:1\`.
    To change the existing one, alter it instead of creating it again.
    Choose another name for the enum type.

    error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: the table name \`mood\` is already taken.
    It belongs to the existing enum type, from \`migrations/1_merged.up.sql:1\`.
    On PostgreSQL, every table and view also defines a type with its name.
    Choose another name for the table.

    error name-not-found migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: there is no type named \`moods\`.
    The enum type is named \`mood\`, from \`migrations/1_merged.up.sql:1\`.
    If that is the one you mean, use its name."
  `);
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
  ).toMatchInlineSnapshot(`
    "error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: the trigger name \`touch\` is already taken.
    It belongs to the trigger on \`posts\`, from \`migrations/1_merged.up.sql:4\`.
    To replace it, drop it first.
    Choose another name for the trigger.

    error name-not-found migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: \`posts\` has no trigger named \`stamp\`.
    The table has \`touch\`.
    Correct the statement. If only some databases have the trigger, check that it exists first.

    error name-not-found migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: \`posts\` has no policy named \`own rows\`.
    The policy on \`posts\` is named \`Own rows\`, from \`migrations/1_merged.up.sql:5\`.
    Use that name.
    migrations/2_added.up.sql:1-1 => DROP POLICY "Own rows" ON posts;

    error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: the policy name \`a_sentence_that_goes_on_for_so_long_that_the_server_truncates_it_2\` is already taken.
    It belongs to the policy on \`posts\`, from \`migrations/1_merged.up.sql:6\`.
    PostgreSQL truncates names to 63 bytes, which makes both \`a_sentence_that_goes_on_for_so_long_that_the_server_truncates_i\`.
    Choose another name for the policy.

    warning name-truncated migrations/2_added.up.sql:1
    On PostgreSQL this policy name is silently truncated to \`other_a_sentence_that_goes_on_for_so_long_that_the_server_trunc\`.
    The name is 70 bytes long and the limit is 63, so a tool that looks for the full name will not find it.
    Give the policy a name of at most 63 bytes."
  `);
});

test("columns", async () => {
  const added = `ALTER TABLE posts ADD COLUMN ${LONG}_2 int;`;
  expect(
    await each(sql({ merged, added }), sql({ merged: "CREATE TABLE posts (id int);", added, dialects: ["mysql"] })),
  ).toMatchInlineSnapshot(`
    "error name-collision migrations/2_added.up.sql:1
    This migration fails on PostgreSQL: the column name \`a_sentence_that_goes_on_for_so_long_that_the_server_truncates_it_2\` is already taken.
    It belongs to the existing column of \`posts\`, from \`migrations/1_merged.up.sql:2\`.
    PostgreSQL truncates names to 63 bytes, which makes both \`a_sentence_that_goes_on_for_so_long_that_the_server_truncates_i\`.
    Choose another name for the column.

    error name-too-long migrations/2_added.up.sql:1
    This migration fails on MySQL: the column name is 66 characters long.
    It is named \`a_sentence_that_goes_on_for_so_long_that_the_server_truncates_it_2\`; the limit is 64.
    Give the column a name of at most 64 characters."
  `);
});

test("tables and columns that Rails infers", async () => {
  const tables = ["create_table :users", "create_table(:posts) { |t| t.bigint :author_id }"];
  expect(
    await each(
      rails({ merged: tables, added: "add_reference :posts, :editor, foreign_key: true" }),
      rails({ merged: tables, added: "add_foreign_key :posts, :users" }),
    ),
  ).toMatchInlineSnapshot(`
    "error name-not-found db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: there is no table named \`editors\`.
    Rails infers the foreign key's table from the name of the reference, \`editor\`.
    Name the table: \`foreign_key: { to_table: :users }\`.
    db/migrate/2_added.rb:3-3 => add_reference :posts, :editor, foreign_key: { to_table: :users }

    error name-not-found db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: the statement cannot find the column \`user_id\`.
    Rails infers the foreign key's column from the name of the referenced table, \`users\`.
    Name the column: \`column: :author_id\`.
    db/migrate/2_added.rb:3-3 => add_foreign_key :posts, :users, column: :author_id"
  `);
});
