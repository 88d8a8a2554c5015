import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from "node:fs";
import { join, sep } from "node:path";
import { messageOf } from "../support/errors.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "../source/decode.js";
import { DEAD_LINK, type Blob, type Listing } from "./blob-tree.js";

const ON_DISK = "disk:";
const SKIPPED_FOLDERS = new Set([".git", "node_modules"]);

/** The id of a file whose content is not a known blob. */
export const diskId = (path: string): string => ON_DISK + path;
export const isDiskId = (id: string): boolean => id.startsWith(ON_DISK);

/** A folder on disk. No path and no symbolic link leads out of it. */
export class Folder {
  readonly root: string;

  constructor(root: string) {
    this.root = realpathSync.native(root);
  }

  /** Every file below the root, for a folder that git does not know. */
  listing(): Listing {
    const listing = new Map<string, string>();
    const folders = [""];
    for (const folder of folders) {
      for (const entry of this.#entries(folder)) {
        const path = folder + entry.name;
        if (!entry.isDirectory()) listing.set(path, diskId(path));
        else if (!SKIPPED_FOLDERS.has(entry.name)) folders.push(`${path}/`);
      }
    }
    return listing;
  }

  /** Where the file really is. Undefined where that is outside the folder, or nowhere. */
  locate(path: string): string | undefined {
    try {
      const real = realpathSync.native(join(this.root, path));
      return real.startsWith(join(this.root, sep)) ? real : undefined;
    } catch {
      return undefined;
    }
  }

  read(path: string): Blob {
    const real = this.locate(path);
    return real ? readFromDisk(real) : { problem: DEAD_LINK };
  }

  readBlobs(ids: readonly string[]): Map<string, Blob> {
    return new Map(ids.map((id) => [id, this.read(id.slice(ON_DISK.length))]));
  }

  /** As in git, a folder that may not be opened is skipped, such as a database's data folder. */
  #entries(folder: string): Dirent[] {
    try {
      return readdirSync(join(this.root, folder), { withFileTypes: true });
    } catch {
      return [];
    }
  }
}

export function readFromDisk(path: string): Blob {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return { problem: "it is not a regular file" };
    return stats.size > MAX_FILE_BYTES ? { problem: TOO_LARGE } : readFileSync(path);
  } catch (error) {
    return { problem: `the file cannot be opened: ${systemCause(error)}` };
  }
}

/** Such as `permission denied`, without the code and the absolute path around it. */
export function systemCause(error: unknown): string {
  const message = messageOf(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
