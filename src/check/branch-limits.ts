import type { FileTree, ReadFiles } from "../source/file-tree.js";

/** For one other branch. */
export const MOST_FILES = 200;
/** For all other branches together, because their syntax trees are all kept. */
export const MOST_CHARACTERS = 500_000;

export const sizeOf = (files: ReadFiles): number =>
  [...files.values()].reduce((sum, file) => sum + ("text" in file ? file.text.length : 0), 0);

/** Stops at the first file past a limit, which is enough to refuse the branch. */
export async function readUpToLimits(tree: FileTree, paths: readonly string[]): Promise<ReadFiles> {
  let files: ReadFiles = new Map();
  for (const path of paths.slice(0, MOST_FILES + 1)) {
    if (sizeOf(files) <= MOST_CHARACTERS) files = new Map([...files, ...(await tree.read([path]))]);
  }
  return files;
}
