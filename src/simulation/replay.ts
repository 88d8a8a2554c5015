import { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import type { Event, EventOf, Subject } from "../database/events.js";
import type { SchemaObject } from "../database/model.js";
import type { Dump, History, Migration } from "../migrations/history.js";
import { loadDump } from "./load-dump.js";
import { runUnderReview, runUp } from "./run-migration.js";
import type { MigrationRun } from "./simulation.js";

/** What it takes to compare one replay with another. */
interface Trace {
  faults: EventOf<"rejected" | "bad-version">[];
  /** Each object as it was made, whatever became of it. */
  made: Subject[];
  lastRenames: Map<SchemaObject, EventOf<"renamed">>;
}

/** A database that is built as the framework builds a fresh one, migration by migration. */
export class Replay {
  /** How many migrations it has been given. */
  position = 0;
  /** A trace takes memory, so it is kept only on request. */
  isTraced = false;

  private constructor(
    readonly db: Database,
    readonly notes: string[] = [],
    /** The dump that the database was loaded from. The migrations that it covers are not run. */
    private readonly dump?: Dump,
    readonly trace: Trace = { faults: [], made: [], lastRenames: new Map() },
  ) {}

  /** An empty database, or the loaded dump for a framework that starts from that. */
  static start({ dump, startsFromDump }: Pick<History, "dump" | "startsFromDump">, dialect: Dialect): Replay {
    if (!dump || !startsFromDump) return new Replay(new Database(dialect));
    const loaded = loadDump(dump, dialect);
    const path = `\`${dump.file.path}\``;
    if (!("db" in loaded))
      return new Replay(new Database(dialect), [`${path} was not used for ${dialect.title}: ${loaded.unusable}.`]);
    const note = `A fresh ${dialect.title} database loads ${path}, so the migrations that it lists were not run.`;
    return new Replay(loaded.db, [note], dump);
  }

  /** A copy that goes its own way from here. Copying takes a fraction of the time that replaying does. */
  fork(): Replay {
    const [catalog, trace] = this.db.catalog.copyWith(this.trace);
    const fork = new Replay(new Database(catalog.dialect, catalog), this.notes, this.dump, trace);
    return Object.assign(fork, { position: this.position, isTraced: this.isTraced });
  }

  run(migration: Migration): Event[] {
    return this.#advance(migration) ? this.#keep(runUp(this.db, migration)) : [];
  }

  /** Runs a migration with its rollback. */
  review(migration: Migration, status: MigrationRun["status"]): MigrationRun | undefined {
    if (!this.#advance(migration)) return undefined;
    const run = runUnderReview(this.db, migration, status);
    this.#keep(run.events);
    return run;
  }

  /** Whether the migration is to run. */
  #advance(migration: Migration): boolean {
    this.position++;
    return !this.dump?.covers(migration);
  }

  #keep(events: Event[]): Event[] {
    const { faults, made, lastRenames } = this.trace;
    for (const event of this.isTraced ? events : []) {
      if (event.type === "rejected" || event.type === "bad-version") faults.push(event);
      else if (event.type === "created" && event.subject.object) made.push(event.subject);
      else if (event.type === "renamed" && event.subject.object) lastRenames.set(event.subject.object, event);
    }
    return events;
  }
}
