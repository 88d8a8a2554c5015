import { expect, test } from "vitest";
import {
  change,
  ENROLLMENTS,
  lock,
  LONG_INDEX,
  migrations,
  POLYMORPHIC,
  REFERENCE_63,
  SHIPMENTS,
  saidBy,
  USERS,
} from "../simulation/support.js";
import { applySuggestions, checkFiles } from "../support/check-files.js";

const EMAIL = "add_index :users, :email";
const said = (...given: Parameters<typeof change>) => saidBy("names-diverge", change(...given));

/** The suggestions may edit files that the change did not touch. */
async function expectPinsToFix(base, head) {
  const report = await checkFiles(change(base, head));
  expect(report.findings.filter(({ suggestion }) => suggestion)).not.toEqual([]);
  const again = await checkFiles(change(base, applySuggestions({ ...base, ...head }, report)));
  expect(again).toMatchObject({ findings: [], versionImpact: [] });
}

test("a new migration version that changes a default name", async () => {
  const [base, head] = [migrations({ 1: POLYMORPHIC }, "6.0"), migrations({ 1: POLYMORPHIC }, "6.1")];
  expect(await said(base, head)).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:3
    After this change, a fresh database and a deployed one have different names for the index on \`notes (subject_type, subject_id)\`.
    Deployed databases have \`index_notes_on_subject_type_and_subject_id\` and a fresh one gets \`index_notes_on_subject\`, so a later migration that uses either name fails on one of them.
    Deployed databases ran this migration as \`Migration[6.0]\`, and a fresh one runs it as \`Migration[6.1]\`.
    Pin the deployed name, \`index_notes_on_subject_type_and_subject_id\`.
    db/migrate/1_step1.rb:3-3 => create_table(:notes) { |t| t.references :subject, polymorphic: true, index: { name: "index_notes_on_subject_type_and_subject_id" } }"
  `);
  await expectPinsToFix(base, head);
});

test("a Rails upgrade that touches no migration", async () => {
  const base = { ...lock("7.0.10"), ...migrations({ 1: [SHIPMENTS, REFERENCE_63] }, "7.0") };
  expect(await said(base, lock("7.1.6"))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:4
    After this change, a fresh database and a deployed one have different names for the index on \`shipments (preferred_regional_distribution_warehouse_id)\`.
    Deployed databases have \`index_shipments_on_preferred_regional_distribution_warehouse_id\` and a fresh one gets \`idx_on_preferred_regional_distribution_warehouse_id_934e2c6008\`, so a later migration that uses either name fails on one of them.
    Deployed databases ran the migrations under Rails 7.0.10, and a fresh one runs them under Rails 7.1.6.
    Pin the deployed name, \`index_shipments_on_preferred_regional_distribution_warehouse_id\`.
    db/migrate/1_step1.rb:4-4 => add_reference :shipments, :preferred_regional_distribution_warehouse, index: { name: "index_shipments_on_preferred_regional_distribution_warehouse_id" }"
  `);
  await expectPinsToFix(base, lock("7.1.6"));
});

test("an upgrade that changes the name that a rename gives", async () => {
  const source = [
    "create_table(:shipments) { |t| t.references :warehouse }",
    "rename_column :shipments, :warehouse_id, :preferred_regional_distribution_warehouse_id",
  ];
  const base = { ...lock("7.0.10"), ...migrations({ 1: source }, "7.0") };
  expect(await said(base, lock("7.1.6"))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:4
    After this change, a fresh database and a deployed one have different names for the index on \`shipments (preferred_regional_distribution_warehouse_id)\`.
    Deployed databases have \`index_shipments_on_preferred_regional_distribution_warehouse_id\` and a fresh one gets \`idx_on_preferred_regional_distribution_warehouse_id_934e2c6008\`, so a later migration that uses either name fails on one of them.
    Deployed databases ran the migrations under Rails 7.0.10, and a fresh one runs them under Rails 7.1.6.
    Pin the deployed name: rename \`index_shipments_on_warehouse_id\` to \`index_shipments_on_preferred_regional_distribution_warehouse_id\` first.
    db/migrate/1_step1.rb:4-4 => rename_index :shipments, "index_shipments_on_warehouse_id", "index_shipments_on_preferred_regional_distribution_warehouse_id"
        rename_column :shipments, :warehouse_id, :preferred_regional_distribution_warehouse_id"
  `);
  await expectPinsToFix(base, lock("7.1.6"));
});

