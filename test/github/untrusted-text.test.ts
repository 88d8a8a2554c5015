import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outsideCode, rendered, tagsOf } from "../report/rendered.js";
import { temporaryFolder } from "../support/temporary.js";
import { CLEAN, COLLISION, FILE, openPullRequest } from "./support/pull-request.js";

const NAMES = ["`@team` | <img src=x> #12", "x\n::notice::a ##[notice]b \u001b[2J", "``` ![i](x) --> :+1: \\|"];
const PATH = "migrations/002_@team `x` [a](b) <i>,%0A ##[notice]y.sql";

test("names, paths and SQL stay text in comments, tables, fences and the log", async () => {
  const sql = NAMES.map(
    (name) => `CREATE INDEX "${name}" ON users (age);\nCREATE INDEX "${name}" ON users (city); -- \`\`\`\`\n`,
  );
  const pr = await openPullRequest({
    [PATH]: sql.join(""),
    ".github/namecheck.yml": "dialects: [postgresql]\nrules:\n  redundant-index: off\n",
  });
  const run = await pr.run({ checkout: "default", bundle: true });
  expect(run.outputs.errors).toBe("3");

  const annotated = "file=migrations/002_@team `x` [a](b) <i>%2C%250A ##\\[notice]y.sql,line=";
  expect(run.commands.filter((line) => !line.includes(annotated))).toEqual([]);
  expect(run.log).not.toContain("##[");
  expect(run.log).not.toContain("\u001b");

  const own = "!-- a br code details h3 h4 hr li p pre strong sub summary table tbody td th thead tr ul".split(" ");
  for (const markdown of [pr.summary, run.jobSummary, ...pr.github.threads().map(({ body }) => body)]) {
    const html = rendered(markdown);
    expect(own).toEqual(expect.arrayContaining(tagsOf(html)));
    expect(outsideCode(html)).not.toMatch(/@team|#12|:\+1:/);
    for (const [, address] of html.matchAll(/href="([^"]*)"/g))
      expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/example\//);
  }

  for (const { id } of pr.github.threads()) pr.applySuggestion(pr.github.threads().find((thread) => thread.id === id));
  expect((await pr.run()).outputs.errors).toBe("0");
  expect(pr.origin.read(PATH).match(/-- ````\n/g)).toHaveLength(3);
  for (const { body } of pr.github.threads()) expect(outsideCode(rendered(body))).not.toMatch(/@team|#12|:\+1:/);
});

test("a branch's name is never an option to git", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION });
  const written = join(temporaryFolder().dir, "written");
  const event = pr.event();
  event.payload.pull_request.base.ref = `--output=${written}`;
  expect((await pr.run({ event, checkout: "full" })).outputs.errors).toBe("1");
  event.payload.pull_request.head.sha = `--output=${written}`;
  expect((await pr.run({ event, checkout: "full" })).log).toContain("no valid pull_request.head.sha");
  expect(existsSync(written)).toBe(false);
});

test.each(["full", "none"])("a link that leaves the repository is not followed, with checkout %s", async (checkout) => {
  const outside = temporaryFolder({ "private.sql": "CREATE INDEX private_name ON users (age);\n" });
  const pr = await openPullRequest({ "shared/index.txt": CLEAN });
  pr.push({
    [FILE]: { linkTo: join(outside.dir, "private.sql") },
    "migrations/003_up.sql": { linkTo: `${"../".repeat(20)}${outside.dir}/private.sql` },
    "migrations/004_within.sql": { linkTo: "../shared/index.txt" },
  });
  const run = await pr.run({ checkout });
  expect(pr.summary).toMatch(/2 files could not be read.*users_email_idx/s);
  expect(run.log + run.jobSummary + pr.summary).not.toContain("private_name");
});

test("the pull request cannot send the SARIF file out of the workspace", async () => {
  const outside = temporaryFolder({ "kept.txt": "kept" });
  const pr = await openPullRequest({ [FILE]: CLEAN });
  pr.push({ out: { linkTo: outside.dir } });
  for (const path of ["out/kept.txt", `${outside.dir}/kept.txt`, `${"../".repeat(20)}${outside.dir}/kept.txt`]) {
    pr.push({ ".github/namecheck.yml": `dialects: [postgresql]\nsarif-file: ${path}\n` });
    expect(await pr.run({ checkout: "default" })).toMatchObject({
      status: 1,
      commands: [expect.stringContaining("::error::")],
    });
    expect(outside.read("kept.txt")).toBe("kept");
  }
  await pr.run({ inputs: { "sarif-file": join(outside.dir, "names.sarif") } });
  expect(JSON.parse(outside.read("names.sarif")).version).toBe("2.1.0");
});
