import type { SchemaObject, Table } from "../../../database/model.js";
import { truth, type Value } from "../../../languages/ruby/values.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { indexColumns, type IndexColumns } from "./naming.js";

/** The kinds that the adapter's `indexes` lists. On SQLite and Oracle, a constraint is not itself an index. */
export const indexKinds = (connection: Connection): SchemaObject["kind"][] =>
  connection.is("sqlite") || connection.is("oracle") ? ["index"] : ["index", "unique", "exclusion"];

export function indexesOf(connection: Connection, table: Table): SchemaObject[] {
  const kinds = indexKinds(connection);
  return table.objects.filter((object) => object.name && kinds.includes(object.kind));
}

export function columnsAsked(value: Value | undefined): IndexColumns | undefined {
  const columns = indexColumns(value);
  return columns.length ? columns : undefined;
}

export function nameAsked(connection: Connection, { options }: Command): string | undefined {
  const name = options.text("name");
  return name && connection.quoted(name);
}

/** Whether the index's expression may match once the server has normalized it. Only SQLite keeps it as written. */
export const mayMatchNormalized = (
  connection: Connection,
  index: SchemaObject,
  columns: IndexColumns | undefined,
): boolean =>
  typeof columns === "string" &&
  index.computed === true &&
  !connection.is("sqlite") &&
  connection.sameColumns(
    connection.columnsIn(index.table, columns),
    connection.columnsIn(index.table, index.columns.join(" ")),
  );

/** The indexes that `index_exists?` would see. The `unsure` ones depend on how the server normalizes expressions. */
export function existingIndexes(connection: Connection, command: Command, name: string | undefined) {
  const { release } = connection;
  const { args, options } = command;
  const columns = columnsAsked(args[1] ?? (release.asksByColumnOption ? options.get("column") : null));
  const unique = options.get("unique") ?? null;
  const heedsUnique = release.asksForPlainIndexes ? unique !== null : truth(unique) === true;
  const named = indexesOf(connection, connection.target(command).table).filter(
    (index) =>
      (name === undefined || index.name === name) &&
      (!heedsUnique || truth(unique) === (index.unique === true || index.kind === "unique")),
  );
  const unsure = named.filter((index) => mayMatchNormalized(connection, index, columns));
  const fits = (index: SchemaObject) => !columns || connection.sameColumns(index.columns, [columns].flat());
  return { sure: named.filter((index) => !unsure.includes(index) && fits(index)), unsure };
}

export function indexExists(connection: Connection, command: Command): Value {
  const { table } = connection.target(command);
  if (command.options.peek("valid") === false) return UNKNOWN;
  if (command.options.hints.hasDefaultName && connection.settings.indexNamesOverridden) return UNKNOWN;
  const { sure, unsure } = existingIndexes(connection, command, nameAsked(connection, command));
  return !sure.length && unsure.length ? UNKNOWN : connection.exists(table, indexKinds(connection), sure);
}

/** The lookup of `index_name_exists?`. PostgreSQL's sees primary keys, truncates the name and splits it at a dot. */
export function indexesNamed(connection: Connection, table: Table, name: string): SchemaObject[] {
  const { db } = connection;
  const indexes = indexesOf(connection, table);
  if (!connection.is("postgresql")) return indexes.filter((index) => index.name === connection.quoted(name));
  const wanted = connection.qualified(name);
  const schemas = wanted.schema === undefined ? db.searchPath : [wanted.schema];
  if (!connection.release.knowsSchemas && !connection.mayBeOnPath(table) && !schemas.includes(table.schema)) return [];
  const keys = table.objects.filter((object) => object.kind === "primary_key");
  return [...keys, ...indexes].filter((index) => index.name === db.stored(wanted.name));
}

export function indexNameExists(connection: Connection, command: Command): Value {
  const { table } = connection.target(command);
  return connection.exists(
    table,
    indexKinds(connection),
    indexesNamed(connection, table, knownName(command.args[1], "the name")),
  );
}
