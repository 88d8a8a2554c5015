import { checkComparison, checkTree, namesInTree } from "../../src/check/check.js";
import { loadSettings } from "../../src/check/settings.js";
import type { SettingsOverrides } from "../../src/config/settings.js";
import { applyEdits, planEdits } from "../../src/cli/fix/apply.js";
import type { Finding } from "../../src/findings/report.js";
import { comparisonOf, treeOf, type Change, type Files } from "./trees.js";

/** Checks a change that exists only in memory. With `all`, it audits the base and the head together. */
export async function checkFiles({
  base,
  head,
  fork,
  all,
  ...overrides
}: Change & SettingsOverrides & { all?: boolean }) {
  const comparison = comparisonOf({ base, head, fork });
  const settings = await loadSettings(overrides, comparison.merged);
  return all ? checkTree(comparison.merged, settings) : checkComparison(comparison, settings);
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
