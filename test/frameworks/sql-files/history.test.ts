import { describe, expect, test } from "vitest";
import { findSets } from "../../../src/discovery/find-sets.js";
import { loadSettings } from "../../../src/check/settings.js";
import { Database } from "../../../src/database/database.js";
import { readSqlHistory } from "../../../src/frameworks/sql-files/history.js";
import { filled } from "../../support/sets-in.js";
import { checkFiles, namesOf } from "../../support/check-files.js";
import { treeOf, type Files } from "../../support/trees.js";

const dialects = "postgresql@15";
const inMigrations = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`db/migrations/${path}`, text]));

async function historyOf(files: Files) {
  const tree = treeOf(files);
  const {
    sets: [set],
  } = await findSets(await loadSettings({ dialects }, tree), tree);
  return { ...(await readSqlHistory(set, tree)), db: new Database(set.dialects[0]) };
}

const indexes = async (files: Files, dialect = dialects) =>
  (await namesOf(files, { dialects: dialect })).names.map(({ table, name }) => `${table}.${name}`).sort();
const TABLE = "CREATE TABLE t (a int, b int);";

describe("order", () => {
  test.each([
    [
      "Flyway",
      "",
      {},
      "V1__a.sql V1_1__a.sql V1.2__a.sql V1.10__a.sql V02__a.sql B2__a.sql V2.1__a.sql V10.sql R__a_b.sql R__aB.sql",
    ],
    ["Prisma", "", {}, "10_a/migration.sql 2_a/migration.sql init/migration.sql"],
    ["golang-migrate", "", {}, "2_b.up.sql 003_a.up.sql 10_a.up.sql"],
    ["Pop", "", { "go.mod": "github.com/gobuffalo/pop/v6" }, "10_a.up.sql 2_b.pg.up.sql 3_c.up.fizz"],
    ["goose", "-- +goose Up", {}, "2_b.sql 3_a.go 10_a.sql"],
    ["dbmate", "-- migrate:up", {}, "10_a.sql 2_b.sql"],
    ["Diesel", "", {}, "2024-01-01-000000_a/up.sql 20240102000000_a/up.sql 2024-01-03-000000_a/up.sql"],
    ["sqlx", "", { "Cargo.toml": "sqlx" }, "2_b.sql 10_a.up.sql"],
    ["plain numbers", "", {}, "1.sql 2-b.SQL 2_c.sql 3_add_drill_down.sql 10_a.sql"],
    ["plain releases", "", {}, "v1.9/5_a.sql v1.10/1_a.sql"],
    ["plain dates", "", {}, "20231231120000_a.sql 20240101_a.sql"],
  ])("%s", async (_, text, beside, order) => {
    const names = order.split(" ");
    const { migrations, faults } = await historyOf({ ...inMigrations(filled(text, ...names.toReversed())), ...beside });
    expect(migrations.map(({ file }) => file.path.replace("db/migrations/", ""))).toEqual(names);
    expect(faults).toEqual([]);
  });

  test("the plain folders of one configured set interleave", async () => {
    const names = ["b/1_x.sql", "a/2_x.sql", "b/3_x.sql"];
    const config = { ".github/namecheck.yml": "sets: [{ migrations: [a, b] }]" };
    expect((await historyOf({ ...filled("", ...names), ...config })).migrations.map(({ file }) => file.path)).toEqual(
      names,
    );
  });

  test("Drizzle follows its journal, and says what that leaves out", async () => {
    const journal = JSON.stringify({ entries: [{ tag: "0001_b" }, { tag: "0000_a" }] });
    const files = { ...filled("", "0000_a.sql", "0001_b.sql", "0001_lost.sql"), "meta/_journal.json": journal };
    const { migrations, faults } = await historyOf(inMigrations(files));
    expect(migrations.map(({ version }) => version)).toEqual(["0001_b", "0000_a"]);
    expect(faults).toMatchObject([{ type: "bad-version", problem: expect.stringContaining("journal") }]);
    const broken = await historyOf(inMigrations({ ...files, "meta/_journal.json": "{" }));
    expect([broken.migrations.length, broken.notes.length]).toEqual([3, 1]);
  });
});

