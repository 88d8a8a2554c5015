import { join } from "node:path";
import { CannotRunError } from "../support/errors.js";
import { readFromDisk } from "./folder.js";
import type { Repository } from "./repository.js";

/**
 * To tell whether a file is modified, git would run it through the clean filter that its attributes name. These
 * settings turn all filters off where the repository defines one, or asks at its top for one such as Git LFS.
 */
export async function withoutFilters({ git, location }: Repository): Promise<string[]> {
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
