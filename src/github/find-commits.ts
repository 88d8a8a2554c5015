import type { RestEndpointMethodTypes } from "@octokit/rest";
import { CannotRunError } from "../support/errors.js";
import { failureOf, isRequestFailure } from "./api-error.js";
import type { Checkout, Commits } from "./checkout.js";
import type { Client } from "./client.js";
import type { Trigger } from "./trigger.js";

/** The API's comparison stops at this many files, and does not say so. */
const MAX_COMPARED_FILES = 300;
const COMMITS_PER_PAGE = 100;
const MAX_HISTORY_PAGES = 20;

export type ChangedFile = NonNullable<
  RestEndpointMethodTypes["repos"]["compareCommitsWithBasehead"]["response"]["data"]["files"]
>[number];

export interface FoundCommits extends Commits {
  /** Every changed file, if the compare request listed them all. */
  files?: ChangedFile[] | undefined;
  /** Set if `fork` is the first parent of this test merge, and not the merge base. */
  testMerge?: string;
}

/** Finds the base's tip and the merge base: from the checkout, else by the compare request, else without a diff. */
export async function findCommits(
  trigger: Trigger,
  client: Client,
  checkout: Checkout | undefined,
): Promise<FoundCommits> {
  const { head, baseBranch, baseCommit } = trigger;
  const fromApi = async (base: string): Promise<FoundCommits> => {
    try {
      return await compare(client, base, head);
    } catch (error) {
      // On a large diff the request fails in the same way on every rerun.
      if (!isRequestFailure(error)) throw error;
      const tip = base === baseBranch ? await resolveRef(client, `heads/${base}`) : base;
      const merge = await findTestMerge(trigger, client);
      return { base: tip, head, ...(merge ?? { fork: await findMergeBase(client, tip, head) }) };
    }
  };

  const base = baseBranch ?? baseCommit;
  if (base === undefined) return { base, fork: base, head };
  try {
    return (await checkout?.commits(trigger)) ?? (await fromApi(base));
  } catch (error) {
    // The base branch may have been deleted since.
    if (failureOf(error) === "not-found" && baseCommit && baseCommit !== base) return fromApi(baseCommit);
    throw error;
  }
}

/** Compares by the head's commit id, so that a push in the meantime cannot change the answer. */
async function compare({ reader, repository }: Client, base: string, head: string): Promise<FoundCommits> {
  const { data } = await reader.repos.compareCommitsWithBasehead({
    ...repository,
    basehead: `${base}...${head}`,
    per_page: 1,
  });
  const files = data.files && data.files.length < MAX_COMPARED_FILES ? data.files : undefined;
  return { base: data.base_commit.sha, fork: data.merge_base_commit.sha, head, files };
}

async function resolveRef({ reader, repository }: Client, ref: string): Promise<string> {
  return (await reader.git.getRef({ ...repository, ref })).data.object.sha;
}

/** Returns undefined if the pull request has a conflict, or its test merge is of another head. */
async function findTestMerge({ pullRequest, testMerge: given, head }: Trigger, client: Client) {
  if (pullRequest === undefined) return undefined;
  try {
    const testMerge = given ?? (await resolveRef(client, `pull/${pullRequest}/merge`));
    const { data } = await client.reader.git.getCommit({ ...client.repository, commit_sha: testMerge });
    const [first, second] = data.parents;
    return first && second?.sha === head ? { testMerge, fork: first.sha } : undefined;
  } catch (error) {
    if (failureOf(error) === "not-found") return undefined;
    throw error;
  }
}

/** Lists both histories, newest first, until they share a commit. */
async function findMergeBase({ reader, repository }: Client, base: string, head: string): Promise<string> {
  const list = async (sha: string, page: number): Promise<string[]> => {
    const { data } = await reader.repos.listCommits({ ...repository, sha, page, per_page: COMMITS_PER_PAGE });
    return data.map((commit) => commit.sha);
  };
  const ofBase = new Set([base]);
  const ofHead: string[] = [];
  for (let page = 1; page <= MAX_HISTORY_PAGES; page++) {
    ofHead.push(...(await list(head, page)));
    if (ofHead.includes(base)) return base;
    for (const id of await list(base, page)) ofBase.add(id);
    const shared = ofHead.find((id) => ofBase.has(id));
    if (shared) return shared;
  }
  throw new CannotRunError(
    "GitHub could not compare the change with its base, and the two share none of their last " +
      `${MAX_HISTORY_PAGES * COMMITS_PER_PAGE} commits. Check the repository out with fetch-depth: 0.`,
  );
}
