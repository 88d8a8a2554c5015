import type { SqlOrigin } from "../../../languages/runtime/embedded-sql.js";
import { NotAnalyzed } from "../../../languages/runtime/signals.js";
import type { Site, TextEdit } from "../../../source/site.js";
import { nameOf, toArray, type Value } from "../../../languages/ruby/values.js";
import type { Options } from "./options.js";

/** A schema call needs a value that the evaluator could not work out. */
export class NotKnown extends NotAnalyzed {
  constructor(readonly what: string) {
    super(`${what} cannot be known without running the code`);
  }
}

/** Where a call's source holds a name: in its `name:` option, or as its last or next to last argument. */
export type Slot = "name" | "last argument" | "next to last argument";

/** The place in the source that a command came from. */
export interface Origin extends SqlOrigin {
  /** Without a slot, the site offers no edit of a name. */
  site(slot?: Slot): Site;
  /** The origin of an object that an option creates, such as the index of `index: true`. */
  within(option: "index" | "foreign_key"): Origin;
  /** The origin of one of several objects that a single call creates. No edit can change that object alone. */
  shared(): Origin;
  /** The origin of the call's rollback, in which a rename's arguments are swapped. */
  inverted(): Origin;
  /** The origin of an index statement under `Migration[4.2]`, which removes an index by its default name. */
  legacy(): Origin;
  /** Replaces an option, or removes it and adds a statement after the call. */
  rewriteOption(key: string, to: { option: string } | { statement: string }): TextEdit[] | undefined;
  /** Adds an option whose value is a symbol. */
  setOption(key: string, name: string): TextEdit[] | undefined;
  /** Moves options of the call into the nested option that this origin is `within`. */
  moveOptionsIn(keys: readonly string[]): TextEdit[] | undefined;
  /** Closes the list of columns before the options that were written inside it. */
  moveOptionsOutOfList(): TextEdit[] | undefined;
}

/** One schema call. */
export interface Command {
  name: string;
  args: readonly Value[];
  options: Options;
  block?: ((table?: Receiver) => void) | undefined;
  origin: Origin;
  /** Why the call may not run. */
  uncertainty?: string | undefined;
  /** Changes the commands that the block sends to its table, as an older migration version does. */
  adaptTable?: ((command: Command, table: string) => Command) | undefined;
}

/** A connection, or the `t` of a table block. */
export interface Receiver {
  /** Returns undefined for a method that the receiver does not have. */
  receive(command: Command): Value | undefined;
  /** The table's name, for a `t`. */
  readonly table?: string;
}

export function knownName(value: Value | undefined, what: string): string {
  const name = typeof value === "number" ? String(value) : nameOf(value);
  if (name === undefined) throw new NotKnown(what);
  return name;
}

/** A name as Ruby code. */
export const symbol = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? `:${name}` : JSON.stringify(name));

export const knownNames = (value: Value | undefined, what: string): string[] =>
  toArray(value ?? null)
    .flat()
    .map((item) => knownName(item, what));

/** A placeholder for an unknown column or table that the object's name does not depend on. */
export const NOT_KNOWN = "?";

/** Only a default name depends on the columns, so an explicitly named object may have unknown ones. */
export function columnsFor<Columns>(name: string | undefined, read: () => Columns): Columns | string[] {
  try {
    return read();
  } catch (error) {
    if (name !== undefined && error instanceof NotKnown) return [NOT_KNOWN];
    throw error;
  }
}
