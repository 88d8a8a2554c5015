import type { Lookup } from "../../../database/events.js";
import type { SchemaObject, Table } from "../../../database/model.js";
import type { Command } from "./command.js";
import type { Connection } from "./connection.js";
import {
  columnsAsked,
  existingIndexes,
  indexesNamed,
  indexesOf,
  indexKinds,
  mayMatchNormalized,
  nameAsked,
} from "./index-lookups.js";
import { defaultIndexName, longIndexName, type IndexColumns } from "./naming.js";

function missIndex(
  connection: Connection,
  command: Command,
  asked: Partial<Lookup>,
  by: "framework" | "server" | "guard",
) {
  const { table } = connection.target(command);
  const lookup = { ...asked, kinds: indexKinds(connection) };
  const isGuard = by === "guard";
  const { indexNamesOverridden } = connection.settings;
  connection.miss(
    table,
    lookup,
    command.origin.site("name"),
    isGuard ? "framework" : by,
    isGuard,
    indexNamesOverridden,
  );
}

/** The columns to report. An expression alone stands for its default name; with `name:` it is a second condition. */
function listed(columns: IndexColumns | undefined, name: string | undefined): readonly string[] | undefined {
  if (typeof columns !== "string") return columns;
  return name === undefined ? undefined : columns.split(/,\s*/);
}

/** `Migration[4.2]` removes only by name: the default one for the columns, else the given one. */
export function legacyRemovalName(connection: Connection, command: Command): string | undefined {
  const { table, name: tableName } = connection.target(command);
  const [, positional] = command.args;
  const columns = columnsAsked(positional ?? command.options.get("column"));
  // An expression in `column:` goes into the name unchanged.
  const words = typeof columns === "string" && !positional ? [columns] : columns;
  const usual = words && defaultIndexName(connection, tableName, words).name;
  const given = command.options.text("name");
  const found = [usual, given].find((name) => name && indexesNamed(connection, table, name).length);
  if (!found) missIndex(connection, command, { name: given ?? usual, columns: listed(columns, given) }, "framework");
  return found;
}

/** Finds the index that `remove_index` means, or records why there is none. */
export function findIndex(connection: Connection, command: Command): SchemaObject | undefined {
  const asked = {
    name: nameAsked(connection, command),
    columns: columnsAsked(command.args[1] ?? command.options.get("column")),
  };
  const { matches = [], by = "framework", name = asked.name, dotted } = search(connection, command, asked);
  if (matches.length === 1) return matches[0];
  if (matches.length) {
    rejectAmbiguous(connection, command, matches, asked.columns);
  } else {
    const columns = listed(asked.columns, asked.name);
    missIndex(connection, command, { name, columns, obstacle: dotted ? DOTTED_NAME : undefined }, by);
  }
  return undefined;
}

interface Asked {
  name: string | undefined;
  columns: IndexColumns | undefined;
}

/** The matching indexes. Without any, `by` is what noticed that, and `name` is the name that was looked for. */
interface Found {
  matches?: SchemaObject[];
  by?: "framework" | "server" | "guard";
  name?: string | undefined;
  dotted?: boolean;
}

