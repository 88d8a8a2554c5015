import type { Settings } from "../config/settings.js";
import type { NamesReport } from "../findings/report.js";
import type { CheckResult } from "../findings/verdict.js";
import type { Folder } from "../git/folder.js";
import { withComparison, withTree } from "../git/workspace.js";
import type { FileTree } from "../source/file-tree.js";
import { CannotRunError } from "../support/errors.js";
import { checkComparison, checkTree, namesInTree } from "./check.js";
import type { CheckOptions, NamesOptions } from "./options.js";
import { settingsOf } from "./settings.js";

/** A finished check, with what is needed to show it or to act on it. */
export interface CheckRun {
  report: CheckResult;
  settings: Settings;
  /** The files that the report's lines refer to. */
  tree: FileTree;
  /** Set where those files are the ones on disk. */
  folder: Folder | undefined;
}

/** Checks a change, or with `all` every migration, as found from a folder on this machine. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  return withCheck(options, ({ report }) => Promise.resolve(report));
}

/** What a fresh database holds after all migrations. */
export async function names(options: NamesOptions = {}): Promise<NamesReport> {
  return withTree(options.cwd ?? ".", options.head, async ({ content: tree, prefix }) =>
    namesInTree(tree, await settingsOf(options, prefix, tree)),
  );
}

/** The run's tree can be read only until `use` has finished. */
export async function withCheck<Result>(
  options: CheckOptions,
  use: (run: CheckRun) => Promise<Result>,
): Promise<Result> {
  const { cwd = ".", all, base, head } = options;
  if (all && base !== undefined) throw new CannotRunError("--all checks every migration, so it takes no --base.");
  if (all) {
    return withTree(cwd, head, async ({ content: tree, prefix, folder }) => {
      const settings = await settingsOf(options, prefix, tree);
      return use({ report: await checkTree(tree, settings), settings, tree, folder });
    });
  }
  return withComparison(cwd, { base, head }, async ({ content: comparison, prefix, folder, notes }) => {
    const settings = await settingsOf(options, prefix, comparison.merged);
    const report = await checkComparison(comparison, settings);
    report.notes.unshift(...notes);
    return use({ report, settings, tree: comparison.merged, folder });
  });
}
