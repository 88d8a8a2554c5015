import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { bundled, namecheck, namecheckInProcess } from "../support/bundle.js";
import { temporaryFolder, temporaryRepository } from "../support/temporary.js";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const POSTGRESQL = ["--dialect", "postgresql"];
const BASE = {
  "migrations/1_users.sql": "CREATE TABLE users (a int, b int);\nCREATE INDEX by_a ON users (a);\n",
};
const COLLISION = { "migrations/2_again.sql": "CREATE INDEX by_a ON users (b);\n" };

function change(head: Record<string, string>) {
  const repository = temporaryRepository(BASE);
  repository.write(head);
  return (...args: string[]) => namecheckInProcess(repository.dir, [...args, ...POSTGRESQL]);
}

describe("check", () => {
  it("is the default command, and exits by --fail-on", async () => {
    const run = change(COLLISION);
    const { status, stdout, stderr } = await run();
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
    expect(stdout).toContain("migrations/2_again.sql:1: error [name-collision]");
    expect(stdout).not.toContain("\x1b");
    expect((await run("check", "--fail-on", "NEVER")).status).toBe(0);
    expect((await run("check", "--color")).stdout).toContain("\x1b[31m");
  });

  it("checks against another branch, as far as that has changed since it left the base", async () => {
    const repository = temporaryRepository(BASE);
    repository.git("switch", "--quiet", "--create", "other");
    repository.commit({ "migrations/2_theirs.sql": "CREATE INDEX by_b ON users (b, a);\n" });
    repository.git("switch", "--quiet", "main");
    repository.commit({ "migrations/3_merged.sql": "CREATE TABLE posts (b int);\n" });
    repository.write({ "migrations/4_ours.sql": "CREATE INDEX by_b ON posts (b);\n" });
    const run = (...args) => namecheckInProcess(repository.dir, ["check", ...args, ...POSTGRESQL]);

    const { status, stdout } = await run("--against", "other", "--against", "main");
    expect(status).toBe(0);
    expect(stdout).toContain(
      "migrations/4_ours.sql:1: warning [pending-conflict]\n  Once the branch `other` is merged",
    );
    expect(await run("--against", "typo")).toMatchObject({ status: 2, stderr: expect.stringContaining('"typo"') });
    expect((await run("--against", "other", "--all")).status).toBe(2);
  });

  it("prints each format", async () => {
    const run = change(COLLISION);
    const print = async (format: string) => (await run("check", "--format", format)).stdout;
    expect(JSON.parse(await print("json"))).toMatchObject({
      version: 1,
      findings: [{ rule: "name-collision", severity: "error", file: "migrations/2_again.sql", line: 1, endLine: 1 }],
      unanalyzed: [],
    });
    expect(JSON.parse(await print("sarif")).runs[0].results[0].ruleId).toBe("name-collision");
    expect(await print("markdown")).toMatch(/^### .*Failed: 1 error/m);
    expect(await print("github")).toMatch(/^::error file=migrations\/2_again.sql,line=1,/);
  });

  it("passes a change without migrations, whatever the history holds", async () => {
    const repository = temporaryRepository({ ...BASE, ...COLLISION });
    repository.write({ "README.md": "Hello" });
    const { status, stdout } = await namecheckInProcess(repository.dir, POSTGRESQL);
    expect({ status, stdout }).toEqual({
      status: 0,
      stdout: "Compared with `main`.\n\nPassed: no migrations to check.\n",
    });
    expect((await namecheckInProcess(repository.dir, ["check", "--all", ...POSTGRESQL])).status).toBe(1);
  });

  it("never says a plain passed of a migration that it could not read", async () => {
    const run = change({ "migrations/2_merge.sql": "<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n" });
    const { status, stdout } = await run("check");
    expect(status).toBe(0);
    expect(stdout).toMatch(/migrations\/2_merge.sql:1 .*merge conflict markers/);
    expect(stdout).toMatch(/^Passed in part: .*1 file could not be read/m);
    expect((await run("check", "--fail-on", "warning")).status).toBe(1);
  });

  it("takes a config file from outside the repository", async () => {
    const elsewhere = temporaryFolder({ "team.yml": "rules:\n  name-collision: warning\n" });
    const { status, stdout } = await change(COLLISION)("check", "--config", join(elsewhere.dir, "team.yml"));
    expect(status).toBe(0);
    expect(stdout).toContain("warning [name-collision]");
  });

  it.each([
    ["rails", ["name-too-long", "name-collision", "ignored-option"]],
    ["prisma", ["name-collision", "name-truncated"]],
  ])("finds the faults of the %s example, in a repository or without git", async (example, rules) => {
    const { dir } = temporaryFolder();
    cpSync(join(PROJECT, "examples"), dir, { recursive: true });
    for (const [run, cwd, folder] of [
      [namecheckInProcess, PROJECT, `examples/${example}`],
      [namecheck, dir, example],
    ]) {
      const { status, stdout } = await run(cwd, ["check", "--all", "-C", folder, "--format", "json"]);
      expect(status).toBe(1);
      expect([...new Set(JSON.parse(stdout).findings.map(({ rule }) => rule))]).toEqual(rules);
    }
  });
});

describe("names", () => {
  it("lists what a commit or the working tree makes", async () => {
    const run = change({ "migrations/2_b.sql": "CREATE INDEX ON users (b);\n" });
    expect((await run("names")).stdout).toMatch(/^users\n {2}by_a +index\n {2}users_b_idx +index\n/);
    expect(JSON.parse((await run("names", "--head", "main", "--format", "json")).stdout).names).toEqual([
      { dialect: "postgresql", table: "users", kind: "index", name: "by_a", file: "migrations/1_users.sql", line: 2 },
    ]);
  });

  it.skipIf(process.platform === "win32")(
    "loses nothing on a slow pipe, and stays quiet when the reader leaves",
    () => {
      const tables = Array.from({ length: 2000 }, (_, at) => `CREATE TABLE t${at} (id int PRIMARY KEY);\n`);
      const { dir } = temporaryFolder({ "migrations/1_many.sql": tables.join("") });
      const piped = (reader: string) =>
        spawnSync(
          "sh",
          [
            "-c",
            `"$0" --liftoff-only "$1" names --dialect postgresql --format json | ${reader}`,
            process.execPath,
            bundled("cli.js"),
          ],
          {
            cwd: dir,
            encoding: "utf8",
          },
        );
      expect(JSON.parse(piped("(read first; echo $first; sleep 1; cat)").stdout).names).toHaveLength(2000);
      expect(piped("head -n 1")).toMatchObject({ stdout: "{\n", stderr: "" });
    },
  );
});

describe("help", () => {
  it("prints a rule's page, the rules, the version and the flags", async () => {
    const print = async (...args: string[]) => {
      const { status, stdout } = await namecheckInProcess(PROJECT, args);
      expect(status).toBe(0);
      return stdout;
    };
    expect(namecheck(PROJECT, ["explain", "name-too-long"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("name-too-long"),
    });
    expect(await print("explain")).toMatch(/^warning +rollback-fails$/m);
    expect((await print("--version")).trim()).toBe(
      JSON.parse(readFileSync(join(PROJECT, "package.json"), "utf8")).version,
    );
    const manual = readFileSync(join(PROJECT, "docs/cli.md"), "utf8");
    const flags = (await print("check", "--help")).match(/--(?!help|version)[a-z-]+/g) ?? [];
    expect(flags).toContain("--rails-version");
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});

describe("a command that cannot run", () => {
  const mistakes = [
    [["check", "--dialect", "db2"], "db2"],
    [["check", "--base", "nowhere"], "nowhere"],
    [["names", "--head", "nowhere"], "nowhere"],
    [["check", "--bas", "main"], "--base"],
    [["check", "--format", "xml"], "xml"],
    [["check", "--fail-on", "eror"], "eror"],
    [["check", "--migrations", "db/nothing"], "db/nothing"],
    [["check", "--config", "absent.yml"], "absent.yml"],
    [["check", "-C", "absent"], "absent"],
    [["check", "--fix", "--head", "main"], "--head"],
    [["check", "--all", "--base", "main"], "--base"],
    [["explain", "name-to-long"], "name-too-long"],
    [["chek"], "chek"],
  ];

  it("exits 2 with one line that names the mistake", async () => {
    const { dir } = temporaryRepository(BASE);
    for (const [args, named] of mistakes) {
      const { status, stdout, stderr } = await namecheckInProcess(dir, args);
      expect({ args, status, stdout }).toEqual({ args, status: 2, stdout: "" });
      expect(stderr).toMatch(/^namecheck: .+\n$/);
      expect(stderr).toContain(named);
    }
  });

  it("exits 2 from the bundle too", () => {
    expect(namecheck(PROJECT, ["chek"])).toMatchObject({ status: 2, stdout: "" });
  });
});
