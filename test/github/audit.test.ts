import { expect, test } from "vitest";
import { BASE, CLEAN, COLLISION, FILE, openPullRequest, OTHER_COLLISION } from "./support/pull-request.js";

const FAULTY = { ...BASE, [FILE]: COLLISION };

test.each([
  ["schedule", "default", {}],
  ["workflow_dispatch", "none", { all: "false" }],
  ["release", "none", { all: "true" }],
])("%s audits every migration, with checkout %s and inputs %o", async (name, checkout, inputs) => {
  const pr = await openPullRequest({}, FAULTY);
  const event = { name, sha: pr.firstBase, payload: {} };
  const run = await pr.run({ event, checkout, inputs: { ...inputs, "sarif-file": "names.sarif" } });
  expect(run).toMatchObject({ status: 1, writes: [], commands: [expect.stringContaining(`::error file=${FILE},`)] });
  expect(run.jobSummary).toContain("Failed: 1 error in 2 migrations.");
  expect(run.jobSummary).toContain(`/blob/${pr.firstBase}/${FILE}#L1`);
  expect(JSON.parse(run.workspace.read("names.sarif")).runs[0].results).toMatchObject([{ ruleId: "name-collision" }]);
  if (checkout === "default") expect(run.requests).toEqual([]);
});

test("all audits a pull request merged into its base, and leaves the comments alone", async () => {
  const pr = await openPullRequest({ "migrations/003_more.sql": OTHER_COLLISION });
  pr.pushToBase({ [FILE]: COLLISION });
  expect((await pr.run()).outputs.errors).toBe("1");
  expect(await pr.run({ inputs: { all: "true" } })).toMatchObject({ status: 1, writes: [], outputs: { errors: "2" } });
});

test("all audits a push that changes no migration", async () => {
  const pr = await openPullRequest({}, FAULTY);
  const after = pr.pushToBase({ "README.md": "More.\n" });
  const payload = { ref: "refs/heads/main", before: pr.firstBase, after, repository: { default_branch: "main" } };
  const event = { name: "push", sha: after, payload };
  expect((await pr.run({ event })).status).toBe(0);
  expect((await pr.run({ event, inputs: { all: "TRUE" } })).status).toBe(1);
});

test("a misspelt value of all fails the check", async () => {
  const run = await (await openPullRequest({ [FILE]: CLEAN })).run({ inputs: { all: "yes" } });
  expect(run).toMatchObject({ status: 1, commands: [expect.stringContaining('all value "yes"')] });
});