test("a later migration that would now miss the name", async () => {
  const removal =
    'remove_index :notes, %i[subject_type subject_id], name: "index_notes_on_subject_type_and_subject_id"';
  const [base, head] = [migrations({ 1: POLYMORPHIC, 2: removal }, "6.0"), migrations({ 1: POLYMORPHIC }, "6.1")];
  expect(await said(base, head)).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:3
    After this change, migrating a fresh database fails at \`db/migrate/2_step2.rb:3\` on PostgreSQL: \`notes\` has no index named \`index_notes_on_subject_type_and_subject_id\` on \`(subject_type, subject_id)\`.
    This statement gave the name \`index_notes_on_subject_type_and_subject_id\`, and now gives \`index_notes_on_subject\`.
    Deployed databases ran this migration as \`Migration[6.0]\`, and a fresh one runs it as \`Migration[6.1]\`.
    Pin the deployed name, \`index_notes_on_subject_type_and_subject_id\`.
    db/migrate/1_step1.rb:3-3 => create_table(:notes) { |t| t.references :subject, polymorphic: true, index: { name: "index_notes_on_subject_type_and_subject_id" } }"
  `);
  await expectPinsToFix(base, head);
});

test("a new migration version under which the deployed name can no longer be made", async () => {
  const source = [ENROLLMENTS, LONG_INDEX];
  const [base, head] = [migrations({ 1: source }, "7.1"), migrations({ 1: source }, "7.0")];
  expect(await said(base, head)).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:4
    After this change, migrating a fresh database fails here on PostgreSQL: the index name \`index_enrollments_on_student_id_and_institution_id_and_course_section_id_and_academic_term_id\` is too long, at 93 characters.
    This statement gave the name \`idx_on_student_id_institution_id_course_section_id__60f8b9a243\`, and now gives \`index_enrollments_on_student_id_and_institution_id_and_course_section_id_and_academic_term_id\`.
    Deployed databases ran this migration as \`Migration[7.1]\`, and a fresh one runs it as \`Migration[7.0]\`.
    Pin the deployed name, \`idx_on_student_id_institution_id_course_section_id__60f8b9a243\`.
    db/migrate/1_step1.rb:4-4 => add_index :enrollments, %i[student_id institution_id course_section_id academic_term_id], name: "idx_on_student_id_institution_id_course_section_id__60f8b9a243""
  `);
  await expectPinsToFix(base, head);
});

test("an edited name, which the rollback repeats", async () => {
  const naming = (name) =>
    migrations({
      2: `def up\n  ${EMAIL}, name: "${name}"\nend\n\ndef down\n  remove_index :users, name: "${name}"\nend`,
    });
  const base = { ...migrations({ 1: USERS }), ...naming("by_mail") };
  expect(await said(base, naming("by_email"))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/2_step2.rb:3
    After this change, a fresh database and a deployed one have different names for the index on \`users (email)\`.
    Deployed databases have \`by_mail\` and a fresh one gets \`by_email\`, so a later migration that uses either name fails on one of them.
    This migration is merged already, so deployed databases will not run the edit.
    Pin the deployed name, \`by_mail\`. To change it, rename it in a new migration.
    db/migrate/2_step2.rb:3-3 => add_index :users, :email, name: "by_mail"
    db/migrate/2_step2.rb:7-7 => remove_index :users, name: "by_mail""
  `);
  await expectPinsToFix(base, naming("by_email"));
});

test("an edit that makes one index appear and another vanish", async () => {
  const [base, head] = [migrations({ 1: [USERS, EMAIL] }), migrations({ 1: [USERS, "add_index :users, :login"] })];
  expect(await said(base, head)).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:4
    After this change, a fresh database lacks \`index_users_on_email\`, which deployed ones have.
    It also has \`index_users_on_login\`, which deployed ones lack.
    This migration is merged already, so deployed databases will not run the edit.
    Make the change in a new migration, unless no database has run this one."
  `);
});

