import { expect, test } from "vitest";
import { BASE, CLEAN, COLLISION, openPullRequest } from "./support/pull-request.js";

const UP = "migrations/002_email.up.sql";
const DOWN = "migrations/002_email.down.sql";
const PAIRS = {
  ...BASE,
  "migrations/001_users.sql": null,
  "migrations/001_users.up.sql": BASE["migrations/001_users.sql"],
};
const DROP = "DROP INDEX taken;\n";
const NO_FINDINGS = { status: 0, outputs: { errors: "0", warnings: "0" } };

const open = (head = { [UP]: COLLISION, [DOWN]: DROP }) => openPullRequest(head, PAIRS);

test("each related edit gets a suggestion, the comments point at one another, and the batch passes", async () => {
  const pr = await open();
  expect((await pr.run()).writes).toEqual(["pulls/create-review", "issues/create-comment"]);
  expect(pr.inline).toEqual([`open ${UP}:1`, `edit ${DOWN}:1`]);
  const [finding, edit] = pr.github.threads();
  expect(finding.body).toMatch(/```suggestion\nCREATE.*in one batch with the suggestion at .*down\.sql#L1/s);
  expect(edit.body).toMatch(/part of the fix at .*up\.sql#L1.*```suggestion\nDROP.*in one batch/s);
  expect((await pr.run()).writes).toEqual([]);

  pr.applySuggestion(finding, edit);
  expect(await pr.run()).toMatchObject(NO_FINDINGS);
  expect(pr.inline).toEqual([`fixed ${UP}:outdated`, `fixed ${DOWN}:outdated`]);
  expect((await pr.run()).writes).toEqual([]);
});

test("two fixes in a Rails migration that share a line of down are one batch", async () => {
  const migration = (name: string, body: string) => `class ${name} < ActiveRecord::Migration[7.1]\n${body}\nend\n`;
  const base = {
    ".github/namecheck.yml": "dialects: [postgresql]\n",
    "db/migrate/1_users.rb": migration(
      "Users",
      `def change\n create_table(:users) { |t| t.string :a, :b, :c, :d }
       add_index :users, :a, name: "one"\n add_index :users, :b, name: "two"\nend`,
    ),
  };
  const path = "db/migrate/2_more.rb";
  const more = `def up\n add_index :users, :c, name: "one"\n add_index :users, :d, name: "two"\nend
    def down\n remove_index :users, name: "one"; remove_index :users, name: "two"\nend`;
  const pr = await openPullRequest({ [path]: migration("More", more) }, base);
  await pr.run();
  expect(pr.inline).toEqual([`open ${path}:3`, `open ${path}:4`, `edit ${path}:7`]);
  expect(pr.github.threads()[2].body).toMatch(/#L3.* and .*#L4/);
  pr.applySuggestion(...pr.github.threads());
  expect(await pr.run()).toMatchObject(NO_FINDINGS);
});

test("a related edit that GitHub shows no patch for is given as text", async () => {
  const pr = await open();
  pr.github.withoutPatch = [DOWN];
  await pr.run();
  expect(pr.inline).toEqual([`open ${UP}:1`]);
  expect(pr.github.threads()[0].body).toMatch(/With that, also replace .*```sql\nDROP INDEX/s);
  expect(pr.github.threads()[0].body).not.toContain("batch");
});

test("a related edit is not suggested without the suggestion that it belongs to", async () => {
  const pr = await open();
  pr.github.withoutPatch = [UP];
  await pr.run();
  expect(pr.inline).toEqual([]);
});

test("a related edit follows its line, is posted again if that changes, and is withdrawn if it is not needed", async () => {
  const pr = await open();
  await pr.run({ checkout: "full" });
  pr.push({ [DOWN]: `-- A remark.\n${DROP}` });
  await pr.run();
  expect(pr.inline).toEqual([`open ${UP}:1`, `edit ${DOWN}:2`]);

  pr.push({ [DOWN]: DROP.replace(";", "; -- again") });
  await pr.run();
  expect(pr.inline).toEqual([`open ${UP}:1`, `fixed ${DOWN}:outdated`, `edit ${DOWN}:1`]);
  expect(pr.github.threads()[2].body).toContain("; -- again\n```");

  pr.push({ [UP]: CLEAN });
  await pr.run();
  expect(pr.github.threads()[2].body).toMatch(/\*\*Withdrawn\*\*/);
  expect(pr.github.threads()[2].body).not.toContain("```suggestion");
});

test("findings come before related edits within the limit of 30 comments", async () => {
  const lines = (line) => Array.from({ length: 20 }, (_, at) => line(at)).join("");
  const base = {
    ...PAIRS,
    "migrations/001_users.up.sql": lines(
      (at) => `CREATE TABLE t${at} (a int, b int);\nCREATE INDEX i${at} ON t${at} (a);\n`,
    ),
  };
  const head = {
    [UP]: lines((at) => `CREATE INDEX i${at} ON t${at} (b);\n`),
    [DOWN]: lines((at) => `DROP INDEX i${at};\n`),
  };
  const pr = await openPullRequest(head, base);
  await pr.run();
  expect(pr.inline.map((comment) => comment.slice(0, 4))).toEqual([
    ...Array(20).fill("open"),
    ...Array(10).fill("edit"),
  ]);
  expect(pr.github.threads().filter(({ body }) => body.includes("With that, also"))).toHaveLength(10);
  expect((await pr.run()).writes).toEqual([]);
});
