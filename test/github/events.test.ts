import { describe, expect, test } from "vitest";
import { CLEAN, COLLISION, FILE, openPullRequest } from "./support/pull-request.js";

const NONE = "0".repeat(40);

const push = (ref: string, before: string, after: string) => ({
  name: "push",
  sha: after,
  payload: { ref, before, after, repository: { default_branch: "main" } },
});

test("a change with no migrations passes, reads no migration and posts nothing", async () => {
  const pr = await openPullRequest({ "README.md": "A better shop.\n" });
  const run = await pr.run({ checkout: "default" });
  expect(run).toMatchObject({ status: 0, commands: [], outputs: { errors: "0" } });
  expect(run.requests).toEqual(["repos/compare-commits-with-basehead", "git/get-tree", "Conversation"]);
  expect(run.log).toBe("Passed: no migrations to check.\n");
});

test("pull_request_target checks the head that was not checked out, under the base's config", async () => {
  const lenient = "dialects: [postgresql]\nrules:\n  name-collision: off\n";
  const pr = await openPullRequest({ [FILE]: COLLISION, ".github/namecheck.yml": lenient });
  expect((await pr.run()).status).toBe(0);
  expect((await pr.run({ event: pr.event("pull_request_target"), checkout: "default" })).status).toBe(1);
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test("a base branch that is gone falls back to the event's commit", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const event = pr.event();
  event.payload.pull_request.base.ref = "release/gone";
  expect((await pr.run({ event })).outputs.errors).toBe("1");
});

describe.each(["default", "full"])("with checkout %s", (checkout) => {
  test("merge_group checks an entry on top of the one before it, and posts nothing", async () => {
    const pr = await openPullRequest({ [FILE]: "CREATE INDEX users_email_idx ON users (email, age);\n" });
    const base_sha = pr.github.pull.head;
    const head_sha = pr.push({ "migrations/003_next.sql": CLEAN });
    const run = await pr.run({
      event: { name: "merge_group", sha: head_sha, payload: { merge_group: { base_sha, head_sha } } },
      checkout,
    });
    expect(run).toMatchObject({
      status: 1,
      writes: [],
      commands: [expect.stringContaining("file=migrations/003_next.sql")],
    });
    expect(run.jobSummary).toContain("in 1 migration.");
  });

  test("a push to the default branch is checked by itself", async () => {
    const pr = await openPullRequest({});
    const faulty = pr.pushToBase({ [FILE]: COLLISION });
    const next = pr.pushToBase({ "migrations/003_next.sql": CLEAN });
    expect(await pr.run({ event: push("refs/heads/main", pr.firstBase, faulty), checkout })).toMatchObject({
      status: 1,
      writes: [],
    });
    expect((await pr.run({ event: push("refs/heads/main", faulty, next), checkout })).status).toBe(0);
  });

  test("a push to a topic branch does not hide the error of an earlier push", async () => {
    const pr = await openPullRequest({ [FILE]: COLLISION });
    const event = push("refs/heads/topic", pr.github.pull.head, pr.push({ "README.md": "More.\n" }));
    expect((await pr.run({ event, checkout })).outputs.errors).toBe("1");
  });
});

test("a protected branch is checked push by push, and what a force-push discarded is not its base", async () => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  const event = push("refs/heads/topic", pr.github.pull.head, pr.forcePush({ "migrations/003_again.sql": CLEAN }));
  const run = await pr.run({ event, env: { GITHUB_REF_PROTECTED: "true" } });
  expect(run.log).toBe("Passed: no findings in 1 migration.\n");
});

test("a repository's first push is checked whole, and a deleted branch not at all", async () => {
  const pr = await openPullRequest({});
  const first = pr.pushToBase({ [FILE]: COLLISION });
  expect((await pr.run({ event: push("refs/heads/main", NONE, first) })).log).toContain(
    "Failed: 1 error in 2 migrations.",
  );
  const deletion = await pr.run({ event: push("refs/heads/topic", first, NONE) });
  expect(deletion).toMatchObject({ status: 0, requests: [], outputs: { errors: "0" } });
});

test("another event fails, and lists the supported ones", async () => {
  const pr = await openPullRequest({});
  const run = await pr.run({ event: { name: "schedule", sha: pr.firstBase, payload: {} } });
  expect(run).toMatchObject({ status: 1, commands: [expect.stringMatching(/schedule.*merge_group/)] });
});
