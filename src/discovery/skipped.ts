import type { Skipped } from "../migrations/candidate.js";
import { groupBy } from "../support/collections.js";

/** One sentence for each reason why files that look like migrations were not checked. */
export function notesOnSkipped(skipped: readonly Skipped[]): string[] {
  return [...groupBy(skipped, ({ why }) => why)].map(([why, group]) => {
    const others = group.length > 1 ? ` (and ${group.length - 1} more like it)` : "";
    return `\`${group[0].name}\` was not checked${others}: ${why}.`;
  });
}
