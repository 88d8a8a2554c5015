import { nameOf, type Value } from "../../../languages/ruby/values.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { renameColumn } from "./columns.js";
import { NOT_KNOWN, type Command, type Receiver } from "./command.js";
import type { Connection } from "./connection.js";
import { foreignKeysOf } from "./foreign-key-lookups.js";
import { findIndex } from "./index-removal.js";
import { indexRequest } from "./indexes.js";
import { TableBlock } from "./table-block.js";

/** Foreign keys and references are not among these, so each one ends the ALTER TABLE and runs alone. */
const IN_ONE_MYSQL_STATEMENT = /^((add|remove)_(index|columns?|timestamps)|change_column|rename_column)$/;

const isCombined = (connection: Connection, { name }: Command): boolean =>
  connection.is("mysql") &&
  (IN_ONE_MYSQL_STATEMENT.test(name) || (name === "change_column_default" && connection.release.changesDefaultsInBulk));

export const isBulk = ({ adapter }: Connection, { args, options }: Command): boolean =>
  adapter.supports.bulk_alter === true && nameOf(args[0]) !== undefined && options.flag("bulk");

/** Runs the block of a `change_table`, with a `t` that sends its calls to `base`. */
export function runTableBlock(connection: Connection, command: Command, base: Receiver): void {
  const changes = new TableChanges(connection, nameOf(command.args[0]) ?? NOT_KNOWN, base);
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
    if (isCombined(connection, step)) {
      statement.push({ ...step, options: step.options.without("if_exists", "if_not_exists").hint({ inBulk: true }) });
    } else {
      alterAtOnce(connection, statement, base);
      statement = [];
      base.receive(step);
    }
  }
  alterAtOnce(connection, statement, base);
}

/** The columns that a step adds or removes. */
function columnsOf({ name, args }: Command): readonly Value[] {
  if (name.endsWith("_timestamps")) return ["updated_at", "created_at"];
  return name.endsWith("_columns") ? args.slice(1) : name.endsWith("_column") ? args.slice(1, 2) : [];
}

/**
 * Rails looks up every index before it sends the one ALTER TABLE, which drops indexes before it adds any. Renaming a
 * column in bulk renames no index.
 */
function alterAtOnce(connection: Connection, steps: readonly Command[], base: Receiver): void {
  const [first] = steps;
  if (!first) return;
  const { db } = connection;
  const removals = steps.filter(({ name }) => name === "remove_index");
  const additions = steps.filter(({ name }) => name === "add_index");
  const found = removals.map((step) => connection.attempt(step, () => findIndex(connection, step)));
  const requests = additions.flatMap((step) => connection.ifKnown(() => indexRequest(connection, step)) ?? []);
  // The server matches an index's columns by name, so a column that is removed and added again keeps its indexes.
  // A foreign key's column cannot be removed even so.
  const added = steps.flatMap((step) =>
    step.name.startsWith("add_") ? columnsOf(step).flatMap((column) => nameOf(column) ?? []) : [],
  );
  const { table } = connection.target(first);
  const keyed = foreignKeysOf(connection, table).flatMap(({ columns }) => columns);
  const kept = added.filter((column) => !keyed.includes(column));
  const removeOthers = (step: Command) => {
    const gone = columnsOf(step).filter((column) => !kept.includes(nameOf(column) ?? ""));
    base.receive({ ...step, name: "remove_columns", args: [step.args[0] ?? null, ...gone] });
  };
  db.inStatement({ createsTable: false, before: table.objects, requests }, () => {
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
      else if (/^remove_(columns?|timestamps)$/.test(step.name)) removeOthers(step);
      else if (!step.name.endsWith("_index")) base.receive(step);
    }
    for (const step of additions) base.receive(step);
  });
}

const RENAMED = Object.entries({
  column: "add_column",
  index: "add_index",
  timestamps: "add_timestamps",
  change: "change_column",
  change_default: "change_column_default",
  change_null: "change_column_null",
  remove: "remove_columns",
  rename: "rename_column",
  references: "add_reference",
  remove_references: "remove_reference",
  foreign_key: "add_foreign_key",
  check_constraint: "add_check_constraint",
  unique_constraint: "add_unique_constraint",
  exclusion_constraint: "add_exclusion_constraint",
});
const STATEMENTS = new Map(RENAMED);
const SAME_NAME = /^((remove|rename|validate|enable|disable)_\w+|\w+_exists\?)$/;

/** The `t` of `change_table`, which forwards each call with the table's name. */
class TableChanges extends TableBlock {
  protected perform(command: Command): Value | undefined {
    const name = STATEMENTS.get(command.name) ?? (SAME_NAME.test(command.name) ? command.name : undefined);
    if (name === undefined) return undefined;
    const commands = name.endsWith("_reference") ? this.each(command) : [command];
    const table = this.table === NOT_KNOWN ? UNKNOWN : this.table;
    const results = commands.map((each) => this.base.receive({ ...each, name, args: [table, ...each.args] }));
    return results.length ? results[0] : null;
  }
}
