import { BlobTrees, type Listing, type ReadBlobs } from "./blob-tree.js";
import type { Comparison, FileChange } from "../source/file-tree.js";
import { findRenames } from "./renames.js";

interface Listings {
  /** The base branch's tip. */
  base: Listing;
  /** The commit at which the head left the base. The default is `base`. */
  fork?: Listing | undefined;
  head: Listing;
}

/** Lays what the head changed since the fork over the base's tip, as merging it would. */
export function compareListings({ base, fork = base, head }: Listings, readBlobs: ReadBlobs): Comparison {
  const merged = new Map(base);
  const touched = new Set<string>();
  let movedInBase: Map<string, string> | undefined;
  const takeOut = (path: string) => {
    // Where the base has moved the file since, that copy is removed, or the migration would appear twice.
    if (fork.has(path) && !base.has(path)) movedInBase ??= findRenames(only(fork, base), only(base, fork));
    const current = movedInBase?.get(path) ?? path;
    merged.delete(current);
    touched.add(current).add(path);
  };
  const written = filtered(head, (id, path) => fork.get(path) !== id);
  for (const path of only(fork, head).keys()) takeOut(path);
  for (const path of written.keys()) takeOut(path);
  for (const [path, id] of written) merged.set(path, id);

  const trees = new BlobTrees(readBlobs);
  return {
    base: trees.of(base),
    fork: trees.of(fork),
    merged: trees.of(merged),
    changes: changesAmong([...touched].sort(), base, merged),
  };
}

/** The entries of `these` whose paths `those` lacks. */
export const only = (these: Listing, those: Listing): Listing => filtered(these, (_id, path) => !those.has(path));

function filtered(listing: Listing, keep: (id: string, path: string) => boolean): Listing {
  const kept = new Map<string, string>();
  // In code that runs once, `forEach` is several times as fast as an iterator.
  listing.forEach((id, path) => {
    if (keep(id, path)) kept.set(path, id);
  });
  return kept;
}

function changesAmong(paths: readonly string[], before: Listing, after: Listing): FileChange[] {
  const part = (listing: Listing): Listing =>
    new Map(
      paths.flatMap((path) => {
        const id = listing.get(path);
        return id === undefined ? [] : [[path, id] as const];
      }),
    );
  const renames = findRenames(only(part(before), after), only(part(after), before));
  const previous = new Map([...renames].map(([from, to]) => [to, from]));
  return paths.flatMap((path): FileChange[] => {
    if (before.get(path) === after.get(path) || renames.has(path)) return [];
    const previousPath = previous.get(path);
    if (previousPath !== undefined) return [{ status: "renamed", path, previousPath }];
    if (!after.has(path)) return [{ status: "deleted", path }];
    return [{ status: before.has(path) ? "modified" : "added", path }];
  });
}
