import { UNKNOWN } from "../../../support/unknown.js";
import type { Gem } from "../gems/gem.js";
import { outlineOf, type Value } from "../../../languages/ruby/values.js";
import { changeTable } from "./bulk-change.js";
import {
  addColumn,
  addTimestamps,
  changeColumn,
  columnExists,
  redefineColumn,
  removeColumns,
  renameColumn,
} from "./columns.js";
import { knownName, knownNames, type Command, type Receiver } from "./command.js";
import type { Connection } from "./connection.js";
import { addConstraint, constraintExists, findByName, findConstraint, removeConstraint } from "./constraints.js";
import { createEnum, dropEnum, renameEnum } from "./enums.js";
import { findForeignKey, foreignKeyExists } from "./foreign-key-lookups.js";
import { addForeignKey, disableReferentialIntegrity, removeForeignKey } from "./foreign-keys.js";
import { indexExists, indexNameExists } from "./index-lookups.js";
import { removeIndex } from "./index-removal.js";
import { addIndex, renameIndex } from "./indexes.js";
import { QUERIES } from "./queries.js";
import { removalOfReference, stepsOfReference } from "./references.js";
import { renameTable } from "./rename-table.js";
import { createSchema, disableExtension, dropSchema, renameSchema, setSearchPath } from "./schemas.js";
import { createJoinTable, createTable, createVirtualTable, dropTable, joinTableOf } from "./tables.js";

type Statement = (connection: Connection, command: Command, self: Receiver) => unknown;

const CHANGES: Record<string, Statement> = {
  create_table: createTable,
  create_virtual_table: createVirtualTable,
  drop_virtual_table: (connection, command) => dropTable(connection, knownName(command.args[0], "the table"), command),
  create_join_table: createJoinTable,
  change_table: changeTable,
  rename_table: renameTable,
  drop_table(connection, command) {
    for (const name of knownNames([...command.args], "the table")) dropTable(connection, name, command);
  },
  drop_join_table: (connection, command) => dropTable(connection, joinTableOf(command), command),

  add_column: addColumn,
  add_columns(_connection, command, self) {
    const [table = null, ...columns] = command.args;
    for (const column of columns)
      self.receive({ ...command, name: "add_column", args: [table, column, command.options.peek("type") ?? null] });
  },
  add_timestamps: addTimestamps,
  remove_column: (connection, command) => removeColumns(connection, command, command.args[1]),
  remove_columns: (connection, command) => removeColumns(connection, command, command.args.slice(1)),
  remove_timestamps: (connection, command) => removeColumns(connection, command, ["updated_at", "created_at"]),
  rename_column: (connection, command) => renameColumn(connection, command),
  change_column: redefineColumn,
  change_column_null: (connection, command) => changeColumn(connection, command, { nullable: command.args[2] }),
  change_column_default: (connection, command) => changeColumn(connection, command, { setsDefault: true }),

  add_reference(connection, command, self) {
    const { name } = connection.target(command);
    for (const step of stepsOfReference(connection, command, name, knownName(command.args[1], "the reference"))) {
      self.receive({ ...step, name: `add_${step.name}`, args: [name, ...step.args] });
    }
  },
  remove_reference(connection, command, self) {
    for (const step of removalOfReference(connection, command)) self.receive(step);
  },

  add_index: addIndex,
  remove_index: removeIndex,
  rename_index: renameIndex,
  add_foreign_key: addForeignKey,
  remove_foreign_key: removeForeignKey,
  disable_referential_integrity: disableReferentialIntegrity,
  validate_foreign_key: findForeignKey,
  validate_check_constraint: (connection, command) => findConstraint(connection, "check", command),
  validate_constraint: findByName,
  remove_constraint(connection, command) {
    const constraint = findByName(connection, command);
    if (constraint) connection.db.drop(constraint, command.origin.site("last argument"));
  },

  create_enum: createEnum,
  drop_enum: dropEnum,
  rename_enum: renameEnum,
  disable_extension: disableExtension,
  create_schema: createSchema,
  drop_schema: dropSchema,
  rename_schema: renameSchema,
  "schema_search_path=": setSearchPath,
};
for (const kind of ["check", "unique", "exclusion"] as const) {
  CHANGES[`add_${kind}_constraint`] = (connection, command) => addConstraint(connection, kind, command);
  CHANGES[`remove_${kind}_constraint`] = (connection, command) => removeConstraint(connection, kind, command);
}

const STATEMENTS = new Map(Object.entries(CHANGES));
const QUESTIONS = new Map<string, (connection: Connection, command: Command) => Value>([
  ...Object.entries(QUERIES),
  ["index_exists?", indexExists],
  ["index_name_exists?", indexNameExists],
  ["column_exists?", columnExists],
  ["foreign_key_exists?", foreignKeyExists],
  ["check_constraint_exists?", (connection, command) => constraintExists(connection, "check", command)],
]);

const RUNS_SQL = /^(execute|exec_query|query)$/;
const RETURNS_ROWS = /^(select_\w+|query_values?|(exec_)?(insert|update|delete))$/;
/** Statements of Active Record and of well-known gems that make no index or constraint, and other harmless calls. */
const NAMES_NOTHING =
  /\?$|^(quote|sanitize_|current_|clear_|reset_|type_)|_(comment|extension|enum_value|function|version|transaction|cache)$|^(refresh_materialized_view|(en|dis)able_index|truncate(_tables)?|primary_keys?|views|data_sources|extensions|schema_names|(check|unique|exclusion)_constraints|native_database_types|raw_connection|pool|encoding|collation|charset|(reconnect|verify|set_pk_sequence)!|serial_sequence|default_sequence_name|pk_and_sequence_for)$/;

export const isStatement = (name: string): boolean => STATEMENTS.has(name) || /^(create|drop)_view$/.test(name);

/** The adapter's public methods. */
export class SchemaStatements implements Receiver {
  constructor(readonly connection: Connection) {}

  receive(command: Command): Value | undefined {
    const { connection } = this;
    const { name } = command;
    const gems = connection.gems.filter((gem) => Object.hasOwn(gem.statements, name));
    if (gems.length || STATEMENTS.has(name)) {
      connection.attempt(command, () => this.#run(command, gems));
      return STATEMENTS.has(name) ? null : UNKNOWN;
    }
    const question = QUESTIONS.get(name);
    if (question) return connection.ifKnown(() => question(connection, command)) ?? UNKNOWN;
    if (RUNS_SQL.test(name) || RETURNS_ROWS.test(name)) {
      const sql = outlineOf(command.args[0] ?? null);
      connection.attempt(command, () => connection.runSql(sql, command, RETURNS_ROWS.test(name)));
      return UNKNOWN;
    }
    const feature = /^supports_(\w+)\?$/.exec(name)?.[1];
    if (feature) return connection.adapter.supports[feature] ?? UNKNOWN;
    return NAMES_NOTHING.test(name) ? UNKNOWN : undefined;
  }

  /** Passes a statement through each gem that defines it, and from the last one to Rails. */
  #run(command: Command, [gem, ...inner]: readonly Gem[]): void {
    const { connection } = this;
    const original = (options = {}) => this.#run({ ...command, options: command.options.with(options) }, inner);
    if (gem) gem.statements[command.name]?.({ connection, command, self: this, original });
    else STATEMENTS.get(command.name)?.(connection, command, this);
  }
}
