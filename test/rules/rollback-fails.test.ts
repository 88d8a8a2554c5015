import { expect, test } from "vitest";
import { ENROLLMENTS, LONG_INDEX, saidBy, USERS } from "../simulation/support.js";
import { checkFiles } from "../support/check-files.js";
import { fixed, rails, rendered, sql } from "./support.js";

test("a removal whose rollback makes a name that is too long", async () => {
  const merged = [ENROLLMENTS, `${LONG_INDEX}, name: "one_enrollment"`];
  const change = rails({
    merged,
    added: LONG_INDEX.replace("add_", "remove_"),
    tag: "7.0",
    gem: "7.0.10",
    dialects: ["postgresql", "mysql"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on PostgreSQL and MySQL: the index name \`index_enrollments_on_student_id_and_institution_id_and_course_section_id_and_academic_term_id\` is too long, at 93 characters.
    The way up removes \`one_enrollment\`, and the way down does not bring it back under that name.
    Give the name \`one_enrollment\` in this statement.
    db/migrate/2_added.rb:3-3 => remove_index :enrollments, %i[student_id institution_id course_section_id academic_term_id], name: "one_enrollment""
  `);
  expect(await fixed(change)).toContain('name: "one_enrollment"');
});

test("a rollback that asks for another name", async () => {
  const added =
    'def up\n  add_index :users, :email, name: "by_email"\nend\n\ndef down\n  remove_index :users, name: "index_users_on_email"\nend';
  const change = rails({ merged: USERS, added });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:7
    Rolling this migration back fails on PostgreSQL: \`users\` has no index named \`index_users_on_email\`.
    The index on \`users (email)\` is called \`by_email\`.
    Give the name \`by_email\` in this statement.
    db/migrate/2_added.rb:7-7 => remove_index :users, name: "by_email""
  `);
  expect(await fixed(change)).toContain('remove_index :users, name: "by_email"');
});

test("a rollback that fits two indexes", async () => {
  const merged = [USERS, 'add_index :users, :email, name: "unique_email", unique: true, where: "login IS NULL"'];
  const change = rails({ merged, added: "add_index :users, :email" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on PostgreSQL: more than one index fits, namely \`unique_email\` and \`index_users_on_email\`.
    The one that the way up makes is called \`index_users_on_email\`.
    Give the name \`index_users_on_email\` in this statement.
    db/migrate/2_added.rb:3-3 => add_index :users, :email, name: "index_users_on_email""
  `);
  expect(await fixed(change)).toContain('add_index :users, :email, name: "index_users_on_email"');
});

test("a name that the server truncates", async () => {
  const added = 'add_index :users, :email, name: "индекс_книг_по_названию_для_поиска_везде"';
  expect(await saidBy("rollback-fails", rails({ merged: USERS, added }))).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on PostgreSQL: \`users\` has no index named \`индекс_книг_по_названию_для_поиска_везде\` on \`(email)\`.
    PostgreSQL cuts the name to \`индекс_книг_по_названию_для_поиска\`, and the way down asks for the whole.
    A name of at most 63 bytes mends it."
  `);
});

test("a down file that guesses a generated name", async () => {
  const change = sql({
    merged: "CREATE TABLE users (email text);",
    added: "ALTER TABLE users ADD UNIQUE (email);",
    down: "ALTER TABLE users DROP CONSTRAINT users_email_unique;",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails migrations/2_added.down.sql:1
    Rolling this migration back fails on PostgreSQL: \`users\` has no constraint named \`users_email_unique\`.
    The unique constraint on \`users (email)\` is called \`users_email_key\`.
    Give the name \`users_email_key\` in this statement.
    migrations/2_added.down.sql:1-1 => ALTER TABLE users DROP CONSTRAINT users_email_key;"
  `);
  expect(await fixed(change)).toContain("DROP CONSTRAINT users_email_key;");
});

test("a rollback that makes what is still there", async () => {
  const change = sql({
    merged: ["CREATE TABLE users (email text, login text);", "CREATE INDEX lookup ON users (email);"],
    added: ["DROP INDEX lookup;", "CREATE INDEX lookup ON users (login);"],
    down: "CREATE INDEX lookup ON users (email);",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails migrations/2_added.down.sql:1
    Rolling this migration back fails on PostgreSQL: the name \`lookup\` is taken by the index on \`users (login)\`.
    That one is from \`migrations/2_added.up.sql:2\`, and is still there at this point.
    On the way down, remove that one first, or leave this statement out."
  `);
});

test("a rollback that the framework cannot derive under an old migration version", async () => {
  const change = rails({
    merged: [USERS, "add_index :users, :email"],
    added: "remove_index :users, :email",
    tag: "4.2",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on PostgreSQL: \`users\` has no index named \`index_users_on_email\` on \`(email)\`.
    The way down that is derived from this statement does not work, so write it out."
  `);
});

test("says nothing where `up` fails, is irreversible or rests on a guess", async () => {
  const removal = LONG_INDEX.replace("add_", "remove_");
  const { findings } = await checkFiles(rails({ merged: ENROLLMENTS, added: removal, tag: "7.0" }));
  expect(findings.map(({ rule }) => rule)).toEqual(["name-not-found"]);
  expect(
    await rendered(
      rails({
        merged: [USERS, "add_index :users, :email"],
        added: 'remove_index :users, name: "index_users_on_email"',
      }),
    ),
  ).toBe("");
  expect(await rendered(sql({ added: "SELECT 1;", down: "ALTER TABLE users DROP CONSTRAINT users_email_key;" }))).toBe(
    "",
  );
});
