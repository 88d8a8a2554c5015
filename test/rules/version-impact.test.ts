import { expect, test } from "vitest";
import { change, ENROLLMENTS, LONG_INDEX, migrations, POLYMORPHIC, USERS } from "../simulation/support.js";
import { checkFiles } from "../support/check-files.js";
import { fixed, rails, rendered } from "./support.js";

test("a name that the installed version would change", async () => {
  const old = rails({ added: POLYMORPHIC, tag: "6.0" });
  expect(await rendered(old)).toMatchInlineSnapshot(`
    "notice version-impact db/migrate/2_added.rb:3
    Under \`Migration[6.0]\`, the index on \`notes (subject_type, subject_id)\` is named \`index_notes_on_subject_type_and_subject_id\`.
    \`Migration[8.0]\`, the installed version, would name it \`index_notes_on_subject\`.
    Pass the name explicitly, so that it does not depend on the migration version.
    db/migrate/2_added.rb:3-3 => create_table(:notes) { |t| t.references :subject, polymorphic: true, index: { name: "index_notes_on_subject_type_and_subject_id" } }"
  `);
  expect(await fixed(old)).toContain('name: "index_notes_on_subject_type_and_subject_id"');
});

test("an index that only the installed version would make", async () => {
  expect(await rendered(rails({ added: "create_table(:posts) { |t| t.references :user }", tag: "4.2" })))
    .toMatchInlineSnapshot(`
      "notice version-impact db/migrate/2_added.rb:3
      \`Migration[4.2]\` creates no index on \`posts (user_id)\`.
      \`Migration[8.0]\`, the installed version, would create \`index_posts_on_user_id\`.
      If you want the index, add it explicitly or use that migration version."
    `);
});

test("says nothing where the migration version makes no difference", async () => {
  expect(await rendered(rails({ merged: USERS, added: "add_index :users, :email", tag: "5.2" }))).toBe("");
});

test("leaves a failure to its own rule, and lists both names in the table", async () => {
  const report = await checkFiles(
    rails({ merged: ENROLLMENTS, added: LONG_INDEX, tag: "7.0", dialects: ["postgresql", "mysql"] }),
  );
  expect(report.findings.map(({ rule }) => rule)).toEqual(["name-too-long"]);
  expect(report.versionImpact).toEqual([
    {
      file: "db/migrate/2_added.rb",
      line: 3,
      dialects: ["postgresql", "mysql"],
      table: "enrollments",
      sides: [
        {
          label: "Migration[7.0]",
          name: "index_enrollments_on_student_id_and_institution_id_and_course_section_id_and_academic_term_id",
          fails: true,
        },
        { label: "Migration[8.0]", name: "idx_on_student_id_institution_id_course_section_id__60f8b9a243" },
      ],
    },
  ]);
});

test.each(["7.0", "8.0"])("no migration version fixes a polymorphic reference, which fails under %s", async (tag) => {
  const added =
    "create_table(:notification_delivery_attempts) { |t| t.references :originating_business_process_step, polymorphic: true }";
  const { findings, versionImpact } = await checkFiles(rails({ added, tag }));
  expect(findings).toMatchObject([
    { rule: "name-too-long", message: expect.stringContaining("Changing the migration version would not help") },
  ]);
  expect(versionImpact).toEqual([]);
});

test("the table holds deployed names against fresh ones", async () => {
  const base = migrations({ 1: POLYMORPHIC, 2: [USERS, "add_index :users, :email"] }, "6.0");
  const { versionImpact } = await checkFiles(change(base, migrations({ 1: POLYMORPHIC, 2: USERS }, "6.1")));
  expect(versionImpact.map(({ sides }) => sides.map(({ label, name }) => `${label} ${name}`))).toEqual([
    ["deployed index_notes_on_subject_type_and_subject_id", "fresh index_notes_on_subject"],
    ["deployed index_users_on_email", "fresh null"],
  ]);
});
