import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import type { Files } from "./trees.js";

/** Excludes the developer's own git settings, and those of a hook that runs the tests. */
export const GIT_ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !key.startsWith("GIT_"))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
};

/** The last two spare a process after each commit, and the copying of sample hooks. */
const SETTINGS = ["user.name=test", "user.email=test@example.com", "maintenance.auto=false", "init.templateDir="];

/** A folder that is removed when the current test ends. */
export function temporaryFolder(files: Files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "namecheck-")));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const write = (changed: Files) => {
    for (const [path, content] of Object.entries(changed)) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      if (content === null) rmSync(join(dir, path), { force: true });
      else writeFileSync(join(dir, path), content);
    }
  };
  const git = (...args: string[]) =>
    execFileSync("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: dir,
      env: GIT_ENVIRONMENT,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  /** Commits all that is in the folder, and gives the commit's id. */
  const commit = (changed: Files = {}) => {
    write(changed);
    git("add", "--all");
    return /(\w+)\] change/.exec(git("-c", "core.abbrev=no", "commit", "--allow-empty", "--message", "change"))[1];
  };
  write(files);
  return { dir, write, git, commit, read: (path: string) => readFileSync(join(dir, path), "utf8") };
}

/** A repository on the branch `main`, with these files as its first commit. */
export function temporaryRepository(files: Files = {}) {
  const folder = temporaryFolder();
  folder.git("init", "--quiet", "--initial-branch=main");
  folder.commit(files);
  return folder;
}
