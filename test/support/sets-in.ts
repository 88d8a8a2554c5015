import { notesOnSkipped } from "../../src/discovery/unchecked-migrations.js";
import { findSets } from "../../src/discovery/find-sets.js";
import { loadSettings } from "../../src/check/settings.js";
import type { SettingsOverrides } from "../../src/config/settings.js";
import { treeOf, type Files } from "./trees.js";

/** The sets in a tree, each also as a line such as `db/migrate rails 2 mysql`. A `?` marks guessed dialects. */
export async function setsIn(files: Files, overrides: SettingsOverrides = {}) {
  const tree = treeOf(files);
  const settings = await loadSettings(overrides, tree);
  const { sets, skipped } = await findSets(settings, tree);
  const lines = sets.map(
    (set) =>
      `${set.name} ${set.layout} ${set.files.length} ${set.dialects.map(({ label }) => label).join("+")}${set.dialectsGuessed ? "?" : ""}`,
  );
  return { sets, lines: lines.sort(), skipped: notesOnSkipped(skipped) };
}

export const filled = (text: string, ...paths: string[]): Files =>
  Object.fromEntries(paths.map((path) => [path, text]));
