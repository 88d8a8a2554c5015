import { describe, expect, test } from "vitest";
import { readSqlHistory } from "../../../src/frameworks/sql-files/history.js";
import { SourceFile } from "../../../src/source/source-file.js";
import { filled, setsIn } from "../../support/sets-in.js";
import { treeOf } from "../../support/trees.js";

async function historyOf(files) {
  const { sets } = await setsIn(files, { dialects: "sqlite" });
  return readSqlHistory(sets[0], treeOf(files));
}

const FIRST = {
  flyway: { "app/src/main/resources/db/migration/V1__a.sql": "" },
  "golang-migrate": { "migrations/1_a.up.sql": "" },
  goose: { "migrations/1_a.sql": "-- +goose Up" },
  dbmate: { "migrations/1_a.sql": "-- migrate:up" },
  supabase: { "supabase/migrations/1_a.sql": "" },
  sqlx: { "migrations/1_a.sql": "", "Cargo.toml": "sqlx" },
  prisma: { "migrations/1_a/migration.sql": "" },
  diesel: { "migrations/2024-01-01-000000_a/up.sql": "" },
  drizzle: { "out/0_a.sql": "", "out/meta/_journal.json": '{ "entries": [{ "tag": "0_a", "when": 17 }] }' },
};
const SPRING = "app/src/main/resources/application";

test.each([
  ["flyway", "refuses, checksum", {}],
  ["flyway", "runs, checksum", { [`${SPRING}.yml`]: "spring:\n  flyway:\n    out-of-order: ${LATE:true}" }],
  ["flyway", "runs, checksum", { "flyway.toml": "[flyway]\noutOfOrder = true" }],
  ["flyway", "runs, checksum", { "pom.xml": "<flyway.outOfOrder>true</flyway.outOfOrder>" }],
  ["flyway", "runs, checksum", { "compose.yml": "      FLYWAY_OUT_OF_ORDER: 'true'" }],
  [
    "flyway",
    "runs, checksum",
    { "app/src/main/java/com/example/DbConfig.java": "Flyway.configure().outOfOrder(true)" },
  ],
  ["flyway", "refuses, checksum", { "flyway.conf": "# flyway.outOfOrder=true\nflyway.outOfOrder=false" }],
  ["flyway", "refuses, checksum", { [`${SPRING}-dev.properties`]: "spring.flyway.out-of-order=true" }],
  ["flyway", "refuses, checksum", { "b/src/main/resources/V1__a.sql": "", "b/flyway.conf": "flyway.outOfOrder=true" }],
  ["flyway", "skips, checksum", { "flyway.conf": "flyway.ignoreMigrationPatterns=*:future,*:ignored" }],
  ["flyway", "skips", { "build.gradle": "flyway {\n  validateOnMigrate = false\n}" }],
  ["flyway", "runs", { "Cargo.toml": 'refinery = "0.8"' }],
  ["golang-migrate", "skips", { "go.mod": "github.com/golang-migrate/migrate/v4", "db/migrate.go": "" }],
  ["golang-migrate", "runs", { "go.mod": "", "db/migrate.go": "" }],
  ["golang-migrate", "runs", { "go.mod": "github.com/gobuffalo/pop/v6" }],
  ["goose", "refuses", {}],
  ["goose", "runs", { Makefile: "\tgoose -allow-missing up" }],
  ["goose", "runs", { "db/db.go": "goose.Up(db, dir, goose.WithAllowMissing())" }],
  ["dbmate", "runs", {}],
  ["dbmate", "refuses", { ".env": "DBMATE_STRICT=true" }],
  ["supabase", "refuses", {}],
  ["supabase", "runs", { ".github/workflows/ship.yml": "run: supabase db push --include-all" }],
  ["sqlx", "runs, checksum", {}],
  ["prisma", "runs, checksum", {}],
  ["diesel", "runs", {}],
  ["drizzle", "skips", {}],
])("%s %s with %j", async (layout, expected, settings) => {
  const { tool } = await historyOf({ ...FIRST[layout], ...settings });
  expect((tool.outOfOrder?.effect ?? "runs") + (tool.checksum ? ", checksum" : "")).toBe(expected);
});

test("Drizzle's order is the journal's time", async () => {
  expect((await historyOf(FIRST.drizzle)).migrations).toMatchObject([{ order: 17 }]);
});

test.each([
  ["flyway", {}, "a;\r\n\r\nb;", "a; \nb;\n"],
  ["prisma", {}, "a;\r\nb;\r\n", "a;\nb;"],
  ["sqlx", {}, "a;\nb;\n", "a;\r\nb;\r\n"],
  ["sqlx", { "sqlx.toml": '[migrate]\nignored-chars = ["\\r", " "]' }, "a ;\r\nb;\r\n", "a;b;"],
])("%s's checksum with %j holds for %j and not for %j", async (layout, settings, same, other) => {
  const { tool } = await historyOf({ ...FIRST[layout], ...settings });
  const content = (text) => tool.checksum.contentOf(new SourceFile("a.sql", text));
  expect(content(same)).toBe(content("a;\nb;\n"));
  expect(content(other)).not.toBe(content("a;\nb;\n"));
});

describe("renumbering", () => {
  test.each([
    ["V2__a.sql", "V3.1__b.sql", 1, "`V4__a.sql`"],
    ["V1_2__a.sql", "V1_9__b.sql", 2, "`V1_11__a.sql`"],
    ["V2024.01.30__a.sql", "V2024.01.31__b.sql", 1, "`V2024.02.01__a.sql`"],
    ["000002_a.up.sql", "000009_b.up.sql", 1, "`000010_a.up.sql`"],
    ["20240101000000_a.up.sql", "20241231235959_b.up.sql", 1, "`20250101000000_a.up.sql`"],
    ["2024-01-01-000000_a/up.sql", "2024-02-01-101059_b/up.sql", 1, "folder to `2024-02-01-101100_a`"],
    ["8_a/migration.sql", "9_b/migration.sql", 1, "a version after"],
  ])("%s after %s", async (late, newest, offset, expected) => {
    const { tool, migrations } = await historyOf(filled("", `migrations/${late}`, `migrations/${newest}`));
    expect(tool.renumber(migrations[0], migrations.slice(1), offset)).toContain(expected);
  });
});
