import type { FileTree } from "../source/file-tree.js";
import type { MigrationSet } from "../migrations/migration-set.js";
import { tuneForShortRun } from "./engine-tuning.js";
import type { History } from "../migrations/history.js";

/** Loads the set's reader only now, so that a change without migrations loads no parser. */
export async function readHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  await tuneForShortRun();
  if (set.layout === "rails") return (await import("../frameworks/rails/history.js")).readRailsHistory(set, tree);
  return (await import("../frameworks/sql-files/history.js")).readSqlHistory(set, tree);
}
