import type { Settings } from "../config/settings.js";
import { FRAMEWORKS } from "../frameworks/index.js";
import { pathsOf, type FileTree, type FileChange } from "../source/file-tree.js";
import { hasMatch } from "../source/path-matcher.js";
import { isWithin } from "../source/tree-paths.js";
import { CannotRunError } from "../support/errors.js";
import { mayBeMigration } from "./unchecked-migrations.js";

/** What keeps an empty folder in git. */
const PLACEHOLDER = /\.(git)?keep$/i;

/** Refuses configured paths that hold nothing, because a mistyped path would pass every change. */
export function requireMigrations(settings: Settings, trees: readonly FileTree[]): void {
  for (const pattern of [...settings.migrations, ...settings.sets.flatMap((set) => set.migrations)]) {
    const holdsMigrations = (tree: FileTree) =>
      FRAMEWORKS.some((framework) => framework.holdsMigrations(pattern, tree)) || hasMatch(tree, pattern, PLACEHOLDER);
    if (!trees.some(holdsMigrations)) {
      throw new CannotRunError(
        `No migrations match ${pattern || "."}: it holds no file that a supported tool would run.`,
      );
    }
  }
  for (const { dump } of settings.sets) {
    if (dump && !trees.some((tree) => tree.paths.has(dump)))
      throw new CannotRunError(`The dump ${dump} is not in the repository.`);
  }
  const { workingDirectory } = settings;
  if (workingDirectory && !trees.some(({ paths }) => [...paths].some((path) => isWithin(workingDirectory, path)))) {
    throw new CannotRunError(`The working directory ${workingDirectory} holds no file of the repository.`);
  }
}

/** Judges by paths alone, so that most changes end here without a file being read. */
export function touchesMigrations(changes: readonly FileChange[], { sets }: Pick<Settings, "sets">): boolean {
  return pathsOf(changes).some(
    (path) =>
      FRAMEWORKS.some((framework) => framework.watches(path)) ||
      mayBeMigration(path) ||
      sets.some(({ dump }) => dump === path),
  );
}
