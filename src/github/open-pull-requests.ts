import { MOST_CHARACTERS } from "../check/branch-limits.js";
import type { LoadOtherBranches, OtherBranch } from "../check/other-branches.js";
import { decodeFile } from "../source/decode.js";
import type { SourceFile } from "../source/source-file.js";
import { listOf } from "../support/prose.js";
import { explainFailure } from "./api-error.js";
import type { Client } from "./client.js";
import { listPullRequests, queryRepository, type ListedPullRequest } from "./list-pull-requests.js";

/** Each pull request costs a replay of the history, and all their files must fit in one query. */
const MAX_PULL_REQUESTS = 25;
const MAX_FILES = 250;
const MAX_FILES_EACH = 50;
const MAX_NAMED = 5;

interface Candidate {
  pullRequest: ListedPullRequest;
  wanted: string[];
}

type BlobReply = { byteSize?: number; isTruncated?: boolean; text?: string | null } | null | undefined;

const labelOf = (number: number): string => `pull request #${number}`;

/** The number in a label that this module made. */
export const numberIn = (label: string): string[] => /#(\d+)$/.exec(label)?.slice(1) ?? [];

/** The other open pull requests into one base, read in at most three requests. A failure becomes a note. */
export class OpenPullRequests {
  readonly #notes: string[] = [];
  readonly #unchecked = new Set<number>();
  /** Set if the listing is incomplete, so that a pull request that is not in it may still be open. */
  #listed: Set<number> | undefined;

  constructor(
    private readonly client: Client,
    private readonly own: { number: number; baseBranch: string },
    private readonly urlOf: (number: number, head: string) => string,
  ) {}

  readonly load: LoadOtherBranches = async (isWanted) => {
    try {
      return { branches: await this.#read(this.#choose(await this.#list(), isWanted)), notes: this.#notes };
    } catch (error) {
      this.#listed = new Set();
      const cause = explainFailure(error, "pull-requests: read");
      return { branches: [], notes: [`Conflicts with other open pull requests were not checked: ${cause}`] };
    }
  };

  /** Whether this run cannot tell if an earlier conflict with that pull request remains. */
  readonly isUnchecked = (number: number): boolean =>
    this.#unchecked.has(number) || this.#listed?.has(number) === false;

  async #list(): Promise<ListedPullRequest[]> {
    const { pullRequests, isComplete, hasGaps } = await listPullRequests(this.client, this.own.baseBranch);
    if (hasGaps || !isComplete) this.#listed = new Set(pullRequests.map(({ number }) => number));
    if (hasGaps)
      this.#notes.push("Conflicts with some open pull requests were not checked: GitHub left them out of its answer.");
    if (!isComplete) {
      this.#notes.push(
        `Conflicts were checked only with the ${pullRequests.length} most recently updated open pull requests.`,
      );
    }
    return pullRequests.filter(({ number }) => number !== this.own.number);
  }

  #choose(pullRequests: ListedPullRequest[], isWanted: (path: string) => boolean): Candidate[] {
    const chosen: Candidate[] = [];
    const tooLarge: ListedPullRequest[] = [];
    const pastLimit: ListedPullRequest[] = [];
    let files = 0;
    for (const pullRequest of pullRequests) {
      const wanted = pullRequest.added.filter(isWanted);
      if (!wanted.length) continue;
      if (wanted.length > MAX_FILES_EACH) tooLarge.push(pullRequest);
      else if (chosen.length === MAX_PULL_REQUESTS || files + wanted.length > MAX_FILES) pastLimit.push(pullRequest);
      else {
        chosen.push({ pullRequest, wanted });
        files += wanted.length;
      }
    }
    const partlyListed = pullRequests.filter(({ isComplete }) => !isComplete);
    this.#skip(partlyListed, "may be missed: not all of the changed files could be listed");
    this.#skip(tooLarge, `were not checked: the limit is ${MAX_FILES_EACH} new migration files in one pull request`);
    this.#skip(
      pastLimit,
      `were not checked: the limit is ${MAX_PULL_REQUESTS} pull requests with migrations, and ${MAX_FILES} files in all`,
    );
    return chosen;
  }

  async #read(candidates: Candidate[]): Promise<OtherBranch[]> {
    if (!candidates.length) return [];
    const fields = candidates.flatMap(({ pullRequest: { number, head }, wanted }) =>
      wanted.map((path, at) => {
        const expression = JSON.stringify(`${head}:${path}`);
        return `p${number}_${at}: object(expression: ${expression}) { ... on Blob { byteSize isTruncated text } }`;
      }),
    );
    const blobs = await queryRepository<Record<string, BlobReply>>(this.client, "OtherMigrations", fields);
    return candidates.flatMap(
      (candidate) => this.#branch(candidate, (at) => blobs[`p${candidate.pullRequest.number}_${at}`]) ?? [],
    );
  }

  /** A pull request is taken whole or not at all, because a later file may undo what an earlier one does. */
  #branch({ pullRequest, wanted }: Candidate, blobAt: (at: number) => BlobReply): OtherBranch | undefined {
    let bytes = 0;
    const decode = (path: string, blob: BlobReply) => {
      bytes += blob?.byteSize ?? 0;
      if (blob?.isTruncated || bytes > MOST_CHARACTERS) return { problem: "it is too large" };
      if (typeof blob?.text !== "string") return { problem: "GitHub did not return its text" };
      return decodeFile(path, Buffer.from(blob.text));
    };
    const files = new Map<string, SourceFile>();
    for (const [at, path] of wanted.entries()) {
      const file = decode(path, blobAt(at));
      if ("problem" in file) {
        this.#skip([pullRequest], `were not checked, as \`${path}\` could not be read: ${file.problem}`);
        return undefined;
      }
      files.set(path, file);
    }
    const { number, head, paths } = pullRequest;
    const onUnchecked = () => this.#unchecked.add(number);
    return { label: labelOf(number), url: this.urlOf(number, head), paths, files, onUnchecked };
  }

  #skip(pullRequests: ListedPullRequest[], outcome: string): void {
    if (!pullRequests.length) return;
    for (const { number } of pullRequests) this.#unchecked.add(number);
    const numbers = pullRequests.map(({ number }) => `#${number}`);
    const noun = numbers.length > 1 ? "pull requests" : "pull request";
    this.#notes.push(`Conflicts with ${noun} ${listOf(numbers, MAX_NAMED)} ${outcome}.`);
  }
}
