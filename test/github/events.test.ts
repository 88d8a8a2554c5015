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
  test("merge_group checks every entry on top of the base branch, and posts nothing", async () => {
    const pr = await openPullRequest({ [FILE]: COLLISION });
    const group = { base_ref: "refs/heads/main", base_sha: pr.github.pull.head };
    const check = (head_sha: string) =>
      pr.run({
        event: { name: "merge_group", sha: head_sha, payload: { merge_group: { ...group, head_sha } } },
        checkout,
      });
    const last = pr.push({ "README.md": "An entry without migrations.\n" });
    expect(await check(last)).toMatchObject({
      status: 1,
      writes: [],
      commands: [expect.stringContaining(`file=${FILE}`)],
    });

    // Once the earlier entries have merged, only the later ones are checked, on top of them.
    pr.origin.branches.set(
      "main",
      pr.push({ "migrations/003_one.sql": "CREATE INDEX users_email_idx ON users (age);\n" }),
    );
    const run = await check(pr.push({ "migrations/004_next.sql": CLEAN }));
    expect(run).toMatchObject({ status: 1, commands: [expect.stringContaining("file=migrations/004_next.sql")] });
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

  test("a push to a topic branch does not hide the error of an earlier push, even under a ruleset", async () => {
    const pr = await openPullRequest({ [FILE]: COLLISION });
    const event = push("refs/heads/topic", pr.github.pull.head, pr.push({ "README.md": "More.\n" }));
    expect((await pr.run({ event, checkout, env: { GITHUB_REF_PROTECTED: "true" } })).outputs.errors).toBe("1");
  });
});

test("what a force-push to the default branch discarded is not its base", async () => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  const event = push("refs/heads/main", pr.github.pull.head, pr.forcePush({ "migrations/003_again.sql": CLEAN }));
  const run = await pr.run({ event });
  expect(run.commands).toEqual([]);
  expect(run.log).toMatch(/^Passed: no findings in 1 migration\.$/m);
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
  const run = await pr.run({ event: { name: "release", sha: pr.firstBase, payload: {} } });
  expect(run).toMatchObject({ status: 1, commands: [expect.stringMatching(/release.*all: true.*merge_group/)] });
});

test("migrations that were skipped show in the log and the job summary, and bring no comment", async () => {
  const path = "db/migrate/1_users.rb";
  const run = await (await openPullRequest({ [path]: "Sequel.migration do\n  change {}\nend\n" })).run();
  expect(run).toMatchObject({
    status: 0,
    writes: [],
    commands: [expect.stringContaining(`file=${path},title=Skipped`)],
  });
  expect(run.jobSummary).toMatch(/^### ⚠️ .*#### Skipped.*was not checked/s);
  expect(run.log).toMatch(/^`.*` was not checked/m);
  expect(run.log + run.jobSummary).not.toContain("no migrations to check");
});
