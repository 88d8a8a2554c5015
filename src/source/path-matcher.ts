import picomatch from "picomatch";
import type { FileTree } from "./file-tree.js";
import { isWithin } from "./tree-paths.js";

/** A pattern matches a path, and all that lies beneath that path. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const globs = patterns.filter((pattern) => /[*?[{(]/.test(pattern)).flatMap((glob) => [glob, `${glob}/**`]);
  const matchesGlob = globs.length ? picomatch(globs, { dot: true }) : undefined;
  return (path) => patterns.some((pattern) => isWithin(pattern, path)) || (matchesGlob?.(path) ?? false);
}

/** Whether a folder or glob holds a file whose path has this form. */
export function hasMatch(tree: FileTree, pattern: string, form: RegExp): boolean {
  const matches = pathMatcher([pattern]);
  for (const path of tree.paths) if (matches(path) && form.test(path)) return true;
  return false;
}
