import { OverBudget } from "../support/budget.js";

/** What fits in memory at once. The rows of an `INSERT` or a `COPY` are skipped, and do not count. */
const LIMITS = { statements: 200_000, tokens: 750_000 };

export function requireWithinLimit(what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what]) throw new OverBudget(`the SQL has more than ${LIMITS[what]} ${what}`);
}
