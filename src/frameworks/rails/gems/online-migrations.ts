// From https://github.com/fatkodima/online_migrations: lib/online_migrations/schema_statements.rb and
// command_recorder.rb, at each release tag. The gem makes Rails' statements safe to run twice.
import { atLeast } from "../../../support/version.js";
import { knownName, type Command } from "../active-record/command.js";
import { foreignKeyExists, keyExists } from "../active-record/foreign-key-lookups.js";
import { foreignKeyColumns } from "../active-record/foreign-keys.js";
import { columnsAsked, existingIndexes, indexesOf, nameAsked, indexKinds } from "../active-record/index-lookups.js";
import { constraintName, defaultIndexName, indexColumns } from "../active-record/naming.js";
import { Options } from "../active-record/options.js";
import { nameOf, type Value } from "../../../languages/ruby/values.js";
import { removeIndexIfNamed, unlessMissing, unlessNameExists, type Gem, type GemCall } from "./gem.js";

/** Without `name:`, any index on the same columns counts as the one to add, whatever its `where:` or its name. */
function addIndex({ connection, command, original }: GemCall): void {
  const { table, name: tableName } = connection.target(command);
  const given = nameAsked(connection, command);
  const columns = indexColumns(command.args[1]);
  const name = given ?? defaultIndexName(connection, tableName, columns).name;
  const matches =
    typeof columns === "string"
      ? indexesOf(connection, table).filter((index) => index.name === name)
      : existingIndexes(connection, command, given).sure;
  if (matches.some((index) => index.name === name)) original({ if_not_exists: true });
  else connection.unless(connection.exists(table, indexKinds(connection), matches), table, original);
}

/** An expression is looked up by its given or default name. */
function removeIndex(call: GemCall): void {
  const columns = columnsAsked(call.command.args[1] ?? call.command.options.get("column"));
  if (typeof columns === "string") removeIndexIfNamed(call);
  else call.original({ if_exists: true });
}

/** The gem's check ignores `on_delete:` and its like, which Rails then compares. */
function removeForeignKey(call: GemCall): void {
  const options = call.command.options.only("name", "to_table", "column");
  if (foreignKeyExists(call.connection, { ...call.command, options }) === true) call.original();
  else unlessMissing(call);
}

function addForeignKey({ connection, command, original }: GemCall, comparesColumn: boolean): void {
  const { table } = connection.target(command);
  const toTable = knownName(command.args[1], "the referenced table");
  const compared = comparesColumn
    ? Options.NONE.with({ column: foreignKeyColumns(connection, toTable, command.options) })
    : command.options.without("validate");
  connection.unless(keyExists(connection, table, toTable, compared), table, original);
}

/** `add_not_null_constraint` and its like, whose checks are named after the column and a suffix. */
function columnCheck(kind: string, suffix: string, expression: (column: string, limit: Value | undefined) => string) {
  const send =
    (verb: "add" | "validate" | "remove") =>
    ({ connection, command, self }: GemCall) => {
      const { table, name: tableName } = connection.target(command);
      const column = knownName(command.args[1], "a column");
      if (kind === "not_null" && verb !== "remove" && connection.db.findColumn(table, column)?.notNull) return;
      const { name } = constraintName("check", command.options.text("name"), tableName, `${column}_${suffix}`);
      self.receive({
        ...command,
        name: `${verb}_check_constraint`,
        args: verb === "add" ? [tableName, expression(column, command.args[2])] : [tableName],
        options: Options.NONE.with({ name }),
      });
    };
  return Object.fromEntries(
    (["add", "validate", "remove"] as const).map((verb) => [`${verb}_${kind}_constraint`, send(verb)]),
  );
}

const as =
  (name: string) =>
  ({ command, self }: GemCall) =>
    void self.receive({ ...command, name });

const CHANGE_ONLY_ROWS = [
  "update_column_in_batches",
  "update_columns_in_batches",
  "backfill_column_for_type_change",
  "backfill_columns_for_type_change",
  "backfill_column_in_background",
  "backfill_columns_in_background",
  "backfill_column_for_type_change_in_background",
  "backfill_columns_for_type_change_in_background",
  "copy_column_in_background",
  "copy_columns_in_background",
  "reset_counters_in_background",
  "delete_orphaned_records_in_background",
  "delete_associated_records_in_background",
  "perform_action_on_relation_in_background",
  "enqueue_background_data_migration",
  "remove_background_data_migration",
  "ensure_background_data_migration_succeeded",
  "ensure_background_schema_migration_succeeded",
];

const inverse = (name: string) => (): Partial<Command> => ({ name });

export function onlineMigrations(version: string): Gem {
  const since = (first: string) => version === "" || atLeast(version, first);
  return {
    family: "postgresql",
    release: since("0.10.0") && !since("0.26.0") ? { shortensIndexNames: true } : {},
    statements: {
      add_index: addIndex,
      remove_index: removeIndex,
      add_foreign_key: (call) => addForeignKey(call, since("0.21.0")),
      add_check_constraint: unlessNameExists,
      ...(since("0.21.0") && { remove_foreign_key: removeForeignKey, remove_check_constraint: unlessMissing }),
      ...(since("0.26.0") && { add_exclusion_constraint: unlessNameExists }),
      add_reference_concurrently: as("add_reference"),
      add_column_with_default: as("add_column"),
      ...columnCheck("not_null", "not_null", (column) => `"${column}" IS NOT NULL`),
      ...columnCheck(
        "text_limit",
        "max_length",
        (column, limit) => `char_length(${column}) <= ${typeof limit === "number" ? limit : (nameOf(limit) ?? "?")}`,
      ),
      ...Object.fromEntries(CHANGE_ONLY_ROWS.map((name) => [name, () => undefined])),
    },
    inverses: {
      add_reference_concurrently: inverse("remove_reference"),
      add_column_with_default: inverse("remove_column"),
      add_not_null_constraint: inverse("remove_not_null_constraint"),
      remove_not_null_constraint: inverse("add_not_null_constraint"),
      add_text_limit_constraint: inverse("remove_text_limit_constraint"),
      remove_text_limit_constraint: ({ args }) => (args[2] ? { name: "add_text_limit_constraint" } : undefined),
      update_column_in_batches: () => undefined,
    },
  };
}