describe("rollbacks", () => {
  const [up, down] = [`${TABLE}\nCREATE INDEX i ON t (a);`, "DROP INDEX i;"];

  test.each<Files>([
    { "V1__a.sql": up, "U1.0__a.sql": down },
    { "1_a.up.sql": up, "1_other.down.sql": down },
    { "1_a/up.sql": up, "1_a/down.sql": down },
    { "1_a/migration.sql": up, "1_a/down.sql": down },
    { "1_a_up.sql": up, "1_a_down.sql": down },
    { "1_a.sql": up, "1_rollback_a.sql": down },
    { "1.do.a.sql": up, "1.undo.a.sql": down },
    { "up/1_a.sql": up, "down/1_a.sql": down },
    {
      "1_a.sql": `-- +goose Up\r\n-- +goose StatementBegin\r\n${up}\r\n-- +goose StatementEnd\r\n-- +goose down\r\n${down}`,
    },
    {
      "1_a.sql": `-- migrate:up\n${TABLE}\n-- migrate:down\n-- migrate:up transaction:false\nCREATE INDEX i ON t (a);\n-- migrate:down\n${down}`,
    },
    { "1_a.sql": `-- +migrate Up\n${up}\n-- +migrate Down notransaction\n${down}` },
    { "1_a.sql": `-- Up Migration\n${up}\n-- Down Migration\n${down}` },
    { "1_a.sql": `${up}\n---- create above / drop below ----\n${down}` },
    { "1_a.sql": `${up}\n-- //@UNDO\n${down}` },
    { "1.sql": `# --- !Ups\n${up}\n# --- !Downs\n${down}` },
  ])("%j", async (files) => {
    const { migrations, db } = await historyOf(inMigrations(files));
    const run = (step) => db.log.capture(() => step(db)).map(({ type, subject }) => `${type} ${subject?.name}`);
    expect(migrations).toHaveLength(1);
    expect(run(migrations[0].up)).toEqual(["created t", "created i"]);
    expect(run(migrations[0].down)).toEqual(["dropped i"]);
  });

  test("a comment that reads `down` is no marker", async () => {
    expect(await indexes(inMigrations({ "1_a.sql": `${TABLE}\n-- down\nCREATE INDEX i ON t (a);` }))).toEqual(["t.i"]);
  });
});

describe("repeated versions", () => {
  const severities = async (base: string[], added: string[], text = "") => {
    const change = { base: inMigrations(filled(text, ...base)), head: inMigrations(filled(`${text}\n`, ...added)) };
    return (await checkFiles({ ...change, dialects })).findings.map(({ rule, severity }) => `${rule} ${severity}`);
  };

  test.each([
    [["V1__a.sql"], ["V1.0__b.sql"], ""],
    [["1_a.up.sql", "1_a.down.sql"], ["001_b.up.sql", "001_b.down.sql"], ""],
    [["1_a.sql"], ["1_b.go"], "-- +goose Up"],
    [["1_a.sql"], ["1_b.sql"], "-- migrate:up"],
  ])("%j and %j are refused", async (base, added, text) => {
    expect(await severities(base, added, text)).toEqual(["migration-version error"]);
  });

  test("Diesel runs one of them, and plain files may repeat", async () => {
    expect(await severities(["2024-01-01-1_a/up.sql"], ["202401011_b/up.sql"])).toEqual(["migration-version warning"]);
    expect(await severities(["1_a.sql"], ["1_b.sql"])).toEqual([]);
  });

  test("a history that has lived with a repeat is run by some other tool", async () => {
    const base = ["1_a", "1_b", "2_a", "3_a", "4_a"].map((name) => `${name}.up.sql`);
    expect(await severities(base, ["4_b.up.sql"])).toEqual(["migration-version warning"]);
  });
});

