import type { Settings } from "../config/settings.js";
import { FRAMEWORKS } from "../frameworks/index.js";
import { pathsOf, type FileChange } from "../source/file-tree.js";
import { mayBeMigration } from "./unchecked-migrations.js";

/** Judges by paths alone, so that most changes end here without a file being read. */
export function touchesMigrations(changes: readonly FileChange[], { sets }: Pick<Settings, "sets">): boolean {
  return pathsOf(changes).some(
    (path) =>
      FRAMEWORKS.some((framework) => framework.watches(path)) ||
      mayBeMigration(path) ||
      sets.some(({ dump }) => dump === path),
  );
}
