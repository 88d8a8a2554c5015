import type { Settings } from "../config/settings.js";
import type { NamesReport } from "../findings/report.js";
import type { CheckResult } from "../findings/verdict.js";
import type { Folder } from "../git/folder.js";
import { withComparison, withTree, type OtherRef } from "../git/workspace.js";
import { withEdits, withFiles, type Comparison, type FileTree, type ReadFiles } from "../source/file-tree.js";
import { CannotRunError } from "../support/errors.js";
import { readUpToLimits } from "./branch-limits.js";
import { checkComparison, checkTree, namesInTree } from "./check.js";
import type { OtherBranch } from "./other-branches.js";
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
  /** The same check, with these files in place of the tree's own. */
  recheck: (files: ReadFiles) => Promise<CheckResult>;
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
  const against = [options.against ?? []].flat();
  if (all && against.length) throw new CannotRunError("--all checks no change, so it takes no --against.");
  if (all) {
    return withTree(cwd, head, async ({ content: tree, prefix, folder }) => {
      const settings = await settingsOf(options, prefix, tree);
      const recheck = (files: ReadFiles) => checkTree(withFiles(tree, files), settings);
      return use({ report: await checkTree(tree, settings), settings, tree, folder, recheck });
    });
  }
  return withComparison(
    cwd,
    { base, head, against },
    async ({ content: comparison, prefix, folder, notes, others }) => {
      const settings = await settingsOf(options, prefix, comparison.merged);
      const run = (each: Comparison) => checkComparison(each, settings, (isWanted) => readOthers(others, isWanted));
      const report = await run(comparison);
      report.notes.unshift(...notes);
      return use({
        report,
        settings,
        tree: comparison.merged,
        folder,
        recheck: (files) => run(withEdits(comparison, files)),
      });
    },
  );
}

async function readOthers(others: readonly OtherRef[], isWanted: (path: string) => boolean) {
  const branches: OtherBranch[] = [];
  const notes: string[] = [];
  for (const { ref, compare } of others) {
    const label = `the branch \`${ref}\``;
    const comparison = await compare();
    if (comparison) {
      const paths = comparison.changes.filter(({ status }) => status !== "deleted").map(({ path }) => path);
      // A renamed migration is merged already, and is not the branch's own.
      const added = comparison.changes.filter(({ status }) => status === "added").map(({ path }) => path);
      branches.push({ label, paths, files: await readUpToLimits(comparison.merged, added.filter(isWanted)) });
    } else
      notes.push(`Conflicts with ${label} were not checked: this clone has no ancestor that it shares with the base.`);
  }
  return { branches, notes };
}
