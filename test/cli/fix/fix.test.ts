import { chmodSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Folder } from "../../../src/git/folder.js";
import { withFix } from "../../../src/cli/fix/fix.js";
import { rewriteOf, writeAll } from "../../../src/cli/fix/rewrite.js";
import { SourceFile } from "../../../src/source/source-file.js";
import { temporaryFolder, temporaryRepository } from "../../support/temporary.js";

const BASE = { "migrations/1_users.up.sql": "CREATE TABLE users (a int, b int);\nCREATE INDEX taken ON users (a);\n" };
const UP = "migrations/2_again.up.sql";
const DOWN = "migrations/2_again.down.sql";
const up = (name: string) => `-- déjà vu  \nCREATE INDEX ${name} ON users (b); -- voilà\n\nSELECT 1;`;

const fix = (cwd: string) =>
  withFix({ cwd, base: "main", dialects: "postgresql" }, async ({ report }, fixed) => ({ report, fixed }));

describe("--fix", () => {
  it.each([
    ["UTF-8", (text: string) => Buffer.from(text)],
    ["UTF-8 with a mark and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["CR", (text: string) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16LE", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Latin-1", (text: string) => Buffer.from(text, "latin1")],
  ])("changes only the name in %s, and nothing the second time", async (_name, save) => {
    const { dir, write } = temporaryRepository(BASE);
    write({ [UP]: save(up("taken")) });
    chmodSync(join(dir, UP), 0o750);
    const { report, fixed } = await fix(dir);
    expect(fixed.map(({ rule }) => rule)).toEqual(["name-collision"]);
    expect(report.findings).toEqual([]);
    expect((await fix(dir)).fixed).toEqual([]);
    expect(readFileSync(join(dir, UP))).toEqual(save(up(fixed[0].suggestion.name)));
    expect(statSync(join(dir, UP)).mode & 0o777).toBe(0o750);
    expect(readdirSync(join(dir, "migrations"))).toHaveLength(2);
  });

  it("fixes the rollback too, in a checkout whose line ends git converts", async () => {
    const repository = temporaryRepository(BASE);
    repository.git("config", "core.autocrlf", "true");
    repository.git("switch", "--create", "topic");
    repository.commit({ [UP]: "CREATE INDEX taken ON users (b);\r\n", [DOWN]: "DROP INDEX taken;\r\n" });
    const { name } = (await fix(repository.dir)).fixed[0].suggestion;
    expect(repository.read(UP)).toBe(`CREATE INDEX ${name} ON users (b);\r\n`);
    expect(repository.read(DOWN)).toBe(`DROP INDEX ${name};\r\n`);
  });

  it("keeps no edit that brings a new error, and keeps the others", async () => {
    const repository = temporaryRepository(BASE);
    const typos = "DROP INDEX takne;\nALTER INDEX taken RENAME TO kept;\n";
    const LAST = "migrations/3_last.up.sql";
    repository.write({ [UP]: typos, [LAST]: "CREATE INDEX users ON users (b);\n" });
    const { report, fixed } = await fix(repository.dir);
    expect(repository.read(UP)).toBe(typos);
    expect(fixed.map(({ file }) => file)).toEqual([LAST]);
    expect(repository.read(LAST)).toBe(`CREATE INDEX ${fixed[0].suggestion.name} ON users (b);\n`);
    expect(report.notes).toContainEqual(expect.stringContaining(`\`${UP}:1\` was not fixed, because its suggestion`));
  });

  it("leaves a file alone that is not on disk as it was checked, and says so", async () => {
    const repository = temporaryRepository(BASE);
    repository.git("switch", "--create", "topic");
    repository.commit({ [UP]: up("taken") });
    repository.git("update-index", "--assume-unchanged", UP);
    repository.write({ [UP]: "-- work in progress" });
    const { report, fixed } = await fix(repository.dir);
    expect(fixed).toEqual([]);
    expect(report.verdict.passed).toBe(false);
    expect(report.notes).toContain(`\`${UP}\` was not fixed: on disk it differs from what was checked.`);
    expect(repository.read(UP)).toBe("-- work in progress");
  });
});

describe("rewriting", () => {
  it("writes a file with a Ruby encoding comment back in that encoding", () => {
    const bytes = (name: string) => Buffer.from(`# coding: shift_jis\n${name} # \x93\xfa\x96\x7b\n`, "latin1");
    const folder = new Folder(temporaryFolder({ "1_a.rb": bytes("old") }).dir);
    const checked = new SourceFile("1_a.rb", "# coding: shift_jis\nold # 日本\n");
    const edit = (replacement: string) => [{ file: "1_a.rb", line: 2, endLine: 2, replacement }];
    expect(rewriteOf(folder, checked, edit("new # 日本"))).toMatchObject({ content: bytes("new") });
    expect(rewriteOf(folder, checked, edit("né"))).toBe("it cannot be written back as shift_jis");
  });

  it("changes no file when one of them cannot be written", () => {
    const { dir, read } = temporaryFolder({ first: "old" });
    const rewrites = ["first", "gone/second"].map((path) => ({
      path,
      target: join(dir, path),
      content: Buffer.from("new"),
    }));
    expect(() => writeAll(rewrites)).toThrow("gone/second cannot be written: no such file or directory.");
    expect(readdirSync(dir)).toEqual(["first"]);
    expect(read("first")).toBe("old");
  });
});
