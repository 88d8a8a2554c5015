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
    The migration removes \`one_enrollment\`, and the rollback does not restore it under that name.
    Pass the name \`one_enrollment\` in this statement.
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
    The index on \`users (email)\` is named \`by_email\`.
    Pass the name \`by_email\` in this statement.
    db/migrate/2_added.rb:7-7 => remove_index :users, name: "by_email""
  `);
  expect(await fixed(change)).toContain('remove_index :users, name: "by_email"');
});

test("a rollback that fits two indexes", async () => {
  const merged = [USERS, 'add_index :users, :email, name: "unique_email", unique: true, where: "login IS NULL"'];
  const change = rails({ merged, added: "add_index :users, :email" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on PostgreSQL: more than one index matches (\`unique_email\` and \`index_users_on_email\`).
    The one that this migration creates is named \`index_users_on_email\`.
    Pass the name \`index_users_on_email\` in this statement.
    db/migrate/2_added.rb:3-3 => add_index :users, :email, name: "index_users_on_email""
  `);
  expect(await fixed(change)).toContain('add_index :users, :email, name: "index_users_on_email"');
});

test("a name that the server truncates", async () => {
  const added = 'add_index :users, :email, name: "индекс_книг_по_названию_для_поиска_везде"';
  expect(await saidBy("rollback-fails", rails({ merged: USERS, added }))).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on PostgreSQL: \`users\` has no index named \`индекс_книг_по_названию_для_поиска_везде\` on \`(email)\`.
    PostgreSQL truncates the name to \`индекс_книг_по_названию_для_поиска\`, and the rollback looks for the full name.
    Use a name of at most 63 bytes."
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
    The unique constraint on \`users (email)\` is named \`users_email_key\`.
    Pass the name \`users_email_key\` in this statement.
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
    Rolling this migration back fails on PostgreSQL: the name \`lookup\` is already used by the index on \`users (login)\`.
    It comes from \`migrations/2_added.up.sql:2\`, and still exists at this point.
    Remove it earlier in the rollback, or delete this statement."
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
    The automatic rollback of this statement does not work. Write separate \`up\` and \`down\` methods."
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

test("a rollback that names the wrong column is told what the migration created", async () => {
  const change = rails({
    merged: ["create_table :countries", "create_table(:prices) { |t| t.bigint :origin_id, :country_id }"],
    added: [
      "def up = add_foreign_key(:prices, :countries, column: :origin_id)",
      "def down = remove_foreign_key(:prices, :countries, column: :country_id)",
    ],
  });
  expect(await rendered(change)).toContain("What this migration creates is the foreign key on `prices (origin_id)`");
});
