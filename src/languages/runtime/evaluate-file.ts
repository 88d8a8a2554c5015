import type { Database } from "../../database/database.js";
import { withFileBudget } from "../../database/file-budget.js";
import { topOf } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { Jump, NotAnalyzed, Raised, Unreadable } from "./signals.js";

export type Direction = "up" | "down";

/** Runs `work`, which evaluates a file against a database. Whatever stops the evaluation becomes an event. */
export function evaluateFile(db: Database, file: SourceFile, direction: Direction, work: () => void): void {
  const top = topOf(file);
  try {
    withFileBudget(db, file, () => db.keepingSearchPath(work));
  } catch (error) {
    if (error instanceof Unreadable) db.log.unreadable(error.span ?? top, error.message);
    else if (error instanceof RangeError) db.log.unreadable(top, "the code nests or recurses too deeply to evaluate");
    else if (error instanceof NotAnalyzed) db.log.unanalyzed(top, error.message, "every table");
    else if (!(error instanceof Raised || error instanceof Jump)) throw error;
    // A rollback that raises says that the migration cannot be rolled back, which is no fault.
    else if (error instanceof Raised && direction === "up") {
      const site = error.span.file === file ? error.span : top;
      db.log.unanalyzed(site, "the migration raises an exception here, so the rest of it was skipped", "every table");
    }
  }
}
