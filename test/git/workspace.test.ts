import { chownSync, existsSync, mkdirSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import type { FileTree } from "../../src/source/file-tree.js";
import { Repository } from "../../src/git/repository.js";
import { withComparison, withTree } from "../../src/git/workspace.js";
import { MAX_FILE_BYTES } from "../../src/source/decode.js";
import { temporaryFolder, temporaryRepository } from "../support/temporary.js";

async function contentsOf(tree: FileTree) {
  const files = await tree.read([...tree.paths]);
  return Object.fromEntries([...files].map(([path, file]) => [path, "text" in file ? file.text : `! ${file.problem}`]));
}

const filesIn = (dir: string, head?: string) => withTree(dir, head, ({ content }) => contentsOf(content));

const changesIn = (dir: string, refs: { base?: string; head?: string } = {}) =>
  withComparison(dir, refs, async ({ content }) => content.changes.map(({ status, path }) => `${status} ${path}`));

function cloneOf(origin: { dir: string }, ...flags: string[]) {
  const clone = temporaryFolder();
  clone.git("clone", ...flags, pathToFileURL(origin.dir).href, ".");
  return clone;
}

/** `topic` adds a file, and `main` has moved on since. */
function branched() {
  const repository = temporaryRepository({ first: "1" });
  repository.git("switch", "--create", "topic");
  repository.commit({ ours: "2" });
  repository.git("switch", "main");
  repository.commit({ theirs: "3" });
  return repository;
}

beforeEach(() => {
  vi.stubEnv("GIT_CONFIG_GLOBAL", devNull);
  vi.stubEnv("GIT_CONFIG_NOSYSTEM", "1");
});
afterEach(() => vi.unstubAllEnvs());

describe("the working tree", () => {
  it("holds committed, staged, unstaged and untracked changes, and no ignored files", async () => {
    const repository = temporaryRepository({ ".gitignore": "*.log", edited: "1", deleted: "2", undone: "3" });
    repository.git("switch", "--create", "topic");
    repository.commit({ committed: "4", undone: "5" });
    repository.write({ staged: "6" });
    repository.git("add", "staged");
    repository.write({ edited: "7", deleted: null, undone: "3", "mes données/é\t1.sql": "8", "debug.log": "9" });
    expect(await changesIn(repository.dir)).toEqual([
      "added committed",
      "deleted deleted",
      "modified edited",
      "added mes données/é\t1.sql",
      "added staged",
    ]);
    expect(await filesIn(repository.dir)).toMatchObject({ edited: "7", "mes données/é\t1.sql": "8", staged: "6" });
  });

  it.each(["sha1", "sha256"])("sees a move that git was not told of, with %s", async (format) => {
    const repository = temporaryFolder();
    repository.git("init", "--initial-branch=main", `--object-format=${format}`);
    repository.commit({ "a.sql": "select 1" });
    repository.write({ "a.sql": null, "b.sql": "select 1" });
    expect(await changesIn(repository.dir)).toEqual(["renamed b.sql"]);
  });

  it("does not take a checkout with CRLF for modified, even where git does", async () => {
    const clone = cloneOf(temporaryRepository({ "1.sql": "a\nb\n" }), "--config", "core.autocrlf=true");
    expect(clone.read("1.sql")).toBe("a\r\nb\r\n");
    expect(await changesIn(clone.dir)).toEqual([]);
    clone.git("config", "core.autocrlf", "false");
    utimesSync(join(clone.dir, "1.sql"), 1, 1);
    expect(await changesIn(clone.dir)).toEqual([]);
  });

  it("reads what a sparse checkout leaves out", async () => {
    const repository = temporaryRepository({ "app/a": "1", "db/b": "2" });
    repository.git("sparse-checkout", "set", "app");
    expect(existsSync(join(repository.dir, "db/b"))).toBe(false);
    expect(await changesIn(repository.dir)).toEqual([]);
    expect(await filesIn(repository.dir)).toEqual({ "app/a": "1", "db/b": "2" });
  });

  it("reports the markers of an unfinished merge", async () => {
    const repository = branched();
    repository.commit({ ours: "other" });
    expect(() => repository.git("merge", "topic")).toThrow();
    expect((await filesIn(repository.dir)).ours).toMatch(/^! .*merge conflict/);
  });

  it("takes every file for new before the first commit", async () => {
    const repository = temporaryFolder({ a: "1" });
    repository.git("init");
    expect(await changesIn(repository.dir)).toEqual(["added a"]);
  });

  it("keeps paths relative to the repository when started in a subfolder", async () => {
    const repository = temporaryRepository({ "apps/shop/a": "1" });
    repository.write({ "apps/shop/b": "2", c: "3" });
    const start = join(repository.dir, "apps/shop");
    expect(await changesIn(start)).toEqual(["added apps/shop/b", "added c"]);
    expect(await withTree(start, "HEAD", async ({ prefix }) => prefix)).toBe("apps/shop");
  });

  it("runs no monitor, filter or hook that the repository sets up", async () => {
    const repository = temporaryRepository({ ".gitattributes": "a filter=one\nb filter=two.x\n", a: "1", b: "2" });
    const command = "touch ran; cat";
    for (const key of ["core.fsmonitor", "filter.one.clean", "filter.one.smudge", "filter.two.x.process"]) {
      repository.git("config", key, command);
    }
    repository.git("config", "filter.one.required", "true");
    repository.write({ a: "3", b: "4" });
    expect(await changesIn(repository.dir)).toEqual(["modified a", "modified b"]);
    repository.git("config", "filter.a=b.clean", command);
    await expect(changesIn(repository.dir)).rejects.toThrow("git would run filter.a=b");
    expect(existsSync(join(repository.dir, "ran"))).toBe(false);
  });

  it("runs no filter from an included file, also from a folder of a linked working tree", async () => {
    const repository = temporaryRepository({ "db/.gitattributes": "a filter=one\n", "db/a": "1" });
    const linked = temporaryFolder();
    repository.git("worktree", "add", "--quiet", "-b", "topic", linked.dir);
    repository.write({ ".git/more": '[filter "one"]\nclean = touch ran\n' });
    repository.git("config", "include.path", "more");
    linked.write({ "db/a": "2" });
    utimesSync(join(linked.dir, "db/a"), 1, 1);
    expect(await changesIn(join(linked.dir, "db"), { base: "main" })).toEqual(["modified db/a"]);
    expect(await filesIn(linked.dir)).toMatchObject({ "db/a": "2" });
    expect(existsSync(join(linked.dir, "ran"))).toBe(false);
  });
});

describe("refs", () => {
  it("compares from the merge base, on top of the base's tip, in a bare clone", async () => {
    const { dir } = cloneOf(branched(), "--bare");
    expect(await changesIn(dir, { head: "topic" })).toEqual(["added ours"]);
    const merged = await withComparison(dir, { base: "main", head: "topic" }, ({ content }) =>
      contentsOf(content.merged),
    );
    expect(merged).toEqual({ first: "1", ours: "2", theirs: "3" });
    expect(await filesIn(dir)).toEqual({ first: "1", theirs: "3" });
  });

  it("takes the remote's default branch, whatever its name", async () => {
    const origin = branched();
    origin.git("branch", "--move", "main", "stable");
    const clone = cloneOf(origin);
    clone.git("switch", "topic");
    expect(await withComparison(clone.dir, {}, async ({ notes }) => notes)).toEqual(["Compared with `origin/HEAD`."]);
    expect(await changesIn(clone.dir)).toEqual(["added ours"]);
  });

  it("takes a repository's only branch, and does not guess among several", async () => {
    const repository = temporaryRepository();
    repository.git("branch", "--move", "stable");
    repository.write({ a: "1" });
    expect(await changesIn(repository.dir)).toEqual(["added a"]);
    repository.git("branch", "other");
    await expect(changesIn(repository.dir)).rejects.toThrow(/default branch was not found.*--base/);
  });

  it("refuses a ref that is no commit", async () => {
    const { dir } = branched();
    for (const ref of ["nowhere", "--output=made", "main..topic", "main:first", "main\ntopic", ""]) {
      await expect(changesIn(dir, { base: ref })).rejects.toThrow(`"${ref}" names no commit`);
      await expect(changesIn(dir, { head: ref })).rejects.toThrow(`"${ref}" names no commit`);
    }
    expect(existsSync(join(dir, "made"))).toBe(false);
  });

  it("says how to deepen a shallow clone that lacks the base or the fork", async () => {
    const { dir } = cloneOf(branched(), "--depth=1", "--no-single-branch");
    await expect(changesIn(dir, { base: "HEAD^" })).rejects.toThrow(/shallow.*--unshallow/);
    await expect(changesIn(dir, { head: "origin/topic" })).rejects.toThrow(/no common ancestor.*--unshallow/);
  });

  it("does not compare a clone of one branch with itself", async () => {
    const { dir } = cloneOf(branched(), "--single-branch", "--branch=topic");
    await expect(changesIn(dir)).rejects.toThrow(/default branch was not found/);
  });

  it("reads the blobs around one that is past the size limit", async () => {
    const big = "x".repeat(200_000);
    const { dir } = temporaryRepository({ a: big, b: Buffer.alloc(MAX_FILE_BYTES + 1), c: "", d: "after" });
    expect(await filesIn(dir, "HEAD")).toEqual({ a: big, b: expect.stringContaining("16 MiB"), c: "", d: "after" });
  });
});

describe("symbolic links", () => {
  const dead = "! the symbolic link leads to no file in the repository";

  it("are followed inside the repository and never out of it", async () => {
    const outside = temporaryFolder({ secret: "s" });
    const repository = temporaryFolder({ "db/real": "1" });
    const links = { inside: "real", chained: "../db/inside", loop: "loop", absolute: join(outside.dir, "secret") };
    for (const [name, target] of Object.entries({ ...links, up: `../../..${links.absolute}` })) {
      symlinkSync(target, join(repository.dir, "db", name));
    }
    const expected = {
      "db/real": "1",
      "db/inside": "1",
      "db/chained": "1",
      "db/loop": dead,
      "db/absolute": dead,
      "db/up": dead,
    };
    expect(await filesIn(repository.dir)).toEqual(expected);
    repository.git("init");
    expect(await filesIn(repository.dir)).toEqual(expected);
    repository.commit();
    expect(await filesIn(repository.dir, "HEAD")).toEqual(expected);
  });

  it("do not lead out through a folder", async () => {
    const outside = temporaryFolder({ a: "secret" });
    const repository = temporaryRepository({ "db/a": "1" });
    rmSync(join(repository.dir, "db"), { recursive: true });
    symlinkSync(outside.dir, join(repository.dir, "db"));
    expect(Object.values(await filesIn(repository.dir))).not.toContain("secret");
  });
});

describe("without a repository", () => {
  it("reads a plain folder, and says that a comparison needs git", async () => {
    const { dir } = temporaryFolder({ "db/a": "1", "node_modules/b": "2" });
    expect(await filesIn(dir)).toEqual({ "db/a": "1" });
    await expect(changesIn(dir)).rejects.toThrow(/not in a git repository.*--all/);
    await expect(changesIn(join(dir, "absent"))).rejects.toThrow(/absent is not a folder/);
  });

  it("reads a folder that git ignores", async () => {
    const repository = temporaryRepository({ ".gitignore": "tmp", "tmp/app/a": "1" });
    expect(await filesIn(join(repository.dir, "tmp/app"))).toEqual({ a: "1" });
  });

  it("reads the folder where git is not installed", async () => {
    const { dir } = temporaryRepository({ a: "1" });
    mkdirSync(join(dir, "empty"));
    vi.stubEnv("PATH", join(dir, "empty"));
    expect(await filesIn(dir)).toEqual({ a: "1" });
    await expect(changesIn(dir)).rejects.toThrow(/git is not installed/);
  });

  it.runIf(process.getuid?.() === 0)("opens another user's repository only when told to trust it", async () => {
    const { dir } = temporaryRepository({ a: "1" });
    chownSync(dir, 12345, 12345);
    await expect(changesIn(dir)).rejects.toThrow(`git config --global --add safe.directory ${dir}`);
    const repository = await Repository.open(dir, { trustOwner: true });
    const listing = await repository.listing(await repository.commit("HEAD")).finally(() => repository.close());
    expect([...listing.keys()]).toEqual(["a"]);
  });
});
