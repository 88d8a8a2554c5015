import type { Value } from "../ruby/values.js";
import { renameColumn } from "./columns.js";
import { knownName, type Command, type Receiver } from "./command.js";
import type { Connection } from "./connection.js";
import { findIndex } from "./index-removal.js";
import { TableChanges } from "./table-changes.js";

const IN_ONE_MYSQL_STATEMENT = /^((add|remove)_(index|columns?|timestamps)|change_column(_default)?|rename_column)$/;

export const isBulk = ({ adapter }: Connection, { options }: Command): boolean =>
  adapter.supports.bulk_alter === true && options.flag("bulk");

/** Runs the block of a `change_table`, with a `t` that sends its calls to `base`. */
export function runTableBlock(connection: Connection, command: Command, base: Receiver): void {
  const changes = new TableChanges(connection, knownName(command.args[0], "the table"), base);
  changes.adapt = command.adaptTable;
  command.block?.(changes);
}

/** The changes in a bulk block. Queries such as `index_exists?` are answered at once, before any change is made. */
export function bulkSteps(connection: Connection, command: Command, base: Receiver): Command[] {
  const steps: Command[] = [];
  const receive = (step: Command): Value | undefined =>
    step.name.endsWith("?") ? base.receive(step) : steps.push(step);
  runTableBlock(connection, command, { receive });
  return steps;
}

export function changeTable(connection: Connection, command: Command, base: Receiver): void {
  if (isBulk(connection, command)) changeInBulk(connection, bulkSteps(connection, command, base), base);
  else runTableBlock(connection, command, base);
}

export function changeInBulk(connection: Connection, steps: readonly Command[], base: Receiver): void {
  let statement: Command[] = [];
  for (const step of steps) {
    if (connection.is("mysql") && IN_ONE_MYSQL_STATEMENT.test(step.name)) {
      statement.push({ ...step, options: step.options.without("if_exists", "if_not_exists") });
    } else {
      alterAtOnce(connection, statement, base);
      statement = [];
      base.receive(step);
    }
  }
  alterAtOnce(connection, statement, base);
}

/**
 * Rails looks up every index before it sends the one ALTER TABLE, which drops indexes before it adds any. Renaming a
 * column in bulk renames no index.
 */
function alterAtOnce(connection: Connection, steps: readonly Command[], base: Receiver): void {
  const { db } = connection;
  const removals = steps.filter(({ name }) => name === "remove_index");
  const found = removals.map((step) => connection.attempt(step, () => findIndex(connection, step)));
  for (const [at, step] of removals.entries()) {
    const index = found[at];
    if (!index || !("kind" in index)) continue;
    // Removing the same index twice fails in bulk too.
    if (db.catalog.has(index))
      connection.conditionally(step.uncertainty, () => db.drop(index, step.origin.site("name")));
    else base.receive(step);
  }
  for (const step of steps) {
    if (step.name === "rename_column") connection.attempt(step, () => renameColumn(connection, step, false));
    else if (!step.name.endsWith("_index")) base.receive(step);
  }
  for (const step of steps) if (step.name === "add_index") base.receive(step);
}
