import { expect, test } from "vitest";
import { CLEAN, COLLISION, FILE, openPullRequest } from "./support/pull-request.js";

const LENIENT = { ".github/namecheck.yml": "dialects: [postgresql]\nrules:\n  name-collision: off\n" };

async function fromFork(files) {
  const pr = await openPullRequest(files);
  pr.github.pull.label = "someone:topic";
  return pr;
}

/** As for a fork: the run is on the default branch, and names no pull request. */
const completed = (pr, fields = {}) => ({
  name: "workflow_run",
  sha: pr.origin.resolve("main"),
  payload: {
    workflow_run: {
      event: "pull_request",
      head_sha: pr.github.pull.head,
      head_branch: "topic",
      head_repository: { full_name: "someone/shop" },
      pull_requests: [],
      ...fields,
    },
  },
});

test("a fork's pull request is found, checked under the base's config, and commented on until it is fixed", async () => {
  const pr = await fromFork({ [FILE]: COLLISION, ...LENIENT });
  pr.github.addPullRequest({ "README.md": "Another.\n" });
  expect(await pr.run({ event: completed(pr) })).toMatchObject({ status: 1, outputs: { errors: "1" } });
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
  expect((await pr.run({ event: completed(pr) })).writes).toEqual([]);
  pr.applySuggestion(pr.github.threads()[0]);
  expect((await pr.run({ event: completed(pr) })).status).toBe(0);
  expect(pr.summary).toContain("### ✅ Passed");
});

test("a repository in the workspace is not read", async () => {
  const pr = await fromFork({ [FILE]: CLEAN });
  const { requests } = await pr.run({ event: completed(pr) });
  expect((await pr.run({ event: completed(pr), checkout: "full" })).requests).toEqual(requests);
});

test("the head commit alone finds the pull request, also past the first page", async () => {
  const pr = await fromFork({ [FILE]: COLLISION });
  for (let at = 0; at < 105; at++) pr.github.addPullRequest({});
  await pr.run({ event: completed(pr, { head_repository: null }) });
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test("a branch with pull requests into two bases is checked against each", async () => {
  const pr = await fromFork({ [FILE]: CLEAN });
  pr.origin.commit("stable", { "migrations/001_z.sql": "CREATE INDEX users_email_idx ON users (age);\n" }, "main");
  const { head, label } = pr.github.pull;
  pr.github.addPullRequest({}, { base: "stable", head, label });
  const run = await pr.run({ event: completed(pr), inputs: { comment: "false", "open-pull-requests": "false" } });
  expect(run.status).toBe(1);
  expect(run.jobSummary).toMatch(/### ❌ Failed.*### ✅ Passed/s);
});

test.each([
  ["has a newer commit", (pr) => pr.push({ [FILE]: CLEAN })],
  ["is closed", (pr) => (pr.github.pull.state = "CLOSED")],
  ["has the same commit from another fork", (pr) => (pr.github.pull.label = "another:topic")],
])("a pull request that %s is left alone", async (_what, change) => {
  const pr = await fromFork({ [FILE]: COLLISION });
  const event = completed(pr);
  change(pr);
  const run = await pr.run({ event });
  expect(run).toMatchObject({ status: 0, requests: ["pulls/list"], outputs: { errors: "0" } });
  expect(run.log).toContain("no open pull request");
});

test("a run that no pull request started is skipped", async () => {
  const pr = await fromFork({ [FILE]: COLLISION });
  const run = await pr.run({ event: completed(pr, { event: "merge_group" }) });
  expect(run).toMatchObject({ status: 0, requests: [], log: expect.stringContaining("merge_group") });
});

test("a missing permission is named", async () => {
  const pr = await fromFork({ [FILE]: COLLISION });
  pr.github.permissions.pullRequests = "none";
  const run = await pr.run({ event: completed(pr) });
  expect(run).toMatchObject({ status: 1, commands: [expect.stringContaining('"pull-requests: read"')] });
});
