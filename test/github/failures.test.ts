import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { TOKEN } from "./support/loopback-github.js";
import { CLEAN, COLLISION, FILE, openPullRequest, TRUNCATION } from "./support/pull-request.js";

const count = (names: string[], name: string) => names.filter((each) => each === name).length;
const resetIn = (seconds: number) => ({
  "x-ratelimit-remaining": "0",
  "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
});

test.each([
  ["read", COLLISION, 1],
  ["read", TRUNCATION, 0],
  ["none", COLLISION, 1],
])("with pull-requests: %s the verdict stands, and one line names the permission", async (level, sql, status) => {
  const pr = await openPullRequest({ [FILE]: sql });
  pr.github.permissions.pullRequests = level;
  const run = await pr.run({ checkout: "default" });
  expect(run.status).toBe(status);
  expect(run.writes.length).toBeLessThanOrEqual(1);
  expect(run.commands).toEqual([
    expect.stringMatching(/^::(error|warning) file=.*Replace .*%0ACREATE INDEX/),
    expect.stringMatching(/^::warning::.*lacks the permission "pull-requests: write"/),
  ]);
  expect(run.jobSummary).toContain("```sql\nCREATE INDEX");
});

test("a clean change with no permission on pull requests raises no warning", async () => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  pr.github.permissions.pullRequests = "none";
  expect(await pr.run()).toMatchObject({ status: 0, commands: [] });
});

test.each([
  ["a missing permission", (github) => (github.permissions.contents = "none"), '"contents: read"'],
  ["a lasting 503", (github) => github.inject({ on: "Blobs", status: 503, times: Infinity }), "HTTP 503"],
  [
    "an hourly limit",
    (github) =>
      github.inject({
        on: "git/get-tree",
        status: 403,
        headers: resetIn(3000),
        body: { message: "API rate limit exceeded" },
      }),
    "rate limit is exhausted",
  ],
])("when %s keeps the migrations from being read, the check fails and says why", async (_what, arrange, cause) => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  arrange(pr.github);
  const run = await pr.run({ inputs: { "fail-on": "never" } });
  expect(run).toMatchObject({
    status: 1,
    commands: [expect.stringMatching(/^::error::The migrations could not be read: /)],
  });
  expect(run.log).toContain(cause);
  expect(run.jobSummary).toContain(cause);
  expect(run.requests.length).toBeLessThanOrEqual(6);
});

test("reads get past a 5xx, and a response that is dropped, truncated or never sent", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.inject({ on: "repos/compare-commits-with-basehead", status: 500, times: 2 });
  pr.github.inject({ on: "git/get-tree", connection: "truncated" });
  pr.github.inject({ on: "Blobs", connection: "dropped" });
  pr.github.inject({ on: "Conversation", connection: "hung" });
  await pr.run({ env: { TEST_REQUEST_TIMEOUT: "1500" } });
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test.each([
  [
    "a secondary limit",
    { status: 403, headers: { "retry-after": "37" }, body: { message: "You have exceeded a secondary rate limit" } },
    37,
  ],
  ["a bare 429", { status: 429, headers: { "retry-after": "41" }, body: { message: "Too Many Requests" } }, 41],
  ["a 429 with no advice", { status: 429, body: { message: "Too Many Requests" } }, 60],
])("%s on a write is waited out", async (_what, fault, seconds) => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.inject({ on: "pulls/create-review", ...fault });
  expect((await pr.run()).waits).toContain(seconds * 1000);
  expect(pr.github.state.reviews).toHaveLength(1);
});

test("a rate limit that lasts is given up on, and the verdict stands", async () => {
  const pr = await openPullRequest({ [FILE]: TRUNCATION });
  pr.github.inject({
    on: ({ isWrite }) => isWrite,
    status: 429,
    headers: { "retry-after": "5" },
    body: { message: "Slow down" },
    times: Infinity,
  });
  const run = await pr.run();
  expect(run).toMatchObject({ status: 0, writes: Array(3).fill("pulls/create-review") });
  expect(run.log).toContain("rate limit is exhausted");
});

test("a lost response brings no second copy of the review or the summary", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.inject({ on: ({ isWrite }) => isWrite, connection: "dropped", carriedOut: true, times: 2 });
  expect((await pr.run()).writes).toEqual(["pulls/create-review", "issues/create-comment"]);
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
  expect(pr.summary).not.toContain("```sql");
});

test("a review is not sent again while it cannot be told whether it arrived", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const meanwhile = () => pr.github.inject({ on: "Conversation", status: 502, times: Infinity });
  pr.github.inject({ on: "pulls/create-review", status: 502, carriedOut: true, meanwhile });
  expect(await pr.run()).toMatchObject({ status: 1, writes: ["pulls/create-review"] });
});

test("writes that always fail are tried three times each, and the verdict stands", async () => {
  const pr = await openPullRequest({ [FILE]: TRUNCATION });
  pr.github.inject({ on: ({ isWrite }) => isWrite, status: 502, times: Infinity });
  const run = await pr.run();
  expect([run.status, count(run.writes, "pulls/create-review"), count(run.writes, "issues/create-comment")]).toEqual([
    0, 3, 3,
  ]);
  expect(run.log).toMatch(/^::warning::Could not comment: .*HTTP 502/m);
  expect(run.log).not.toContain("<html>");
});

test.each([
  ["RATE_LIMITED", "Enterprise Server, under its own paths", resetIn],
  ["RATE_LIMIT", "Enterprise Server, under its own paths", resetIn],
  ["RATE_LIMIT", "github.com", resetIn],
  ["RATE_LIMIT", "github.com, with no reset time", () => ({})],
])("GraphQL's %s is waited out on %s", async (type, server, headers) => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.enterprise = server.startsWith("Enterprise");
  pr.github.inject({
    on: "Blobs",
    status: 200,
    headers: headers(100),
    body: { errors: [{ type, message: "Exceeded" }] },
  });
  const run = await pr.run();
  expect(Math.max(...run.waits)).toBeGreaterThan(30_000);
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test("every request goes through the runner's proxy", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  let tunnelled = "";
  const proxy = createServer().on("connect", (_request, socket) => {
    const onward = connect(pr.github.port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    socket.on("data", (chunk) => (tunnelled += chunk)).on("error", () => onward.destroy());
    socket.pipe(onward.on("error", () => socket.destroy())).pipe(socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  // The same loopback server, in a spelling for which @actions/github does not skip the proxy.
  const run = await pr.run({
    bundle: true,
    host: "[::ffff:127.0.0.1]",
    env: { http_proxy: `http://127.0.0.1:${proxy.address().port}` },
  });
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
  expect(tunnelled.match(/ HTTP\/1\.1\r\n/g)).toHaveLength(run.requests.length);
});

test("the token is not printed, also where a server repeats it", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const echo = { status: 400, body: { message: `Bad header: token ${TOKEN}\n::notice::obeyed` } };
  for (const on of ["git/get-tree", "pulls/create-review"]) {
    pr.github.inject({ on, ...echo });
    const run = await pr.run({ env: { RUNNER_DEBUG: "1" }, bundle: on === "pulls/create-review" });
    expect(run.log).toContain("Bad header: token ***");
    expect(run.log + run.jobSummary + JSON.stringify(pr.github.state)).not.toContain(TOKEN);
    expect(run.commands).not.toContainEqual(expect.stringMatching(/^::notice/));
  }
});
