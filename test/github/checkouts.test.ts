import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../support/temporary.js";
import { checkOut } from "./support/checkout.js";
import { BASE, CLEAN, COLLISION, FILE, openPullRequest } from "./support/pull-request.js";

const numbered = (count: number, entry: (at: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));

const padding = "-- A remark.\n".repeat(8);

describe.each(["default", "full", "none"])("with checkout %s", (checkout) => {
  test("a collision with a migration merged since is seen, and the base's own error is not the author's", async () => {
    const pr = await openPullRequest({ "migrations/009_mine.sql": CLEAN });
    const base = pr.pushToBase({
      "migrations/003_theirs.sql": "CREATE INDEX users_email_idx ON users (email, age);\n",
      "migrations/004_faulty.sql": "CREATE INDEX taken ON users (age);\n",
    });
    const run = await pr.run({ checkout });
    expect(run).toMatchObject({ status: 1, outputs: { errors: "1" } });
    expect(pr.inline).toEqual(["open migrations/009_mine.sql:1"]);
    expect(pr.github.threads()[0].body).toContain(`/example/shop/blob/${base}/migrations/003_theirs.sql#L1`);
    expect(run.requests.length).toBeLessThanOrEqual(10);
  });

  test("line numbers are the head's, where the test merge has others", async () => {
    const pr = await openPullRequest({ [FILE]: padding + COLLISION }, { ...BASE, [FILE]: padding });
    pr.pushToBase({ [FILE]: `-- One.\n-- Two.\n${padding}` });
    const run = await pr.run({ checkout });
    expect(run.commands).toContainEqual(expect.stringContaining(`::error file=${FILE},line=9,`));
    expect(pr.inline).toEqual([`open ${FILE}:9`]);
  });

  test("a base that moved on after the test merge was made counts", async () => {
    const pr = await openPullRequest({ "migrations/009_mine.sql": CLEAN });
    const event = pr.event();
    pr.pushToBase({ "migrations/003_theirs.sql": "CREATE INDEX users_email_idx ON users (email, age);\n" });
    expect((await pr.run({ event, checkout })).outputs.errors).toBe("1");
  });
});

test("a full checkout is checked with no request and no token", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const run = await pr.run({ checkout: "full", inputs: { "github-token": "" } });
  expect(run).toMatchObject({ status: 1, requests: [], outputs: { errors: "1" } });
});

test("a checkout of another owner is read, as in a container job", async () => {
  const git = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  const bin = temporaryFolder({ git: `#!/bin/sh\nGIT_TEST_ASSUME_DIFFERENT_OWNER=1 exec '${git}' "$@"\n` });
  chmodSync(join(bin.dir, "git"), 0o755);
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const run = await pr.run({
    checkout: "full",
    inputs: { comment: "false", "open-pull-requests": "false" },
    env: { PATH: bin.dir + delimiter + process.env.PATH },
  });
  expect(run).toMatchObject({ requests: [], outputs: { errors: "1" } });
  const env = { HOME: bin.dir, GIT_CONFIG_NOSYSTEM: "1" };
  expect(() => execFileSync(join(bin.dir, "git"), ["status"], { cwd: run.workspace.dir, env, stdio: "pipe" })).toThrow(
    "dubious ownership",
  );
});

test("without git, the API is used", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  expect((await pr.run({ checkout: "full", env: { PATH: temporaryFolder().dir } })).outputs.errors).toBe("1");
});

test("the blobs that a partial clone lacks come through the API", async () => {
  const pr = await openPullRequest({ [FILE]: padding + COLLISION }, { ...BASE, [FILE]: padding });
  const event = pr.event();
  const workspace = checkOut(pr.origin, event.sha, "partial");
  const run = await pr.run({ event, workspace });
  expect(run.outputs.errors).toBe("1");
  expect(run.requests).toContain("Blobs");
});

test("working-directory may name the checkout's folder, and an application within it", async () => {
  const app = (name: string) =>
    Object.fromEntries(Object.entries(BASE).map(([path, text]) => [`${name}/${path}`, text]));
  const pr = await openPullRequest(
    { [`api/${FILE}`]: COLLISION, [`web/${FILE}`]: COLLISION },
    { ...app("api"), ...app("web") },
  );
  const event = pr.event();
  await pr.run({
    event,
    workspace: checkOut(pr.origin, event.sha, "default", { path: "code" }),
    inputs: { "working-directory": "code/api" },
  });
  expect(pr.inline).toEqual([`open api/${FILE}:1`]);
});

test("a truncated tree is walked", async () => {
  const filler = numbered(40, (at) => [`app/part${at % 4}/${at}.txt`, `${at}\n`]);
  const pr = await openPullRequest({ [FILE]: COLLISION }, { ...BASE, ...filler });
  pr.github.maxTreeEntries = 20;
  expect((await pr.run()).outputs.errors).toBe("1");
  pr.github.maxTreeEntries = 5;
  expect(await pr.run()).toMatchObject({ status: 1, commands: [expect.stringContaining("fetch-depth: 0")] });
});

