import { isObject, isTypeKind, type Named } from "../../../database/model.js";
import type { Execution } from "../execution.js";
import { Raised } from "../session.js";
import { tokenize } from "../parse/tokens.js";

/**
 * A condition such as `NOT EXISTS (… conname = 'x')` may find another object than the one that its branch creates.
 * Records each creation that the branch skips only because of an object with the same name.
 */
export function recordSkipped(run: Execution, condition: string, holds: () => boolean, runBranch: () => void): void {
  const { db } = run;
  const { catalog, log } = db;
  const isCause = (named: Named) => {
    let wouldHold = false;
    log.dryRun(() => {
      catalog.remove(named);
      wouldHold = holds();
    });
    return wouldHold;
  };
  const literals = tokenize(condition).filter(({ kind }) => kind === "string");
  const mentioned = literals.flatMap(({ value }) => [...catalog.named(db.stored(value.split(".").at(-1) ?? ""))]);
  for (const existing of mentioned.filter((named) => (isObject(named) || isTypeKind(named.kind)) && isCause(named))) {
    const events = log.dryRun(() => {
      catalog.remove(existing);
      try {
        log.catching(() => true, runBranch);
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
      }
    });
    for (const event of events) {
      if (event.type !== "created" || event.subject.name !== existing.name) continue;
      log.skipped(event.subject, existing, event.site);
    }
  }
}
