import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const ENROLLMENTS =
  "create_table(:enrollments) { |t| t.integer :student_id, :institution_id, :course_section_id, :academic_term_id }";
const INDEX = "add_index :enrollments, %i[student_id institution_id course_section_id academic_term_id], unique: true";
const LONG = `idx_${"x".repeat(61)}`;

test("is one finding on several dialects, with their limits and what a newer migration version would do", async () => {
  const change = rails({ merged: ENROLLMENTS, added: INDEX, tag: "7.0", dialects: ["postgresql", "mysql"] });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-too-long db/migrate/2_added.rb:3
    This migration fails on PostgreSQL and MySQL: the index name is 93 characters long.
    Rails will name it \`index_enrollments_on_student_id_and_institution_id_and_course_section_id_and_academic_term_id\`; the limit is 63 on PostgreSQL, and 64 on MySQL.
    Under \`Migration[7.1]\` it would pass, with the name \`idx_on_student_id_institution_id_course_section_id__60f8b9a243\`.
    Name it \`idx_enrollments_student_institution_course_section\`.
    db/migrate/2_added.rb:3-3 => add_index :enrollments, %i[student_id institution_id course_section_id academic_term_id], unique: true, name: "idx_enrollments_student_institution_course_section""
  `);
  expect(await fixed(change)).toContain('name: "idx_enrollments_student_institution_course_section"');
});

test("says that no migration version fixes a polymorphic reference", async () => {
  const added =
    "create_table(:notification_delivery_preference_overrides) { |t| t.references :preference_holder_record, polymorphic: true }";
  const change = rails({ added, tag: "7.0" });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-too-long db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: the index name is 76 characters long.
    Rails will name it \`index_notification_delivery_preference_overrides_on_preference_holder_record\`; the limit is 63.
    Changing the migration version would not help: it fails under \`Migration[7.1]\` too.
    Name it \`idx_delivery_preference_overrides_preference_holder_record\`.
    db/migrate/2_added.rb:3-3 => create_table(:notification_delivery_preference_overrides) { |t| t.references :preference_holder_record, polymorphic: true, index: { name: "idx_delivery_preference_overrides_preference_holder_record" } }"
  `);
  await fixed(change);
});

test("renames the index before the table that would lengthen it", async () => {
  const change = rails({
    merged: "create_table(:logs) { |t| t.integer :item, :kind, :month, :year; t.index %i[item kind month year] }",
    added: "rename_table :logs, :administrator_activity_logs",
    tag: "6.1",
    gem: "6.1.7",
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-too-long db/migrate/2_added.rb:3
    This migration fails on PostgreSQL: the rename makes the index name 69 characters long.
    Rails will rename \`index_logs_on_item_and_kind_and_month_and_year\` to \`index_administrator_activity_logs_on_item_and_kind_and_month_and_year\`; the limit is 63.
    After an upgrade, under \`Migration[7.1]\` it would pass, with the name \`idx_on_item_kind_month_year_f4898151cf\`.
    Rename \`index_logs_on_item_and_kind_and_month_and_year\` to \`idx_administrator_activity_logs_item_kind_month_year\` first. Rails renames only default names along with a table.
    db/migrate/2_added.rb:3-3 => rename_index :logs, "index_logs_on_item_and_kind_and_month_and_year", "idx_administrator_activity_logs_item_kind_month_year"
        rename_table :logs, :administrator_activity_logs"
  `);
  await fixed(change);
});

test("speaks alone where another dialect only truncates the name", async () => {
  const change = sql({
    added: ["CREATE TABLE t (a int);", `CREATE INDEX ${LONG} ON t (a);`],
    dialects: ["postgresql", "mysql"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-too-long migrations/2_added.up.sql:2
    This migration fails on MySQL: the index name is 65 characters long.
    It is named \`idx_xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\`; the limit is 64.
    PostgreSQL accepts the name, but truncates it to 63 bytes.
    Name it \`idx_t_a\`.
    migrations/2_added.up.sql:2-2 => CREATE INDEX idx_t_a ON t (a);"
  `);
  await fixed(change);
});

test("leaves a table's name to its author", async () => {
  expect(await rendered(sql({ added: `CREATE TABLE ${LONG} (a int);`, dialects: ["mysql"] }))).toMatchInlineSnapshot(`
    "error name-too-long migrations/2_added.up.sql:1
    This migration fails on MySQL: the table name is 65 characters long.
    It is named \`idx_xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\`; the limit is 64.
    Give the table a name of at most 64 characters."
  `);
});

test("under an unknown condition, is an error only if every dialect refuses the name", async () => {
  const added = `add_index :enrollments, :student_id, name: "${"x".repeat(64)}" if ENV["INDEX"]`;
  expect(await rendered(rails({ merged: ENROLLMENTS, added }), { unanalyzed: 1 })).toMatch(/^error name-too-long/);
  expect(
    await rendered(rails({ merged: ENROLLMENTS, added, dialects: ["postgresql", "mysql"] }), { unanalyzed: 1 }),
  ).toMatch(/^warning name-too-long.*\n.* may fail on PostgreSQL:[^]*This is not certain/);
});