describe("Flyway", () => {
  test("a new baseline does not collide with what it replaces", async () => {
    const base = inMigrations({ "V1__a.sql": `${TABLE} CREATE INDEX i ON t (a); CREATE INDEX gone ON t (b);` });
    const head = inMigrations({ "B1__all.sql": `${TABLE} CREATE INDEX i ON t (a);` });
    expect((await checkFiles({ base, head, dialects })).findings).toEqual([]);
    expect(await indexes({ ...base, ...head })).toEqual(["t.i"]);
  });

  test.each([
    ["flyway.conf", "flyway.placeholders.prefix=app_"],
    ["flyway.toml", '[flyway.placeholders]\nprefix = "app_"'],
    ["build.gradle", "flyway {\n  placeholders = [\n    'prefix': 'app_',\n    x: fromEnv\n  ]\n}"],
    ["build.gradle.kts", 'flyway {\n  placeholders = mapOf("prefix" to "app_")\n}'],
    ["pom.xml", "<flyway.placeholders.prefix>app_</flyway.placeholders.prefix>"],
    ["application.yml", "spring:\n  flyway:\n    placeholders:\n      prefix: app_ # ours"],
  ])("placeholders come from %s", async (path, text) => {
    const sql = "CREATE TABLE ${prefix}t (a text DEFAULT '${x}' UNIQUE);";
    expect(await indexes({ ...inMigrations({ "V1__a.sql": sql }), [path]: text })).toEqual(["app_t.app_t_a_key"]);
  });

  test("lines stay right after placeholders, and no edit is offered", async () => {
    const base = { "flyway.conf": "flyway.placeholders.a_placeholder_with_a_long_name=t" };
    const create = "CREATE INDEX i ON ${a_placeholder_with_a_long_name} (a);";
    const head = inMigrations({ "V1__a.sql": [TABLE, create, create.replace("(a)", "(b)")].join("\n") });
    const { findings } = await checkFiles({ base, head, dialects });
    expect(findings).toMatchObject([{ rule: "name-collision", line: 3, endLine: 3 }]);
    expect(findings[0].suggestion).toBeUndefined();
  });

  test("an unknown placeholder is reported, and raises no error", async () => {
    const long = "x".repeat(60);
    const head = inMigrations({
      "V1__a.sql": `${TABLE}\nCREATE INDEX \${first}_${long} ON t (a);\nCREATE INDEX \${second}_${long} ON t (b);`,
    });
    const { findings, unanalyzed } = await checkFiles({ head, dialects: "mysql" });
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(unanalyzed[0]).toMatchObject({ line: 2, reason: expect.stringContaining("${first}") });
  });

  test("its default schema takes unqualified names", async () => {
    const files = {
      ...inMigrations({ "V1__a.sql": "CREATE TABLE t (a int UNIQUE);" }),
      "flyway.conf": "flyway.schemas=app,b",
    };
    expect(await indexes(files)).toEqual(["app.t.t_a_key"]);
  });

  test("a Java migration is not analyzed, and may have made the index that it spells", async () => {
    const java = 'statement.execute("CREATE INDEX made_in_java ON " + table + " (a)");';
    const base = {
      "src/main/resources/db/migration/V1__a.sql": TABLE,
      "src/main/java/db/migration/V2__Fill.java": java,
    };
    const head = { "src/main/resources/db/migration/V3__b.sql": "DROP INDEX made_in_java;" };
    expect((await checkFiles({ base, head, dialects })).findings).toEqual([]);
    const withoutJava = Object.fromEntries(Object.entries(base).slice(0, 1));
    expect((await checkFiles({ base: withoutJava, head, dialects })).findings).toMatchObject([{ severity: "error" }]);
    expect((await namesOf(base, { dialects })).unanalyzed).toMatchObject([
      { file: expect.stringContaining("V2__Fill") },
    ]);
  });

  test("a file that it would skip is reported", async () => {
    const change = { base: inMigrations({ "V1__a.sql": TABLE }), head: inMigrations({ "V2_b.sql": TABLE }) };
    const { findings } = await checkFiles({ ...change, dialects });
    expect(findings).toMatchObject([
      { rule: "migration-version", severity: "warning", file: "db/migrations/V2_b.sql" },
    ]);
  });
});

test("Drizzle's breakpoints end statements, though they are no comments on MySQL", async () => {
  const files = {
    "drizzle/0000_a.sql": "CREATE TABLE t (a int)--> statement-breakpoint\nCREATE INDEX i ON t (a);",
    "drizzle/meta/_journal.json": '{ "entries": [{ "tag": "0000_a" }] }',
  };
  expect(await indexes(files, "mysql")).toEqual(["t.i"]);
});

test.each([
  ["V1__a.sql", "V2__b.sql", "app", "t"],
  ["1_a.up.sql", "2_b.up.sql", "app", "app.t"],
  ["1_a.up.sql", "2_b.up.sql", "''", "t"],
])("after %s, %s with a search_path of %s makes %s", async (first, second, path, table) => {
  const files = {
    [first]: `CREATE SCHEMA app; SET search_path = ${path};`,
    [second]: "CREATE TABLE t (a int UNIQUE);",
  };
  expect(await indexes(inMigrations(files))).toEqual([`${table}.t_a_key`]);
});

test("a file that cannot be read is reported with its line", async () => {
  const head = inMigrations({ "1_a.sql": `${TABLE}\n<<<<<<< HEAD\n=======\n>>>>>>> main\n` });
  expect((await checkFiles({ head, dialects })).unanalyzed).toMatchObject([{ line: 2, whole: true }]);
});
