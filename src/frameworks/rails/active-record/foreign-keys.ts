import { foreignKeyChecksDisabledAt, setForeignKeyChecks } from "../../../database/dialects/mysql-settings.js";
import type { ObjectRequest, SchemaObject } from "../../../database/model.js";
import { nameOf } from "../../../languages/ruby/values.js";
import { columnsFor, knownName, NOT_KNOWN, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { ACTIONS, findForeignKey, foreignKeysOf, keyExists, type WithActions } from "./foreign-key-lookups.js";
import { checkInferredColumn, checkInferredTable } from "./inferred-names.js";
import { constraintName, foreignKeyColumn, withAffixes, withoutAffixes } from "./naming.js";
import type { Options } from "./options.js";
import { rebuildOnSqlite } from "./sqlite-rebuild.js";

/** A foreign key's name depends on the referenced table only when the column is inferred from it. */
function referencedTableOf({ args, options }: Command): string {
  const isNeeded = !options.peek("column") && !options.peek("name");
  return isNeeded ? knownName(args[1], "the referenced table") : (nameOf(args[1]) ?? NOT_KNOWN);
}

export function foreignKeyColumns(connection: Connection, toTable: string, options: Options): string[] {
  if (toTable === NOT_KNOWN) return options.names("column") ?? [NOT_KNOWN];
  const keys = Array.isArray(options.get("primary_key")) ? options.names("primary_key") : undefined;
  return options.names("column") ?? (keys ?? ["id"]).map((key) => foreignKeyColumn(connection, toTable, key));
}

/** SQLite notices a missing table only when Rails copies the rows, in a transaction that keeps foreign keys enforced. */
function needsReferencedTable(connection: Connection, command: Command): boolean {
  if (connection.is("sqlite")) return command.name === "add_foreign_key" && connection.inTransaction;
  if (!connection.is("mysql")) return true;
  return !foreignKeyChecksDisabledAt(connection.db) && !connection.target(command).table.ignoresForeignKeys;
}

/** On MySQL this sets `foreign_key_checks`. What `revert` records in the block runs later, with the checks on. */
export function disableReferentialIntegrity({ db }: Connection, { block, origin }: Command): void {
  const before = foreignKeyChecksDisabledAt(db);
  setForeignKeyChecks(db, false, origin.site());
  try {
    block?.();
  } finally {
    setForeignKeyChecks(db, before === undefined, before ?? origin.site());
  }
}

/** Adds the foreign key as `create_table` does: without `if_not_exists:`, and without copying a SQLite table. */
export function defineForeignKey(connection: Connection, command: Command, affixed = true): void {
  const { db } = connection;
  const { options, origin } = command;
  const { table, name: tableName } = connection.target(command);
  const written = referencedTableOf(command);
  const toTable = affixed && written !== NOT_KNOWN ? withAffixes(connection, written) : written;
  const columns = columnsFor(options.text("name"), () => foreignKeyColumns(connection, toTable, options));
  const reference = options.hints.inferredFrom;
  if (reference !== undefined && needsReferencedTable(connection, command))
    checkInferredTable(connection, command, reference, toTable);
  if (!options.open && !options.peek("column") && !columns.includes(NOT_KNOWN))
    for (const column of columns) checkInferredColumn(connection, command, written, column);
  const { name, naming } = constraintName("foreign_key", options.text("name"), tableName, columns);
  const request: ObjectRequest & WithActions = {
    kind: "foreign_key",
    name: connection.quoted(name),
    naming,
    columns,
    references: {
      table: db.referenced(connection.qualified(toTable), origin.site()),
      columns: options.names("primary_key") ?? [],
    },
    modifiers: options.describe(...ACTIONS, "deferrable"),
    actions: Object.fromEntries(ACTIONS.map((action) => [action, nameOf(options.peek(action))])),
  };
  connection.create(table, request, origin.site("name"));
}

export function addForeignKey(connection: Connection, command: Command): void {
  const { release } = connection;
  const { options, origin } = command;
  const { table, name } = connection.target(command);
  const toTable = referencedTableOf(command);
  if (connection.is("sqlite")) {
    // The SQLite adapter's own `add_foreign_key` ignores `if_not_exists:`.
    rebuildOnSqlite(connection, table, name, origin.site());
    defineForeignKey(connection, { ...command, args: [name, withoutAffixes(connection, toTable)] });
    return;
  }
  const compared = {
    none: () => options.only(),
    given: () => options.only("column"),
    "given or default": () => options.only().with({ column: foreignKeyColumns(connection, toTable, options) }),
  }[release.additionGuardColumn];
  const isGuarded = release.guardsForeignKeys && options.flag("if_not_exists");
  const exists = isGuarded && keyExists(connection, table, toTable, compared());
  connection.unless(exists, table, () => defineForeignKey(connection, command, release.affixesReferencedTable));
}

export function removeForeignKey(connection: Connection, command: Command): void {
  const key = findForeignKey(connection, command);
  if (!key) return;
  const { table, name } = connection.target(command);
  const isDuplicate = ({ references, columns, modifiers }: SchemaObject) =>
    references?.table.name === key.references?.table.name &&
    connection.sameColumns(columns, key.columns) &&
    modifiers === key.modifiers;
  // SQLite lets one key be declared twice, and Rails leaves both out of the copy.
  const duplicates = connection.is("sqlite") ? foreignKeysOf(connection, table).filter(isDuplicate) : [key];
  for (const each of duplicates)
    connection.db.drop(each, command.origin.site(command.options.has("name") ? "name" : undefined));
  rebuildOnSqlite(connection, table, name, command.origin.site());
}
