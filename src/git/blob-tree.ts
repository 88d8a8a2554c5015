import { posix } from "node:path";
import { decodeFile } from "../source/decode.js";
import type { SourceFile } from "../source/source-file.js";
import type { FileTree, UnreadableFile } from "../source/file-tree.js";

/** Each file's path, and an id that is the same wherever the content is. */
export type Listing = ReadonlyMap<string, string>;

/** A file's content, or why there is none. */
export type Blob = Uint8Array | { problem: string };

/** Reads one batch, and leaves out the ids that it does not have. */
export type ReadBlobs = (ids: readonly string[]) => Promise<ReadonlyMap<string, Blob>>;

export const DEAD_LINK = "the symbolic link leads to no file in the repository";
const LINK = "link:";
const MAX_LINKS = 8;

/** A listing's id for an entry with this git mode. Undefined for a folder or a submodule. */
export function listedId(mode: string, blobId: string): string | undefined {
  if (mode === "120000") return LINK + blobId;
  return mode.startsWith("100") ? blobId : undefined;
}

/** Makes trees that share what they read: no blob is fetched twice, and no file is decoded twice. */
export class BlobTrees {
  readonly #batches = new Map<string, ReturnType<ReadBlobs>>();
  readonly #files = new Map<string, SourceFile | UnreadableFile>();

  constructor(private readonly readBlobs: ReadBlobs) {}

  of(listing: Listing): FileTree {
    let paths: ReadonlySet<string> | undefined;
    return {
      get paths() {
        return (paths ??= new Set(listing.keys()));
      },
      read: (wanted) => this.#read(listing, wanted),
    };
  }

  async #read(listing: Listing, paths: readonly string[]): Promise<Map<string, SourceFile | UnreadableFile>> {
    const ids = await this.#followLinks(listing, paths);
    const blobs = await this.#blobs([...ids.values()].filter((id) => id !== undefined));
    const files = new Map<string, SourceFile | UnreadableFile>();
    for (const [path, id] of ids) {
      const key = `${id ?? LINK}\0${path}`;
      let file = this.#files.get(key);
      if (!file) {
        const blob = id === undefined ? { problem: DEAD_LINK } : blobs.get(id);
        file =
          blob instanceof Uint8Array
            ? decodeFile(path, blob)
            : { path, line: 1, problem: blob?.problem ?? "the file's content is missing from this clone" };
        this.#files.set(key, file);
      }
      files.set(path, file);
    }
    return files;
  }

  /** A link is looked up in the listing and never on disk, so it cannot lead outside. */
  async #followLinks(listing: Listing, paths: readonly string[]): Promise<Map<string, string | undefined>> {
    const targets = new Map(paths.filter((path) => listing.has(path)).map((path) => [path, path]));
    const linkAt = (path: string) => {
      const id = listing.get(path);
      return id?.startsWith(LINK) ? id.slice(LINK.length) : undefined;
    };
    for (let depth = 0; depth < MAX_LINKS; depth++) {
      const links = [...targets].flatMap(([path, at]) => {
        const id = linkAt(at);
        return id === undefined ? [] : [{ path, at, id }];
      });
      if (!links.length) break;
      const blobs = await this.#blobs(links.map(({ id }) => id));
      for (const { path, at, id } of links) {
        const blob = blobs.get(id);
        const target = blob instanceof Uint8Array ? Buffer.from(blob).toString() : "/";
        targets.set(path, posix.isAbsolute(target) ? target : posix.join(posix.dirname(at), target));
      }
    }
    return new Map([...targets].map(([path, at]) => [path, linkAt(at) ? undefined : listing.get(at)]));
  }

  async #blobs(ids: readonly string[]): Promise<Map<string, Blob | undefined>> {
    const unread = [...new Set(ids)].filter((id) => !this.#batches.has(id));
    if (unread.length) {
      const batch = this.readBlobs(unread);
      for (const id of unread) this.#batches.set(id, batch);
    }
    const batches = new Set(ids.flatMap((id) => this.#batches.get(id) ?? []));
    const contents = new Map(await Promise.all([...batches].map(async (batch) => [batch, await batch] as const)));
    return new Map(
      ids.map((id) => {
        const batch = this.#batches.get(id);
        return [id, batch && contents.get(batch)?.get(id)];
      }),
    );
  }
}
