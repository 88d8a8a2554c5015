import { UNKNOWN, type Value } from "../../../languages/ruby/values.js";
import { NOT_KNOWN, type Command, type Receiver } from "./command.js";
import type { Connection } from "./connection.js";
import { TableBlock } from "./table-block.js";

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
export class TableChanges extends TableBlock {
  constructor(
    connection: Connection,
    table: string,
    private readonly base: Receiver,
  ) {
    super(connection, table);
  }

  protected perform(command: Command): Value | undefined {
    const name = STATEMENTS.get(command.name) ?? (SAME_NAME.test(command.name) ? command.name : undefined);
    if (name === undefined) return undefined;
    const commands = name.endsWith("_reference") ? this.each(command) : [command];
    const table = this.table === NOT_KNOWN ? UNKNOWN : this.table;
    const results = commands.map((each) => this.base.receive({ ...each, name, args: [table, ...each.args] }));
    return results.length ? results[0] : null;
  }
}