test("among over 3,000 files, a migration on a later page gets its comment, and one past the list goes to the summary", async () => {
  const filler = (folder: string, count: number) => numbered(count, (at) => [`${folder}/${at}.txt`, "x\n"]);
  const pr = await openPullRequest({
    ...filler("app", 350),
    [FILE]: COLLISION,
    ...filler("public", 2700),
    "store/migrations/001_items.sql": "CREATE TABLE items (id int);\nCREATE INDEX items ON items (id);\n",
  });
  const run = await pr.run({ event: pr.event("pull_request_target") });
  expect(run.outputs.errors).toBe("2");
  expect(pr.inline).toEqual([`open ${FILE}:1`]);
  expect(pr.summary).toMatch(/Without an inline comment \(1\).*001_items\.sql:2/s);
});

test("a file without a patch is checked, and its finding goes to the summary with the fix", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  pr.github.withoutPatch = [FILE];
  expect(await pr.run()).toMatchObject({ status: 1, writes: ["issues/create-comment"] });
  expect(pr.summary).toMatch(/```sql\nCREATE INDEX \w+ ON users \(email\);\n```/);
});

test("files that GraphQL truncates, recodes or takes for binary are fetched whole, unless they are too large", async () => {
  const pr = await openPullRequest({
    "migrations/002_long.sql": `-- ${"x".repeat(600_000)}\nCREATE INDEX after_long ON users (age);\n`,
    "migrations/003_latin.sql": Buffer.from("CREATE INDEX café ON users (city);\n", "latin1"),
    "migrations/004_wide.sql": Buffer.from("\ufeffCREATE INDEX wide ON users (phone);\n", "utf16le"),
    "migrations/005_huge.sql": Buffer.alloc(17 * 1024 * 1024),
  });
  const run = await pr.run();
  expect(run.requests.filter((name) => name === "git/get-blob")).toHaveLength(3);
  expect(run.jobSummary).toContain("larger than the limit");
  for (const name of ["after_long", "café", "wide"]) expect(run.jobSummary).toContain(`\`${name}\``);
});

describe("request budgets on 1,000 migrations, with a dump and a base that moved on", () => {
  const migration = (name: string, body: string) =>
    `class ${name} < ActiveRecord::Migration[7.1]\n  def change\n    ${body}\n  end\nend\n`;
  const dump = (version: number, indexes: string) =>
    `ActiveRecord::Schema[7.1].define(version: ${version}) do\n  create_table "t0" do |t|\n    t.string "a"\n    t.string "b"\n    t.index ["a"], name: "t0_a"\n${indexes}  end\nend\n`;
  const base = {
    ".github/namecheck.yml": "dialects: [postgresql]\n",
    "Gemfile.lock": "GEM\n  specs:\n    activerecord (7.1.6)\n",
    "config/application.rb": "module Shop\nend\n",
    "config/database.yml": "production:\n  adapter: postgresql\n",
    "config/initializers/inflections.rb": "# None.\n",
    "db/schema.rb": dump(1000, ""),
    ...numbered(1000, (at) => [
      `db/migrate/${at + 1}_create_t${at}.rb`,
      migration(`CreateT${at}`, at ? "" : 'create_table(:t0) { |t| t.string :a, :b; t.index :a, name: "t0_a" }'),
    ]),
  };
  const change = (name: string) => ({
    "db/migrate/2000_add_index.rb": migration("AddIndex", `add_index :t0, :b, name: "${name}"`),
    "db/schema.rb": dump(2000, `    t.index ["b"], name: "${name}"\n`),
  });

  test("the counts in the manual hold", { timeout: 600_000 }, async () => {
    const pr = await openPullRequest(change("t0_a"), base);
    const { github } = pr;
    pr.pushToBase({ "db/migrate/1500_create_others.rb": migration("CreateOthers", "create_table :others") });
    const budgets = { full: 5, default: 8, none: 17 };
    const eachCheckout = async (status: number) => {
      const event = pr.event();
      const before = github.state;
      for (const [checkout, budget] of Object.entries(budgets)) {
        github.state = structuredClone(before);
        const workspace =
          checkout === "none" ? undefined : checkOut(pr.origin, event.sha, checkout, { workingTree: false });
        const run = await pr.run({ event, workspace });
        expect([run.status, run.writes.length]).toEqual([status, 2]);
        expect(run.requests.length, `${checkout}: ${run.requests.join(" ")}`).toBeLessThanOrEqual(budget);
      }
    };
    await eachCheckout(1);
    pr.push(change("t0_b"));
    await eachCheckout(0);
  });
});
