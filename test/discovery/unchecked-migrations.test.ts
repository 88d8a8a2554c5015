import { describe, expect, test } from "vitest";
import { touchesMigrations } from "../../src/discovery/paths.js";
import { checkFiles } from "../support/check-files.js";

const notesOn = async (head, options = {}) => (await checkFiles({ head, ...options })).notes.join("\n");
const KNEX = { "migrations/20240101000000_a.js": "exports.up = (knex) => knex.schema.createTable('a');" };

describe("migrations that are not checked", () => {
  test.each([
    ["Django", "shop/migrations/0002_a.py", "class Migration(migrations.Migration):"],
    ["Alembic", "db/versions/ae10_a.py", "revision = 'ae10'\ndown_revision = None"],
    ["Liquibase", "src/main/resources/db/changelog/a.xml", "<databaseChangeLog>"],
    ["Liquibase", "config/liquibase/a.yaml", "databaseChangeLog:"],
    ["Liquibase", "db/changes/a.sql", "--liquibase formatted sql"],
    ["EF Core", "Shop.Data/SqlMigrations/20240101000000_A.cs", "void Up(MigrationBuilder builder)"],
    ["Sequelize", "db/migrate/1-a.cjs", "module.exports = { up(queryInterface) {} };"],
    ["TypeORM", "src/database/1700000000000-A.ts", "class A implements MigrationInterface { up() {} }"],
    ["Ecto", "priv/repo/migrations/20240101000000_a.exs", "use Ecto.Migration"],
    ["Doctrine", "migrations/Version20240101000000.php", "use Doctrine\\Migrations\\AbstractMigration;"],
    ["Sqitch", "deploy/users.sql", "-- Deploy shop:users to pg"],
    ["code for a tool", "models/migrations/v12.go", 'x.Exec("ALTER TABLE a ADD b int")'],
    ["--migrations", "scripts/Script0002 - A.sql", "CREATE TABLE a (b int);"],
    ["--migrations", "migrations/add_users.sql", "CREATE TABLE a (b int);"],
  ])("%s in %s", async (word, path, text) => expect(await notesOn({ [path]: text })).toContain(word));

  test.each([
    ["src/migrations/index.ts", "import knex from 'knex';"],
    ["src/store/migrations/002_theme.ts", "export const up = (state) => state;"],
    ["shop/migrations/__init__.py", ""],
    ["reports/2024-01-01_sales.sql", "SELECT 1;"],
    ["docker/initdb.d/01_tables.sql", "CREATE TABLE a (b int);"],
    ["test/migrations/0001_a.py", "class Migration(migrations.Migration):"],
  ])("%s gets no note", async (path, text) => expect(await notesOn({ [path]: text })).toBe(""));

  test("a note needs a changed file that the settings do not exclude, or an audit", async () => {
    expect(await notesOn({ "queries/a.sql": "SELECT 1;" }, { base: KNEX })).toBe("");
    expect(await notesOn({ ...KNEX, ".github/namecheck.yml": "exclude: migrations" })).toBe("");
    expect(await notesOn({}, { base: KNEX, all: true })).toContain("Knex");
  });

  test("an ordinary change is dismissed by its paths", () => {
    const paths = ["src/app.ts", "docs/migrations/2024-01-01.md", "changelogs/unreleased/a.yml", "src/db/pool.py"];
    const changes = paths.map((path) => ({ status: "modified" as const, path }));
    expect(touchesMigrations(changes, { sets: [] })).toBe(false);
  });
});

describe("a configured layout", () => {
  const config = (layout) => ({ ".github/namecheck.yml": `sets: [{ migrations: db, layout: ${layout} }]` });
  const files = { "db/1_a.up.sql": "SELECT 1;", "db/1_a.down.sql": "" };

  test.each(["flyway", "prisma", "goose", "rails"])("%s contradicts golang-migrate's files", async (layout) => {
    await expect(checkFiles({ base: config(layout), head: files })).rejects.toThrow("the layout golang-migrate");
  });

  test("need not fit the base, where a change switches tools", async () => {
    const head = { "db/1_a.up.sql": null, "db/1_a.down.sql": null, "db/V1__a.sql": "SELECT 1;", ...config("flyway") };
    expect((await checkFiles({ base: files, head })).verdict.passed).toBe(true);
  });
});
