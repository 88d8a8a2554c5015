import { statSync } from "node:fs";
import { resolve } from "node:path";
import { CannotRunError } from "../support/errors.js";
import { BlobTrees, type Listing, type ReadBlobs } from "./blob-tree.js";
import { findCommits, likelyRange, type Refs } from "./commits.js";
import { compareListings } from "./comparison.js";
import type { Comparison, FileTree } from "../source/file-tree.js";
import { Folder, isDiskId } from "./folder.js";
import { NoRepositoryError } from "./git.js";
import { Repository } from "./repository.js";
import { listFilesOnDisk, listWorkingTree, recognizeBlobs } from "./working-tree.js";

/** What a command that was started in a folder can read. */
interface Workspace<Content> {
  content: Content;
  /** The folder that the command was started in, relative to the repository. */
  prefix: string;
  /** The files on disk, where the content is theirs and not a commit's. */
  folder: Folder | undefined;
  /** Sentences on what was assumed. */
  notes: string[];
}

/** Another branch. `compare` gives what it changes in the base, or undefined where the two share no commit. */
export interface OtherRef {
  ref: string;
  compare: () => Promise<Comparison | undefined>;
}

/** One state: a commit, the working tree, or a plain folder where there is no git. */
export async function withTree<Result>(
  start: string,
  head: string | undefined,
  use: (workspace: Workspace<FileTree>) => Promise<Result>,
): Promise<Result> {
  const plainFolder = () => {
    const folder = new Folder(start);
    const content = new BlobTrees((ids) => Promise.resolve(folder.readBlobs(ids))).of(folder.listing());
    return use({ content, prefix: "", folder, notes: [] });
  };
  const repository = await openRepository(start).catch((error: unknown) => {
    if (head !== undefined || !(error instanceof NoRepositoryError)) throw error;
  });
  if (!repository) return plainFolder();
  try {
    const { prefix } = repository.location;
    const folder = folderOf(repository, head);
    const listing = await (folder
      ? listFilesOnDisk(repository)
      : repository.listing(await repository.commit(head ?? "HEAD")));
    // Git lists nothing in a folder that it ignores.
    if (folder && prefix && ![...listing.keys()].some((path) => path.startsWith(`${prefix}/`)))
      return await plainFolder();
    return await use({ content: new BlobTrees(blobsOf(repository, folder)).of(listing), prefix, folder, notes: [] });
  } finally {
    repository.close();
  }
}

export async function withComparison<Result>(
  start: string,
  refs: Refs & { against?: readonly string[] },
  use: (workspace: Workspace<Comparison> & { others: OtherRef[] }) => Promise<Result>,
): Promise<Result> {
  const repository = await openRepository(start, likelyRange(refs));
  try {
    const folder = folderOf(repository, refs.head);
    const commits = await findCommits(repository, refs);
    const listings = new Map<string, Promise<Listing>>();
    const list = (id: string | undefined): Promise<Listing> => {
      if (id === undefined) return Promise.resolve(new Map());
      const listing = listings.get(id) ?? repository.listing(id);
      listings.set(id, listing);
      return listing;
    };
    const [listed, base, fork] = await Promise.all([
      folder ? listWorkingTree(repository) : list(commits?.head),
      list(commits?.base),
      list(commits?.fork),
    ]);
    const head = folder ? await recognizeBlobs(listed, folder, [...new Set([fork, base])]) : listed;
    const content = compareListings({ base, fork, head }, blobsOf(repository, folder));
    const others: OtherRef[] = [];
    for (const ref of new Set(refs.against)) {
      const tip = await repository.commit(ref);
      const compare = async () => {
        const ancestor = commits && (await repository.mergeBase(commits.base, tip));
        if (!ancestor) return undefined;
        return compareListings({ base, fork: await list(ancestor), head: await list(tip) }, repository.readBlobs);
      };
      others.push({ ref, compare });
    }
    const note = commits
      ? `Compared with \`${commits.ref}\`.`
      : "The repository has no commit yet, so every file is new.";
    return await use({
      content,
      prefix: repository.location.prefix,
      folder,
      others,
      notes: refs.base === undefined ? [note] : [],
    });
  } finally {
    repository.close();
  }
}

async function openRepository(start: string, range?: [string, string]): Promise<Repository> {
  if (!statSync(start, { throwIfNoEntry: false })?.isDirectory()) throw new CannotRunError(`${start} is not a folder.`);
  return Repository.open(resolve(start), {}, range);
}

function folderOf({ location: { root } }: Repository, head: string | undefined): Folder | undefined {
  return head === undefined && root !== undefined ? new Folder(root) : undefined;
}

function blobsOf(repository: Repository, folder: Folder | undefined): ReadBlobs {
  if (!folder) return repository.readBlobs;
  return async (ids) => {
    const stored = repository.readBlobs(ids.filter((id) => !isDiskId(id)));
    return new Map([...folder.readBlobs(ids.filter(isDiskId)), ...(await stored)]);
  };
}
