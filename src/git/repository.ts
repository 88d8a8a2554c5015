import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { CannotRunError } from "../support/errors.js";
import { listedId, type Blob, type Listing, type ReadBlobs } from "./blob-tree.js";
import { Git, type GitOptions } from "./git.js";
import { ObjectReader } from "./object-reader.js";

export interface Commits {
  base: string;
  fork: string;
  head: string;
}

/** How `rev-parse` spells out `base...head`. */
const RANGE = /^(\w+)\n(\w+)\n\^(\w+)\n/;

interface Location {
  /** The working tree's top folder. A bare repository has none. */
  root: string | undefined;
  /** The folder that it was opened in, relative to the root: empty, or without a final `/`. */
  prefix: string;
  /** Where the repository's own settings are. */
  gitFolder: string;
  shallow: boolean;
  /** The commits of the range that it was opened with, where git found them all. */
  range: Commits | undefined;
}

/** A git repository, only ever read. Close it when done. */
export class Repository {
  readonly #objects: ObjectReader;

  private constructor(
    readonly git: Git,
    readonly location: Location,
  ) {
    this.#objects = new ObjectReader(git);
  }

  static async open(
    folder: string,
    options: GitOptions = {},
    range?: [base: string, head: string],
  ): Promise<Repository> {
    const plain = range?.every((ref) => /^\w[\w./^~@-]*$/.test(ref) && !ref.includes(".."));
    const questions = ["--is-inside-work-tree", "--is-shallow-repository", "--git-common-dir", "--show-prefix"];
    if (range && plain) questions.push("--revs-only", range.join("..."));
    const answers = await new Git(folder, options).run(["rev-parse", ...questions]);
    const [inside, shallow, common = "", prefix = "", ...rest] = answers.split("\n");
    const [, head, base, fork] = RANGE.exec(rest.join("\n")) ?? [];
    const here = realpathSync(folder);
    const root = inside === "true" ? resolve(here, prefix.replace(/[^/]+/g, "..")) : undefined;
    const commits = head && base && fork ? { base, fork, head } : undefined;
    const location = {
      root,
      prefix: prefix.replace(/\/$/, ""),
      gitFolder: resolve(here, common),
      shallow: shallow === "true",
      range: commits,
    };
    return new Repository(new Git(root ?? folder, options), location);
  }

  readonly readBlobs: ReadBlobs = async (ids) => {
    const blobs = new Map<string, Blob>();
    for (const object of await this.#objects.read(ids)) if (object) blobs.set(object.id, object.content);
    return blobs;
  };

  /** The id of the commit that a ref names, if this clone has it. */
  async findCommit(ref: string): Promise<string | undefined> {
    const [object] = await this.#objects.read([`${ref}^{commit}`]);
    return object?.id;
  }

  async commit(ref: string): Promise<string> {
    const id = await this.findCommit(ref);
    if (id) return id;
    const hint = this.location.shallow
      ? " The clone is shallow: fetch the ref, or all with `git fetch --unshallow`."
      : "";
    throw new CannotRunError(`The ref "${ref}" names no commit in this repository.${hint}`);
  }

  /** Takes commit ids. Undefined where the clone holds no common ancestor. */
  async mergeBase(left: string, right: string): Promise<string | undefined> {
    return left === right ? left : (await this.git.run(["merge-base", left, right])).trim() || undefined;
  }

  /** Takes a commit id. */
  async listing(commit: string): Promise<Listing> {
    const listing = new Map<string, string>();
    const entries = await this.git.run(["ls-tree", "-r", "-z", "--full-tree", commit]);
    for (const entry of entries.split("\0")) {
      const tab = entry.indexOf("\t");
      const id = listedId(entry.slice(0, 6), entry.slice("100644 blob ".length, tab));
      if (id) listing.set(entry.slice(tab + 1), id);
    }
    return listing;
  }

  close(): void {
    this.#objects.close();
  }
}
