import type { FileTree, ReadFiles, UnreadableFile } from "../source/file-tree.js";
import type { SourceFile } from "../source/source-file.js";

/** For one other branch. */
export const MOST_FILES = 200;
/** For all other branches together, because their syntax trees are all kept. */
export const MOST_CHARACTERS = 500_000;

export const sizeOf = (files: ReadFiles): number =>
  [...files.values()].reduce((sum, file) => sum + ("text" in file ? file.text.length : 0), 0);

/** Stops at the first file past a limit, which is enough to refuse the branch. */
export async function readUpToLimits(tree: FileTree, paths: readonly string[]): Promise<ReadFiles> {
  const files = new Map<string, SourceFile | UnreadableFile>();
  for (const path of paths.slice(0, MOST_FILES + 1)) {
    for (const [at, file] of await tree.read([path])) files.set(at, file);
    if (sizeOf(files) > MOST_CHARACTERS) break;
  }
  return files;
}
