import { expect, test } from "vitest";
import { checkFiles } from "../support/check-files.js";
import { rails, sql } from "../rules/support.js";

const TABLE = "CREATE TABLE t (a int, b int); CREATE INDEX taken ON t (b);";
const CLASH = "CREATE INDEX taken ON t (a);";
const reportOn = (added, rest = {}) => checkFiles(sql({ merged: TABLE, added, ...rest }));

test("applies the configured level", async () => {
  const severities = async (level) =>
    (await reportOn(CLASH, { rules: { "name-collision": level } })).findings.map(({ severity }) => severity);
  expect(await severities("notice")).toEqual(["notice"]);
  expect(await severities("off")).toEqual([]);
});

test("tells two versions of one server apart", async () => {
  const [finding] = (await reportOn(CLASH, { dialects: ["postgresql@15", "postgresql@18"] })).findings;
  expect(finding.dialects).toEqual(["postgresql@15", "postgresql@18"]);
  expect(finding.message).toContain("fails on PostgreSQL 15 and PostgreSQL 18");
  expect(finding.related).toMatchObject([{ file: "migrations/1_merged.up.sql", line: 1 }]);
});

test("joins what two SQL readers find in one statement", async () => {
  const added = ["ALTER TABLE t", "  ADD COLUMN c int,", "  DROP CONSTRAINT missing;"];
  const { findings } = await reportOn(added, { dialects: ["postgresql", "mariadb"] });
  expect(findings).toMatchObject([{ rule: "name-not-found", dialects: ["postgresql", "mariadb"] }]);
});

test("only warns of what fails on some of the guessed dialects", async () => {
  const guessed = async (added) => (await reportOn(added, { dialects: [] })).findings.map(({ severity }) => severity);
  expect(await guessed("CREATE TABLE u (a int); CREATE INDEX taken ON u (a);")).toEqual(["warning"]);
  expect(await guessed(CLASH)).toEqual(["error"]);
});

test.each([
  [`${CLASH} -- namecheck:ignore name-collision made by hand`],
  ["-- namecheck:ignore name-collision made by hand", CLASH],
  ["-- namecheck:ignore opaque-name, name-collision -- made by hand", "-- and more on that", CLASH],
  ["/* namecheck:ignore name-collision: made by hand */", CLASH],
])("counts a finding that a comment silences: %s", async (...lines) => {
  const { findings, ignored } = await reportOn(lines);
  expect(findings).toEqual([]);
  expect(ignored).toMatchObject([{ rule: "name-collision", reason: "made by hand" }]);
});

test.each([
  ["-- namecheck:ignore name-too-long another rule", CLASH],
  ["-- namecheck:ignore name-collision too far away", "", CLASH],
  ["SELECT 1; -- namecheck:ignore name-collision that statement's", CLASH],
])("keeps a finding that a comment does not reach: %s", async (...lines) => {
  expect(await reportOn(lines)).toMatchObject({ findings: [{ rule: "name-collision" }], ignored: [] });
});

test("reads a Ruby ignore comment", async () => {
  const added = [
    "# namecheck:ignore ignored-option known",
    "create_table(:posts) { |t| t.string :title, unique: true }",
  ];
  expect(await checkFiles(rails({ added, tag: "6.0" }))).toMatchObject({
    findings: [],
    ignored: [{ reason: "known" }],
  });
});

test("points out a mistyped rule, in the finding and in the notes", async () => {
  const { findings, notes } = await reportOn(["-- namecheck:ignore name-colision made by hand", CLASH]);
  const sentence =
    "The ignore comment at `migrations/2_added.up.sql:1` has no effect: there is no rule `name-colision`. Did you mean `name-collision`?";
  expect(findings[0].message).toContain(sentence);
  expect(notes).toContain(sentence);
});

test("keeps fingerprints when lines move, and apart for like findings", async () => {
  const fingerprints = async (lines) => (await reportOn(lines)).findings.map(({ fingerprint }) => fingerprint);
  const before = await fingerprints([CLASH, CLASH]);
  expect(new Set(before).size).toBe(2);
  expect(await fingerprints(["-- moved", "CREATE TABLE u (a int);", `  ${CLASH}`, "", CLASH])).toEqual(before);
});

test("lists the names that the change makes and leaves, as they end up", async () => {
  const added = [
    "CREATE INDEX gone ON t (a);",
    "DROP INDEX gone;",
    "CREATE INDEX first ON t (a);",
    "ALTER INDEX first RENAME TO second;",
    "ALTER TABLE t RENAME TO u;",
  ];
  expect((await reportOn(added)).names).toEqual([
    { dialect: "postgresql", table: "u", kind: "index", name: "second", file: "migrations/2_added.up.sql", line: 4 },
  ]);
});

test("lists an unanalyzed place once for all dialects, and none from merged files", async () => {
  const unknown = "add_index :posts, Post.indexed_columns";
  const change = rails({ merged: ["create_table :posts", unknown], added: unknown, dialects: ["postgresql", "mysql"] });
  expect((await checkFiles(change)).unanalyzed).toMatchObject([{ file: "db/migrate/2_added.rb", line: 3 }]);
});
