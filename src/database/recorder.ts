import type { Site } from "../source/site.js";
import type { Catalog } from "./catalog.js";
import {
  isRejection,
  type Event,
  type EventOf,
  type Happening,
  type Rejection,
  type Subject,
  type Lookup,
} from "./events.js";
import { isObject, type Named, type Table } from "./model.js";
import { markEverythingUncertain, markUncertain, type Reach } from "./uncertainty.js";

/** An event is kept to the end of the check, and each rejection is worded and given a fix. */
const EVENT_STEPS = 25;
const REJECTION_STEPS = 1000;
const KEPT_REJECTIONS = 10;

/** Unwinds to the `catching` call that asked for it, as the server's exception would. */
class Caught extends Error {
  constructor(
    readonly event: EventOf<"rejected">,
    readonly handler: (rejection: Rejection) => boolean,
  ) {
    super(event.rejection.reason);
  }
}

/** The log of one database: what happened, where, and how sure that is. */
export class Recorder {
  #events: Event[] = [];
  #condition: string | undefined;
  readonly #handlers: ((rejection: Rejection) => boolean)[] = [];

  constructor(private readonly catalog: Catalog) {}

  /** Why the code that is running now may not run at all. */
  get condition(): string | undefined {
    return this.#condition;
  }

  /** Runs `work` and returns its events, which do not reach an outer capture. */
  capture(work: () => void): Event[] {
    const outer = this.#events;
    const events = (this.#events = []);
    try {
      work();
    } finally {
      this.#events = outer;
    }
    return events;
  }

  /** Captures `work` and then undoes its changes. */
  dryRun(work: () => void): Event[] {
    return this.catalog.savepoint((undo) => {
      try {
        return this.capture(work);
      } finally {
        undo();
      }
    });
  }

  /** Inside a savepoint, returns a function that rolls back to now. Rejected and unanalyzed events are kept. */
  mark(): () => void {
    const undo = this.catalog.mark();
    const events = this.#events;
    const { length } = events;
    return () => {
      undo();
      for (const event of events.splice(length)) {
        if (event.type === "rejected" || event.type === "unanalyzed") events.push(event);
      }
    };
  }

  /** Returns a function that forgets what is recorded from now on, but for the first few rejections. */
  forgetter(): () => void {
    const events = this.#events;
    const { length } = events;
    return () => events.push(...events.splice(length).filter(isRejection).slice(0, KEPT_REJECTIONS));
  }

  /** Runs code that the real migration may or may not run. Given a reason, whatever it touches becomes uncertain. */
  conditionally<Result>(reason: string | undefined, work: () => Result): Result {
    const outer = this.#condition;
    this.#condition ??= reason;
    try {
      return work();
    } finally {
      this.#condition = outer;
    }
  }

  /** Runs `work` under a `rescue` or `EXCEPTION` clause. A rejection that it handles ends the work and is not reported. */
  catching(handles: (rejection: Rejection) => boolean, work: () => void): EventOf<"rejected"> | undefined {
    this.#handlers.push(handles);
    try {
      work();
      return undefined;
    } catch (error) {
      if (error instanceof Caught && error.handler === handles) return error.event;
      throw error;
    } finally {
      this.#handlers.pop();
    }
  }

  record(happening: Happening, site: Site, uncertainty?: string): void {
    const conditional = this.#condition !== undefined;
    this.catalog.budget?.spend(EVENT_STEPS);
    // A spread with further fields gives each event a hidden class of its own in V8, and every read of one is then slow.
    this.#events.push(Object.assign({}, happening, { site, uncertainty: uncertainty ?? this.#condition, conditional }));
  }

  reject(rejection: Rejection, site: Site, uncertainty?: string): void {
    const handler = this.#handlers.findLast((handles) => handles(rejection));
    if (handler)
      throw new Caught({ type: "rejected", rejection, site, uncertainty: uncertainty ?? this.#condition }, handler);
    this.catalog.budget?.spend(REJECTION_STEPS);
    // A name's length needs no history, unless a rename made the name from what the history holds.
    if (rejection.reason === "too-long" && !rejection.renamed?.cause) {
      this.#events.push({ type: "rejected", rejection, site, conditional: this.#condition !== undefined });
    } else {
      this.record({ type: "rejected", rejection }, site, uncertainty);
    }
  }

  /** Rejects a statement for what it looked up. `found` has the name, but is not what the statement can use. */
  notFound(lookup: Lookup, site: Site, uncertainty?: string, found: readonly Named[] = []): void {
    const candidates = found.map((named) => this.describe(named));
    this.reject({ reason: "not-found", by: "server", lookup, candidates }, site, uncertainty);
  }

  /** Records a creation that a guard skipped, because `existing` has the name. */
  skipped(subject: Subject, existing: Named, site: Site, uncertainty?: string): void {
    this.record({ type: "skipped", subject, existing: this.describe(existing) }, site, uncertainty);
  }

  /** Records a rejection as skipped by `IF [NOT] EXISTS` or a handler. False if neither would hide it. */
  swallow(rejection: Rejection, site: Site, uncertainty?: string): boolean {
    if (rejection.reason === "collision")
      this.record({ type: "skipped", subject: rejection.subject, existing: rejection.existing }, site, uncertainty);
    else if (rejection.reason === "not-found")
      this.record({ type: "missed", lookup: rejection.lookup, candidates: rejection.candidates }, site, uncertainty);
    else return false;
    return true;
  }

  /** Records code that was not analyzed, and marks the tables that it may have changed as uncertain. */
  unanalyzed(site: Site, reason: string, affected: readonly Table[] | "every table" = [], reach?: Reach): void {
    this.record({ type: "unanalyzed", reason }, site);
    this.markUncertain(affected, this.causeAt(site), reach);
  }

  /** Records that nothing in a file could be read. */
  unreadable(site: Site, reason: string): void {
    this.record({ type: "unanalyzed", reason, whole: true }, site);
    this.markUncertain("every table", this.causeAt(site));
  }

  /** The uncertainty that code which was not analyzed leaves behind. */
  causeAt({ file, start }: Site): string {
    return `${file.path}:${file.lineAt(start)} was not analyzed`;
  }

  /** From here on, the tables may differ from what is known, as far as `reach` allows. */
  markUncertain(affected: Table | readonly Table[] | "every table", why: string, reach: Reach = "anything"): void {
    if (affected === "every table") markEverythingUncertain(this.catalog, why, reach);
    else for (const table of [affected].flat()) markUncertain(this.catalog, table, why, reach);
  }

  describe(named: Named): Subject {
    const { catalog } = this;
    catalog.budget?.count(1);
    if (!isObject(named)) {
      const { kind, name, written, site } = named;
      return { kind, name, written, site, table: catalog.label(named), columns: [], naming: { by: "author" } };
    }
    const { references } = named;
    return Object.assign({}, named, {
      table: catalog.ownerOf(named),
      references: references && { table: catalog.label(references.table), columns: references.columns },
      object: named,
    });
  }
}
