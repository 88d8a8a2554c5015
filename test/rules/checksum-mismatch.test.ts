import { expect, test } from "vitest";
import { checkFiles } from "../support/check-files.js";
import { rendered } from "./support.js";

const POSTS = "CREATE TABLE posts (slug text);\nCREATE INDEX by_slug ON posts (slug);\n";
const FLYWAY = "db/migration/V1__posts.sql";
const edit = (path, after, { before = POSTS, beside = {}, ...settings } = {}) => ({
  base: { [path]: before, ...beside },
  head: { [path]: after },
  dialects: ["postgresql"],
  ...settings,
});
const rulesOf = async (change) =>
  (await checkFiles(change)).findings.map(({ severity, rule }) => `${severity} ${rule}`);

test("stands at the first edited line, and in the versioning impact", async () => {
  const change = edit(FLYWAY, POSTS.replace("\nCREATE", "\n-- For the router\nCREATE"));
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning checksum-mismatch db/migration/V1__posts.sql:2
    Flyway refuses to migrate a database that ran this migration before the edit: \`Migration checksum mismatch\`.
    This migration is merged already, and any edit changes its checksum, even in a comment.
    Restore the file and make the change in a new migration, unless no database has run this one. To keep the edit, run \`flyway repair\` on every such database."
  `);
  expect((await checkFiles(change)).versionImpact).toMatchObject([{ file: FLYWAY, line: 2 }]);
});

test("line ends count for sqlx and not for Flyway", async () => {
  const crlf = POSTS.replaceAll("\n", "\r\n");
  const beside = { "Cargo.toml": '[dependencies]\nsqlx = "0.8"\n' };
  expect(await rulesOf(edit(FLYWAY, crlf))).toEqual([]);
  expect(await rulesOf(edit("migrations/1_posts.sql", crlf, { beside }))).toEqual(["warning checksum-mismatch"]);
});

test("an edit that changes a name gets one finding, which suggests no further edit", async () => {
  expect(await rendered(edit(FLYWAY, POSTS.replace("by_slug", "posts_by_slug")))).toMatchInlineSnapshot(`
    "warning names-diverge db/migration/V1__posts.sql:2
    After this change, a fresh database and a deployed one have different names for the index on \`posts (slug)\`.
    Deployed databases have \`by_slug\` and a fresh one gets \`posts_by_slug\`, so a later migration that uses either name fails on one of them.
    This migration is merged already, so deployed databases will not run the edit.
    Flyway refuses to migrate a database that ran this migration before the edit: \`Migration checksum mismatch\`.
    Restore the file and make the change in a new migration, unless no database has run this one. To keep the edit, run \`flyway repair\` on every such database."
  `);
});

test("it speaks for itself where names-diverge is off or less severe", async () => {
  const renamed = POSTS.replace("by_slug", "posts_by_slug");
  expect(await rulesOf(edit(FLYWAY, renamed, { rules: { "names-diverge": "off" } }))).toEqual([
    "warning checksum-mismatch",
  ]);
  expect(await rulesOf(edit(FLYWAY, renamed, { rules: { "checksum-mismatch": "error" } }))).toContain(
    "error checksum-mismatch",
  );
});

test("a migration that failed was never applied", async () => {
  const before = `${POSTS}CREATE INDEX by_slug ON posts (slug);\n`;
  expect(await rulesOf(edit(FLYWAY, POSTS, { before }))).toEqual([]);
});

test("a formatter's run over many files is one finding", async () => {
  const files = (text) => Object.fromEntries([1, 2, 3, 4, 5].map((at) => [`db/migration/V${at}__seed.sql`, text]));
  const { findings } = await checkFiles({
    base: files("select 1;"),
    head: files("SELECT 1;"),
    dialects: ["postgresql"],
  });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("4 more merged migrations")]);
});
