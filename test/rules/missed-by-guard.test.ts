import { expect, test } from "vitest";
import { fixed, rendered, sql } from "./support.js";

const JOBS = "CREATE TABLE jobs (state text CHECK (state IN ('new', 'done')), queue text);";

test("reports a check that stays next to its successor", async () => {
  const change = sql({
    merged: JOBS,
    added: [
      "ALTER TABLE jobs DROP CONSTRAINT IF EXISTS ck_jobs_state;",
      "ALTER TABLE jobs ADD CONSTRAINT ck_jobs_state CHECK (state IN ('new', 'done', 'failed'));",
    ],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning missed-by-guard migrations/2_added.up.sql:1
    This statement silently does nothing on PostgreSQL: \`jobs\` has no constraint named \`ck_jobs_state\`.
    The check constraint on \`jobs (state)\` is named \`jobs_state_check\`, from \`migrations/1_merged.up.sql:1\`.
    Use that name.
    migrations/2_added.up.sql:1-1 => ALTER TABLE jobs DROP CONSTRAINT IF EXISTS jobs_state_check;"
  `);
  await fixed(change);
});

test.each([
  ["a drop that makes a create repeatable", "DROP INDEX IF EXISTS by_queue; CREATE INDEX by_queue ON jobs (queue);"],
  ["a drop that means nothing known", "ALTER TABLE jobs DROP CONSTRAINT IF EXISTS jobs_queue_check;"],
  [
    "trying two names, of which one hits",
    "ALTER TABLE jobs DROP CONSTRAINT IF EXISTS ck_jobs_state, DROP CONSTRAINT IF EXISTS jobs_state_check;",
  ],
  [
    "dropping an old name after making the new one",
    "CREATE INDEX by_queue ON jobs (queue); DROP INDEX IF EXISTS jobs_queue_idx;",
  ],
])("is quiet on %s", async (_, added) => {
  expect(await rendered(sql({ merged: JOBS, added }))).toBe("");
});
