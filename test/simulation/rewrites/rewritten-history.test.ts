import { describe, expect, onTestFinished, test, vi } from "vitest";
import { RailsMigration } from "../../../src/frameworks/rails/migration/migration.js";
import { checkFiles } from "../../support/check-files.js";
import { change, ENROLLMENTS, faultsOf, lock, LONG_INDEX, migrations, POLYMORPHIC, schema, USERS } from "../support.js";

const SILENT = { findings: [], names: [], versionImpact: [], unanalyzed: [] };
const EMAIL = "add_index :users, :email";

test.each([
  ["without a dump", {}],
  ["with a dump", schema(4, 'create_table("users") { |t| t.string "email", "login" }')],
])("the migrations before an inserted one run once, %s", async (_how, dump) => {
  const up = vi.spyOn(RailsMigration.prototype, "up");
  onTestFinished(() => up.mockRestore());
  const base = { ...migrations({ 1: USERS, 2: "create_table :posts", 4: "drop_table :posts" }), ...dump };
  expect(await faultsOf(base, migrations({ 3: EMAIL }))).toEqual([]);
  const versions = up.mock.contexts.map(({ version }) => version);
  expect(versions.filter((version) => version < "3")).toEqual(["1", "2"]);
});

describe("an edit to a merged migration", () => {
  test("is silent as a bulk change of migration versions that changes no name", async () => {
    const sources = {
      1: [USERS, "Legacy.rebuild(connection)"],
      2: EMAIL,
      3: POLYMORPHIC,
      4: "rename_table :users, :people",
    };
    expect(await checkFiles(change(migrations(sources, "6.1"), migrations(sources, "8.0")))).toMatchObject(SILENT);
  });

  test("is not blamed for the faults that the file had", async () => {
    const source = [ENROLLMENTS, LONG_INDEX];
    const [base, head] = [migrations({ 1: source }, "7.0"), migrations({ 1: ["# Who takes what.", ...source] }, "7.0")];
    expect(await checkFiles(change(base, head))).toMatchObject(SILENT);
  });

  test("is blamed for a fault that it brings", async () => {
    const [base, head] = [migrations({ 1: ENROLLMENTS }, "7.0"), migrations({ 1: [ENROLLMENTS, LONG_INDEX] }, "7.0")];
    expect(await faultsOf(base, head)).toEqual(["error name-too-long 1_step1.rb:4"]);
  });

  test("answers for a rollback that it breaks", async () => {
    const removing = (name) =>
      migrations({ 2: `def up\n  ${EMAIL}\nend\n\ndef down\n  remove_index :users, name: "${name}"\nend` });
    const base = { ...migrations({ 1: USERS }), ...removing("index_users_on_email") };
    expect(await faultsOf(base, removing("by_email"))).toEqual(["warning rollback-fails 2_step2.rb:7"]);
  });

  test("only warns of an untouched migration that would now fail", async () => {
    const base = migrations({ 1: USERS, 2: EMAIL });
    expect(await faultsOf(base, migrations({ 1: [USERS, EMAIL] }))).toEqual(["warning names-diverge 2_step2.rb:3"]);
  });

  test("is silent when a new migration brings deployed databases along", async () => {
    const head = migrations({ 1: [USERS, EMAIL], 2: `${EMAIL}, if_not_exists: true` });
    expect(await faultsOf(migrations({ 1: USERS }), head)).toEqual([]);
  });

  test("is silent when it brings the history into line with the dump", async () => {
    const dump = schema(1, 'create_table("users") { |t| t.string "email"; t.index ["email"], name: "by_email" }');
    const head = migrations({ 1: [USERS, `${EMAIL}, name: "by_email"`] });
    expect(await faultsOf({ ...migrations({ 1: [USERS, EMAIL] }), ...dump }, head)).toEqual([]);
    expect(await faultsOf({ ...migrations({ 1: USERS }), ...dump }, head)).toEqual([]);
  });

  test("does not miss an index that moved into code that is not analyzed", async () => {
    const head = migrations({ 1: [USERS, "Indexes.build(connection, :users)"] });
    const report = await checkFiles(change(migrations({ 1: [USERS, EMAIL] }), head));
    expect(report).toMatchObject({ findings: [], unanalyzed: [{ line: 4 }] });
  });

  test("draws no conclusion from a file that no longer parses", async () => {
    const base = migrations({ 1: [USERS, EMAIL], 2: ["remove_index :users, :email", "add_index :users, :login"] });
    const report = await checkFiles(change(base, migrations({ 2: "remove_index :users, (" })));
    expect(report).toMatchObject({
      findings: [],
      migrations: ["db/migrate/2_step2.rb"],
      unanalyzed: [{ whole: true }],
    });
  });

  test("is silent when it fixes a migration that failed", async () => {
    const head = migrations({ 1: [ENROLLMENTS, `${LONG_INDEX}, name: "one_enrollment"`] }, "7.0");
    expect(await faultsOf(migrations({ 1: [ENROLLMENTS, LONG_INDEX] }, "7.0"), head)).toEqual([]);
  });

  test("is silent when the name that it changes is dropped later", async () => {
    const base = migrations({ 1: POLYMORPHIC, 2: "drop_table :notes" }, "6.0");
    expect(await faultsOf(base, migrations({ 1: POLYMORPHIC }, "6.1"))).toEqual([]);
  });
});

