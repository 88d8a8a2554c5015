import type { Database } from "../database/database.js";
import type { Bystanders, Migration } from "../readers/history.js";
import { runUp } from "./run-migration.js";

/** Replays a history without its bystanders, and from then on watches for any question that they might have answered. */
export class PartialReplay {
  /** Once it is set, nothing that came of this database counts. */
  needsTheRest = false;

  constructor(db: Database, migrations: readonly Migration[], bystanders: Bystanders) {
    const watch = (name?: string) => {
      this.needsTheRest ||= name === undefined || bystanders.mayTouch(name);
    };
    for (const migration of migrations) {
      if (this.needsTheRest) return;
      if (bystanders.includes(migration)) continue;
      db.catalog.onRead = bystanders.staysApart(migration) ? undefined : watch;
      runUp(db, migration);
    }
    db.catalog.onRead = watch;
  }
}
