import type { Settings } from "../config/settings.js";
import { findSets } from "../discovery/find-sets.js";
import { frameworkOf } from "../frameworks/index.js";
import type { Branch, CombinedHistory } from "../simulation/other-branches.js";
import type { ChangedHistory } from "../simulation/simulation.js";
import { withFiles, type Comparison, type ReadFiles } from "../source/file-tree.js";
import type { SourceFile } from "../source/source-file.js";
import { folderOf, isWithin, nameOf } from "../source/tree-paths.js";
import { Budget, MAX_STEPS } from "../support/budget.js";
import { messageOf } from "../support/errors.js";
import { MOST_CHARACTERS, MOST_FILES, sizeOf } from "./branch-limits.js";
import { readHistory } from "./read.js";

/** A branch that may be merged before the change. Its content is not trusted. */
export interface OtherBranch extends Branch {
  /** Every path that the branch adds or changes. */
  paths: readonly string[];
  /** The wanted ones of those files. */
  files: ReadFiles;
}

/** Called only for a change that adds migrations. `notes` say what could not be loaded. */
export type LoadOtherBranches = (
  isWanted: (path: string) => boolean,
) => Promise<{ branches: OtherBranch[]; notes: string[] }>;

/** The steps for one branch, and for all of them together. */
const STEPS_EACH = MAX_STEPS;
const STEPS_IN_ALL = 5 * MAX_STEPS;

/** Gives each history that gains a migration its `withOthers`: the same set with each other branch merged in too. */
export async function addOtherBranches(
  histories: readonly ChangedHistory[],
  load: LoadOtherBranches,
  comparison: Comparison,
  settings: Settings,
): Promise<string[]> {
  const { base, merged } = comparison;
  const growing = histories.filter(({ history }) => history.migrations.some(({ file }) => !base.paths.has(file.path)));
  if (!growing.length || settings.rules["pending-conflict"] === "off") return [];
  const matchers = growing.map(mayBelongTo);
  const isWanted = (path: string) =>
    !base.paths.has(path) && !merged.paths.has(path) && matchers.some((matches) => matches(path));
  const { branches, notes } = await load(isWanted);
  const budget = new Budget(STEPS_IN_ALL);
  const tooLarge = pastSizeLimit(branches);
  for (const branch of branches.filter(({ files }) => files.size)) {
    try {
      if (branch.files.size > MOST_FILES) throw new Error(`it adds more than ${MOST_FILES} migration files`);
      if (tooLarge.has(branch))
        throw new Error(`the limit is ${MOST_CHARACTERS / 1000} kB of migrations for all other branches together`);
      const own = new Budget(STEPS_EACH, budget);
      for (const changed of growing) {
        const combined = await readCombined(changed, branch, comparison, settings);
        if (combined) (changed.withOthers ??= []).push({ ...combined, budget: own });
      }
    } catch (error) {
      branch.onUnchecked?.();
      notes.push(`Conflicts with ${branch.label} were not checked: ${messageOf(error).replace(/\.$/, "")}.`);
    }
  }
  return notes;
}

/** The smallest branches go first, so that a large one costs only its own check. */
function pastSizeLimit(branches: readonly OtherBranch[]): Set<OtherBranch> {
  let total = 0;
  const bySize = branches.toSorted((left, right) => sizeOf(left.files) - sizeOf(right.files));
  return new Set(bySize.filter(({ files }) => (total += sizeOf(files)) > MOST_CHARACTERS));
}

/** Judges by the path alone, so that few of another branch's files need to be fetched. */
function mayBelongTo({ set }: ChangedHistory): (path: string) => boolean {
  const framework = frameworkOf(set.layout);
  // A file without a number in its name has a folder to itself, as in `20240101_users/up.sql`.
  const folders = [...new Set(set.files.map((path) => folderOf(/\d/.test(nameOf(path)) ? path : folderOf(path))))];
  return (path) => framework.watches(path) && folders.some((folder) => isWithin(folder, path));
}

async function readCombined(
  { set, history }: ChangedHistory,
  { label, url, onUnchecked, paths, files }: OtherBranch,
  { base, merged }: Comparison,
  settings: Settings,
): Promise<Omit<CombinedHistory, "budget"> | undefined> {
  const shared = new Set(paths);
  const theirs = new Map(files);
  // A stacked branch keeps its copy of a migration that this change has since renumbered.
  for (const { file, downFile } of history.migrations.filter(({ file }) => !base.paths.has(file.path))) {
    for (const [path, other] of files) {
      const isCopy = (own?: SourceFile) => "text" in other && other.text === own?.text && sameTitle(path, own.path);
      if (isCopy(file)) shared.add(file.path);
      if (isCopy(file) || isCopy(downFile)) theirs.delete(path);
    }
  }
  const tree = withFiles(merged, theirs);
  const combined = (await findSets(settings, tree, { among: [], isOlderTree: true })).sets.find(
    ({ name }) => name === set.name,
  );
  if (!combined?.files.some((path) => theirs.has(path))) return undefined;
  const combinedHistory = await readHistory({ ...set, files: combined.files }, tree);
  return { branch: { label, url, onUnchecked }, history: combinedHistory, theirs: new Set(theirs.keys()), shared };
}

const sameTitle = (left: string, right: string): boolean => left.replace(/\d/g, "") === right.replace(/\d/g, "");
