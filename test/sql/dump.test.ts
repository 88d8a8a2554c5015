import { expect, test } from "vitest";
import { Database } from "../../src/database/database.js";
import { parseDialect } from "../../src/database/dialects/index.js";
import { readSqlDump } from "../../src/sql/dump.js";
import { loadSqlRunner } from "../../src/sql/runner.js";
import { SourceFile } from "../../src/source/source-file.js";
import { checkFiles } from "../support/check-files.js";

const postgresql = parseDialect("postgresql");
const run = await loadSqlRunner([postgresql]);
const dumpOf = (text: string) => readSqlDump(new SourceFile("db/structure.sql", text), run);

test.each([
  `INSERT INTO "schema_migrations" (version) VALUES\n('3'),\n('001');`,
  "INSERT INTO `schema_migrations` (version) VALUES ('1');\r\n\r\nINSERT INTO `schema_migrations` (version) VALUES ('3');",
  "COPY public.schema_migrations (version) FROM stdin;\n1\n3\n\\.\n2\n",
])("%j covers the versions that it lists", (rows) => {
  const dump = dumpOf(`INSERT INTO other VALUES ('2');\n${rows}`);
  expect(["01", "2", "3"].map((version) => dump.covers({ version }))).toEqual([true, false, true]);
});

test.each([
  ["SET statement_timeout = 0;", "postgresql"],
  ["/*!40101 SET NAMES utf8 */;", "mysql"],
  ["/*M!999999\\- enable the sandbox mode */\n/*!40101 SET NAMES utf8 */;", "mariadb"],
  ['CREATE TABLE "a" ("id" integer PRIMARY KEY AUTOINCREMENT);', "sqlite"],
  ["CREATE TABLE a (id int);", undefined],
])("%j was dumped from %s", (text, dialect) => expect(dumpOf(text).dialect).toBe(dialect));

test("loading leaves the search path as it was", () => {
  const db = new Database(postgresql);
  dumpOf("SELECT pg_catalog.set_config('search_path', '', false);\nCREATE TABLE public.t (a int);").load(db);
  expect(db.findTable({ name: "t" })?.schema).toBe("public");
});

test("dbmate's dump shows what a pruned history made", async () => {
  const base = {
    "db/migrations/2_b.sql": "-- migrate:up\nALTER TABLE t ADD b int;",
    "db/schema.sql": `CREATE TABLE public.t (a int, b int);
CREATE INDEX i ON public.t USING btree (a);
INSERT INTO public.schema_migrations (version) VALUES ('1'), ('2');`,
  };
  const head = { "db/migrations/3_c.sql": "-- migrate:up\nCREATE INDEX i ON t (b);" };
  const { findings } = await checkFiles({ base, head, dialects: "postgresql" });
  expect(findings).toMatchObject([{ rule: "name-collision", severity: "error" }]);
});
