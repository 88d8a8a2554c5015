import { topOf } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { Budget, MAX_STEPS, OverBudget } from "../support/budget.js";
import type { Catalog } from "./catalog.js";
import type { Database } from "./database.js";

/** How many runs have exceeded their budget. A dry run does not take that back. */
const overruns = new WeakMap<Catalog, number>();

/** A dump needs more than a migration, and many endless files must not each take the full time. */
function stepsFor({ text }: SourceFile, earlierOverruns: number): number {
  return (text.length > 500_000 ? 2 * MAX_STEPS : MAX_STEPS) / 2 ** Math.min(earlierOverruns, 5);
}

/** Runs one file, and gives up on it if it takes too long. SQL that the file sends shares its budget. */
export function withFileBudget({ catalog, log }: Database, file: SourceFile, work: () => void): void {
  if (catalog.budget) {
    work();
    return;
  }
  const forgetMost = log.forgetter();
  catalog.budget = new Budget(stepsFor(file, overruns.get(catalog) ?? 0), catalog.sharedBudget);
  try {
    work();
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    catalog.budget = undefined;
    overruns.set(catalog, (overruns.get(catalog) ?? 0) + 1);
    forgetMost();
    log.unreadable(topOf(file), error.message);
  } finally {
    catalog.budget = undefined;
  }
}
