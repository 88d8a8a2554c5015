import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { folderOf, inFolder, isWithin, nameOf } from "../../../source/tree-paths.js";

/** A package's folder, then those of the packages in the same repository that it requires, directly or not. */
export async function withRequiredPackages(tree: FileTree, root: string): Promise<string[]> {
  const isSibling = (path: string) => nameOf(path) === "composer.json" && !/(^|\/)vendor\//.test(path);
  const manifests = await readTexts(tree, [...tree.paths].filter(isSibling));
  const names = new Map([...manifests].map(([path, text]) => [path, /"name"\s*:\s*("[^"]+\/[^"]+")/.exec(text)?.[1]]));
  const roots = new Set([root]);
  for (const each of roots) {
    const required = /"require"\s*:\s*\{[^}]*/.exec(manifests.get(inFolder(each, "composer.json")) ?? "")?.[0] ?? "";
    for (const [path, name] of names) if (name && required.includes(name)) roots.add(folderOf(path));
  }
  // A monorepo's own package holds all the others.
  const isWhole = [...roots].some((each) => each !== root && isWithin(each, root));
  const inner = isWhole ? [...manifests.keys()].map(folderOf) : [...roots];
  return [root, ...inner.filter((each) => !isWithin(each, root))];
}
