import type { Database } from "../database/database.js";
import type { Event, EventOf, Subject } from "../database/events.js";
import type { SchemaObject } from "../database/model.js";
import type { Migration } from "../migrations/history.js";
import type { FreshDatabase } from "./fresh-database.js";
import { runUnderReview, runUp } from "./run-migration.js";
import type { MigrationRun } from "./simulation.js";

/** A database built as a fresh one is, with the events that are needed to compare it with another. */
export class Replay {
  readonly db: Database;
  readonly faults: EventOf<"rejected" | "bad-version">[] = [];
  /** The runs of the migrations that were passed to `watch`. */
  readonly runs = new Map<Migration, MigrationRun>();
  /** Each object as it was made, whatever became of it. */
  readonly made: Subject[] = [];
  readonly lastRenames = new Map<SchemaObject, EventOf<"renamed">>();

  constructor(private readonly start: FreshDatabase) {
    this.db = start.db;
  }

  run(migration: Migration): void {
    if (this.start.isPending(migration)) this.#keep(runUp(this.db, migration));
  }

  /** Runs a migration and keeps all that it did, its rollback included. */
  watch(migration: Migration): void {
    if (!this.start.isPending(migration)) return;
    const run = runUnderReview(this.db, migration, "edited");
    this.runs.set(migration, run);
    this.#keep(run.events);
  }

  /** The objects that the database ends with. */
  subjects(): Subject[] {
    return this.db.catalog.objects().map((object) => this.db.log.describe(object));
  }

  #keep(events: readonly Event[]): void {
    for (const event of events) {
      if (event.type === "rejected" || event.type === "bad-version") this.faults.push(event);
      else if (event.type === "created" && event.subject.object) this.made.push(event.subject);
      else if (event.type === "renamed" && event.subject.object) this.lastRenames.set(event.subject.object, event);
    }
  }
}
