import { expect, test } from "vitest";
import { checkFiles } from "../../../support/check-files.js";

// Neither server was run: the expected values follow the source of their Active Record adapters.

async function check(dialect: string, body: string) {
  const head = { "db/migrate/1_step.rb": `class Step < ActiveRecord::Migration[7.1]\n  def up\n${body}\n  end\nend\n` };
  const { findings, names } = await checkFiles({ head, dialects: dialect, railsVersion: "7.1.6" });
  return {
    errors: findings.filter((finding) => finding.severity === "error").map((finding) => finding.rule),
    names: names.map(({ name }) => name),
  };
}

const indexed = (column: string) => `create_table(:enrollments) { |t| t.bigint :${column}, index: true }`;

test.each([
  ["oracle@19", "student_id", "INDEX_ENROLLMENTS_ON_STUDENT_ID"],
  ["oracle@12.1", "student_id", "I_ENROLLMENTS_STUDENT_ID"],
  ["oracle@12.1", "originating_institution_id", "I_ENR_ORI_INS_ID"],
  ["sqlserver", "student_id", "index_enrollments_on_student_id"],
])("%s calls the index on %s %s", async (dialect, column, name) => {
  const { errors, names } = await check(
    dialect,
    `${indexed(column)}\nrename_index :enrollments, "${name.toLowerCase()}", "kept"\nadd_index :enrollments, :${column}`,
  );
  expect(errors).toEqual([]);
  expect(names).toContain(name);
});

test("Oracle's adapter holds a renamed table to 30 characters on any server", async () => {
  const name = "t".repeat(31);
  expect((await check("oracle@19", `create_table :${name}`)).errors).toEqual([]);
  expect((await check("oracle@19", `create_table :posts\nrename_table :posts, :${name}`)).errors).toEqual([
    "name-too-long",
  ]);
});

test("Oracle's sequences collide when tables share 26 characters", async () => {
  const stem = "t".repeat(26);
  expect((await check("oracle@19", `create_table :${stem}_a\ncreate_table :${stem}_b`)).errors).toEqual([
    "name-collision",
  ]);
});

test("SQL Server takes a name of 128 characters, and names a changed default", async () => {
  const index = (length: number) =>
    `create_table(:posts) { |t| t.bigint :a, index: { name: "${"x".repeat(length)}" } }`;
  expect((await check("sqlserver", index(129))).errors).toEqual(["name-too-long"]);
  const { errors, names } = await check("sqlserver", `${index(128)}\nchange_column_default :posts, :a, 1`);
  expect(errors).toEqual([]);
  expect(names).toContain("DF_posts_a");
});

test("Oracle's adapter removes a unique index together with its constraint", async () => {
  const unique = "add_index :posts, :a, unique: true";
  const body = `create_table(:posts) { |t| t.bigint :a }\n${unique}\nremove_index :posts, :a\n${unique}`;
  expect((await check("oracle@19", body)).errors).toEqual([]);
  const constraint = 'execute "ALTER TABLE posts ADD CONSTRAINT index_posts_on_a CHECK (a > 0)"';
  expect((await check("oracle@19", `${body}\n${constraint}`)).errors).toEqual(["name-collision"]);
});

test.each([
  [":string, limit: 9", []],
  [":string, null: false", []],
  [":text", ["name-not-found"]],
])("on SQL Server, a named default after change_column %s", async (change, errors) => {
  const table = 'create_table(:posts) { |t| t.string :a }\nchange_column_default :posts, :a, "x"';
  const drop = 'execute "ALTER TABLE posts DROP CONSTRAINT DF_posts_a"';
  expect((await check("sqlserver", `${table}\nchange_column :posts, :a, ${change}\n${drop}`)).errors).toEqual(errors);
});

test("SQLite loses a table's triggers when Rails copies it", async () => {
  const trigger = 'execute "CREATE TRIGGER stamp AFTER INSERT ON posts BEGIN SELECT 1; END"';
  const twice = (between) => `create_table(:posts) { |t| t.integer :a }\n${trigger}\n${between}\n${trigger}`;
  expect((await check("sqlite", twice("change_column :posts, :a, :text"))).errors).toEqual([]);
  expect((await check("sqlite", twice("add_column :posts, :b, :text"))).errors).toEqual(["name-collision"]);
});
