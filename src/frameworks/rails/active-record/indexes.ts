import type { Limit } from "../../../database/dialect.js";
import type { RenameCause } from "../../../database/events.js";
import { truncate, exceeds } from "../../../database/length.js";
import { KEYS, type Definition, type ObjectRequest, type SchemaObject, type Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import { nameOf, RubyHash, truth, type Value } from "../../../languages/ruby/values.js";
import { columnsFor, knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { reportOptionsAmongColumns } from "./ignored-options.js";
import { indexesOf, indexKinds } from "./index-lookups.js";
import { defaultIndexName, indexColumns, madeFrom, type ChosenName, type IndexColumns } from "./naming.js";
import { Options } from "./options.js";

const limitOf = ({ adapter }: Connection): Limit => ({ length: adapter.nameLimit, unit: "characters" });

const PLAIN_KEY = /^\s*["`]?([\p{L}_][\p{L}\p{N}_]*)["`]?((?:\s+\w+)*)\s*$/u;

/** A string such as `"a, b DESC"` names plain columns, though Rails treats it as an expression. */
export function keysOf(
  connection: Connection,
  table: Table,
  columns: IndexColumns,
): Pick<Definition, "columns" | "computed" | "uses" | "modifiers"> {
  if (typeof columns !== "string") return { columns };
  const keys = columns.split(",").map((key) => PLAIN_KEY.exec(key));
  if (keys.includes(null)) return { columns: [columns], computed: true, uses: connection.columnsIn(table, columns) };
  return { columns: keys.map((key) => key?.[1] ?? ""), modifiers: keys.some((key) => key?.[2]) ? columns : undefined };
}

/** Lengths and orders are written as SQL has them, because they decide whether a MySQL foreign key can use the index. */
function modifiersOf(connection: Connection, columns: readonly string[], options: Options): string | undefined {
  const setting = (key: string, column: string) => {
    const value = options.peek(key);
    return value instanceof RubyHash ? Options.from(value).peek(column) : value;
  };
  const ofColumns = columns.flatMap((column) => {
    const length = setting("length", column);
    const order = nameOf(setting("order", column))?.toUpperCase();
    return [
      ...(typeof length === "number" && connection.is("mysql") ? [`${column}(${length})`] : []),
      ...(order && order !== "ASC" ? [`${column} ${order}`] : []),
    ];
  });
  const others = options.describe("opclass", "include", "nulls_not_distinct");
  return [...ofColumns, ...(others ? [others] : [])].join(", ") || undefined;
}

function refuseIfTooLong(connection: Connection, table: Table, request: ObjectRequest, site: Site): boolean {
  const { db } = connection;
  const limit = limitOf(connection);
  if (!exceeds(request.name ?? "", limit)) return false;
  const index = db.draft(table, request, site);
  db.refuse(index, { reason: "too-long", by: "framework", subject: db.log.describe(index), limit }, site);
  return true;
}

/** The operator classes and functions that an index names, which may belong to an extension. */
function needsOf(columns: IndexColumns, options: Options): string[] {
  const option = options.peek("opclass") ?? null;
  const values = option instanceof RubyHash ? option.pairs().map(([, value]) => value) : [option];
  const text = [...values.map(nameOf), typeof columns === "string" ? columns : ""].join(" ");
  return (text.toLowerCase().match(/\w+_ops\b|\w+\(/g) ?? []).map((word) => word.replace("(", "()"));
}

export function indexRequest(connection: Connection, command: Command): ObjectRequest & { name: string } {
  const { adapter } = connection;
  const { options } = command;
  const { table, name: tableName } = connection.target(command);
  const given = options.text("name");
  const columns = columnsFor(given, () => indexColumns(command.args[1]));
  const chosen: ChosenName =
    given === undefined
      ? defaultIndexName(connection, tableName, columns)
      : {
          name: given,
          naming: options.hints.hasDefaultName
            ? madeFrom(tableName, options.hints.namedAfter ?? columns)
            : { by: "author" },
        };
  const keys = keysOf(connection, table, columns);
  const condition = adapter.supports.partial_index === false ? null : (options.peek("where") ?? null);
  const method = nameOf(options.peek("using") ?? options.peek("type"))?.toLowerCase();
  const included = [options.peek("include") ?? []].flat().flatMap((column) => nameOf(column) ?? []);
  return {
    kind: "index",
    ...keys,
    name: connection.quoted(chosen.name),
    naming: chosen.naming,
    unique: truth(options.peek("unique") ?? null) !== false,
    where: condition === null ? undefined : (nameOf(condition) ?? "?"),
    using: method === "btree" ? undefined : method,
    modifiers: keys.modifiers ?? modifiersOf(connection, keys.columns, options),
    uses: [...(keys.uses ?? []), ...(condition === null ? [] : connection.columnsIn(table, condition)), ...included],
    needs: needsOf(columns, options),
    ifNotExists: options.flag("if_not_exists"),
  };
}

export function addIndex(connection: Connection, command: Command): void {
  const { db, adapter, settings } = connection;
  const { table } = connection.target(command);
  const request = indexRequest(connection, command);
  const site = command.origin.site("name");
  reportOptionsAmongColumns(connection, command);
  if (settings.indexNamesOverridden && request.naming?.by !== "author") {
    db.log.unanalyzed(site, `the index's name is not predicted, because ${settings.indexNamesOverridden}`);
    const name = truncate(request.name, { length: adapter.nameLimit, unit: "bytes" });
    connection.conditionally(settings.indexNamesOverridden, () =>
      db.create(table, { ...request, name, ifNotExists: true }, site),
    );
    db.log.markUncertain(table, settings.indexNamesOverridden, "adds");
    return;
  }
  if (refuseIfTooLong(connection, table, request, site)) return;
  if (request.ifNotExists && connection.is("sqlserver") && skipsOnSqlServer(connection, table, request, site)) return;
  // MySQL has no IF NOT EXISTS for an index: Rails checks first, by name and columns.
  const sameNamed =
    connection.is("mysql") && request.ifNotExists && db.find(table, indexKinds(connection), request.name);
  const isOther =
    sameNamed && (sameNamed.name !== request.name || !connection.sameColumns(sameNamed.columns, request.columns));
  const index = connection.create(table, isOther ? { ...request, ifNotExists: false } : request, site);
  // Oracle's adapter backs a unique index on plain columns with a constraint of the same name.
  if (index?.unique && !index.computed && connection.is("oracle")) {
    const { name, naming, columns } = index;
    connection.create(table, { kind: "unique", name, naming, columns, unique: true }, site);
  }
}

/** SQL Server's adapter looks for the name in `sysindexes`, which lists the indexes of every table. */
function skipsOnSqlServer({ db }: Connection, table: Table, request: ObjectRequest, site: Site): boolean {
  const existing = db.catalog.tables().flatMap((each) => db.find(each, KEYS, request.name ?? "") ?? [])[0];
  if (!existing || existing.table === table) return false;
  const subject = db.log.describe(db.draft(table, request, site));
  db.log.skipped(subject, existing, site, existing.uncertainty);
  return !existing.uncertainty;
}

const OUTSIDE_SEARCH_PATH = {
  why: "This release of Rails leaves out the table's schema, so PostgreSQL looks for the index on the search path.",
  remedy: "Rename it with `execute` and `ALTER INDEX schema.name`.",
};

export function renameIndex(connection: Connection, command: Command): void {
  const { db } = connection;
  const { table } = connection.target(command);
  const [from, to] = [command.args[1], command.args[2]].map((name: Value | undefined) =>
    connection.quoted(knownName(name, "an index name")),
  ) as [string, string];
  const kinds = indexKinds(connection);
  const schema = connection.release.knowsSchemas || connection.mayBeOnPath(table) ? table.schema : undefined;
  // PostgreSQL finds an index by its name alone, and ALTER INDEX also renames a primary key or a sequence.
  const index = connection.is("postgresql")
    ? db.findAnywhere({ schema, name: from }, [...kinds, "primary_key", "sequence"])
    : connection.adapter.supports.rename_index
      ? db.find(table, kinds, from)
      : indexesOf(connection, table).find(({ name }) => name === from);
  if (index) {
    moveIndex(connection, index, { name: to, naming: { by: "author" } }, command.origin.site("last argument"));
    return;
  }
  // Rails validates the new name's length before it looks for the old one.
  const request = { kind: "index", name: to, columns: [] } as const;
  refuseIfTooLong(connection, table, request, command.origin.site("last argument"));
  const obstacle = db.find(table, kinds, from) && connection.is("postgresql") ? OUTSIDE_SEARCH_PATH : undefined;
  // Where Rails renames by adding and removing, it skips an index that it does not find.
  const quiet = !connection.adapter.supports.rename_index;
  connection.miss(
    table,
    { kinds, name: from, obstacle },
    command.origin.site("next to last argument"),
    "server",
    quiet,
  );
}

function moveIndex(
  connection: Connection,
  index: SchemaObject,
  { name, naming }: ChosenName,
  site: Site,
  cause?: RenameCause,
): void {
  const { db } = connection;
  const limit = limitOf(connection);
  if (exceeds(name, limit)) {
    const renamed = { ...index, name, naming, site };
    const rejection = { reason: "too-long", by: "framework", subject: db.log.describe(renamed), limit } as const;
    db.refuse(renamed, { ...rejection, renamed: { from: db.log.describe(index), cause } }, site, index.uncertainty);
    return;
  }
  db.rename(index, name, site, { naming, cause });
  if (!connection.adapter.supports.rename_index)
    db.catalog.update(index, { where: undefined, modifiers: undefined, uses: undefined });
}

/** After a table or column is renamed, Rails renames each index that had its default name. */
export function renameDefaultIndexes(
  connection: Connection,
  table: Table,
  names: { before: string; after: string; long: boolean },
  cause: RenameCause,
  site: Site,
): void {
  for (const index of indexesOf(connection, table)) {
    if (index.computed || (cause.of === "column" && !index.columns.includes(cause.to))) continue;
    const columnsBefore =
      cause.of === "column" ? index.columns.with(index.columns.indexOf(cause.to), cause.from) : index.columns;
    if (connection.quoted(defaultIndexName(connection, names.before, columnsBefore, names.long).name) !== index.name)
      continue;
    const { name, naming } = defaultIndexName(connection, names.after, index.columns, names.long);
    connection.conditionally(connection.settings.indexNamesOverridden, () =>
      moveIndex(connection, index, { name: connection.quoted(name), naming }, site, cause),
    );
  }
}
