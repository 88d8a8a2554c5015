import type { Column, Table } from "../../../database/model.js";
import { nameOf, truth, UNKNOWN, type Value } from "../ruby/values.js";
import { knownName, knownNames, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { foreignKeysOf } from "./foreign-key-lookups.js";
import { reportIgnoredOptions } from "./ignored-options.js";
import { addIndex, renameDefaultIndexes } from "./indexes.js";
import { Options } from "./options.js";
import { rebuildOnSqlite } from "./sqlite-rebuild.js";

export interface RailsColumn extends Column {
  readonly primaryKey?: boolean;
  /** The default as written, if it is a string or a symbol. */
  readonly default?: string | undefined;
  readonly hasDefault?: boolean;
}

export function columnFrom(name: Value | undefined, type: Value | undefined, options: Options): RailsColumn {
  const typeName = nameOf(options.peek("enum_type") ?? type);
  const primaryKey = typeName === "primary_key" || truth(options.peek("primary_key") ?? null) === true;
  const given = options.peek("default");
  const isAutoIncremented = primaryKey && (typeName === "integer" || typeName === "bigint") && given === undefined;
  return {
    name: knownName(name, "a column"),
    type: typeName,
    primaryKey,
    notNull: primaryKey || options.peek("null") === false,
    autoIncrement: isAutoIncremented || /^(primary_key|(small|big)?serial)$/.test(typeName ?? ""),
    default: given === undefined ? undefined : nameOf(given),
    hasDefault: (given ?? null) !== null,
  };
}

export function defineColumn(connection: Connection, table: Table, column: RailsColumn, { origin }: Command): void {
  const { db } = connection;
  db.addColumn(table, column, origin.site());
  if (connection.is("sqlserver") && column.hasDefault)
    db.create(table, { kind: "default", columns: [column.name] }, origin.site());
}

/** SQLite's ALTER TABLE cannot add a primary key, or a NOT NULL column without a default. */
const needsCopy = (column: RailsColumn): boolean =>
  column.primaryKey === true || (column.notNull === true && !column.hasDefault);

export function addColumn(connection: Connection, command: Command): void {
  const { args, options, origin } = command;
  const { table } = connection.target(command);
  const column = columnFrom(args[1], args[2], options);
  if (options.peek("if_not_exists") && connection.db.findColumn(table, column.name)) return;
  if (connection.is("sqlite") && needsCopy(column)) {
    addInCopy(connection, command, [column]);
  } else {
    reportIgnoredOptions(connection, table, column.name, command);
    defineColumn(connection, table, column, command);
  }
  if (column.primaryKey) connection.db.create(table, { kind: "primary_key", columns: [column.name] }, origin.site());
}

/** Rails copies a SQLite table with `create_table`, so `add_column … index:` works here and on no other database. */
function addInCopy(connection: Connection, command: Command, columns: RailsColumn[]): void {
  const { options, origin } = command;
  const { table, name } = connection.target(command);
  rebuildOnSqlite(connection, table, name, origin.site());
  for (const column of columns) {
    defineColumn(connection, table, column, command);
    reportIgnoredOptions(connection, table, column.name, { ...command, options: options.without("index") });
    if (!options.peek("index")) continue;
    const index = { args: [name, column.name], options: Options.from(options.peek("index")) };
    addIndex(connection, {
      ...command,
      ...index,
      origin: (columns.length > 1 ? origin.shared() : origin).within("index"),
    });
  }
}

export function addTimestamps(connection: Connection, command: Command): void {
  const { table } = connection.target(command);
  const options = command.options.peek("null") === true ? command.options : command.options.with({ null: false });
  const columns = ["created_at", "updated_at"].map((name) => columnFrom(name, "datetime", options));
  if (connection.is("sqlite") && (connection.release.addsTimestampsAtOnce || columns.some(needsCopy))) {
    addInCopy(connection, command, columns);
  } else {
    for (const column of columns) defineColumn(connection, table, column, command);
  }
}

export function removeColumns(connection: Connection, command: Command, columns: Value | undefined): void {
  const { db } = connection;
  const { table, name } = connection.target(command);
  const site = command.origin.site();
  const atOnce = connection.release.removesColumnsAtOnce;
  for (const column of knownNames(columns, "a column")) {
    const keys = connection.is("mysql") ? foreignKeysOf(connection, table) : [];
    for (const key of keys) if (connection.sameColumns(key.columns, [column])) db.drop(key, site);
    if (connection.is("sqlite")) shrinkIndexes(connection, table, column);
    db.dropColumn(table, column, site);
    if (!atOnce) rebuildOnSqlite(connection, table, name, site);
  }
  if (atOnce) rebuildOnSqlite(connection, table, name, site);
}

/** The copy of a SQLite table keeps an index with the columns that remain. */
function shrinkIndexes({ db }: Connection, table: Table, dropped: string): void {
  for (const index of table.objects) {
    const columns = index.columns.filter((column) => column !== dropped);
    if (index.kind === "index" && columns.length) db.catalog.update(index, { columns });
  }
}

export function renameColumn(connection: Connection, command: Command, renamesIndexes = true): void {
  const { table, name } = connection.target(command);
  const from = knownName(command.args[1], "a column");
  const to = knownName(command.args[2], "a column");
  const site = command.origin.site();
  connection.db.renameColumn(table, from, to, site);
  rebuildOnSqlite(connection, table, name, site);
  if (renamesIndexes)
    renameDefaultIndexes(
      connection,
      table,
      { before: name, after: name, long: false },
      { of: "column", from, to },
      site,
    );
}

/** Changing a column creates a name in two cases: NOT NULL on PostgreSQL, and a default on SQL Server. */
export function changeColumn(
  connection: Connection,
  command: Command,
  change: { nullable?: Value | undefined; default?: Value | undefined },
): void {
  const { db } = connection;
  const tableName = nameOf(command.args[0]);
  const column = nameOf(command.args[1]);
  if (tableName === undefined) return;
  const { table } = connection.target(command);
  const site = command.origin.site();
  rebuildOnSqlite(connection, table, tableName, site);
  if (column === undefined) return;
  const drop = (kind: string) =>
    table.objects
      .filter((object) => object.kind === kind && object.columns[0] === column)
      .forEach((object) => db.drop(object, site));
  if (connection.is("postgresql") && change.nullable !== undefined) {
    if (truth(change.nullable) === false) db.create(table, { kind: "not_null", columns: [column] }, site);
    else drop("not_null");
  }
  if (connection.is("sqlserver") && change.default !== undefined) {
    drop("default");
    db.create(
      table,
      { kind: "default", columns: [column], name: `DF_${tableName}_${column}`, naming: { by: "framework" } },
      site,
    );
  }
}

export function columnExists(connection: Connection, command: Command): Value {
  const { table } = connection.target(command);
  const column = connection.db.findColumn(table, knownName(command.args[1], "a column"));
  if (table.uncertainty) return UNKNOWN;
  if (!column) return false;
  const type = nameOf(command.args[2]);
  return command.options.keys().length === 0 && (type === undefined || type === column.type) ? true : UNKNOWN;
}
