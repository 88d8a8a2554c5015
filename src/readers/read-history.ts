import type { FileTree } from "../changes/file-tree.js";
import type { MigrationSet } from "../config/migration-set.js";
import { tuneForShortRun } from "../engine-tuning.js";
import type { History } from "./history.js";

/** Loads the set's reader only now, so that a change without migrations loads no parser. */
export async function readHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  await tuneForShortRun();
  if (set.layout === "rails") return (await import("./rails/history.js")).readRailsHistory(set, tree);
  return (await import("./sql/history.js")).readSqlHistory(set, tree);
}
