import { describe, expect, test } from "vitest";
import { change, migrations } from "../simulation/support.js";
import { checkFiles } from "../support/check-files.js";
import { fixed, rendered } from "./support.js";

const TABLES = [
  "create_table(:posts) { |t| t.string :slug, :title }",
  "create_table(:pages) { |t| t.string :slug }",
  'add_index :posts, :title, name: "by_title"',
];
const rails = (ours, theirs, more = {}) =>
  change(migrations({ 1: TABLES }), migrations(ours), { others: { "pull request #7": migrations(theirs), ...more } });

const sql = (name, ours, theirs) => ({
  base: { [name(1, "posts")]: "CREATE TABLE posts (slug text, title text);\n" },
  head: Object.fromEntries(ours.map(([version, title, text]) => [name(version, title), `${text}\n`])),
  others: {
    "pull request #7": Object.fromEntries(theirs.map(([version, title, text]) => [name(version, title), `${text}\n`])),
  },
  dialects: ["postgresql"],
});
const flyway = (version, title) => `db/migration/V${version}__${title}.sql`;
const golang = (version, title) => `migrations/${version}_${title}.up.sql`;
const BY_SLUG = "CREATE INDEX by_slug ON posts (slug);";
const BY_TITLE = "CREATE INDEX by_title ON posts (title);";

describe("one name", () => {
  const ours = 'add_index :pages, :slug, name: "by_slug"';
  const theirs = [
    'add_index :posts, :slug, name: "by_slug"',
    'add_index :posts, %i[slug title], name: "idx_pages_slug"',
  ];

  test("gets a suggestion that is free in both branches", async () => {
    expect(await rendered(rails({ 3: ours }, { 2: theirs }))).toMatchInlineSnapshot(`
      "warning pending-conflict db/migrate/3_step3.rb:3
      Once pull request #7 is merged too, this migration fails on PostgreSQL: the name \`by_slug\` is already used by the index on \`posts (slug)\`.
      Each passes alone. The other branch creates the index on \`posts (slug)\` at \`db/migrate/2_step2.rb:3\`.
      Name it \`idx_pages_slug_2\`.
      db/migrate/3_step3.rb:3-3 => add_index :pages, :slug, name: "idx_pages_slug_2""
    `);
    expect(await fixed(rails({ 3: ours }, { 2: theirs }))).not.toContain('"idx_pages_slug"');
  });

  test("is reported in this change when the other branch's migration is the one that fails", async () => {
    expect(await rendered(rails({ 2: ours }, { 3: theirs }))).toMatchInlineSnapshot(`
      "warning pending-conflict db/migrate/2_step2.rb:3
      Once pull request #7 is merged too, its migration \`db/migrate/3_step3.rb:3\` fails on PostgreSQL: the name \`by_slug\` is already used by the index on \`pages (slug)\`.
      Each passes alone. The other branch creates the index on \`posts (slug)\` at \`db/migrate/3_step3.rb:3\`.
      Name it \`idx_pages_slug_2\`.
      db/migrate/2_step2.rb:3-3 => add_index :pages, :slug, name: "idx_pages_slug_2""
    `);
  });

  test("is one finding for several branches", async () => {
    const { findings } = await checkFiles(
      rails({ 3: ours }, { 2: theirs }, { "pull request #8": migrations({ 4: theirs }) }),
    );
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining("The same holds for pull request #8."),
    ]);
  });

  test("is no conflict on a dialect where each table has its own names", async () => {
    expect(await rendered({ ...rails({ 3: ours }, { 2: theirs }), dialects: ["mysql"] })).toBe("");
  });

  test("under IF NOT EXISTS is reported only for different objects", async () => {
    const guarded = (columns) => [[3, "ours", `CREATE INDEX IF NOT EXISTS by_slug ON posts (${columns});`]];
    expect(await rendered(sql(flyway, guarded("slug"), [[2, "theirs", BY_SLUG]]))).toBe("");
    expect(await rendered(sql(flyway, guarded("slug, title"), [[2, "theirs", BY_SLUG]]))).toContain("skips the index");
  });
});

