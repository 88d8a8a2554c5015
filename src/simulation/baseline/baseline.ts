import type { Database } from "../../database/database.js";
import type { Dialect } from "../../database/dialect.js";
import type { Event, Subject } from "../../database/events.js";
import { isObject, type SchemaObject } from "../../database/model.js";
import type { Migration } from "../../migrations/history.js";
import type { ChangePlan } from "../change-plan.js";
import { Replay } from "../replay.js";
import { clearSchemaDrift, evidenceOf } from "./schema-drift.js";
import { loadDump } from "../load-dump.js";
import { Reconciliation } from "./reconcile.js";
import { runUnderReview, runUp } from "../run-migration.js";
import { nameKey } from "../signature.js";
import type { MigrationRun } from "../simulation.js";

/** The database that the base branch has deployed, built from its migrations and its dump together. */
export class Baseline {
  readonly db: Database;
  readonly notes: string[] = [];
  /** With `keepsStart`, a copy of the database from before the first migration that the change touches. */
  readonly start: Replay | undefined;
  readonly #reconciliation: Reconciliation | undefined;

  constructor(
    private readonly plan: ChangePlan,
    dialect: Dialect,
    keepsStart = false,
  ) {
    const { migrations, dump, startsFromDump } = plan.base;
    // A dump that already lists a new migration has drifted, which only a reconciliation allows for.
    const hasDrifted = startsFromDump === true && [...plan.added].some((migration) => dump?.covers(migration));
    const replay = Replay.start(hasDrifted ? {} : plan.base, dialect);
    this.db = replay.db;
    this.notes.push(...replay.notes);
    const loaded = dump && (hasDrifted || !startsFromDump) ? loadDump(dump, dialect) : undefined;
    if (dump && loaded && "unusable" in loaded && migrations.length)
      this.notes.push(`The base's ${dump.file.path} was not used for ${dialect.title}: ${loaded.unusable}.`);
    const dumped = loaded && "db" in loaded ? loaded : undefined;
    const uncovered = new Set(migrations.filter((each) => dumped?.dump.covers(each) === false).map(({ file }) => file));
    const dumpedAt = migrations.findLastIndex(({ file }) => !uncovered.has(file)) + 1;

    const retired = new Set<string>();
    const runUpTo = (end: number) => {
      for (const migration of migrations.slice(replay.position, end))
        for (const gone of replay.run(migration).map(retiredBy)) if (gone) retired.add(nameKey(gone));
    };
    if (keepsStart && !hasDrifted) {
      replay.isTraced = true;
      runUpTo(Math.min(plan.commonStart, dumpedAt));
      this.start = replay.fork();
      replay.isTraced = false;
    }
    runUpTo(dumpedAt);
    if (!dumped) return;
    this.#reconciliation = new Reconciliation(this.db, dumped, { retired, uncovered });
    for (const migration of migrations.slice(dumpedAt)) {
      // A badly merged dump has an old version and newer contents.
      clearSchemaDrift(this.db, migration, this.#reconciliation, "proven");
      replay.run(migration);
    }
  }

  /** Whether a deployed database has an object of this name, as far as the dump agrees. */
  has(subject: Subject): boolean {
    const object = this.#find(subject);
    return object !== undefined && !this.#reconciliation?.undumped.has(object);
  }

  /** Like `has`, but also true for an object that the dump merely lacks. */
  mayHave(subject: Subject): boolean {
    return this.#find(subject) !== undefined;
  }

  /** Runs a new migration. */
  review(migration: Migration): MigrationRun {
    const suspected = this.#clearDrift(migration);
    const { events, rollback, alternatives, ...run } = runUnderReview(this.db, migration, "added");
    return {
      ...run,
      events: [...suspected, ...this.#qualified(events)],
      rollback: rollback && this.#qualified(rollback),
      alternatives: alternatives.map((each) => ({ ...each, events: this.#qualified(each.events) })),
    };
  }

  /** What these new migrations would do, one after the other. */
  dryRun(migrations: readonly Migration[]): Event[] {
    let events: Event[] = [];
    this.db.log.dryRun(() => {
      events = migrations.flatMap((migration) => {
        this.#clearDrift(migration);
        return this.#qualified(runUp(this.db, migration));
      });
    });
    return events;
  }

  #clearDrift(migration: Migration): Event[] {
    const reconciliation = this.#reconciliation;
    if (!reconciliation) return [];
    const evidence = evidenceOf(reconciliation.loaded.dump, migration, this.plan);
    return clearSchemaDrift(this.db, migration, reconciliation, evidence);
  }

  #qualified(events: Event[]): Event[] {
    return events.map((event) => this.#reconciliation?.qualify(event) ?? event);
  }

  #find({ table, name }: Subject): SchemaObject | undefined {
    return [...this.db.catalog.named(name)]
      .filter(isObject)
      .find((object) => object.name === name && this.db.catalog.ownerOf(object) === table);
  }
}

function retiredBy(event: Event): Pick<Subject, "table" | "name"> | undefined {
  if (event.conditional) return undefined;
  if (event.type === "dropped") return event.subject;
  if (event.type === "renamed") return event.from;
  if (event.type !== "owner-renamed" || event.cause.of !== "table") return undefined;
  const { from, to } = event.cause;
  return { table: event.table.slice(0, -to.length) + from, name: from };
}
