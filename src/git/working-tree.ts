import { join, extname } from "node:path";
import { CannotRunError } from "../support/errors.js";
import { listedId, type Listing } from "./blob-tree.js";
import { only } from "./comparison.js";
import { diskId, readFromDisk, isDiskId, type Folder } from "./folder.js";
import type { Repository } from "./repository.js";

const LIST_FILES = ["ls-files", "-z", "-t", "--stage", "--deleted", "--others", "--exclude-standard"];

/** Tracked and untracked files, for a comparison. One that is as the index has it keeps its blob's id. */
export async function listWorkingTree(repository: Repository): Promise<Listing> {
  const entries = await repository.git.run([...LIST_FILES, "--modified"], await withoutFilters(repository));
  return listingOf(entries, ["C", "M"]);
}

/** The same files where nothing is compared. All come from the disk, but those that a sparse checkout leaves out. */
export async function listFilesOnDisk({ git }: Repository): Promise<Listing> {
  return listingOf(await git.run(LIST_FILES), ["H", "M"]);
}

/** `onDisk` are the tags of `ls-files -t` whose files are not to be read from their blobs. */
function listingOf(entries: string, onDisk: readonly string[]): Listing {
  const listing = new Map<string, string>();
  const deleted: string[] = [];
  for (const entry of entries.split("\0")) {
    const tag = entry.charAt(0);
    if (tag === "?") {
      if (!entry.endsWith("/")) listing.set(entry.slice(2), diskId(entry.slice(2)));
      continue;
    }
    const tab = entry.indexOf("\t");
    const path = entry.slice(tab + 1);
    const id = listedId(entry.slice(2, 8), entry.slice(9, tab - 2));
    if (!id) continue;
    if (tag === "R") deleted.push(path);
    else listing.set(path, onDisk.includes(tag) ? diskId(path) : id);
  }
  for (const path of deleted) listing.delete(path);
  return listing;
}

/**
 * To tell whether a file is modified, git would run it through the clean filter that its attributes name. These
 * settings turn all filters off where the repository defines one, or asks at its top for one such as Git LFS.
 */
async function withoutFilters({ git, location }: Repository): Promise<string[]> {
  const mayDefineOne = /filter|include|worktreeconfig/i.test(textOf(join(location.gitFolder, "config")) ?? "filter");
  if (!mayDefineOne && !textOf(join(git.folder, ".gitattributes"))?.includes("filter")) return [];
  const keys = await git.run(["config", "--list", "--name-only"]);
  const filters = new Set(keys.match(/^filter\..+(?=\.(clean|process)$)/gm));
  // `git -c` ends a key at its first `=`.
  const unstoppable = [...filters].find((filter) => filter.includes("="));
  if (unstoppable) throw new CannotRunError(`git would run ${unstoppable} on the working tree. Use --head HEAD.`);
  return [...filters].flatMap((filter) => [`${filter}.clean=`, `${filter}.process=`, `${filter}.required=false`]);
}

function textOf(path: string): string | undefined {
  const content = readFromDisk(path);
  return Buffer.isBuffer(content) ? content.toString() : undefined;
}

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