test("a new migration version that makes an index appear", async () => {
  const source = "create_table(:posts) { |t| t.references :user }";
  expect(await said(migrations({ 1: source }, "4.2"), migrations({ 1: source }, "5.0"))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_step1.rb:1
    After this change, a fresh database has \`index_posts_on_user_id\`, which deployed ones lack.
    Deployed databases ran this migration as \`Migration[4.2]\`, and a fresh one runs it as \`Migration[5.0]\`.
    Keep the old migration version, or pass the names that it generated explicitly."
  `);
});

test("a deleted migration", async () => {
  expect(await said(migrations({ 1: USERS, 2: EMAIL }), migrations({ 2: null }))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/2_step2.rb:1
    After this change, a fresh database lacks \`index_users_on_email\`, which deployed ones have.
    This change deletes \`db/migrate/2_step2.rb\`, which deployed databases have run.
    Keep what is merged and undo it in a new migration, unless no database has run it."
  `);
});

test("a deleted migration that a later one needs", async () => {
  const base = migrations({ 1: USERS, 2: EMAIL, 3: "remove_index :users, :email" });
  expect(await said(base, migrations({ 2: null }))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/3_step3.rb:3
    After this change, migrating a fresh database fails here on PostgreSQL: \`users\` has no index on \`(email)\`.
    This change deletes \`db/migrate/2_step2.rb\`, which deployed databases have run.
    Keep what is merged and undo it in a new migration, unless no database has run it."
  `);
});

test("a merged migration under a new version", async () => {
  const base = migrations({ 1: USERS, "2_email": EMAIL });
  expect(await said(base, migrations({ "2_email": null, "3_email": EMAIL }))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/3_email.rb:3
    A deployed database runs this migration again, and fails on PostgreSQL: the name \`index_users_on_email\` is already used by the index on \`users (email)\`.
    This migration was merged with the version \`2\`, and now has \`3\`.
    Keep the merged migration under its old version, unless no database has run it."
  `);
});

test("a new migration that sorts before a merged one and takes its number", async () => {
  const base = {
    "migrations/1_init.sql": "CREATE TABLE t (a int);\n",
    "migrations/3_plain.sql": "CREATE INDEX ON t (a);\n",
  };
  expect(await said(base, { "migrations/2_partial.sql": "CREATE INDEX ON t (a) WHERE a > 0;\n" }))
    .toMatchInlineSnapshot(`
      "warning names-diverge migrations/2_partial.sql:1
      After this change, a fresh database and a deployed one have different names for the partial index on \`t (a)\`.
      Deployed databases have \`t_a_idx1\` and a fresh one gets \`t_a_idx\`, so a later migration that uses either name fails on one of them.
      This migration sorts before merged ones, so only a fresh database runs it before them.
      Give the new migration a version after the last merged one.

      warning names-diverge migrations/3_plain.sql:1
      After this change, a fresh database and a deployed one have different names for the index on \`t (a)\`.
      Deployed databases have \`t_a_idx\` and a fresh one gets \`t_a_idx1\`, so a later migration that uses either name fails on one of them.
      \`migrations/2_partial.sql\` sorts before merged ones, so only a fresh database runs it before them.
      Give the new migration a version after the last merged one."
    `);
});

test("an upgrade that refuses every old migration is told once", async () => {
  const untagged = (name) =>
    `class ${name} < ActiveRecord::Migration\n  def change\n    create_table :${name.toLowerCase()}\n  end\nend`;
  const base = { ...lock("4.2.11"), ...migrations({ "1_tags": untagged("Tags"), "2_posts": untagged("Posts") }) };
  expect(await said(base, lock("6.1.7"))).toMatchInlineSnapshot(`
    "warning names-diverge db/migrate/1_tags.rb:1
    After this change, migrating a fresh database fails here.
    It inherits from \`ActiveRecord::Migration\` without a version, which Rails refuses.
    Deployed databases ran the migrations under Rails 4.2.11, and a fresh one runs them under Rails 6.1.7.
    Use \`ActiveRecord::Migration[4.2]\`, which keeps the defaults that such a migration was written for."
  `);
});
