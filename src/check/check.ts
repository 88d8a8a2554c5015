import type { Settings } from "../config/settings.js";
import { requireMigrations, touchesMigrations } from "../discovery/paths.js";
import { notesOnSkipped } from "../discovery/unchecked-migrations.js";
import { emptyReport, type NamesReport } from "../findings/report.js";
import { withVerdict, type CheckResult } from "../findings/verdict.js";
import type { Skipped } from "../migrations/candidate.js";
import type { Comparison, FileTree } from "../source/file-tree.js";
import type { LoadOtherBranches } from "./other-branches.js";

/** Imported late, so that a change without migrations does not load them. */
const loadStages = () => import("./stages.js");

/** Checks the migrations that a change touches: discover, read, simulate, review. */
export async function checkComparison(
  comparison: Comparison,
  settings: Settings,
  loadOthers?: LoadOtherBranches,
): Promise<CheckResult> {
  requireMigrations(settings, [comparison.merged, comparison.base]);
  if (!touchesMigrations(comparison.changes, settings)) return withVerdict(emptyReport(), settings.failOn);
  const { findTouchedSets, readChanged, addOtherBranches, simulateChange, review } = await loadStages();

  const { sets, skipped } = await findTouchedSets(comparison, settings);
  const histories = await readChanged(sets, comparison);
  const notes = loadOthers ? await addOtherBranches(histories, loadOthers, comparison, settings) : [];
  const simulations = histories.flatMap((each) => simulateChange(each, comparison.changes));
  const report = review(simulations, settings);
  report.notes.push(...notes);
  report.skipped = filesIn(skipped);
  return withVerdict(withSkipped(report, skipped), settings.failOn);
}

/** Checks every migration, through the same stages. */
export async function checkTree(tree: FileTree, settings: Settings): Promise<CheckResult> {
  requireMigrations(settings, [tree]);
  const { findSets, readAll, simulateAll, review } = await loadStages();

  const { sets, skipped } = await findSets(settings, tree);
  const histories = await readAll(sets, tree);
  const report = review(histories.flatMap(simulateAll), settings);
  if (!sets.length) report.skipped = filesIn(skipped);
  return withVerdict(withSkipped(report, skipped), settings.failOn);
}

/** Lists what a fresh database holds after all migrations. */
export async function namesInTree(tree: FileTree, settings: Settings): Promise<NamesReport> {
  requireMigrations(settings, [tree]);
  const { findSets, readAll, listNames } = await loadStages();

  const { sets, skipped } = await findSets(settings, tree);
  return withSkipped(listNames(await readAll(sets, tree)), skipped);
}

const filesIn = (skipped: readonly Skipped[]): string[] => [...new Set(skipped.flatMap(({ files }) => files))];

function withSkipped<Report extends NamesReport>(report: Report, skipped: readonly Skipped[]): Report {
  return { ...report, notes: [...report.notes, ...notesOnSkipped(skipped)] };
}
