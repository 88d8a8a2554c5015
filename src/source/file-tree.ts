import type { SourceFile } from "./source-file.js";

/** A file that exists and cannot be read as text. `problem` names the cause. */
export interface UnreadableFile {
  path: string;
  line: number;
  problem: string;
}

export type ReadFiles = ReadonlyMap<string, SourceFile | UnreadableFile>;

/** One state of a repository: a commit, the working tree or a tree behind the API. A tree is never written to. */
export interface FileTree {
  /** Every file and symbolic link, relative to the repository, with `/`. */
  readonly paths: ReadonlySet<string>;
  /**
   * Reads many files in one batch, leaving out the absent ones. A file that is the same in the trees of one
   * `Comparison` is the same object in each, so that a reader parses it once.
   */
  read(paths: readonly string[]): Promise<Map<string, SourceFile | UnreadableFile>>;
}

export interface FileChange {
  status: "added" | "modified" | "renamed" | "deleted";
  path: string;
  /** Set for a rename. */
  previousPath?: string;
}

export interface Comparison {
  /** The base branch's tip. */
  base: FileTree;
  /** Where the head left the base. A file that both sides changed since then is the head's own in `merged`. */
  fork: FileTree;
  /** The base's tip with `changes` laid over it. Changed files are the head's own, so lines are the head's. */
  merged: FileTree;
  /** What the head changed since it left the base. */
  changes: readonly FileChange[];
}

/** A renamed file gives both its paths. */
export const pathsOf = (changes: readonly FileChange[]): string[] =>
  changes.flatMap(({ path, previousPath }) => (previousPath ? [path, previousPath] : [path]));

/** Those of the files that exist and can be read as text, in the order given. */
export async function readFiles(tree: FileTree, paths: readonly string[]): Promise<SourceFile[]> {
  const present = [...new Set(paths)].filter((path) => tree.paths.has(path));
  return present.length ? textFilesIn(await tree.read(present), present) : [];
}

export const readTexts = async (tree: FileTree, paths: readonly string[]): Promise<Map<string, string>> =>
  new Map((await readFiles(tree, paths)).map(({ path, text }) => [path, text]));

export const textFilesIn = (files: ReadFiles, paths: readonly string[]): SourceFile[] =>
  paths.flatMap((path) => files.get(path) ?? []).filter((file) => "text" in file);

/** A tree in which these files are added, or take the place of the tree's own. */
export function withFiles(tree: FileTree, files: ReadFiles): FileTree {
  return {
    paths: new Set([...tree.paths, ...files.keys()]),
    read: async (paths) =>
      new Map([...(await tree.read(paths)), ...[...files].filter(([path]) => paths.includes(path))]),
  };
}

/** The comparison that results if the head edits these files too. */
export function withEdits(comparison: Comparison, files: ReadFiles): Comparison {
  const unchanged = [...files.keys()].filter((path) => !comparison.changes.some((change) => change.path === path));
  const changes = [...comparison.changes, ...unchanged.map((path) => ({ status: "modified" as const, path }))];
  return { ...comparison, merged: withFiles(comparison.merged, files), changes };
}
