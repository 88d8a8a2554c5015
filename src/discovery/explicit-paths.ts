import type { FileTree } from "../source/file-tree.js";
import { CannotRunError } from "../support/errors.js";
import { pathMatcher } from "../source/path-matcher.js";
import type { Settings } from "../config/settings.js";
import { isWithin } from "../source/tree-paths.js";

/** A mistyped path would otherwise pass every change. */
export async function requireMigrations(settings: Settings, trees: readonly FileTree[]): Promise<void> {
  for (const pattern of [...settings.migrations, ...settings.sets.flatMap((set) => set.migrations)]) {
    const matches = await pathMatcher([pattern]);
    // An empty folder has a placeholder file, and a Rails application may have pruned all its migrations.
    const counts = (path: string) => matches(path) && /(^|\/)\d[^/]*\.rb$|\.(sql|(git)?keep)$/i.test(path);
    const isPruned = (tree: FileTree) =>
      /(^|\/)db\/migrate$/.test(pattern) &&
      ["schema.rb", "structure.sql"].some((dump) => tree.paths.has(pattern.replace(/migrate$/, dump)));
    if (!trees.some((tree) => isPruned(tree) || holds(tree, counts))) {
      throw new CannotRunError(
        `No migrations match ${pattern || "."}: it holds no numbered .rb file and no .sql file.`,
      );
    }
  }
  for (const { dump } of settings.sets) {
    if (dump && !trees.some((tree) => tree.paths.has(dump)))
      throw new CannotRunError(`The dump ${dump} is not in the repository.`);
  }
  const { workingDirectory } = settings;
  if (workingDirectory && !trees.some((tree) => holds(tree, (path) => isWithin(workingDirectory, path)))) {
    throw new CannotRunError(`The working directory ${workingDirectory} holds no file of the repository.`);
  }
}

function holds(tree: FileTree, test: (path: string) => boolean): boolean {
  for (const path of tree.paths) if (test(path)) return true;
  return false;
}