function search(connection: Connection, command: Command, asked: Asked): Found {
  const { args, options } = command;
  const { table, name: tableName } = connection.target(command);
  const splitsNames = connection.is("postgresql");
  const { schema, name } =
    asked.name && splitsNames ? connection.qualified(asked.name) : { schema: undefined, name: asked.name };
  const dotted = schema !== undefined && table.objects.some((object) => object.name === asked.name);
  if (schema !== undefined && schema !== (connection.qualified(tableName).schema ?? schema)) return { dotted };
  const guard = options.flag("if_exists") ? existingIndexes(connection, command, name) : undefined;
  const mayBeSkipped = guard?.sure.length === 0;
  if (mayBeSkipped && !guard.unsure.length) return { by: "guard" };
  if (name !== undefined && !args[1] && options.keys().every((key) => /^(name|algorithm)$/.test(key))) {
    const index = findAsServer(connection, table, schema ?? table.schema, name);
    return index ? { matches: [index] } : { by: "server", dotted };
  }
  const wanted = comparedBy(connection, command, { ...asked, name });
  const named = indexesOf(connection, table).filter((index) => index.name === (wanted.name ?? index.name));
  const exact = named.filter((index) => !wanted.columns || isOn(connection, index, wanted.columns));
  const matches = exact.length ? exact : named.filter((index) => mayMatchNormalized(connection, index, wanted.columns));
  // `if_exists:` compares the server's normalized expression, so it may skip the removal.
  if (mayBeSkipped && matches.length !== 1) return { by: "guard" };
  if (mayBeSkipped) connection.db.log.markUncertain(table, NORMALIZED, "adds");
  if (splitsNames && matches.length === 1 && matches[0]?.name.includes(".")) return { by: "server", dotted: true };
  return { matches, name: asked.name ?? wanted.name, dotted };
}

/** What Rails compares. A positional expression stands for its default name, and `name:` overrides an expression. */
function comparedBy(connection: Connection, command: Command, { name, columns }: Asked): Asked {
  if (typeof columns !== "string") return { name, columns };
  if (name !== undefined) return { name, columns: connection.release.removesExpressionsByName ? undefined : columns };
  if (!command.args[1]) return { name, columns };
  const usual = defaultIndexName(connection, connection.target(command).name, columns);
  return { name: connection.quoted(usual.name), columns: undefined };
}

const DOTTED_NAME = {
  why: "The index name contains a dot, and Rails reads the part before the dot as a schema.",
  remedy: "Give the index a name without a dot, or drop it with `execute`.",
};

/** Rails matches an index to columns by comparing the default names that both would have. */
function isOn(connection: Connection, index: SchemaObject, columns: IndexColumns): boolean {
  const nameFor = (keys: IndexColumns) => connection.quoted(longIndexName("", keys));
  const own = index.computed ? index.columns.join(", ") : index.columns;
  return nameFor(own) === nameFor(columns);
}

/** The server's own lookup of a name. Only MySQL and SQL Server confine it to one table. */
function findAsServer(connection: Connection, table: Table, schema: string, name: string): SchemaObject | undefined {
  const { db } = connection;
  const onTable = connection.is("mysql") || connection.is("sqlserver");
  return onTable ? db.find(table, indexKinds(connection), name) : db.findAnywhere({ schema, name }, ["index"]);
}

const NORMALIZED = "the server normalizes index expressions";

function rejectAmbiguous(connection: Connection, command: Command, matches: SchemaObject[], asked: IndexColumns = []) {
  const { db } = connection;
  const { table } = connection.target(command);
  const lookup = { kinds: indexKinds(connection), table: db.catalog.label(table), columns: [asked].flat() };
  const uncertainties = matches.map((match) => match.uncertainty ?? (isOn(connection, match, asked) ? "" : NORMALIZED));
  db.log.reject(
    { reason: "ambiguous", by: "framework", lookup, matches: matches.map((match) => db.log.describe(match)) },
    command.origin.site("name"),
    uncertainties.filter((uncertainty) => !uncertainty).length < 2 ? uncertainties.find(Boolean) : undefined,
  );
  for (const match of matches) db.catalog.update(match, { uncertainty: "a removal matched several indexes" });
}

export function removeIndex(connection: Connection, command: Command): void {
  const index = findIndex(connection, command);
  if (!index) return;
  const { db } = connection;
  const site = command.origin.site("name");
  // Oracle's adapter first drops the constraint that it created along with a unique index.
  const constraint = connection.is("oracle") && db.find(index.table, ["unique"], index.name);
  if (constraint) db.drop(constraint, site);
  db.drop(index, site);
}
