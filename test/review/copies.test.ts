import { expect, test } from "vitest";
import { applySuggestions, checkFiles } from "../support/check-files.js";

const copies = (folders, file, text) => Object.fromEntries(folders.map((folder) => [`${folder}/${file}`, text]));
const changeIn = (folders) => ({
  base: copies(folders, "1_a.sql", "CREATE TABLE a (b int, c int);\nCREATE INDEX i ON a (b);\n"),
  head: copies(folders, "2_b.sql", "CREATE INDEX i ON a (c);\n"),
});

test("copies in dialect folders get one finding, whose suggestion fixes them all", async () => {
  const change = changeIn(["migrations/mysql", "migrations/postgres"]);
  const report = await checkFiles(change);
  expect(report.findings).toMatchObject([{ dialects: ["mysql", "postgresql"] }]);
  expect(report.findings[0].message).toContain("The same applies to `migrations/postgres/2_b.sql:1` (PostgreSQL).");
  const again = await checkFiles({ ...change, head: applySuggestions(change.head, report) });
  expect(again.findings).toEqual([]);
});

test("equal migrations of two services get a finding each", async () => {
  const change = changeIn(["billing/migrations", "shop/migrations"]);
  expect((await checkFiles({ ...change, dialects: ["postgresql"] })).findings).toHaveLength(2);
});
