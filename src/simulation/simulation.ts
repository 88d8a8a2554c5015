import type { MigrationSet } from "../migrations/migration-set.js";
import type { Database } from "../database/database.js";
import type { Dialect } from "../database/dialect.js";
import type { Event, EventOf, Subject } from "../database/events.js";
import type { Alternative, History, Migration, Tool } from "../migrations/history.js";
import type { Span } from "../source/site.js";
import type { CombinedHistory, OtherBranches } from "./other-branches.js";
import type { OutOfOrder } from "./out-of-order.js";

export interface SetHistory {
  set: MigrationSet;
  history: History;
}

export interface ChangedHistory extends SetHistory {
  /** The base branch's history. Absent when the set is new. */
  before: History | undefined;
  /** The same set together with each other branch that adds to it. */
  withOthers?: CombinedHistory[];
}

/** A migration under review, and what it did. */
export interface MigrationRun {
  migration: Migration;
  /** `edited` is merged already, so its names are deployed. `audited` comes from `--all`. */
  status: "added" | "edited" | "audited";
  /** For an edited migration, only what the edit brought. */
  events: Event[];
  /** The events of `down`, run straight after `up`, less the failures that both have. Absent without a rollback. */
  rollback?: Event[] | undefined;
  alternatives: { alternative: Alternative; events: Event[] }[];
}

/** What a change did to merged migrations, so that a fresh database no longer runs what a deployed one has run. */
export type Rewrite =
  | { type: "edited" | "inserted" | "squashed" | "replaced" | "support-edited"; span: Span }
  /** Many deleted files count as one cause, and `span` lies in the first. */
  | { type: "deleted"; span: Span; count: number }
  | { type: "version-changed" | "renumbered"; span: Span; from: string; to: string }
  | { type: "upgraded"; span: Span | undefined; from: string; to: string };

/** One difference between a fresh database and a deployed one. The cause is absent where it is not known. */
export type Divergence = { cause: Rewrite | undefined } &
  /** `rename` gave the fresh name, where the statement that made the object did not. */
  (
    | { type: "renamed"; deployed: Subject; fresh: Subject; rename?: EventOf<"renamed"> | undefined }
    | { type: "vanished"; deployed: Subject }
    | { type: "appeared"; fresh: Subject }
    /** Only a fresh database fails here. `pin` is the object at fault, and the name that its statement gave before. */
    | {
        type: "fails";
        fault: EventOf<"rejected" | "bad-version">;
        pin?: { subject: Subject; name: string } | undefined;
      }
    /** Merged work has a new version, so a deployed database runs it again and fails. */
    | { type: "reruns"; fault: EventOf<"rejected"> }
  );

/** One object, as a migration names it and as the committed dump does. */
export interface DumpMismatch {
  made: Subject;
  dumped: Subject;
}

/** One set of migrations on one dialect: all that a rule may look at. */
export interface Simulation {
  set: MigrationSet;
  tool: Tool;
  dialect: Dialect;
  /** The database after the change. */
  database: Database;
  runs: MigrationRun[];
  /** Faults of the files under review that running them does not show: `bad-version` and `unanalyzed` events. */
  faults: Event[];
  divergences: readonly Divergence[];
  dumpMismatches: DumpMismatch[];
  /** Every migration of the set after the change, in the tool's order. */
  migrations: readonly Migration[];
  outOfOrder: readonly OutOfOrder[];
  /** The first edit in each merged migration whose checksum the tool verifies. */
  checksumChanges: readonly Span[];
  otherBranches: OtherBranches;
  /** Sentences on what was detected or assumed, the set's own included. */
  notes: string[];
}