test("a removal of what the other branch renames, in either order", async () => {
  const removal = 'remove_index :posts, :title, name: "by_title"';
  const rename = 'rename_index :posts, "by_title", "posts_by_title"';
  expect(await rendered(rails({ 3: removal }, { 2: rename }))).toMatchInlineSnapshot(`
    "warning pending-conflict db/migrate/3_step3.rb:3
    Once pull request #7 is merged too, this migration fails on PostgreSQL: \`posts\` has no index named \`by_title\` on \`(title)\`.
    Each passes alone. The other branch changes what this statement relies on.
    Agree on which to merge first, and update the other one after that."
  `);
  expect(await rendered(rails({ 2: removal }, { 3: rename }))).toMatchInlineSnapshot(`
    "warning pending-conflict db/migrate/2_step2.rb:3
    Once pull request #7 is merged too, its migration \`db/migrate/3_step3.rb:3\` fails on PostgreSQL: \`posts\` has no index named \`by_title\`.
    Each passes alone. This statement changes what that migration relies on.
    Agree on which to merge first, and update the other one after that."
  `);
});

describe("versions", () => {
  test("one number gets a file name that is free in both", async () => {
    const theirs = [
      [2, "title", BY_TITLE],
      [3, "pages", "CREATE TABLE pages (id int);"],
    ];
    expect(await rendered(sql(flyway, [[2, "slug", BY_SLUG]], theirs))).toMatchInlineSnapshot(`
      "warning pending-conflict db/migration/V2__slug.sql:1
      Once pull request #7 is merged too, this migration clashes with its \`db/migration/V2__title.sql\`.
      Each passes alone. Flyway refuses two migrations with the version \`2\`, and \`db/migration/V2__title.sql\` has it too.
      Rename it to \`V4__slug.sql\`."
    `);
  });

  test("a lower number is reported only under a tool that minds", async () => {
    expect(await rendered(sql(golang, [[2, "slug", BY_SLUG]], [[3, "title", BY_TITLE]]))).toMatchInlineSnapshot(`
      "warning pending-conflict migrations/2_slug.up.sql:1
      If pull request #7 is deployed first, golang-migrate never runs this migration on a deployed database.
      It sorts before that branch's \`migrations/3_title.up.sql\`.
      Merge this change first, or else give it a later version. Rename it to \`4_slug.up.sql\`."
    `);
    expect(await rendered(sql(golang, [[3, "slug", BY_SLUG]], [[2, "title", BY_TITLE]]))).toBe("");
    expect(await rendered(rails({ 2: "create_table :tags" }, { 3: "create_table :notes" }))).toBe("");
  });
});

describe("is silent on", () => {
  test("what either branch has alone", async () => {
    const broken = 'add_index :pages, :slug, name: "by_title"';
    expect(await rendered(rails({ 3: "create_table :tags" }, { 2: broken }))).toBe("");
    const { findings } = await checkFiles(rails({ 3: broken }, { 2: "create_table :tags" }));
    expect(findings.map(({ rule }) => rule)).toEqual(["name-collision"]);
  });

  test("a stacked branch, even after this change was renumbered", async () => {
    const stacked = [
      [2, "slug", BY_SLUG],
      [3, "title", BY_TITLE],
    ];
    expect(await rendered(sql(flyway, [[2, "slug", BY_SLUG]], stacked))).toBe("");
    expect(await rendered(sql(flyway, [[4, "slug", BY_SLUG]], stacked))).toBe("");
  });
});

test.each([
  ["cannot be parsed", { "db/migrate/2_broken.rb": "class Broken <" }, /was not analyzed in full/],
  ["is binary", { "db/migrate/2_broken.rb": "\0" }, /was not analyzed in full/],
  ["never ends", migrations({ 2: "loop { }" }), /exceeds the budget/],
  [
    "is huge",
    migrations(Object.fromEntries(Array.from({ length: 201 }, (_, at) => [at + 10, "create_table :a"]))),
    /more than 200/,
  ],
])("a branch that %s is a note, and does not affect the verdict", async (_, files, note) => {
  const report = await checkFiles(rails({ 3: "create_table :tags" }, {}, { "pull request #8": files }));
  expect(report.notes.join("\n")).toMatch(note);
  expect(report.verdict.text).toBe("Passed: no findings in 1 migration.");
});
