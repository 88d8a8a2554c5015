import { expect, test } from "vitest";
import { checkFiles } from "../support/check-files.js";
import { rendered } from "./support.js";

const POSTS = "CREATE TABLE posts (slug text, title text);\n";
const BY_SLUG = "CREATE INDEX by_slug ON posts (slug);\n";
const NOTHING = "SELECT 1;\n";

function change(folder, base, head) {
  const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]));
  return { base: inFolder(base), head: inFolder(head), dialects: ["postgresql"] };
}
const flyway = (base, head) => change("db/migration/", base, head);

test("each migration gets a version of its own, and no second finding", async () => {
  const head = { "V2__slug.sql": BY_SLUG, "V3__seed.sql": NOTHING };
  expect(await rendered(flyway({ "V1__posts.sql": POSTS, "V5__seed.sql": NOTHING }, head))).toMatchInlineSnapshot(`
    "warning out-of-order db/migration/V2__slug.sql:1
    Flyway refuses to migrate a deployed database once this migration is merged.
    It sorts before \`db/migration/V5__seed.sql\`, which is merged already. A fresh database runs both, so tests pass.
    A deployed database would lack \`by_slug\`.
    Rename it to \`V6__slug.sql\`. To keep the version, set \`outOfOrder=true\` for every deployment.

    warning out-of-order db/migration/V3__seed.sql:1
    Flyway refuses to migrate a deployed database once this migration is merged.
    It sorts before \`db/migration/V5__seed.sql\`, which is merged already. A fresh database runs both, so tests pass.
    Rename it to \`V7__seed.sql\`. To keep the version, set \`outOfOrder=true\` for every deployment."
  `);
});

test("a skipped migration is in the versioning impact, with what it would create", async () => {
  const base = { "1_posts.up.sql": POSTS, "3_seed.up.sql": NOTHING };
  const { findings, versionImpact } = await checkFiles(change("migrations/", base, { "2_slug.up.sql": BY_SLUG }));
  expect(findings[0].message).toMatchInlineSnapshot(`
    "golang-migrate never runs this migration on a deployed database, and reports no error.
    It sorts before \`migrations/3_seed.up.sql\`, which is merged already. A fresh database runs both, so tests pass.
    A deployed database would lack \`by_slug\`.
    Rename it to \`4_slug.up.sql\`."
  `);
  expect(versionImpact.map(({ sides }) => sides.map(({ name, outcome }) => outcome ?? name))).toEqual([
    ["skips the migration", "runs the migration"],
    [null, "by_slug"],
  ]);
});

test("Drizzle goes by the journal's time, not by its order", async () => {
  const journal = (...times) =>
    JSON.stringify({
      dialect: "postgresql",
      entries: times.map((when, idx) => ({ idx, when, tag: `000${idx}_step` })),
    });
  const at = (when) =>
    change(
      "drizzle/",
      { "0000_step.sql": POSTS, "meta/_journal.json": journal(2000) },
      { "0001_step.sql": BY_SLUG, "meta/_journal.json": journal(2000, when) },
    );
  expect(await rendered(at(1000))).toMatch(/^warning out-of-order/);
  expect(await rendered(at(3000))).toBe("");
});

test.each([
  ["a fix on an older release line", ["V1.4.1", "V2.0.0"], "V1.4.2", false],
  ["a gap in the newest release line", ["V1.4.1", "V1.4.3"], "V1.4.2", true],
  ["a version squeezed between whole numbers", ["V2", "V3"], "V2.1", true],
  ["a date, which is no release", ["V2024.01.05", "V2024.02.01"], "V2024.01.09", true],
])("%s", async (_, [first, newest], added, isReported) => {
  const base = { [`${first}__posts.sql`]: POSTS, [`${newest}__seed.sql`]: NOTHING };
  const { findings } = await checkFiles(flyway(base, { [`${added}__slug.sql`]: BY_SLUG }));
  expect(findings.map(({ rule }) => rule)).toEqual(isReported ? ["out-of-order"] : []);
});

test("a squash and a baseline are meant to come first", async () => {
  const base = { "V1__posts.sql": POSTS, "V2__slug.sql": BY_SLUG, "V3__seed.sql": NOTHING };
  const squash = { "V1__posts.sql": null, "V2__slug.sql": null, "V0__all.sql": POSTS + BY_SLUG };
  expect(await rendered(flyway(base, squash))).toBe("");
  expect(await rendered(flyway(base, { "B2__all.sql": POSTS + BY_SLUG }))).not.toContain("out-of-order");
});
