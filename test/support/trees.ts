import { createHash } from "node:crypto";
import { BlobTrees } from "../../src/git/blob-tree.js";
import { compareListings } from "../../src/git/comparison.js";

/** Contents by path. Null stands for a file that is not there. */
export type Files = Record<string, string | Uint8Array | null>;

function memoryStore() {
  const blobs = new Map<string, Uint8Array>();
  const list = (files: Files) => {
    const listing = new Map<string, string>();
    for (const [path, content] of Object.entries(files)) {
      if (content === null) continue;
      const id = createHash("sha1").update(content).digest("hex");
      blobs.set(id, Buffer.from(content));
      listing.set(path, id);
    }
    return listing;
  };
  return { list, read: async () => blobs };
}

export function treeOf(files: Files) {
  const { list, read } = memoryStore();
  return new BlobTrees(read).of(list(files));
}

export interface Change {
  /** The base branch's tip. */
  base?: Files;
  /** Only what the head adds, changes or (with null) deletes. */
  head?: Files;
  /** The files when the branch was cut, where the base has moved on since. */
  fork?: Files;
}

export function comparisonOf({ base = {}, fork = base, head = {} }: Change) {
  const { list, read } = memoryStore();
  return compareListings({ base: list(base), fork: list(fork), head: list({ ...fork, ...head }) }, read);
}