describe("another order", () => {
  test("is silent when it changes nothing", async () => {
    expect(await faultsOf(migrations({ 1: USERS, 3: EMAIL }), migrations({ 2: "add_index :users, :login" }))).toEqual(
      [],
    );
  });

  test("warns of a new migration that only a fresh database fails on", async () => {
    const head = migrations({ 2: "remove_index :users, :email" });
    expect(await faultsOf(migrations({ 1: USERS, 3: EMAIL }), head)).toEqual(["warning names-diverge 2_step2.rb:3"]);
  });

  test("follows a migration that gives its version up to a new one", async () => {
    const head = migrations({ "2_email": null, "2_login": "add_index :users, :login", "3_email": EMAIL });
    expect(await faultsOf(migrations({ 1: USERS, "2_email": EMAIL }), head)).toEqual([
      "warning names-diverge 3_email.rb:3",
    ]);
  });

  test("lets a repeated version be fixed", async () => {
    const base = migrations({ 1: USERS, "2_email": EMAIL, "2_login": "add_index :users, :login" });
    expect(await faultsOf(base, migrations({ "2_email": null, "3_email": EMAIL }))).toEqual([]);
  });

  test("takes an edited repeatable migration for a new one", async () => {
    const base = { "db/migration/V1__init.sql": "CREATE TABLE t (a int);", "db/migration/R__indexes.sql": "SELECT 1;" };
    const head = { "db/migration/R__indexes.sql": "CREATE INDEX IF NOT EXISTS by_a ON t (a);" };
    expect(await checkFiles(change(base, head))).toMatchObject({ findings: [], names: [{ name: "by_a" }] });
  });
});

