import type { Rejection } from "../../../database/events.js";
import type { Adapter } from "../active-record/adapters.js";
import type { Command, Receiver } from "../active-record/command.js";
import type { Connection } from "../active-record/connection.js";
import { indexesNamed } from "../active-record/index-lookups.js";
import { defaultIndexName, indexColumns } from "../active-record/naming.js";
import type { Release } from "../active-record/releases.js";

/** One call to a method that a gem defines. */
export interface GemCall {
  connection: Connection;
  command: Command;
  /** The connection with all its gems, as Ruby's `self`. */
  self: Receiver;
  /** Ruby's `super`, with these options added. */
  original: (options?: Record<string, boolean | string>) => void;
}

/** What one version of a gem changes about Active Record's schema statements. */
export interface Gem {
  /** The only adapter that the gem patches. */
  family?: Adapter["family"];
  /** The gem's own methods, and its replacements for Rails'. */
  statements: Record<string, (call: GemCall) => void>;
  /** How `revert` inverts the gem's own methods. Undefined stands for `IrreversibleMigration`. */
  inverses?: Record<string, (command: Command) => Partial<Command> | undefined>;
  /** Behaviour that the gem backports from a newer Rails. */
  release?: Partial<Release>;
}

/** Runs Rails' own statement for a gem that checks first, and skips it where it would be rejected for this reason. */
function skipping(isSkipped: (rejection: Rejection) => boolean) {
  return ({ connection: { db }, original }: GemCall): void => {
    const caught = db.log.catching(isSkipped, () => original());
    if (caught) db.log.swallow(caught.rejection, caught.site, caught.uncertainty);
  };
}

export const unlessMissing = skipping(({ reason }) => reason === "not-found");

/** The gems look only on the statement's own table, so the same name elsewhere still collides. */
export const unlessNameExists = skipping(
  (rejection) =>
    rejection.reason === "collision" &&
    rejection.existing.table === rejection.subject.table &&
    rejection.existing.kind === rejection.subject.kind,
);

/** Looks for the given or the default name first, and so leaves an index on these columns that has any other name. */
export function removeIndexIfNamed(call: GemCall): void {
  const { connection, command } = call;
  const { table, name: tableName } = connection.target(command);
  const columns = indexColumns(command.args[1] ?? command.options.get("column"));
  const name = command.options.text("name") ?? defaultIndexName(connection, tableName, columns).name;
  if (indexesNamed(connection, table, name).length) call.original();
  else connection.miss(table, { kinds: ["index"], name }, command.origin.site("name"), "framework", true);
}
