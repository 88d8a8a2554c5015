import { checkComparison, checkTree, namesInTree } from "../../src/check/check.js";
import { loadSettings } from "../../src/check/settings.js";
import type { SettingsOverrides } from "../../src/config/settings.js";
import { applyEdits, planEdits } from "../../src/cli/fix/apply.js";
import type { Finding } from "../../src/findings/report.js";
import { comparisonOf, treeOf, type Change, type Files } from "./trees.js";

/** Checks a change that exists only in memory. With `all`, it audits the base and the head together. `others` has other branches' files. */
export async function checkFiles({
  base,
  head,
  fork,
  all,
  others = {},
  ...overrides
}: Change & SettingsOverrides & { all?: boolean; others?: Record<string, Files> }) {
  const comparison = comparisonOf({ base, head, fork });
  const settings = await loadSettings(overrides, comparison.merged);
  const loadOthers = async (isWanted) => {
    const branches = Object.entries(others).map(async ([label, files]) => {
      const paths = Object.keys(files);
      return { label, paths, files: await treeOf(files).read(paths.filter(isWanted)) };
    });
    return { branches: await Promise.all(branches), notes: [] };
  };
  return all ? checkTree(comparison.merged, settings) : checkComparison(comparison, settings, loadOthers);
}

export async function namesOf(files: Files, overrides: SettingsOverrides = {}) {
  const tree = treeOf(files);
  return namesInTree(tree, await loadSettings(overrides, tree));
}

/** The files after one pass of `--fix`. */
export function applySuggestions<Given extends Files>(files: Given, { findings }: { findings: Finding[] }): Given {
  const edited = [...planEdits(findings)].map(([path, edits]) => {
    const text = files[path];
    if (typeof text !== "string") throw new Error(`A suggestion edits ${path}, which is not among the text files`);
    return [path, applyEdits(text, edits)];
  });
  return { ...files, ...Object.fromEntries(edited) };
}
