import type { Listing } from "./blob-tree.js";

/**
 * What may stay the same in a rename, strongest first. Likeness of content is not among them:
 * any two short migrations are mostly alike.
 */
const LIKENESSES: ((path: string, id: string) => string)[] = [
  (_path, id) => id,
  // The same number, under another title.
  (path) => path.replace(/(^|\/)(V?\d+(?:[._-]\d+)*)_[^/.]*(?=[^/]*$)/i, "$1$2"),
  // The same title, under another number.
  (path) => path.replace(/(^|\/)V?\d[\d._-]*(?=_)/gi, "$1"),
  // The same numbered file, in another folder.
  (path) => /(?:^|\/)(V?\d[^/]*)$/i.exec(path)?.[1] ?? path,
];

/** Pairs each path that is gone with the one that took its place, where exactly one did. */
export function findRenames(gone: Listing, come: Listing): Map<string, string> {
  const renames = new Map<string, string>();
  const sources = new Map(gone);
  const targets = new Map(come);
  for (const likeness of LIKENESSES) {
    if (!sources.size || !targets.size) break;
    const candidates = uniqueBy(targets, likeness);
    for (const [key, from] of uniqueBy(sources, likeness)) {
      const to = candidates.get(key);
      if (from === undefined || to === undefined) continue;
      renames.set(from, to);
      sources.delete(from);
      targets.delete(to);
    }
  }
  return renames;
}

/** A key that several paths share has no path. */
function uniqueBy(listing: Listing, keyOf: (path: string, id: string) => string): Map<string, string | undefined> {
  const paths = new Map<string, string | undefined>();
  for (const [path, id] of listing) {
    const key = keyOf(path, id);
    paths.set(key, paths.has(key) ? undefined : path);
  }
  return paths;
}
