import type { Comparison, FileTree } from "../source/file-tree.js";
import type { Folder } from "../git/folder.js";
import { withComparison, withTree } from "../git/workspace.js";
import { requireMigrations } from "../discovery/explicit-paths.js";
import { touchesMigrations } from "../discovery/relevance.js";
import type { Settings } from "../config/settings.js";
import { CannotRunError } from "../support/errors.js";
import type { CheckOptions, CheckResult, NamesOptions } from "./options.js";
import { emptyReport, type CheckReport, type NamesReport } from "../findings/report.js";
import { verdictOf } from "../findings/verdict.js";
import { settingsOf } from "./settings-of.js";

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

export async function checkComparison(comparison: Comparison, settings: Settings): Promise<CheckResult> {
  await requireMigrations(settings, [comparison.merged, comparison.base]);
  if (!touchesMigrations(comparison.changes, settings)) return withVerdict(emptyReport(), settings);
  const [{ simulateChange }, { review }] = await loadReview();
  const report = review(await simulateChange(comparison, settings), settings);
  const changed = comparison.changes.map(({ path }) => path);
  return withVerdict(await withSkipped(report, settings, comparison.merged, changed), settings);
}

export async function checkTree(tree: FileTree, settings: Settings): Promise<CheckResult> {
  await requireMigrations(settings, [tree]);
  const [{ simulateAll }, { review }] = await loadReview();
  return withVerdict(await withSkipped(review(await simulateAll(tree, settings), settings), settings, tree), settings);
}

export async function namesInTree(tree: FileTree, settings: Settings): Promise<NamesReport> {
  await requireMigrations(settings, [tree]);
  const { listNames } = await import("./list-names.js");
  return withSkipped(await listNames(tree, settings), settings, tree);
}

const loadReview = () => Promise.all([import("../simulation/simulate.js"), import("../review/review.js")]);

/** Adds a note on each folder of migrations that was left out. */
async function withSkipped<Report extends NamesReport>(
  report: Report,
  settings: Settings,
  tree: FileTree,
  changed?: string[],
): Promise<Report> {
  const { notesOnSkipped } = await import("../discovery/find-sets.js");
  return { ...report, notes: [...report.notes, ...(await notesOnSkipped(settings, tree, changed))] };
}

function withVerdict(report: CheckReport, { failOn }: Settings): CheckResult {
  return { ...report, verdict: verdictOf(report, failOn) };
}
