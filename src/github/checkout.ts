import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Blob, Listing } from "../git/blob-tree.js";
import { Repository } from "../git/repository.js";
import { CannotRunError } from "../support/errors.js";
import type { Trigger } from "./trigger.js";

export interface Commits {
  /** Undefined before a repository's first push. */
  base: string | undefined;
  /** The merge base of the base and the head. */
  fork: string | undefined;
  head: string;
}

/** The clone in the workspace. Any commit or blob may be missing from it, and is then read through the API. */
export class Checkout {
  private constructor(
    private readonly repository: Repository,
    /** The working directory, relative to the repository, which may itself be in a folder of the workspace. */
    readonly workingDirectory: string,
    /** The run's commit: for a pull request, GitHub's test merge. */
    private readonly runCommit: string,
  ) {}

  static async find(
    workspace: string,
    workingDirectory: string,
    runCommit: string,
    head: string,
  ): Promise<Checkout | undefined> {
    const parts = workingDirectory.split("/").filter(Boolean);
    // In a partial clone, git would fetch each missing blob by itself.
    process.env.GIT_NO_LAZY_FETCH = "1";
    for (let depth = 0; depth <= parts.length; depth++) {
      const prefix = parts.slice(0, depth);
      const folder = join(workspace, ...prefix);
      if (!existsSync(join(folder, ".git")) || realpathSync(folder) !== join(realpathSync(workspace), ...prefix))
        continue;
      const repository = await orUndefined(Repository.open(folder, { trustOwner: true }));
      if (!repository) continue;
      const isThisRepository =
        (await orUndefined(repository.findCommit(runCommit))) ?? (await orUndefined(repository.findCommit(head)));
      if (isThisRepository) return new Checkout(repository, parts.slice(depth).join("/"), runCommit);
      repository.close();
    }
    return undefined;
  }

  /** Returns undefined if the clone has too little history to find the merge base. */
  commits(trigger: Trigger): Promise<Commits | undefined> {
    return orUndefined(this.#commits(trigger));
  }

  listing(commit: string): Promise<Listing | undefined> {
    return orUndefined(this.repository.listing(commit));
  }

  async readBlobs(ids: readonly string[]): Promise<ReadonlyMap<string, Blob>> {
    return (await orUndefined(this.repository.readBlobs(ids))) ?? new Map();
  }

  close(): void {
    this.repository.close();
  }

  async #commits({ head, baseBranch, baseCommit }: Trigger): Promise<Commits | undefined> {
    const { repository } = this;
    const { shallow } = repository.location;
    if (!(await repository.findCommit(head)) || (shallow && baseBranch !== undefined)) return undefined;
    const base =
      baseBranch === undefined ? await repository.findCommit(baseCommit ?? head) : await this.#tip(baseBranch, head);
    const fork = base && (await repository.mergeBase(base, head));
    return fork && (!shallow || fork === base) ? { base, fork, head } : undefined;
  }

  /** The newest known tip of the base branch. The event's `base.sha` can lag far behind, so it is not used. */
  async #tip(branch: string, head: string): Promise<string | undefined> {
    const { repository, runCommit } = this;
    const fetched = await repository.findCommit(`refs/remotes/origin/${branch}`);
    const isTestMerge = (await repository.findCommit(`${runCommit}^2`)) === head;
    const merged = isTestMerge ? await repository.findCommit(`${runCommit}^1`) : undefined;
    if (!fetched || !merged) return fetched ?? merged;
    return (await repository.mergeBase(fetched, merged)) === fetched ? merged : fetched;
  }
}

async function orUndefined<Result>(attempt: Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if (error instanceof CannotRunError) return undefined;
    throw error;
  }
}
