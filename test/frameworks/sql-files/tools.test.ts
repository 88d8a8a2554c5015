import { describe, expect, test } from "vitest";
import { applySuggestions, checkFiles } from "../../support/check-files.js";
import { filled, setsIn } from "../../support/sets-in.js";

const dialects = "postgresql";
const TABLE = "CREATE TABLE t (a int, b int);";
const INDEX = "CREATE INDEX i ON t (a);";
const found = async (base, head) =>
  (await checkFiles({ base, head, dialects })).findings.map(({ severity, rule }) => `${severity} ${rule}`);

describe("Flyway's locations", () => {
  const files = filled("", "src/main/resources/db/a/V1__a.sql", "src/main/resources/fixes/V2__b.sql");
  const application = "src/main/resources/application";

  test.each([
    [`${application}.properties`, "spring.flyway.locations=classpath:db/a,\\\n  classpath:/fixes"],
    [`${application}-live.yml`, "spring:\n  flyway:\n    locations:\n    - classpath:db\n    - 'fixes' # ours"],
    ["flyway.toml", '[flyway]\nlocations = [\n  "filesystem:./src/main/resources/db/*",\n  "classpath:fixes",\n]'],
    ["build.gradle.kts", 'flyway {\n  locations = arrayOf("classpath:db.a", "classpath:fixes")\n}'],
    [
      "pom.xml",
      "<artifactId>flyway-maven-plugin</artifactId><configuration><locations><location>db/a</location><location>filesystem:${project.basedir}/src/main/resources/fixes</location></locations></configuration>",
    ],
  ])("%s joins two folders", async (path, text) => {
    expect((await setsIn(files)).sets).toHaveLength(2);
    expect((await setsIn({ ...files, [path]: text })).sets).toHaveLength(1);
  });

  test("each vendor's folder gets the shared one", async () => {
    const { lines } = await setsIn({
      ...filled("", "resources/base/V1__a.sql", "resources/db/mysql/V2__a.sql", "resources/db/oracle/V2__a.sql"),
      "application.properties": "spring.flyway.locations=classpath:base,classpath:db/{vendor}",
    });
    expect(lines).toEqual(["resources/db/mysql flyway 2 mysql", "resources/db/oracle flyway 2 oracle"]);
  });
});

describe("Flyway's scripts", () => {
  const first = { "app/src/main/resources/db/migration/V1__a.sql": TABLE };
  const drop = { "app/src/main/resources/db/migration/V3__c.sql": "DROP INDEX i;" };

  test.each(["app/src/main/java/com/shop/V2_B.java", "code/src/main/groovy/db/migration/V2__B.groovy"])(
    "%s may have made an index",
    async (path) =>
      expect(await found({ ...first, [path]: 'run("CREATE INDEX " + name);' }, drop)).not.toContain(
        "error name-not-found",
      ),
  );

  test("another service's Java migration has not", async () => {
    const other = filled("", "b/src/main/resources/db/migration/V1__a.sql", "b/src/main/java/com/b/V2__B.java");
    expect(await found({ ...first, ...other }, drop)).toEqual(["error name-not-found"]);
  });

  test.each([
    ["shouldExecute=false", []],
    ["executeInTransaction=false", ["error name-collision"]],
  ])("with %s", async (text, expected) => {
    const base = { "sql/V1__a.sql": TABLE, "sql/V2__b.sql": INDEX, "sql/V2__b.sql.conf": text };
    expect(await found(base, { "sql/V3__c.sql": INDEX })).toEqual(expected);
  });

  test("an index is surely missing from a schema that Flyway creates", async () => {
    const base = { "sql/V1__a.sql": TABLE, "flyway.conf": "flyway.schemas=my-shop, b" };
    expect(await found(base, { "sql/V2__b.sql": "DROP INDEX i;" })).toEqual(["error name-not-found"]);
  });
});

test.each([
  ["1_a.up.sql", ["2_b.sql", "3_c.sql"], ""],
  ["1_a/migration.sql", ["2_b/migrations.sql", "3_c.sql"], ""],
  ["V1__a.sql", ["v2__b.sql", "3_c.sql", "4_d.sql", "5_e.sql"], ""],
  ["1_a.sql", ["2-b.sql", "3_c.sql"], "-- +goose Up\n"],
])("beside %s, %j will never run", async (merged, added, marker) => {
  const head = filled("SELECT 1;", ...added.map((name) => `migrations/${name}`));
  expect(await found({ [`migrations/${merged}`]: marker + TABLE }, head)).toEqual(
    added.map(() => "warning migration-version"),
  );
});

test("Drizzle's pulled file counts, and is not itself reviewed", async () => {
  const journal = JSON.stringify({ entries: [{ tag: "0000_a" }, { tag: "0001_b" }] });
  const pulled = `-- Pulled\r\n/*\n${TABLE}\n--> statement-breakpoint\n${INDEX}\nCREATE INDEX ${"x".repeat(70)} ON t (b);\n*/`;
  const head = { "drizzle/meta/_journal.json": journal, "drizzle/0000_a.sql": pulled, "drizzle/0001_b.sql": INDEX };
  expect(await found({}, head)).toEqual(["error name-collision"]);
});

describe("a name in SQL that Prisma generated", () => {
  const base = { "prisma/migrations/1_a/migration.sql": `${TABLE}\n${INDEX}` };
  const path = "prisma/migrations/2_b/migration.sql";
  const model = (attribute) =>
    `model T {\n  a Int\n  bee Int @map("b")\n  @@index([a], map: "i")\n  ${attribute}\n  @@map("t")\n}\n`;

  test.each([
    ['@@index([bee(sort: Desc)], map: "i")', '@@index([bee(sort: Desc)], map: "NAME")'],
    ["@@index([bee]) // new", '@@index([bee], map: "NAME") // new'],
  ])("is fixed together with %s", async (before, after) => {
    const head = { [path]: "CREATE INDEX i ON t (b);", "prisma/schema.prisma": model(before) };
    const fixed = applySuggestions(head, await checkFiles({ base, head, dialects }));
    const name = /INDEX (\w+)/.exec(fixed[path])[1];
    expect(name).not.toBe("i");
    expect(fixed["prisma/schema.prisma"]).toBe(model(after.replace("NAME", name)));
  });

  test("is not edited alone, unless the schema cannot describe it", async () => {
    const finding = async (sql) => (await checkFiles({ base, head: { [path]: sql }, dialects })).findings[0];
    const generated = await finding("CREATE INDEX i ON t (b);");
    expect(generated.message).toContain("@@index([b], map: ");
    expect(generated.suggestion).toBeUndefined();
    expect((await finding("CREATE INDEX i ON t (b) WHERE a > 0;")).suggestion).toBeDefined();
  });
});

test("a plain file keeps its version when its dialect moves from its name to a folder", async () => {
  const text = TABLE + INDEX;
  const head = { "migrations/V1.A.postgres.up.sql": null, "migrations/postgres/V1.A.up.sql": text };
  expect(await found({ "migrations/V1.A.postgres.up.sql": text }, head)).toEqual([]);
});

test("a file without a version is a warning only if it changes tables", async () => {
  const base = { "sql/V1__a.sql": TABLE };
  expect(await found(base, { "sql/add_index.sql": INDEX })).toEqual(["warning migration-version"]);
  expect(await found(base, { "sql/report.sql": "SELECT 1;" })).toEqual([]);
});
