import { expect, test } from "vitest";
import { BOT } from "./support/loopback-github.js";
import { BASE, CLEAN, COLLISION, FILE, openPullRequest, OTHER_COLLISION, TRUNCATION } from "./support/pull-request.js";

const times = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join("");
const table = (at: number) => `CREATE TABLE t${at} (a int);\n`;
const collision = (at: number) => `${table(at)}CREATE INDEX t${at} ON t${at} (a);\n`;

test("one review holds at most 30 comments, errors first, and a second run does not post the rest", async () => {
  const warnings = times(20, (at) => `${table(100 + at)}CREATE INDEX i${at}_${"x".repeat(70)} ON t${100 + at} (a);\n`);
  const pr = await openPullRequest({ [FILE]: warnings + times(20, collision) });
  expect((await pr.run()).outputs).toMatchObject({ errors: "20", warnings: "20" });
  expect(pr.github.state.reviews.map(({ size }) => size)).toEqual([30]);
  expect(pr.github.threads().filter(({ body }) => body.includes("❌"))).toHaveLength(20);
  expect(pr.summary).toContain("Without an inline comment (10)");
  expect((await pr.run()).writes).toEqual([]);
});

test("bodies stay within GitHub's limits, and say how much they leave out", async () => {
  const pr = await openPullRequest({
    [FILE]: times(200, (at) => collision(at).replace(/\n$/, ` -- ${"x".repeat(6000)}\n`)),
  });
  const run = await pr.run();
  expect(run.writes).toEqual(["pulls/create-review", "issues/create-comment"]);
  expect(Buffer.byteLength(pr.summary)).toBeLessThanOrEqual(65_536);
  expect(Buffer.byteLength(run.jobSummary)).toBeLessThanOrEqual(1024 * 1024);
  expect(pr.summary).toMatch(/Failed: 200 errors.*… and \d+ more/s);
  expect(run.commands).toHaveLength(200);
});

test("a finding outside the diff goes to the summary", async () => {
  const later = `CREATE INDEX first_name ON users (age);\n${"-- A remark.\n".repeat(10)}DROP INDEX first_name;\n`;
  const pr = await openPullRequest({ [FILE]: later.replace("first_name", "other_name") }, { ...BASE, [FILE]: later });
  expect((await pr.run()).status).toBe(1);
  expect(pr.github.requests.filter(({ refusal }) => refusal)).toEqual([]);
  expect(pr.inline).not.toContain(`open ${FILE}:12`);
  expect(pr.summary).toContain(`${FILE}:12`);
});

