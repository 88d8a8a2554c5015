import { findSets } from "../../src/discovery/find-sets.js";
import { loadSettings } from "../../src/check/settings.js";
import type { SettingsOverrides } from "../../src/config/settings.js";
import { Database } from "../../src/database/database.js";
import { readHistory } from "../../src/check/read.js";
import { treeOf, type Files } from "./trees.js";

/** Sorted `table.name` labels, as recordings of real engines have them. */
export const labelsOf = (names: { table: string | null; name: string }[]) =>
  [...new Set(names.filter(({ table, name }) => table && name).map(({ table, name }) => `${table}.${name}`))].sort();

/** Runs a history, then rolls its last `count` migrations back. Gives what each rollback did, in that order. */
export async function rollBack(files: Files, overrides: SettingsOverrides, count: number) {
  const tree = treeOf(files);
  const {
    sets: [set],
  } = await findSets(await loadSettings(overrides, tree), tree);
  const { migrations } = await readHistory(set, tree);
  const db = new Database(set.dialects[0]);
  for (const migration of migrations) migration.up(db);
  return migrations
    .toReversed()
    .slice(0, count)
    .map((migration) => {
      const events = db.log.capture(() => migration.down?.(db));
      return {
        rejections: events.flatMap((event) =>
          event.type === "rejected" && !event.uncertainty ? [event.rejection] : [],
        ),
        names: labelsOf(db.catalog.objects().map((object) => db.log.describe(object))),
      };
    });
}
