import { isWithin } from "./tree-paths.js";

/** A pattern takes in what it matches and all that lies beneath. */
export async function pathMatcher(patterns: readonly string[]): Promise<(path: string) => boolean> {
  const globs = patterns.filter((pattern) => /[*?[{(]/.test(pattern)).flatMap((glob) => [glob, `${glob}/**`]);
  const matchesGlob = globs.length ? (await import("picomatch")).default(globs, { dot: true }) : undefined;
  return (path) => patterns.some((pattern) => isWithin(pattern, path)) || (matchesGlob?.(path) ?? false);
}