test("after a 422, the summary has every finding with its fix", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION + TRUNCATION });
  pr.github.inject({
    on: "pulls/create-review",
    status: 422,
    body: { message: "Unprocessable Entity", errors: ["Line could not be resolved"] },
  });
  const run = await pr.run();
  expect(run).toMatchObject({ status: 1, writes: ["pulls/create-review", "issues/create-comment"] });
  expect(run.log).toContain("Line could not be resolved");
  expect(pr.summary.match(/```sql/g)).toHaveLength(2);
});

test("moved lines and a force-push leave a comment as it is", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run();
  pr.push({ [FILE]: `-- A remark.\n\n${COLLISION}` });
  expect((await pr.run()).writes).toEqual(["issues/update-comment"]);
  pr.forcePush({ [FILE]: `-- Another.\n${COLLISION}` });
  expect((await pr.run()).writes).toEqual(["issues/update-comment"]);
  expect(pr.inline).toEqual([`open ${FILE}:2`]);
});

test("where the line was edited and the finding remains, the summary has the current fix, and no comment is added", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run();
  pr.push({ [FILE]: COLLISION.replace(";", "; -- for the search") });
  await pr.run();
  expect(pr.inline).toEqual([`open ${FILE}:outdated`]);
  expect(pr.summary).toMatch(/```sql\n.* -- for the search\n```/);
});

test("when the migration is taken out, its comment is marked fixed with its replies kept, and the summary turns green", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION, "README.md": "Changed.\n" });
  await pr.run();
  const reply = { id: 1, author: "author", body: "Will do." };
  pr.github.state.threads[0].replies.push(reply);
  const head = pr.push({ [FILE]: null });
  expect((await pr.run()).status).toBe(0);
  const [{ body, replies }] = pr.github.threads();
  expect(body).toMatch(new RegExp(`\n✅ \\*\\*Fixed\\*\\* in ${head.slice(0, 7)}\\. ~~.*taken.*~~$`));
  expect(replies).toEqual([reply]);
  expect(pr.summary).toContain("### ✅ Passed: no migrations to check.");
  expect((await pr.run()).writes).toEqual([]);
});

test("an ignored finding is not called fixed, and is counted", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run();
  pr.push({ [FILE]: `-- namecheck:ignore name-collision dropped by hand\n${COLLISION}` });
  expect((await pr.run()).status).toBe(0);
  expect(pr.github.threads()[0].body).toContain("**Ignored**");
  expect(pr.summary).toMatch(/dropped by hand.*1 finding ignored/s);
});

test("a migration that cannot be read shows in the verdict, and its findings are not called fixed", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run();
  pr.push({ [FILE]: `${COLLISION}<<<<<<< ours\n=======\n>>>>>>> theirs\n` });
  const run = await pr.run();
  expect(run.commands).toEqual([expect.stringMatching(/^::warning file=.*conflict/)]);
  expect(pr.summary).toMatch(/### ⚠️ Passed in part.*1 file could not be read.*conflict/s);
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test("a config file that breaks takes the summary's verdict away", async () => {
  const pr = await openPullRequest({ [FILE]: TRUNCATION });
  await pr.run();
  pr.push({ ".github/namecheck.yml": "dialect: postgresql\n" });
  expect((await pr.run()).status).toBe(1);
  expect(pr.summary).toMatch(/### ❌ The migrations were not checked.*namecheck\.yml/s);
});

test("a thread that a person resolved is not posted again, also when its finding comes back", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run();
  pr.github.state.threads[0].resolved = true;
  expect(await pr.run()).toMatchObject({ status: 1, writes: [] });
  pr.push({ [FILE]: CLEAN });
  await pr.run();
  pr.push({ [FILE]: COLLISION.replace(" ON", "  ON") });
  expect((await pr.run()).status).toBe(1);
  expect(pr.inline).toEqual([`open ${FILE}:outdated`]);
  expect(pr.summary).toContain("### ❌");
});

test("copies of our comments by others, and other comments by our account, are neither trusted nor touched", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run();
  const { github } = pr;
  const thread = github.state.threads.pop();
  const summary = github.state.comments.pop();
  const others = [
    ...["someone", "github-actions", "other-app[bot]", null].map((author) => ({ author, change: (body) => body })),
    { author: BOT, change: (body) => `Another tool quotes:\n${body}` },
    { author: BOT, change: (body) => body.replace(" v1 ", " v2 ") },
  ];
  for (const { author, change } of others) {
    github.addThread({ author, path: FILE, first: 1, last: 1, body: change(thread.body) });
    github.addComment({ author, body: change(summary.body) });
  }
  const before = structuredClone(github.state);
  expect((await pr.run()).writes).toEqual(["pulls/create-review", "issues/create-comment"]);
  pr.push({ [FILE]: CLEAN });
  await pr.run();
  expect(github.state.threads.slice(0, -1)).toEqual(before.threads);
  expect(github.state.comments.slice(0, -1)).toEqual(before.comments);
});

test.each(["a-maintainer", "shop-app[bot]"])("comments are recognized under the token of %s", async (viewer) => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.viewer = viewer;
  expect((await pr.run()).writes).toHaveLength(2);
  expect((await pr.run()).writes).toEqual([]);
});

test("comments as version 1 of the marker wrote them are recognized, whatever fields were added", async () => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  const marker = (fields: string) => `<!-- migration-namecheck v1 ${fields} job=6737401866c2 later=1 -->\r\n`;
  pr.github.addComment({ author: BOT, body: `${marker("kind=summary")}### ❌ Failed` });
  pr.github.addThread({
    author: BOT,
    path: FILE,
    first: 1,
    last: 1,
    body: `${marker("kind=open findings=0b1c2d3e4f5a text=9c8b7a6f5e4d")}❌ **Old.**`,
  });
  await pr.run();
  expect(pr.summary).toContain("### ✅");
  expect(pr.github.threads()[0].body).toContain("~~Old.~~");
});

test("two jobs, and two legs of a matrix, keep apart", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const event = pr.event();
  await pr.run({ event });
  expect((await pr.run({ event, env: { GITHUB_JOB: "other" } })).writes).toHaveLength(2);
  expect((await pr.run({ event, inputs: { dialects: "mariadb" } })).writes).toEqual([
    "pulls/create-review",
    "issues/create-comment",
  ]);
  pr.push({ [FILE]: CLEAN });
  await pr.run();
  expect(pr.inline.map((comment) => comment.split(" ")[0])).toEqual(["fixed", "open", "open"]);
  expect(pr.github.state.comments.map(({ body }) => body.includes("### ✅"))).toEqual([true, false, false]);
});

test("comment-key keeps a job's comments its own when its inputs change", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  await pr.run({ inputs: { "comment-key": "names" } });
  const run = await pr.run({
    inputs: { "comment-key": "names", migrations: "migrations" },
    env: { GITHUB_JOB: "renamed" },
  });
  expect(run.writes).toEqual([]);
});

test("our comments are found past the first hundred", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  for (let at = 0; at < 120; at++) pr.github.addComment({ author: "someone", body: "A remark." });
  for (let at = 0; at < 220; at++)
    pr.github.addThread({ author: "someone", path: FILE, first: 1, last: 1, body: "Why?" });
  expect((await pr.run()).writes).toHaveLength(2);
  expect((await pr.run()).writes).toEqual([]);
});

test("a run on an outdated head, or on a closed pull request, gives its own verdict and posts nothing", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const event = pr.event();
  pr.push({ [FILE]: CLEAN });
  expect(await pr.run({ event })).toMatchObject({
    status: 1,
    writes: [],
    log: expect.stringContaining("has a newer commit"),
  });
  pr.push({ [FILE]: OTHER_COLLISION });
  pr.github.pull.state = "CLOSED";
  expect(await pr.run()).toMatchObject({ status: 1, writes: [] });
});

test("a force-push while the review is on its way leaves no comment", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.inject({ on: "pulls/create-review", meanwhile: () => pr.forcePush({ [FILE]: CLEAN }) });
  expect((await pr.run()).writes).toEqual(["pulls/create-review"]);
  expect(pr.github.state).toMatchObject({ reviews: [], comments: [] });
});
