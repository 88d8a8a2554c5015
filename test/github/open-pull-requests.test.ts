import { GraphQLError } from "graphql";
import { expect, test } from "vitest";
import { outsideCode, rendered } from "../report/rendered.js";
import { TOKEN } from "./support/loopback-github.js";
import { BASE, CLEAN, FILE, openPullRequest } from "./support/pull-request.js";

const OTHER_FILE = "migrations/003_theirs.sql";
const SAME_NAME = { [OTHER_FILE]: "CREATE INDEX users_email_idx ON users (age);\n" };
const OFF = { inputs: { "open-pull-requests": "false" } };

const numbered = (count: number, entry) => Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));
const harmless = (at: number) => ({ [`migrations/${100 + at}_t.sql`]: `CREATE TABLE t${at} (a int);\n` });
const manyFiles = (count: number) => numbered(count, (at) => [`app/${at}.txt`, "x\n"]);
const extraRequests = ({ requests }) => requests.filter((name) => /^(OpenPullRequests|OtherMigrations)$/.test(name));

async function withConflict(options = {}, files = SAME_NAME) {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  return { pr, other: pr.github.addPullRequest(files, options) };
}

test("a name that another pull request takes is a warning, with a name that is free in both", async () => {
  const { pr } = await withConflict();
  const run = await pr.run({ env: { GITHUB_SERVER_URL: "https://github.com" } });
  expect(run).toMatchObject({ status: 0, outputs: { errors: "0", warnings: "1" } });
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
  const [comment] = pr.github.threads();
  expect(comment.body).toContain("pending-conflict");
  expect(comment.body).toContain("(https://redirect.github.com/example/shop/pull/2)");
  for (const text of [comment.body, pr.summary]) {
    expect(outsideCode(rendered(text))).not.toMatch(/#\d|@/);
    expect(text).not.toMatch(/\/\/github\.com\/example\/shop\/pull/);
  }
  pr.applySuggestion(comment);
  expect((await pr.run()).outputs.warnings).toBe("0");
});

test("on Enterprise Server the link is a search for the head commit", async () => {
  const { pr, other } = await withConflict();
  pr.github.enterprise = true;
  await pr.run();
  expect(pr.github.threads()[0].body).toContain(`/example/shop/pulls?q=${other.head})`);
  expect(pr.github.threads()[0].body).not.toContain("/pull/");
});

test("a version number that another pull request takes is a warning", async () => {
  const base = {
    ".github/namecheck.yml": BASE[".github/namecheck.yml"],
    "db/migration/V1__a.sql": "CREATE TABLE a (id int);\n",
  };
  const pr = await openPullRequest({ "db/migration/V2__b.sql": "CREATE TABLE b (id int);\n" }, base);
  pr.github.addPullRequest({ "db/migration/V2__c.sql": "CREATE TABLE c (id int);\n" });
  expect(await pr.run()).toMatchObject({ status: 0, outputs: { warnings: "1" } });
  expect(pr.github.threads()[0].body).toContain("V3__b.sql");
});

test("the comment is withdrawn when the conflict is gone, but not while that cannot be told", async () => {
  const { pr, other } = await withConflict();
  await pr.run();
  expect((await pr.run()).writes).toEqual([]);

  pr.github.inject({ on: "OpenPullRequests", status: 502, times: 2 });
  await pr.run();
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
  expect(pr.summary).toContain("Conflicts with other open pull requests were not checked");

  other.state = "CLOSED";
  await pr.run();
  expect(pr.github.threads()[0].body).toContain("**Withdrawn**");
  expect(pr.summary).toContain("### ✅ Passed");

  other.state = "OPEN";
  await pr.run();
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test.each([
  ["idle for 29 days", { idleDays: 29 }, "1"],
  ["idle for 31 days", { idleDays: 31 }, "0"],
  ["merged", { state: "MERGED" }, "0"],
  ["into another branch", { base: "topic" }, "0"],
])("a pull request that is %s (%o) gives %s warnings", async (_what, options, warnings) => {
  const { pr } = await withConflict(options);
  expect((await pr.run()).outputs.warnings).toBe(warnings);
});

test("a stacked pull request, one that renames a merged migration, and one for another application are not read", async () => {
  const { pr } = await withConflict({ from: "topic" }, { "README.md": "Stacked.\n" });
  const users = "migrations/001_users.sql";
  pr.github.addPullRequest({ [users]: null, "migrations/000_users.sql": BASE[users] });
  pr.github.addPullRequest({ [`billing/${OTHER_FILE}`]: SAME_NAME[OTHER_FILE] });
  const run = await pr.run();
  expect(run).toMatchObject({ commands: [], writes: [] });
  expect(extraRequests(run)).toEqual(["OpenPullRequests"]);
});

test("nothing is requested if the input or the config key is false, or the change adds no migration", async () => {
  const { pr } = await withConflict();
  expect(extraRequests(await pr.run(OFF))).toEqual([]);
  pr.push({ ".github/namecheck.yml": "dialects: [postgresql]\nopen-pull-requests: false\n" });
  expect(extraRequests(await pr.run())).toEqual([]);
  pr.forcePush({ "README.md": "More.\n" });
  expect(extraRequests(await pr.run())).toEqual([]);
});

test("100 other pull requests, of which 10 have migrations and some have many files, cost 3 requests", async () => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  pr.github.addPullRequest({ ...manyFiles(150), ...SAME_NAME });
  for (let at = 0; at < 98; at++) pr.github.addPullRequest(at < 8 ? harmless(at) : { "README.md": `${at}\n` });
  pr.github.addPullRequest({ "migrations/004_last.sql": SAME_NAME[OTHER_FILE] });
  const without = await pr.run({ inputs: { ...OFF.inputs, comment: "false" } });
  const run = await pr.run({ inputs: { comment: "false" } });
  expect(run.requests.length - without.requests.length).toBe(3);
  expect(run.commands).toEqual([expect.stringMatching(/pull request #2\b.*pull request #101\b/)]);
  expect(run.log).not.toContain("Conflicts");
});

test("past the limits there are still 3 requests, and notes say what was left out", async () => {
  const pr = await openPullRequest({ [FILE]: CLEAN });
  pr.github.addPullRequest(manyFiles(201));
  pr.github.addPullRequest(numbered(51, (at) => Object.entries(harmless(at))[0]));
  for (let at = 0; at < 205; at++) pr.github.addPullRequest(at < 27 ? harmless(at) : {});
  const run = await pr.run();
  expect(run).toMatchObject({ status: 0, writes: [] });
  expect(extraRequests(run)).toHaveLength(3);
  expect(run.log).toContain("only with the 200 most recently updated");
  expect(run.log).toContain("pull request #2 may be missed");
  expect(run.log).toContain("pull request #3 were not checked: the limit is 50");
  expect(run.log).toContain("pull requests #29 and #30 were not checked: the limit is 25");
});

test("a listing that times out is asked for again in smaller pages", async () => {
  const { pr } = await withConflict();
  pr.github.inject({ on: "OpenPullRequests", status: 502 });
  expect((await pr.run()).outputs.warnings).toBe("1");
});

test("a pull request that is null in the listing is asked for again, and is then a note", async () => {
  const { pr, other } = await withConflict();
  await pr.run();
  let failures = 1;
  const error = new GraphQLError("Something went wrong", { extensions: { type: "SERVICE_UNAVAILABLE" } });
  other.headRefOid = () => (failures-- > 0 ? error : other.head);
  const recovered = await pr.run();
  expect(extraRequests(recovered)).toEqual(["OpenPullRequests", "OpenPullRequests", "OtherMigrations"]);
  expect(recovered.outputs.warnings).toBe("1");
  expect(recovered.log).not.toContain("Conflicts");

  failures = Infinity;
  expect((await pr.run()).log).toContain("GitHub left them out of its answer");
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test("a file that is null in the listing is a note, and its conflict is not withdrawn", async () => {
  const { pr, other } = await withConflict();
  await pr.run();
  other.files = () => ({ nodes: [null], pageInfo: { hasNextPage: false, endCursor: null } });
  expect((await pr.run()).log).toContain("pull request #2 may be missed");
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test.each([
  ["has a syntax error", "CREATE INDEX users_email_idx ON users (age;\n", "was not analyzed in full"],
  ["is binary", Buffer.alloc(9), "could not be read"],
  ["is too costly", "CREATE INDEX ON users (age);\n".repeat(1500), "exceeds the budget"],
])("a conflict is not withdrawn when the other migration %s", async (_what, content, note) => {
  const { pr, other } = await withConflict();
  await pr.run();
  const broken = pr.github.addPullRequest({ [OTHER_FILE]: content }, { state: "CLOSED" });
  other.head = broken.head;
  expect((await pr.run()).log).toContain(note);
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
});

test("a pull request whose files GitHub cannot list is a note, and the others are still checked", async () => {
  const { pr } = await withConflict();
  const files = () => new GraphQLError("Too large to diff", { extensions: { type: "SERVICE_UNAVAILABLE" } });
  pr.github.addPullRequest({}, { files });
  const run = await pr.run();
  expect(run.outputs.warnings).toBe("1");
  expect(run.log).toContain("pull request #3 may be missed");
});

test("a pull request that is huge, binary, in conflict or gone is a note, and the others are still checked", async () => {
  const { pr } = await withConflict();
  for (const content of [`-- ${"x".repeat(600_000)}\n`, Buffer.alloc(9), "<<<<<<< a\n=======\n>>>>>>> b\n"]) {
    pr.github.addPullRequest({ "migrations/004_odd.sql": content });
  }
  pr.github.addPullRequest(harmless(1), { headRefOid: "f".repeat(40) });
  const run = await pr.run();
  expect(run).toMatchObject({ status: 0, outputs: { warnings: "1" } });
  expect(run.log.match(/pull request #[3-6] were not checked, as .* could not be read/g)).toHaveLength(4);
});

test.each([
  ["no permission", (github) => (github.permissions.pullRequests = "none"), '"pull-requests: read"'],
  ["a lasting 503", (github) => github.inject({ on: "OtherMigrations", status: 503, times: Infinity }), "HTTP 503"],
  [
    "an error that repeats the token",
    (github) => github.inject({ on: "OtherMigrations", status: 400, body: { message: TOKEN } }),
    "***",
  ],
])("%s is a note, even with fail-on: notice", async (_what, arrange, cause) => {
  const { pr } = await withConflict();
  arrange(pr.github);
  const run = await pr.run({ inputs: { "fail-on": "notice" } });
  expect(run).toMatchObject({ status: 0, commands: [], writes: [] });
  expect(run.log).toContain(cause);
  expect(run.log + run.jobSummary).not.toContain(TOKEN);
  expect(run.jobSummary).toContain("Conflicts with other open pull requests were not checked");
});

test("another pull request's paths and names stay text", async () => {
  const path = 'migrations/003_@team `x` "[a](b)" <i> ##[error]y.sql';
  const sql =
    'CREATE TABLE "@team `<img src=x> #12" (a int);\nCREATE INDEX users_email_idx ON "@team `<img src=x> #12" (a);\n';
  const { pr } = await withConflict({}, { [path]: sql });
  pr.github.addPullRequest({ [path]: Buffer.alloc(1) });
  const run = await pr.run();
  expect(run.commands).toEqual([expect.stringMatching(/^::warning file=migrations\/002/)]);
  expect(run.log).not.toContain("##[");
  for (const text of [pr.github.threads()[0].body, pr.summary]) {
    expect(outsideCode(rendered(text))).not.toMatch(/@team|#12/);
    expect(rendered(text)).not.toMatch(/<img|<i>|href="b"/);
  }
});