describe("a clean-up of old migrations", () => {
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8];
  const table = (number) => `create_table(:t${number}) { |t| t.references :user }`;
  const dumped = (number) =>
    `create_table("t${number}", force: :cascade) { |t| t.bigint "user_id"; t.index ["user_id"], name: "index_t${number}_on_user_id" }`;
  const history = migrations({
    ...Object.fromEntries(numbers.map((number) => [number, table(number)])),
    9: "remove_index :t1, :user_id\nadd_index :t1, :user_id",
  });
  const base = { ...history, ...schema(9, numbers.map(dumped)) };
  const gone = migrations(Object.fromEntries(numbers.map((number) => [number, null])));

  test("is silent when the dump stands in for them", async () => {
    expect(await checkFiles(change(base, gone))).toMatchObject(SILENT);
  });

  test("is one warning without a dump", async () => {
    expect(await faultsOf(history, gone)).toEqual(["warning names-diverge 1_step1.rb:1"]);
  });

  test("still checks a new migration against them", async () => {
    const head = { ...gone, ...migrations({ 10: "add_index :t2, :user_id" }) };
    expect(await faultsOf(base, head)).toEqual(["error name-collision 10_step10.rb:3"]);
  });

  test.each([
    ["keeps a merged version", "8_init", dumped],
    ["takes a new version", "20_init", table],
    ["takes a new version and forces its tables", "20_init", dumped],
  ])("is silent as a squash that %s", async (_, key, line) => {
    const head = { ...gone, ...migrations({ 9: null, [key]: numbers.map(line) }) };
    expect(await checkFiles(change(base, head))).toMatchObject(SILENT);
    expect(await checkFiles(change(history, head))).toMatchObject(SILENT);
  });

  test("is silent as a squash into one file of tables and one of indexes", async () => {
    const tables = numbers.map((number) => `create_table(:t${number}) { |t| t.bigint :user_id }`);
    const indexes = numbers.map((number) => `add_index :t${number}, :user_id`);
    const head = { ...gone, ...migrations({ 9: null, "20_tables": tables, "21_indexes": indexes }) };
    expect(await checkFiles(change(base, head))).toMatchObject(SILENT);
  });

  test("can be undone in silence", async () => {
    const squashed = { ...migrations({ "9_init": numbers.map(dumped) }), ...schema(9, numbers.map(dumped)) };
    expect(await checkFiles(change(squashed, { ...migrations({ "9_init": null }), ...history }))).toMatchObject(SILENT);
    const pruned = Object.fromEntries(Object.entries(base).filter(([path]) => !(path in gone)));
    expect(await checkFiles(change(pruned, history))).toMatchObject(SILENT);
  });

  test("can be brought back from an archive, one at a time", async () => {
    const path = "db/migrate/2_step2.rb";
    const { [path]: text, ...rest } = base;
    const archived = { ...rest, "db/old_migrations/2_step2.rb": text };
    expect(await checkFiles(change(archived, { "db/old_migrations/2_step2.rb": null, [path]: text }))).toMatchObject(
      SILENT,
    );
  });

  test("is not blocked by the faults of the migrations that come back", async () => {
    const pruned = Object.fromEntries(Object.entries(base).filter(([path]) => !(path in gone)));
    const untagged = Object.fromEntries(Object.keys(gone).map((path) => [path, history[path].replace("[8.0]", "")]));
    expect(await faultsOf(pruned, untagged)).toEqual(["warning names-diverge 1_step1.rb:1"]);
  });

  test("is one warning as a squash that loses and renames indexes", async () => {
    const squash = numbers.slice(2).map((number) => dumped(number).replace("index_t", "idx_t"));
    const head = { ...gone, ...migrations({ 9: null, "8_init": squash }) };
    expect(await faultsOf(base, head)).toEqual(["warning names-diverge 8_init.rb:1"]);
  });
});

test("a Rails upgrade that changes no name is silent", async () => {
  const base = { ...lock("7.0.10"), ...migrations({ 1: USERS, 2: EMAIL, 3: POLYMORPHIC }, "6.0") };
  expect(await checkFiles(change(base, lock("8.0.5")))).toMatchObject(SILENT);
});

test("a new migration that takes over from many edited ones is no sure failure", async () => {
  const index = (at) => `add_index :users, :email, name: "by_${at}"`;
  const history = (shift) =>
    migrations({ 1: USERS, ...Object.fromEntries([2, 3, 4, 5, 6].map((at) => [at, index(at + shift)])) });
  const faults = await faultsOf(history(0), { ...history(-1), ...migrations({ 7: index(6) }) });
  expect(faults).toContain("warning name-collision 7_step7.rb:3");
  expect(faults.filter((fault) => fault.startsWith("error"))).toEqual([]);
});
