import type { FileTree } from "./file-tree.js";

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
