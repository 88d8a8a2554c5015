import { extname } from "node:path";
import type { Listing } from "./blob-tree.js";
import { only } from "./comparison.js";
import { isDiskId, type Folder } from "./folder.js";

/**
 * Gives a file on disk the id that it has in an earlier listing, where it differs at most in its line ends.
 * So neither an undone edit nor a move looks like new content.
 */
export async function recognizeBlobs(listing: Listing, folder: Folder, earlier: readonly Listing[]): Promise<Listing> {
  if (![...listing.values()].some(isDiskId)) return listing;
  const gone = earlier.flatMap((each) => [...only(each, listing)]);
  const goneIds = gone.map(([, id]) => id);
  const goneExtensions = new Set(gone.map(([path]) => extname(path)));
  const recognized = new Map(listing);
  for (const [path, id] of listing) {
    if (!isDiskId(id)) continue;
    const own = earlier.flatMap((each) => each.get(path) ?? []);
    const candidates = own.length || !goneExtensions.has(extname(path)) ? own : goneIds;
    const content = candidates.length ? folder.read(path) : undefined;
    if (!Buffer.isBuffer(content)) continue;
    const { blobId } = await import("./blob-id.js");
    const withLf = Buffer.from(content.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
    const ids = [content, withLf].map((bytes) => blobId(bytes, candidates[0] ?? ""));
    recognized.set(path, ids.find((each) => candidates.includes(each)) ?? id);
  }
  return recognized;
}
