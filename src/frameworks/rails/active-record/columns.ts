import type { Column, Table } from "../../../database/model.js";
import { nameOf, truth, type Value } from "../../../languages/ruby/values.js";
import { UNKNOWN } from "../../../support/unknown.js";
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
  const primaryKey =
    /^primary_key$|\bprimary key\b/i.test(typeName ?? "") || truth(options.peek("primary_key") ?? null) === true;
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

function addInCopy(connection: Connection, command: Command, columns: RailsColumn[]): void {
  const { origin } = command;
  const { table, name } = connection.target(command);
  rebuildOnSqlite(connection, table, name, origin.site());
  for (const column of columns) {
    defineColumn(connection, table, column, command);
    indexInCopy(connection, columns.length > 1 ? { ...command, origin: origin.shared() } : command, column.name);
  }
}

/** Rails copies a SQLite table with `create_table`, so a column's `index:` works here and on no other database. */
function indexInCopy(connection: Connection, command: Command, column: string): void {
  const { options, origin } = command;
  const { table, name } = connection.target(command);
  reportIgnoredOptions(connection, table, column, { ...command, options: options.without("index") });
  if (!options.peek("index")) return;
  const index = { args: [name, column], options: Options.from(options.peek("index")), origin: origin.within("index") };
  addIndex(connection, { ...command, ...index });
}

export function addTimestamps(connection: Connection, command: Command): void {
  const { table } = connection.target(command);
  const options = command.options.peek("null") === true ? command.options : command.options.with({ null: false });
  const columns = ["created_at", "updated_at"].map((name) => columnFrom(name, "datetime", options));
  if (connection.is("sqlite") && (connection.release.addsTimestampsAtOnce || columns.some(needsCopy))) {
    addInCopy(connection, command, columns);
  } else {
    for (const column of columns) defineColumn(connection, table, column, command);
    reportIgnoredOptions(connection, table, "created_at", { ...command, origin: command.origin.shared() });
  }
}

export function removeColumns(connection: Connection, command: Command, columns: Value | undefined): void {
  const { db } = connection;
  const { table, name } = connection.target(command);
  const site = command.origin.site();
  const atOnce = connection.release.removesColumnsAtOnce;
  // Only MySQL's `remove_column` removes the column's foreign key first. The methods that send one ALTER TABLE do not.
  const removesKey =
    connection.is("mysql") && !command.options.hints.inBulk && (command.name === "remove_column" || !atOnce);
  for (const column of knownNames(columns, "a column")) {
    const keys = removesKey ? foreignKeysOf(connection, table) : [];
    const key = keys.find((each) => connection.sameColumns(each.columns, [column]));
    if (key) db.drop(key, site);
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
  change: { nullable?: Value | undefined; type?: Value | undefined; setsDefault?: boolean },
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
  const old = db.findColumn(table, column);
  const type = nameOf(change.type) ?? old?.type;
  const notNull = change.nullable === undefined ? old?.notNull : truth(change.nullable) === false;
  if (old)
    db.catalog.update(table, {
      columns: table.columns.map((each) => (each === old ? { ...old, type, notNull } : each)),
    });
  if (connection.is("postgresql") && change.nullable !== undefined) {
    if (truth(change.nullable) === false) db.create(table, { kind: "not_null", columns: [column] }, site);
    else drop("not_null");
  }
  if (connection.is("sqlserver") && (change.setsDefault || type !== old?.type)) drop("default");
  if (connection.is("sqlserver") && change.setsDefault) {
    const name = `DF_${tableName}_${column}`;
    db.create(table, { kind: "default", columns: [column], name, naming: { by: "framework" } }, site);
  }
}

/** `change_column`. SQL Server's adapter creates the default anew for a `limit:` too, even where there was none. */
export function redefineColumn(connection: Connection, command: Command): void {
  const { args, options } = command;
  const setsDefault = options.only("default", "limit").keys().length > 0;
  changeColumn(connection, command, { nullable: options.peek("null"), type: args[2], setsDefault });
  const column = nameOf(args[1]);
  if (column === undefined || nameOf(args[0]) === undefined) return;
  const { table } = connection.target(command);
  const becomesKey = connection.is("mysql") && columnFrom(column, args[2], options).primaryKey;
  if (becomesKey && !table.objects.some(({ kind }) => kind === "primary_key"))
    connection.db.create(table, { kind: "primary_key", columns: [column] }, command.origin.site());
  if (!connection.is("sqlite")) reportIgnoredOptions(connection, table, column, command);
  else if (connection.release.redefinesChangedColumn) indexInCopy(connection, command, column);
}

export function columnExists(connection: Connection, command: Command): Value {
  const { table } = connection.target(command);
  const name = knownName(command.args[1], "a column");
  const exists = connection.hasColumn(table, name);
  if (exists !== true) return exists;
  const column = connection.db.findColumn(table, name);
  const type = nameOf(command.args[2]);
  return command.options.keys().length === 0 && (type === undefined || type === column?.type) ? true : UNKNOWN;
}
