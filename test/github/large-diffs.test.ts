import { describe, expect, test } from "vitest";
import { BASE, CLEAN, COLLISION, FILE, openPullRequest } from "./support/pull-request.js";

const THEIRS = { "migrations/003_theirs.sql": "CREATE INDEX users_email_idx ON users (email, age);\n" };
const MINE = { "migrations/009_mine.sql": CLEAN };
const padding = "-- A remark.\n".repeat(8);

async function withoutCompare(head, { base = BASE, status = 422 } = {}) {
  const pr = await openPullRequest(head, base);
  const body = { message: "Server Error: Sorry, this diff is taking too long to generate." };
  pr.github.inject({ on: "repos/compare-commits-with-basehead", status, body, times: Infinity });
  return pr;
}

describe("when the compare request always fails", () => {
  test.each([422, 500, 503])("with %i, a change without migrations passes", async (status) => {
    const pr = await withoutCompare({ "README.md": "More.\n" }, { status });
    pr.pushToBase({ [FILE]: COLLISION });
    const run = await pr.run({ checkout: "default" });
    expect(run).toMatchObject({ status: 0, log: "Passed: no migrations to check.\n" });
    expect(run.requests).not.toContain("repos/list-commits");
  });

  test("line numbers are the head's, and the base's own error is not the author's", async () => {
    const pr = await withoutCompare({ [FILE]: padding + COLLISION }, { base: { ...BASE, [FILE]: padding } });
    pr.pushToBase({ [FILE]: `-- One.\n${padding}`, "migrations/004_faulty.sql": "DROP INDEX absent;\n" });
    expect((await pr.run()).outputs.errors).toBe("1");
    expect(pr.inline).toEqual([`open ${FILE}:9`]);
  });

  test("a base that moved on after the test merge counts, and so does a deleted migration", async () => {
    const pr = await withoutCompare(MINE);
    const event = pr.event();
    pr.pushToBase(THEIRS);
    expect((await pr.run({ event })).outputs.errors).toBe("1");
    pr.forcePush({ ...MINE, "migrations/003_theirs.sql": null });
    expect((await pr.run()).outputs.errors).toBe("0");
  });

  test.each([
    ["with a test merge", true],
    ["without a test merge", false],
  ])("pull_request_target is checked %s", async (_what, hasTestMerge) => {
    const pr = await withoutCompare(MINE);
    pr.github.pull.hasTestMerge = hasTestMerge;
    pr.pushToBase(THEIRS);
    for (let at = 0; at < 120; at++) pr.pushToBase({ "README.md": `${at}\n` });
    const run = await pr.run({ event: pr.event("pull_request_target") });
    expect(run.log).toContain("Failed: 1 error in 1 migration.");
    expect(run.requests.includes("repos/list-commits")).toBe(!hasTestMerge);
  });

  test("a test merge of a newer head is not used", async () => {
    const pr = await withoutCompare({ [FILE]: COLLISION });
    const event = pr.event("pull_request_target");
    pr.push({ [FILE]: null });
    expect((await pr.run({ event })).outputs.errors).toBe("1");
  });

  test("a push and a merge group are checked", async () => {
    const pr = await withoutCompare({ [FILE]: COLLISION });
    const { firstBase: before, github } = pr;
    const after = github.pull.head;
    const payloads = {
      push: { ref: "refs/heads/main", before, after, repository: { default_branch: "main" } },
      merge_group: { merge_group: { base_ref: "refs/heads/main", base_sha: before, head_sha: after } },
    };
    for (const [name, payload] of Object.entries(payloads)) {
      expect((await pr.run({ event: { name, sha: after, payload } })).log).toContain("Failed: 1 error in 1 migration.");
    }
  });

  test("and the trees fail too, the check fails and says why", async () => {
    const pr = await withoutCompare(MINE);
    pr.github.inject({ on: "git/get-tree", status: 503, times: Infinity });
    expect(await pr.run()).toMatchObject({ status: 1, commands: [expect.stringMatching(/not be read.*HTTP 503/)] });
  });
});

describe("a blob query that times out", () => {
  const tables = Array.from({ length: 40 }, (_, at) => [
    `migrations/1${at + 10}_t.sql`,
    `CREATE TABLE t${at} (a int);\n`,
  ]);
  const open = () =>
    openPullRequest({ "migrations/900_mine.sql": COLLISION }, { ...BASE, ...Object.fromEntries(tables) });

  test("is split until it is answered, with no wait", async () => {
    const pr = await open();
    pr.github.maxBlobsInTime = 15;
    const run = await pr.run({ inputs: { comment: "false" } });
    expect(run).toMatchObject({ outputs: { errors: "1" }, waits: [] });
    expect(run.requests.filter((name) => name === "Blobs").length).toBeLessThanOrEqual(10);
  });

  test.each([
    { message: "Something went wrong while executing your query. This may be the result of a timeout." },
    { type: "RESOURCE_LIMITS_EXCEEDED", message: "Resource limits for this query exceeded." },
  ])("is split when GraphQL says $message", async (error) => {
    const pr = await open();
    const on = ({ name, body }) => name === "Blobs" && body.query.includes("b30:");
    pr.github.inject({ on, status: 200, body: { data: null, errors: [error] }, times: Infinity });
    expect((await pr.run()).outputs.errors).toBe("1");
  });
});
