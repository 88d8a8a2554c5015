import { isListedInFull } from "../../../database/existence.js";
import type { SchemaObject, Table, ObjectKind } from "../../../database/model.js";
import { whyMayNotExist } from "../../../database/uncertainty.js";
import { HostObject, nameOf, outlineOf, SOME_ITEMS, type Call, type Value } from "../../../languages/ruby/values.js";
import { fromOutline, UNKNOWN } from "../../../support/unknown.js";
import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { foreignKeysOf } from "./foreign-key-lookups.js";
import { indexesOf, indexKinds } from "./index-lookups.js";
import { defaultIndexName, indexColumns } from "./naming.js";
import { searchPath } from "./schemas.js";

/** An index, foreign key or column, as the adapter describes it. */
class Description extends HostObject {
  constructor(private readonly fields: Record<string, Value>) {
    super();
  }

  receive({ name }: Call): Value {
    return this.respondsTo(name) === true ? (this.fields[name] ?? null) : UNKNOWN;
  }

  respondsTo(name: string) {
    return Object.hasOwn(this.fields, name) || UNKNOWN;
  }
}

function listed(
  { db }: Connection,
  table: Table,
  kinds: readonly ObjectKind[],
  objects: readonly SchemaObject[],
  fields: (object: SchemaObject) => Record<string, Value>,
): Value {
  if (!isListedInFull(db, table, kinds)) return [SOME_ITEMS];
  return objects.map((object) => new Description({ name: object.name, ...fields(object) }));
}

const relationExists =
  (kinds: readonly Table["kind"][]) =>
  (connection: Connection, command: Command): Value => {
    const wanted = connection.qualified(knownName(command.args[0], "the table"));
    const table = connection.db.findTable(wanted);
    if (table ? whyMayNotExist(table) : connection.isPruned()) return UNKNOWN;
    if (!table || !kinds.includes(table.kind)) return false;
    if (wanted.name !== table.name && table.written && table.written !== wanted.name)
      reportSkippedTable(connection, command, table, wanted.name);
    return true;
  };

/** PostgreSQL truncates the name that `table_exists?` asks for, and so finds another table that begins the same way. */
function reportSkippedTable({ db }: Connection, { origin }: Command, table: Table, name: string): void {
  const site = origin.site();
  if (!site.file.text.includes("create_table")) return;
  const existing = db.log.describe(table);
  db.log.record({ type: "skipped", subject: { ...existing, name, written: undefined, site }, existing }, site);
}

function quoteName(connection: Connection, { args }: Command): Value {
  const mark = connection.is("mysql") ? "`" : '"';
  return fromOutline(
    outlineOf(args[0] ?? null)
      .split(".")
      .map((part) => mark + connection.quoted(part) + mark)
      .join("."),
  );
}

/** The connection's methods that only read. */
export const QUERIES: Record<string, (connection: Connection, command: Command) => Value> = {
  adapter_name: ({ adapter }) => adapter.name,
  "mariadb?": ({ db }) => db.dialect.id === "mariadb",
  index_name_length: ({ adapter }) => adapter.nameLimit,
  max_identifier_length: ({ adapter }) => adapter.nameLimit,
  "table_exists?": relationExists(["table"]),
  "view_exists?": relationExists(["view", "materialized_view"]),
  "data_source_exists?": relationExists(["table", "view", "materialized_view"]),
  schema_search_path: searchPath,
  quote_table_name: quoteName,
  quote_column_name: quoteName,
  quote: (_connection, { args }) => fromOutline(`'${outlineOf(args[0] ?? null).replaceAll("'", "''")}'`),
  index_name(connection, { args, options }) {
    const columns = indexColumns(args[1] ?? options.get("column"));
    if (connection.settings.indexNamesOverridden) return UNKNOWN;
    return columns.length
      ? defaultIndexName(connection, knownName(args[0], "the table"), columns).name
      : (nameOf(options.get("name")) ?? UNKNOWN);
  },
  tables(connection) {
    const tables = connection.db.catalog.tables().filter((table) => table.kind === "table");
    const certain = tables.filter((table) => !whyMayNotExist(table)).map(({ name }) => name);
    const mayBeMore = certain.length < tables.length || connection.db.catalog.unknown.tables !== undefined;
    return [...certain, "schema_migrations", "ar_internal_metadata", ...(mayBeMore ? [SOME_ITEMS] : [])];
  },
  indexes(connection, command) {
    const { table } = connection.target(command);
    return listed(connection, table, indexKinds(connection), indexesOf(connection, table), (index) => ({
      columns: index.computed ? UNKNOWN : [...index.columns],
      unique: index.unique === true,
    }));
  },
  foreign_keys(connection, command) {
    const { table } = connection.target(command);
    return listed(connection, table, ["foreign_key"], foreignKeysOf(connection, table), (key) => ({
      column: key.columns[0] ?? null,
      to_table: key.references?.table.name ?? null,
    }));
  },
  columns(connection, command) {
    const { table } = connection.target(command);
    if (table.uncertainty) return [SOME_ITEMS];
    return [
      ...table.columns.map(({ name }) => new Description({ name })),
      ...(table.possibleColumns ? [SOME_ITEMS] : []),
    ];
  },
};
