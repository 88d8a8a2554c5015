import type { FileTree } from "../changes/file-tree.js";

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const isWithin = (folder: string, path: string): boolean =>
  !folder || path === folder || path.startsWith(`${folder}/`);

export const inFolder = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** The folder itself and then each one above it, down to the repository's empty path. */
export const upwardsFrom = (folder: string): string[] => (folder ? [folder, ...upwardsFrom(folderOf(folder))] : [""]);

/** The text of those of the files that exist and can be read, in the order given. */
export async function readTexts(tree: FileTree, paths: readonly string[]): Promise<Map<string, string>> {
  const present = [...new Set(paths)].filter((path) => tree.paths.has(path));
  const files = present.length ? await tree.read(present) : undefined;
  return new Map(
    present.flatMap((path) => {
      const file = files?.get(path);
      return file && "text" in file ? [[path, file.text] as const] : [];
    }),
  );
}
