import type { Database } from "../../database/database.js";
import type { Event } from "../../database/events.js";
import { contentsOf, type Table, type SchemaObject } from "../../database/model.js";
import { keepAsPossible, type Reach } from "../../database/uncertainty.js";
import type { Site, Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Budget } from "../../support/budget.js";

/** What every interpreter asks of the framework that it runs under. */
export interface LanguageHost {
  /** Absent where the interpreter is to have one of its own. */
  readonly budget?: Budget | undefined;
  /** Runs one of several exclusive branches in isolation, so that their changes never conflict. */
  aside(work: () => void): void;
  /** Reports syntax that the interpreter does not follow. */
  unsupported(span: Span, what: string): void;
}

/** A schema statement takes about as long as this many steps of an interpreter. */
export const STATEMENT_STEPS = 100;
const WHY = "it is changed under a condition that is not known";

/** One file evaluated against one database. A framework extends this with the calls that it answers. */
export abstract class Evaluation implements LanguageHost {
  /** How many calls of `aside` are in progress. */
  protected asideDepth = 0;
  /** The unknown conditions that need no more listing. */
  readonly listedConditions = new Set<string>();

  constructor(
    readonly db: Database,
    readonly file: SourceFile,
  ) {}

  get budget(): Budget | undefined {
    return this.db.catalog.budget;
  }

  /** The call in the migration's own file that led to code in another file. Undefined if that code changes no schema. */
  protected abstract callerOf(span: Span): Site | undefined;

  aside(work: () => void): void {
    this.asideDepth++;
    try {
      runAside(this.db, work);
    } finally {
      this.asideDepth--;
    }
  }

  unsupported(span: Span, what: string): void {
    const site = span.file === this.file ? span : this.callerOf(span);
    if (site) this.db.log.unanalyzed(site, `${what} cannot be analyzed, and may change the schema`, "every table");
  }

  /** Lists a change of names that rests on an unknown condition, once for each condition. */
  listConditional(site: Site, method: string, condition: string | undefined): void {
    if (!condition || this.listedConditions.has(condition)) return;
    this.listedConditions.add(condition);
    this.db.log.unanalyzed(site, `\`${method}\` may or may not run, because ${condition}`);
  }

  /** Lists a call whose code was not read. The tables that it may change become uncertain. */
  listUnknownCall(site: Site, method: string, tables: readonly Table[] | "every table", reach?: Reach): string {
    const reason = `\`${method}\` is not defined in the repository's migration code, and may change the schema`;
    this.db.log.unanalyzed(site, reason, tables, reach);
    return reason;
  }
}

/**
 * Runs one of several exclusive branches and undoes it, so that they never conflict in the schema. The branch's faults
 * are kept, and exactly what it changed becomes uncertain.
 */
export function runAside({ catalog, log }: Database, work: () => void): void {
  const tables = new Map<Table, Partial<Table>>();
  const objects = new Map<SchemaObject, SchemaObject>();
  let { unknown } = catalog;
  let events: Event[] = [];
  log.dryRun(() => {
    events = log.capture(work);
    unknown = { ...catalog.unknown };
    for (const table of catalog.tables()) {
      const { name, uncertainty, stillKnown, possible, unknownAttachments, possibleColumns } = table;
      // Every conditional change makes its table uncertain, and every change to an index or constraint is an event.
      if (uncertainty || events.length)
        tables.set(table, { name, uncertainty, stillKnown, possible, unknownAttachments, possibleColumns });
      if (events.length) for (const object of contentsOf(table)) objects.set(object, { ...object });
    }
  });

  for (const [table, after] of tables) {
    if (!catalog.has(table) || after.name !== table.name)
      unknown = { tables: unknown.tables ?? WHY, types: unknown.types ?? WHY };
    else if (events.length || after.uncertainty !== table.uncertainty) catalog.update(table, after);
  }
  catalog.update(catalog.unknown, unknown);
  for (const table of events.length ? catalog.tables() : []) {
    if (tables.get(table)?.name !== table.name) log.markUncertain(table, WHY);
    for (const object of contentsOf(table)) {
      const after = objects.get(object);
      const why = after?.name === object.name ? after.uncertainty : WHY;
      if (why && !object.uncertainty) catalog.update(object, { uncertainty: why });
    }
  }
  for (const [object, after] of objects) {
    const isNew = !catalog.has(object) || after.name !== object.name;
    if (isNew && catalog.has(object.table)) keepAsPossible(catalog, after, WHY);
  }
  for (const event of events) {
    if (event.type === "unanalyzed") log.record(event, event.site, event.uncertainty);
    if (event.type === "rejected")
      log.conditionally(event.uncertainty ?? WHY, () => log.reject(event.rejection, event.site));
  }
}
