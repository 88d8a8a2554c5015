import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

test("reports a hashed index name", async () => {
  const change = rails({
    merged: "create_table(:enrollments) { |t| t.integer :student_id, :institution_id, :course_section_id }",
    added: "add_index :enrollments, %i[student_id institution_id course_section_id]",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "notice opaque-name db/migrate/2_added.rb:3
    The index on \`enrollments (student_id, institution_id, course_section_id)\` will be named \`idx_on_student_id_institution_id_course_section_id_cd7a19d0e9\`.
    The full name is too long, so Rails shortens it with a hash, which says little in a query plan or an error.
    \`Migration[7.0]\` would name it \`index_enrollments_on_student_id_and_institution_id_and_course_section_id\`, and fail.
    Name it \`idx_enrollments_student_institution_course_section\`.
    db/migrate/2_added.rb:3-3 => add_index :enrollments, %i[student_id institution_id course_section_id], name: "idx_enrollments_student_institution_course_section""
  `);
  await fixed(change);
});

test("reports a counted name", async () => {
  const change = sql({ merged: "CREATE TABLE t (a int CHECK (a > 0));", added: "ALTER TABLE t ADD CHECK (a < 9);" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "notice opaque-name migrations/2_added.up.sql:1
    The check constraint on \`t (a)\` will be named \`t_a_check1\` on PostgreSQL.
    The number depends on which names are already taken, so it can differ between databases.
    Name it \`chk_t_a\`.
    migrations/2_added.up.sql:1-1 => ALTER TABLE t ADD CONSTRAINT chk_t_a CHECK (a < 9);"
  `);
  await fixed(change);
});

test("reports a name that differs by dialect", async () => {
  const change = sql({
    added: "CREATE TABLE users (id int PRIMARY KEY, email varchar(80), UNIQUE (email));",
    dialects: ["postgresql", "mysql"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "notice opaque-name migrations/2_added.up.sql:1
    The unique constraint on \`users (email)\` gets a different name on each database, so no single statement can drop it later.
    It is \`users_email_key\` on PostgreSQL and \`email\` on MySQL.
    Name it \`uniq_users_email\`.
    migrations/2_added.up.sql:1-1 => CREATE TABLE users (id int PRIMARY KEY, email varchar(80), CONSTRAINT uniq_users_email UNIQUE (email));"
  `);
  await fixed(change);
});

test("reports a random name", async () => {
  const change = sql({ added: "CREATE TABLE users (email varchar(80) UNIQUE);", dialects: ["sqlserver"] });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "notice opaque-name migrations/2_added.up.sql:1
    The unique constraint on \`users (email)\` gets a random name on SQL Server, so no later migration can refer to it.
    Name it \`uniq_users_email\`.
    migrations/2_added.up.sql:1-1 => CREATE TABLE users (email varchar(80) CONSTRAINT uniq_users_email UNIQUE);"
  `);
  await fixed(change);
});

test("is quiet when a rename only trades one hash for another", async () => {
  const change = rails({
    merged:
      "create_table(:enrollments) { |t| t.integer :student_id, :institution_id, :course_section_id; t.index %i[student_id institution_id course_section_id] }",
    added: "rename_table :enrollments, :registrations",
  });
  expect(await rendered(change)).toBe("");
});

test("is quiet on Rails' everyday constraint names", async () => {
  const added = [
    "create_table :users",
    'create_table(:posts) { |t| t.references :user, foreign_key: true; t.check_constraint "user_id > 0" }',
  ];
  expect(await rendered(rails({ added, dialects: ["postgresql", "mysql", "sqlite"] }))).toBe("");
});
