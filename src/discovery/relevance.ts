import type { FileChange } from "../source/file-tree.js";
import { isCode } from "../frameworks/sql-files/layouts/layout.js";
import type { Settings } from "../config/settings.js";

const RELEVANT = [
  /(^|\/)(Gemfile(\.lock)?|gems\.(rb|locked)|[^/]+\.gemspec)$/,
  /(^|\/)(\d[^/]*|[^/]*schema)\.rb$/i,
  /\.sql$|(^|\/)meta\/_journal\.json$/i,
];

/** Judges by paths alone, so that most changes end here. It may say yes in vain, and never says no wrongly. */
export function touchesMigrations(changes: readonly FileChange[], settings: Pick<Settings, "sets">): boolean {
  const matters = (path: string) =>
    RELEVANT.some((pattern) => pattern.test(path)) || isCode(path) || settings.sets.some((set) => set.dump === path);
  return changes.some(
    ({ path, previousPath }) => matters(path) || (previousPath !== undefined && matters(previousPath)),
  );
}
