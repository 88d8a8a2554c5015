import { describe, expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";
import { filled, setsIn } from "../../support/sets-in.js";

const POSTGRES = "CREATE EXTENSION citext; CREATE TABLE a (id bigserial PRIMARY KEY);";
const MYSQL = "CREATE TABLE a (id int AUTO_INCREMENT PRIMARY KEY) ENGINE=InnoDB;";
const sql = (...paths: string[]) => filled("CREATE TABLE a (id int);", ...paths);

describe("layouts", () => {
  test.each([
    [
      "res/db/migration flyway 3",
      sql("res/db/migration/V1__a.sql", "res/db/migration/U1__a.sql", "res/db/migration/1.x/V1_1__b.sql"),
    ],
    ["prisma/migrations prisma 1", sql("prisma/migrations/0_init/migration.sql")],
    ["drizzle drizzle 2", { ...sql("drizzle/0000_a.sql"), "drizzle/meta/_journal.json": "{}" }],
    ["drizzle drizzle 1", { ...sql("drizzle/2025_a/migration.sql"), "drizzle/2025_a/snapshot.json": "{}" }],
    ["schema golang-migrate 2", sql("schema/1_a.up.sql", "schema/1_a.down.sql")],
    [
      "sql/schema goose 2",
      { "sql/schema/1_a.sql": "-- +goose Up", ...filled("", "sql/schema/2_b.go", "sql/schema/2_b_test.go") },
    ],
    ["db/migrations dbmate 1", { "db/migrations/1_a.sql": "-- migrate:up" }],
    ["migrations diesel 2", sql("migrations/2024-01-01-000000_a/up.sql", "migrations/2024-01-01-000000_a/down.sql")],
    ["migrations sqlx 2", { ...sql("migrations/1_a.sql", "migrations/2_b.up.sql"), "Cargo.toml": 'sqlx = "0.8"' }],
    ["supabase/migrations supabase 1", sql("supabase/migrations/1_a.sql", "supabase/seed.sql")],
    ["Migrations plain 2", sql("Migrations/1_a.SQL", "Migrations/2-b.sql", "Migrations/schema.sql")],
    ["migrations plain 2", sql("migrations/2023/1_a.sql", "migrations/2024/2_b.sql")],
  ])("%s", async (line, files) => {
    expect((await setsIn(files, { dialects: "postgresql" })).lines).toEqual([`${line} postgresql`]);
  });

  test("numbered files elsewhere, and files without numbers, count only when named", async () => {
    const files = sql("reports/01_sales.sql", "ddl/tables.sql");
    expect((await setsIn(files)).lines).toEqual([]);
    expect((await setsIn(files, { migrations: "reports, ddl" })).skipped.join()).toContain("ddl/tables.sql");
    expect((await setsIn(files, { migrations: "reports", dialects: "mysql" })).lines).toEqual([
      "reports plain 1 mysql",
    ]);
    expect((await setsIn(files, { migrations: "ddl/*.sql", dialects: "mysql" })).lines).toEqual(["ddl plain 1 mysql"]);
  });

  test("fixtures, archives and unnumbered files are left out with a note", async () => {
    const { lines, skipped } = await setsIn(
      sql("migrations/1_a.sql", "migrations/fix.sql", "migrations/archive/1_a.sql", "testdata/migrations/1_a.sql"),
    );
    expect(lines).toHaveLength(1);
    expect(skipped.map((note) => note.split("`")[1]).sort()).toEqual([
      "migrations/archive",
      "migrations/fix.sql",
      "testdata/migrations",
    ]);
  });

  test("dbmate's dump counts when it lists versions", async () => {
    const files = { "db/migrations/1_a.sql": "-- migrate:up" };
    const dump = "INSERT INTO public.schema_migrations (version) VALUES ('1');";
    expect((await setsIn({ ...files, "db/schema.sql": dump })).sets[0].dump).toBe("db/schema.sql");
    expect((await setsIn({ ...files, "db/schema.sql": POSTGRES })).sets[0].dump).toBeUndefined();
  });
});

describe("Flyway's subfolders", () => {
  test("each vendor's folder runs with the common one", async () => {
    const { lines } = await setsIn(
      sql("migration/common/V1__a.sql", "migration/mysql/V2__b.sql", "migration/oracle/V2__b.sql"),
    );
    expect(lines).toEqual(["migration/mysql flyway 2 mysql", "migration/oracle flyway 2 oracle"]);
  });

  test.each([
    [1, "migration/users/V1__a.sql", "migration/orders/V2__a.sql"],
    [2, "migration/tenant/V1__a.sql", "migration/admin/V1__a.sql"],
    [2, "migration/tenant/V20240101__a.sql", "migration/admin/V20240102__a.sql"],
  ])("%i from %s and %s", async (count, ...paths) => expect((await setsIn(sql(...paths))).sets).toHaveLength(count));
});

describe("dialects", () => {
  test.each([
    ["sqlserver", { ...sql("migrations/1_a/migration.sql"), "migrations/migration_lock.toml": 'provider = "mssql"' }],
    ["sqlite", { ...sql("out/0000_a.sql"), "out/meta/_journal.json": '{ "dialect": "turso" }' }],
    ["mariadb", { ...sql("sql/V1__a.sql"), "flyway.conf": "flyway.url=jdbc:mariadb://localhost/a" }],
    ["mysql", sql("db/migrations_mysql/1_a.sql")],
    ["mysql", { "migrations/1_a.sql": MYSQL }],
    ["postgresql", { "oracle/migrations/1_prices.sql": POSTGRES }],
    ["oracle", { "migrations/1_a.sql": "CREATE TABLE a (b VARCHAR2(9));" }],
    ["sqlite", { "migrations/1_a.sql": "CREATE TABLE a (b jsonb);", "go.mod": "require modernc.org/sqlite v1" }],
    ["mysql+sqlite?", { "migrations/1_a.sql": "CREATE TABLE `a` (b int);" }],
    [
      "postgresql+mysql+sqlite?",
      { "migrations/1_a.sql": "-- no AUTO_INCREMENT\nCREATE TABLE a (serial text DEFAULT 'a::b');" },
    ],
  ])("%s from %j", async (dialects, files) => {
    expect((await setsIn(files)).lines.map((line) => line.split(" ").at(-1))).toEqual([dialects]);
  });

  const vendors = sql(...["postgres", "mysql", "sqlite", "clickhouse"].map((name) => `migrations/${name}/1_a.sql`));

  test("a folder for one dialect never runs on another", async () => {
    const { lines, skipped } = await setsIn(vendors, { dialects: "postgresql@15, mariadb" });
    expect(lines).toEqual(["migrations/mysql plain 1 mariadb", "migrations/postgres plain 1 postgresql@15"]);
    expect(skipped).toHaveLength(2);
  });

  test("unless it is the only one that was named", async () => {
    const { lines } = await setsIn(vendors, { migrations: "migrations/sqlite", dialects: "postgresql" });
    expect(lines).toEqual(["migrations/sqlite plain 1 postgresql"]);
  });

  test("a file for one dialect replaces the shared one of its number", async () => {
    const { sets } = await setsIn(
      sql("migrations/1_a.up.sql", "migrations/1_a.mysql.up.sql", "migrations/2_b.sqlite.up.sql"),
    );
    expect(sets.map(({ files }) => files.sort())).toEqual([
      ["migrations/1_a.mysql.up.sql"],
      ["migrations/1_a.up.sql", "migrations/2_b.sqlite.up.sql"],
    ]);
  });

  test("where they are guessed, only a fault on all of them is an error", async () => {
    const base = { "migrations/1_a.sql": "CREATE TABLE a (x int); CREATE TABLE b (x int); CREATE INDEX i ON a (x);" };
    const severities = async (text: string) =>
      (await checkFiles({ base, head: { "migrations/2_b.sql": text } })).findings
        .filter(({ rule }) => rule === "name-collision")
        .map(({ severity }) => severity);
    expect(await severities("CREATE INDEX i ON b (x);")).toEqual(["warning"]);
    expect(await severities("CREATE INDEX i ON a (x);")).toEqual(["error"]);
  });
});

describe("configured sets", () => {
  const files = sql("a/V1__a.sql", "b/V2__b.sql", "c/1_a.sql", "c/2_draft.sql", "migrations/1_a.sql");
  const config = `
exclude: "**/*_draft.sql"
sets:
  - { name: shop, migrations: [a, b], dialects: postgresql@14, dump: shop.sql }
  - { migrations: c, dialects: mysql, layout: dbmate }`;
  const repository = { ...files, "shop.sql": "", ".github/namecheck.yml": config };

  test("each is one set with its own dialects, and nothing else is searched for", async () => {
    const { sets, lines } = await setsIn(repository);
    expect(lines).toEqual(["c dbmate 1 mysql", "shop flyway 2 postgresql@14"]);
    expect(sets[0].dump).toBe("shop.sql");
  });

  test("a dialect from outside, or a working directory, picks among them", async () => {
    expect((await setsIn(repository, { dialects: "postgresql@18" })).lines).toEqual(["shop flyway 2 postgresql@18"]);
    expect((await setsIn(repository, { workingDirectory: "c" })).lines).toEqual(["c dbmate 1 mysql"]);
  });

  test("a path must match something in the base or the head", async () => {
    const change = { base: { ...files, "app/user.rb": "" }, head: { "c/1_a.sql": null, "c/2_draft.sql": null } };
    await expect(checkFiles({ ...change, migrations: "a, d/*" })).rejects.toThrow("No migrations match d/*");
    await expect(checkFiles({ ...change, migrations: "app" })).rejects.toThrow("No migrations match app");
    expect((await checkFiles({ ...change, migrations: "c" })).findings).toEqual([]);
  });

  test("a dump must exist", async () => {
    await expect(checkFiles({ base: { ...repository, "shop.sql": null } })).rejects.toThrow("shop.sql");
  });
});

test("DROP INDEX without a table rules MySQL out of the guesses", async () => {
  const { lines } = await setsIn({ "migrations/1_a.sql": "CREATE TABLE t (a int);\nDROP INDEX by_a;\n" });
  expect(lines).toEqual(["migrations plain 1 postgresql+sqlite?"]);
});
