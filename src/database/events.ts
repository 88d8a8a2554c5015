import type { Site, Span, TextEdit } from "../source/site.js";
import type { Limit } from "./dialect.js";
import type { FormerName } from "./former-names.js";
import type { Definition, Kind, Naming, SchemaObject } from "./model.js";

/** A table, type, column, index, constraint, trigger or policy as it stood when an event happened. */
export interface Subject extends Omit<Definition, "kind" | "references"> {
  kind: Kind;
  name: string;
  /** The name as the migration wrote it, where the server truncated it to `name`. */
  written?: string | undefined;
  /** Carries its schema only outside the default one. Null for a sequence that no table owns. */
  table: string | null;
  naming: Naming;
  /** The statement that gave the object this name. */
  site: Site;
  references?: { table: string; columns: readonly string[] } | undefined;
  /** The catalog's own entry, which identifies the object across events and shows its final state. Absent for a table, type or column. */
  object?: SchemaObject | undefined;
}

/** What a removal or rename looked for. */
export interface Lookup {
  kinds: readonly Kind[];
  /** Null where the statement names no table. */
  table: string | null;
  name?: string | undefined;
  columns?: readonly string[] | undefined;
  referencedTable?: string | undefined;
  /** A cause that only the reader knows, such as a name that the framework inferred. Both texts are whole sentences. */
  obstacle?: { why: string; remedy: string; edits?: TextEdit[] | undefined } | undefined;
  /** The name as the migration spelled it, where it had no quotes and the server folded it to `name`. */
  unquoted?: string | undefined;
  /** The schemas that were searched: the one in the name, or else the search path. */
  schemas?: readonly string[] | undefined;
}

/** The statement that changed a name, where the name followed a renamed table or column. */
export interface RenameCause {
  of: "table" | "column";
  from: string;
  to: string;
}

/** What the database knew, at the time of a miss, of the names that the look-up used. */
export interface Whereabouts {
  /** Something that has the name, and is of another kind or on another table. */
  holder?: Subject | undefined;
  /** The statement that took the name away. */
  former?: FormerName | undefined;
  /** The rename that took the referenced table's name away. */
  referencedNow?: { name: string; span: Span } | undefined;
}

/** What the server or the framework refused, and why. */
export type Rejection = {
  by: "framework" | "server";
  /** A whole sentence on the circumstances, such as why a handler does not help. */
  note?: string | undefined;
  /** Set when a rename produced the name. */
  renamed?: { from: Subject; cause?: RenameCause | undefined } | undefined;
} & (
  | { reason: "too-long"; subject: Subject; limit: Limit }
  | { reason: "collision"; subject: Subject; existing: Subject }
  | { reason: "reserved"; subject: Subject; why: string }
  /** `candidates` are the objects that might have been meant, in no order. */
  | ({ reason: "not-found"; lookup: Lookup; candidates: Subject[] } & Whereabouts)
  | { reason: "ambiguous"; lookup: Lookup; matches: Subject[] }
  /** A foreign key needs the index `subject`. `column` is set when dropping that column is what was refused. */
  | {
      reason: "in-use";
      subject: Subject;
      foreignKey: Subject;
      column?: string | undefined;
      /** No plain index can take its place. */
      needsUnique?: boolean;
    }
);

export type Happening =
  | { type: "created"; subject: Subject }
  | { type: "dropped"; subject: Subject }
  | { type: "renamed"; from: Subject; subject: Subject; cause?: RenameCause | undefined }
  /** `objects` are the table's, as they stood before any name followed the rename. */
  | { type: "owner-renamed"; cause: RenameCause; table: string; objects: Subject[] }
  | { type: "truncated"; subject: Subject; written: string; limit: Limit }
  | { type: "rejected"; rejection: Rejection }
  | { type: "skipped"; subject: Subject; existing: Subject }
  | { type: "missed"; lookup: Lookup; candidates: Subject[] }
  /** A look-up asked for an object that had been rejected. It is not reported again, but a fix must update it too. */
  | { type: "mentioned"; subject: Subject; lookup: Lookup }
  /** An option that reads as if it made an index, and does not. `remedy` is the code that would. */
  | {
      type: "ignored-option";
      option: string;
      subject: Subject;
      remedy: string;
      edits?: TextEdit[] | undefined;
      /** The framework raises on the option instead of ignoring it. */
      raises?: boolean | undefined;
      /** A whole sentence on what the option does instead. */
      effect?: string | undefined;
      /** A name that the option gives by accident, and that the edits take away. */
      retires?: string | undefined;
    }
  /** The framework will not load the migration. `problem` and `remedy` are whole sentences. */
  | { type: "bad-version"; problem: string; remedy: string; other?: Site | undefined; edits?: TextEdit[] | undefined }
  /** `whole` is set when nothing in the file could be read. */
  | { type: "unanalyzed"; reason: string; whole?: boolean };

export type Event = Happening & {
  site: Site;
  /** Why this is a guess. A finding that rests on a guess is at most a warning. */
  uncertainty?: string | undefined;
  /** The event happened under a condition whose value is not known. */
  conditional?: boolean;
};

export type EventOf<Type extends Event["type"]> = Extract<Event, { type: Type }>;

export const isRejection = (event: Event): event is EventOf<"rejected"> => event.type === "rejected";
