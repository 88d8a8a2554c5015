import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { VERSION_OPTIONS } from "../src/frameworks/index.js";
import { CLEAN, COLLISION, FILE, openPullRequest, TRUNCATION } from "./github/support/pull-request.js";
import { sarifErrors } from "./report/sarif-schema.js";

const migration = (name: string, body: string) =>
  `class ${name} < ActiveRecord::Migration[7.0]\n  def change\n${body}\n  end\nend\n`;

const RAILS = {
  "Gemfile.lock": "GEM\n  specs:\n    activerecord (7.1.6)\n    pg (1.5.9)\n",
  "config/database.yml": "production:\n  adapter: postgresql\n",
  "db/migrate/20240101000000_create_enrollments.rb": migration(
    "CreateEnrollments",
    "    create_table :enrollments do |t|\n      t.bigint :student_id, :institution_id, :course_section_id, :academic_term_id\n    end",
  ),
};

test("a Rails pull request fails, gets a suggestion, and passes once that is applied", async () => {
  const path = "db/migrate/20240201000000_index_enrollments.rb";
  const call = "    add_index :enrollments, %i[student_id institution_id course_section_id academic_term_id]";
  const pr = await openPullRequest({ [path]: migration("IndexEnrollments", call) }, RAILS);

  const first = await pr.run({ checkout: "fetched", bundle: true });
  expect(first.status).toBe(1);
  expect(first.writes).toEqual(["pulls/create-review", "issues/create-comment"]);
  expect(first.outputs).toMatchObject({ errors: "1", warnings: "0" });
  expect(first.commands).toContainEqual(
    expect.stringContaining(`::error file=${path},line=3,endLine=3,title=name-too-long::`),
  );
  expect(first.jobSummary).toContain("### ❌ Failed: 1 error");
  expect(pr.summary).toContain("### ❌ Failed: 1 error");
  expect(pr.inline).toEqual([`open ${path}:3`]);
  const [comment] = pr.github.threads();
  expect(comment.body).toContain(`\`\`\`suggestion\n${call}, name: "`);
  expect(comment.body).toContain("/example/migration-namecheck/blob/v1/docs/rules/name-too-long.md");

  expect(await pr.run({ checkout: "default" })).toMatchObject({ status: 1, writes: [] });

  pr.applySuggestion(comment);
  const last = await pr.run({ checkout: "default", bundle: true });
  expect(last).toMatchObject({ status: 0, outputs: { errors: "0" }, commands: [] });
  expect(pr.inline).toEqual([`fixed ${path}:outdated`]);
  expect(pr.summary).toContain("### ✅ Passed");
});

test("a Laravel pull request is checked, and laravel-version keeps the legs of a matrix apart", async () => {
  const migration = (call: string) =>
    `<?php\nuse Illuminate\\Database\\Migrations\\Migration;\nuse Illuminate\\Support\\Facades\\Schema;
return new class extends Migration {\n  public function up(): void {\n    ${call}\n  }\n};\n`;
  const path = "database/migrations/2024_02_01_000000_index_users.php";
  const create =
    "Schema::create('users', function ($table) { $table->string('a')->index('taken'); $table->string('b'); });";
  const pr = await openPullRequest(
    { [path]: migration("Schema::table('users', function ($table) { $table->index('b', 'taken'); });") },
    { "database/migrations/2024_01_01_000000_create_users.php": migration(create) },
  );
  for (const version of ["11.56.0", "12.67.0"]) {
    expect((await pr.run({ inputs: { dialects: "mysql", "laravel-version": version } })).status).toBe(1);
  }
  expect(pr.inline).toEqual([`open ${path}:6`, `open ${path}:6`]);
  pr.applySuggestion(pr.github.threads()[0]);
  expect((await pr.run({ inputs: { dialects: "mysql" } })).status).toBe(0);
});

test("a suggestion over several lines of SQL can be applied", async () => {
  const pr = await openPullRequest({ [FILE]: `-- By email.\n${COLLISION.replace(" ON", "\n  ON")}` });
  expect((await pr.run()).status).toBe(1);
  pr.applySuggestion(pr.github.threads()[0]);
  expect((await pr.run()).status).toBe(0);
  expect(pr.origin.read(FILE)).toMatch(/^-- By email\.\nCREATE INDEX \w+\n {2}ON users \(email\);\n$/);
});

test("a clean change gets no comment, and its names go to the job summary", async () => {
  const run = await (await openPullRequest({ [FILE]: CLEAN })).run();
  expect(run).toMatchObject({ status: 0, writes: [], commands: [] });
  expect(run.jobSummary).toContain("| `users` | index | `users_email_idx` | postgresql |");
});

test("the outputs count the findings, and name the report and SARIF files", async () => {
  const pr = await openPullRequest({ [FILE]: COLLISION + TRUNCATION });
  const { outputs, workspace } = await pr.run({ inputs: { "sarif-file": "out/names.sarif" }, bundle: true });
  expect(outputs).toMatchObject({ errors: "1", warnings: "1", notices: "0" });
  const rules = ["name-collision", "name-truncated"];
  expect(JSON.parse(readFileSync(outputs["report-file"], "utf8")).findings.map(({ rule }) => rule)).toEqual(rules);
  const sarif = JSON.parse(workspace.read("out/names.sarif"));
  expect(sarif.runs[0].results.map(({ ruleId }) => ruleId)).toEqual(rules);
  expect(sarifErrors(sarif)).toBeNull();
});

test("inputs win over the config file, which wins over the defaults", async () => {
  const config = "dialects: [postgresql]\nfail-on: warning\ncomment: false\n";
  const pr = await openPullRequest({ [FILE]: TRUNCATION, ".github/namecheck.yml": config });
  expect(await pr.run()).toMatchObject({ status: 1, writes: [] });
  const run = await pr.run({ inputs: { "fail-on": "never", comment: "TRUE", dialects: "MariaDB,\nsqlite" } });
  expect(run).toMatchObject({ status: 0, outputs: { errors: "1" } });
  expect(pr.summary).toContain("Simulated on mariadb, sqlite");
});

test.each([
  [{ dialects: "postgers" }, "postgers"],
  [{ "working-directory": "shpo" }, "shpo"],
  [{ "working-directory": "../elsewhere" }, "inside the repository"],
])("the input %o fails the check with one line", async (inputs, cause) => {
  const run = await (await openPullRequest({ [FILE]: CLEAN })).run({ inputs });
  expect(run).toMatchObject({ status: 1, writes: [], commands: [expect.stringMatching(`^::error::.*${cause}`)] });
  expect(run.jobSummary).toContain(cause);
});

test("action.yml and the manual have every input, including each framework's version", () => {
  const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
  const declared = Object.keys(parse(read("action.yml")).inputs);
  const used = [...read("src/github/inputs.ts").matchAll(/getInput\("(.+?)"\)/g)].map(([, name]) => name);
  expect(declared).toEqual(expect.arrayContaining([...used, ...VERSION_OPTIONS.map(({ option }) => option)]));
  for (const name of declared) expect(read("docs/github-action.md")).toContain(`| \`${name}\``);
});

test("action.yml runs the bundle on Node 24, and has no default that would override the config file", () => {
  const { runs, inputs } = parse(readFileSync(new URL("../action.yml", import.meta.url), "utf8"));
  expect(runs).toEqual({ using: "node24", main: "dist/action.js" });
  expect(Object.keys(inputs).filter((name) => "default" in inputs[name] || inputs[name].required)).toEqual([
    "github-token",
  ]);
});
