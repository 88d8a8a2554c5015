import { describe, expect, test } from "vitest";
import { checkFiles, namesOf } from "../support/check-files.js";
import { change, ENROLLMENTS, faultsOf, lock, LONG_INDEX, migrations, POLYMORPHIC, schema, USERS } from "./support.js";

describe("a change", () => {
  test("runs on top of the base's tip", async () => {
    const fork = { ...lock(), ...migrations({ 1: USERS }) };
    const base = { ...fork, ...migrations({ 3: "add_index :users, :email" }) };
    const head = migrations({ 2: "add_index :users, :email" });
    expect(await faultsOf(base, head, { fork })).toEqual(["error name-collision 2_step2.rb:3"]);
  });

  test("runs under the head's Rails, on what the base's Rails made", async () => {
    const base = { ...lock("7.0.10"), ...migrations({ 1: ENROLLMENTS }, "7.0") };
    const { names } = await checkFiles(change(base, { ...lock("7.1.6"), ...migrations({ 2: LONG_INDEX }, "7.1") }));
    expect(names).toMatchObject([{ name: "idx_on_student_id_institution_id_course_section_id__60f8b9a243" }]);
  });

  test("is no downgrade when it was the base that upgraded", async () => {
    const fork = { ...lock("7.0.10"), ...migrations({ 1: USERS }, "7.0") };
    const base = { ...fork, ...lock("7.1.6"), ...migrations({ 2: "add_index :users, :email" }, "7.1") };
    const head = { "Gemfile.lock": `${fork["Gemfile.lock"]}  rake\n` };
    expect(await faultsOf(base, head, { fork })).toEqual([]);
  });

  test("is not failed by a fault that the base has", async () => {
    const base = migrations({ 1: [ENROLLMENTS, LONG_INDEX], "2_one": USERS, "2_two": "create_table :tags" }, "7.0");
    expect(await faultsOf(base, migrations({ 3: "add_index :users, :email" }))).toEqual([]);
  });

  test("has nothing new in a migration that is only renamed", async () => {
    const base = migrations({ 1: USERS, "2_old": "add_index :users, :email" });
    const report = await checkFiles(change(base, migrations({ "2_old": null, "2_new": "add_index :users, :email" })));
    expect(report).toMatchObject({ findings: [], names: [] });
  });

  test("starts a new set on an empty database", async () => {
    const { names } = await checkFiles(
      change({}, migrations({ 1: [USERS, "add_index :users, :email"] }), { dialects: ["sqlite"] }),
    );
    expect(names).toMatchObject([{ table: "users", name: "index_users_on_email" }]);
  });

  test("may move to another database", async () => {
    const adapter = (name) => ({ "config/database.yml": `production:\n  adapter: ${name}\n` });
    const base = {
      ...adapter("sqlite3"),
      ...migrations({ 1: [USERS, 'execute "CREATE INDEX by_email ON users (email)"'] }),
    };
    const head = { ...adapter("postgresql"), ...migrations({ 2: 'add_index :users, :login, name: "by_email"' }) };
    expect(await faultsOf(base, head, { dialects: [] })).toEqual(["error name-collision 2_step2.rb:3"]);
  });

  test("leaves the sets that it does not touch alone", async () => {
    const base = { ...migrations({ 1: USERS }), "billing/migrations/1_init.sql": "CREATE TABLE bills (id int);" };
    const head = { "billing/migrations/2_index.sql": "CREATE INDEX by_id ON bills (id);" };
    const report = await checkFiles(change(base, head));
    expect(report.migrations).toEqual(["billing/migrations/2_index.sql"]);
    expect(report.notes.join()).not.toContain("Rails");
  });

  test("keeps no trace of a rollback or of another migration version", async () => {
    const head = migrations(
      { 1: POLYMORPHIC, 2: 'rename_index :notes, "index_notes_on_subject_type_and_subject_id", "by_subject"' },
      "6.0",
    );
    expect(await faultsOf({}, head)).toEqual([]);
  });
});

describe("an audit", () => {
  test("reviews each migration at its own place, without the dump", async () => {
    const files = {
      ...migrations({ 1: USERS, 2: "add_index :users, :email", 3: "add_index :users, :email" }),
      ...schema(3, 'create_table("users") { |t| t.index ["email"], name: "index_users_on_email" }'),
    };
    expect(await faultsOf(files, {}, { all: true })).toEqual(["error name-collision 3_step3.rb:3"]);
  });

  test("says what another migration version would do to a name that fails", async () => {
    const { findings } = await checkFiles(
      change(migrations({ 1: [ENROLLMENTS, LONG_INDEX] }, "7.0"), {}, { all: true }),
    );
    expect(findings).toMatchObject([{ message: expect.stringContaining("__60f8b9a243") }]);
  });
});

describe("names", () => {
  test("are sorted, each with the place that gave it, and leave out what has no name", async () => {
    const files = {
      "migrations/1_tables.sql": "CREATE TABLE b (x int CHECK (x > 0));\nCREATE TABLE a (x int);",
      "migrations/2_indexes.sql": "CREATE INDEX z ON a (x);\nCREATE INDEX y ON b (x);\nCREATE INDEX w ON b (x);",
    };
    const { names } = await namesOf(files, { dialects: ["sqlite"] });
    expect(names.map(({ table, name, file, line }) => `${table}.${name} ${file}:${line}`)).toEqual([
      "a.z migrations/2_indexes.sql:1",
      "b.w migrations/2_indexes.sql:3",
      "b.y migrations/2_indexes.sql:2",
    ]);
  });

  test("come from the migrations alone, with each place that was not analyzed once", async () => {
    const files = {
      ...lock(),
      ...migrations({ 1: [USERS, "LegacySchema.rebuild(connection, :users)"] }),
      ...schema(1, 'create_table("users") { |t| t.index ["email"], name: "by_email" }'),
    };
    const { names, unanalyzed } = await namesOf(files, { dialects: ["sqlite", "mysql"] });
    expect(names).toEqual([]);
    expect(unanalyzed).toMatchObject([{ file: "db/migrate/1_step1.rb", line: 4 }]);
  });
});

test("an audit of a pruned history does not fail on a trigger that a deleted migration may have created", async () => {
  const base = { ...schema(2, 'create_table "users"'), ...migrations({ 2: 'execute "DROP TRIGGER touch_users"' }) };
  const faults = await faultsOf(base, {}, { all: true, dialects: ["sqlite"] });
  expect(faults.filter((fault) => fault.startsWith("error"))).toEqual([]);
});
