import type { Listing, ReadBlobs } from "../git/blob-tree.js";
import { compareListings } from "../git/comparison.js";
import type { Comparison } from "../source/file-tree.js";
import { ApiObjects } from "./api-objects.js";
import type { Checkout, Commits } from "./checkout.js";
import type { Client } from "./client.js";
import type { Patches } from "./diff.js";
import { findCommits, type ChangedFile } from "./find-commits.js";
import type { Trigger } from "./trigger.js";

export interface Change extends Commits {
  comparison: Comparison;
  /** Set if the compare request returned every patch. */
  patches: Patches | undefined;
}

/**
 * Takes each commit and blob from the checkout where it has them, and else from the API. The working tree is never
 * read: it holds the test merge, whose line numbers are not the head's.
 */
export async function readChange(trigger: Trigger, client: Client, checkout: Checkout | undefined): Promise<Change> {
  const { files, testMerge, ...found } = await findCommits(trigger, client, checkout);
  // Commits that a force-push discarded are not part of the base.
  const commits = trigger.baseBranch === undefined ? { ...found, base: found.fork } : found;

  const api = new ApiObjects(client);
  const list = async (commit: string | undefined): Promise<Listing> =>
    commit === undefined ? new Map() : ((await checkout?.listing(commit)) ?? api.list(commit));
  const readBlobs: ReadBlobs = async (ids) => {
    const local = (await checkout?.readBlobs(ids)) ?? new Map<string, never>();
    return new Map([...local, ...(await api.read(ids.filter((id) => !local.has(id))))]);
  };

  const base = await list(commits.base);
  const fork = commits.fork === commits.base ? base : await list(commits.fork);
  const listed = (files && withChanges(fork, files)) ?? (await list(commits.head));
  const head = testMerge ? withMergedChanges(fork, await list(testMerge), listed) : listed;
  const patches = files && new Map(files.map(({ filename, patch }) => [filename, patch]));
  return { ...commits, comparison: compareListings({ base, fork, head }, readBlobs), patches };
}

/**
 * Applies what the test merge changed to its first parent. Each file is taken from the head, whose line numbers the
 * comments need, unless the base has moved it.
 */
function withMergedChanges(parent: Listing, merge: Listing, head: Listing): Listing {
  return new Map([...merge].map(([path, id]) => [path, id === parent.get(path) ? id : (head.get(path) ?? id)]));
}

/** Saves fetching the head's tree. Undefined if a file may be a symbolic link or a submodule, as only a tree has modes. */
function withChanges(fork: Listing, files: ChangedFile[]): Listing | undefined {
  const listing = new Map(fork);
  for (const { filename, status, previous_filename: previous } of files) {
    if (status === "removed") listing.delete(filename);
    if (status === "renamed" && previous) listing.delete(previous);
  }
  for (const { filename, sha, patch } of files.filter(({ status }) => status !== "removed")) {
    // A link's text has no line end, and a submodule is shown as one line in a fixed format.
    if (!sha || !patch || /\n\\ No newline at end of file$|\n\+Subproject commit /.test(patch)) return undefined;
    listing.set(filename, sha);
  }
  return listing;
}
