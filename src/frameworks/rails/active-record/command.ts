import type { Site, TextEdit } from "../../../source/site.js";
import { nameOf, toArray, type Value } from "../ruby/values.js";
import type { Options } from "./options.js";

/** A schema call needs a value that the evaluator could not work out. */
export class NotKnown extends Error {}

/** Where a call's source holds a name: in its `name:` option, or as its last or next to last argument. */
export type Slot = "name" | "last argument" | "next to last argument";

/** The place in the source that a command came from. */
export interface Origin {
  /** Without a slot, the site offers no edit of a name. */
  site(slot?: Slot): Site;
  /** For what an option asks for, such as the index of `index: true`. */
  within(option: "index" | "foreign_key"): Origin;
  /** For one of several objects that a call makes alike, so that no edit can reach it alone. */
  shared(): Origin;
  /** Whether the call is in the migration's own file and ran just once, so that an edit changes nothing else. */
  runsOnce(): boolean;
  /** For the way down, where a rename's arguments trade places. */
  inverted(): Origin;
  /** Writes an option anew, or takes it out and adds a statement after the call. */
  rewriteOption(key: string, to: { option: string } | { statement: string }): TextEdit[] | undefined;
}

/** One schema call. */
export interface Command {
  name: string;
  args: readonly Value[];
  options: Options;
  block?: ((table?: Receiver) => void) | undefined;
  origin: Origin;
  /** Why it may not run. */
  uncertainty?: string | undefined;
  /** Changes the commands that the block sends to its table, as an older migration version does. */
  adaptTable?: ((command: Command, table: string) => Command) | undefined;
}

/** A connection, or the `t` of a table block. */
export interface Receiver {
  /** Undefined for a method that it does not have. */
  receive(command: Command): Value | undefined;
  /** The table's name, for a `t`. */
  readonly table?: string;
}

export function knownName(value: Value | undefined, what: string): string {
  const name = typeof value === "number" ? String(value) : nameOf(value);
  if (name === undefined) throw new NotKnown(what);
  return name;
}

export const knownNames = (value: Value | undefined, what: string): string[] =>
  toArray(value ?? null)
    .flat()
    .map((item) => knownName(item, what));

/** Stands for a column or table that an object's name does not depend on. */
export const NOT_KNOWN = "?";

/** Only a default name needs the columns. An object that is given a name can do without them. */
export function columnsFor<Columns>(name: string | undefined, read: () => Columns): Columns | string[] {
  try {
    return read();
  } catch (error) {
    if (name !== undefined && error instanceof NotKnown) return [NOT_KNOWN];
    throw error;
  }
}
