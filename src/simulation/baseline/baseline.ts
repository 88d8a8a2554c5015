import { Database } from "../../database/database.js";
import type { Dialect } from "../../database/dialect.js";
import type { Event, Lookup, Subject } from "../../database/events.js";
import { isObject, OBJECT_KINDS, type SchemaObject, type Table } from "../../database/model.js";
import type { Migration } from "../../migrations/history.js";
import type { Site } from "../../source/site.js";
import type { ChangePlan } from "../change-plan.js";
import { clearSchemaDrift, evidenceOf } from "./schema-drift.js";
import { freshDatabase } from "../fresh-database.js";
import { loadDump, type LoadedDump } from "./load-dump.js";
import { Reconciliation } from "./reconcile.js";
import { dryRun, runUnderReview, runUp } from "../run-migration.js";
import { fits, nameKey } from "../signature.js";
import type { MigrationRun } from "../simulation.js";

/** The database that the base branch has deployed, built from its migrations and its dump together. */
export class Baseline {
  readonly db: Database;
  readonly notes: string[] = [];
  readonly #open: Reconciliation | undefined;

  constructor(
    private readonly plan: ChangePlan,
    dialect: Dialect,
  ) {
    const { migrations, dump, startsFromDump } = plan.base;
    // A dump that already lists a new migration has drifted, which only a reconciliation allows for.
    if (dump && startsFromDump && ![...plan.added].some((migration) => dump.covers(migration))) {
      const { db, isPending, notes } = freshDatabase(plan.base, dialect);
      this.db = db;
      this.notes.push(...notes);
      for (const migration of migrations.filter(isPending)) runUp(db, migration);
      return;
    }
    this.db = new Database(dialect);
    const loaded = dump && loadDump(dump, dialect);
    if (loaded && "db" in loaded) {
      this.#open = this.#replayWith(loaded, migrations);
      return;
    }
    if (loaded && migrations.length) {
      this.notes.push(`The base's ${dump.file.path} was not used for ${dialect.title}: ${loaded.unusable}.`);
    }
    for (const migration of migrations) runUp(this.db, migration);
  }

  /** Whether a deployed database has an object of this name, as far as the dump agrees. */
  has(subject: Subject): boolean {
    const object = this.#find(subject);
    return object !== undefined && !this.#open?.undumped.has(object);
  }

  /** Like `has`, but also true for an object that the dump merely lacks. */
  mayHave(subject: Subject): boolean {
    return this.#find(subject) !== undefined;
  }

  /** Runs a new migration. */
  review(migration: Migration): MigrationRun {
    const open = this.#open;
    if (!open) return runUnderReview(this.db, migration, "added");
    const suspected = clearSchemaDrift(this.db, migration, open, evidenceOf(open.loaded.dump, migration, this.plan));
    const { events, rollback, alternatives, ...run } = runUnderReview(this.db, migration, "added");
    const qualified = (all: Event[]) => all.map((event) => this.#qualify(event, open));
    return {
      ...run,
      events: [...suspected, ...qualified(events)],
      rollback: rollback && qualified(rollback),
      alternatives: alternatives.map((each) => ({ ...each, events: qualified(each.events) })),
    };
  }

  /** What these new migrations would do, one after the other. */
  dryRun(migrations: readonly Migration[]): Event[] {
    const open = this.#open;
    const events: Event[] = [];
    dryRun(this.db, () => {
      for (const migration of migrations) {
        if (open) clearSchemaDrift(this.db, migration, open, evidenceOf(open.loaded.dump, migration, this.plan));
        for (const event of runUp(this.db, migration)) events.push(open ? this.#qualify(event, open) : event);
      }
    });
    return events;
  }

  #find({ table, name }: Subject): SchemaObject | undefined {
    return [...this.db.catalog.named(name)]
      .filter(isObject)
      .find((object) => object.name === name && this.db.catalog.ownerOf(object) === table);
  }

  #replayWith(loaded: LoadedDump, migrations: readonly Migration[]): Reconciliation {
    const covered = migrations.map((migration) => loaded.dump.covers(migration));
    const point = covered.lastIndexOf(true) + 1;
    const retired = new Set<string>();
    for (const migration of migrations.slice(0, point)) {
      for (const event of runUp(this.db, migration)) {
        const gone = retiredBy(event);
        if (gone) retired.add(nameKey(gone));
      }
    }
    const uncovered = new Set(migrations.filter((_, at) => !covered[at]).map(({ file }) => file));
    const open = new Reconciliation(this.db, loaded, { retired, uncovered });
    for (const migration of migrations.slice(point)) {
      // A badly merged dump has an old version and newer contents.
      clearSchemaDrift(this.db, migration, open, "proven");
      runUp(this.db, migration);
    }
    return open;
  }

  /** A failed lookup is uncertain where the dump and the migrations disagree, or neither would show the object. */
  #qualify(event: Event, open: Reconciliation): Event {
    const miss = event.type === "rejected" ? event.rejection : event;
    if (event.uncertainty || !("candidates" in miss)) return event;
    const { lookup, candidates } = miss;
    const contested = open.contested.find(({ subject }) => fits(subject, lookup));
    if (contested) return { ...event, uncertainty: contested.uncertainty };
    for (const [table, uncertainty] of open.blindSpots) {
      const isSearched =
        [null, this.db.catalog.label(table)].includes(lookup.table) || candidates[0]?.object?.table === table;
      if (isSearched && this.#wouldBeLeftOut(table, lookup, event.site, open.loaded)) return { ...event, uncertainty };
    }
    return event;
  }

  #wouldBeLeftOut(table: Table, { kinds, name, columns = [] }: Lookup, site: Site, { dump }: LoadedDump): boolean {
    return OBJECT_KINDS.filter((kind) => kinds.includes(kind)).some((kind) => {
      const object = this.db.draft(table, { kind, columns, name: name ?? "" }, site);
      return !dump.holds(object) || (name !== undefined && dump.omitsName(object));
    });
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
