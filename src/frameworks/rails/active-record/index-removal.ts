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
  mayBeSpelt,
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
  connection.conditionally(connection.settings.indexNamesOverridden, () =>
    connection.miss(table, lookup, command.origin.site("name"), by === "guard" ? "framework" : by, by === "guard"),
  );
}

/** An expression on its own stands for a name. Beside a name it is a second condition, which a fix must not overlook. */
function listed(columns: IndexColumns | undefined, name: string | undefined): readonly string[] | undefined {
  if (typeof columns !== "string") return columns;
  return name === undefined ? undefined : columns.split(/,\s*/);
}

/** `Migration[4.2]` removes only by name: the default one for the columns, else the given one. */
export function legacyRemovalName(connection: Connection, command: Command): string | undefined {
  const { table, name: tableName } = connection.target(command);
  const [, positional] = command.args;
  const columns = columnsAsked(positional ?? command.options.get("column"));
  // An expression that comes as an option goes into the name as it is.
  const words = typeof columns === "string" && !positional ? [columns] : columns;
  const [usual, given] = [words && defaultIndexName(connection, tableName, words).name, command.options.text("name")];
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
    refuseToChoose(connection, command, matches, asked.columns);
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

/** The matches or, where there are none, who says so and the name that was looked for. */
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
  if (name !== undefined && !args[1] && options.keys().every((key) => /^(name|algorithm|_.*)$/.test(key))) {
    const index = findAsServer(connection, table, schema ?? table.schema, name);
    return index ? { matches: [index] } : { by: "server", dotted };
  }
  const wanted = comparedBy(connection, command, { ...asked, name });
  const named = indexesOf(connection, table).filter((index) => index.name === (wanted.name ?? index.name));
  const exact = named.filter((index) => !wanted.columns || isOn(connection, index, wanted.columns));
  const matches = exact.length ? exact : named.filter((index) => mayBeSpelt(connection, index, wanted.columns));
  // A guard that rests on the server's spelling of an expression may keep the removal from running at all.
  if (mayBeSkipped && matches.length !== 1) return { by: "guard" };
  if (mayBeSkipped && !table.uncertainty) connection.db.catalog.update(table, { uncertainty: OWN_SPELLING });
  if (splitsNames && matches.length === 1 && matches[0]?.name.includes(".")) return { by: "server", dotted: true };
  return { matches, name: asked.name ?? wanted.name, dotted };
}

/** An expression mostly stands for its default name, or gives way to the name beside it. */
function comparedBy(connection: Connection, command: Command, { name, columns }: Asked): Asked {
  if (typeof columns !== "string") return { name, columns };
  if (name !== undefined) return { name, columns: connection.release.removesExpressionsByName ? undefined : columns };
  if (!command.args[1]) return { name, columns };
  const usual = defaultIndexName(connection, connection.target(command).name, columns);
  return { name: connection.quoted(usual.name), columns: undefined };
}

const DOTTED_NAME = {
  why: "The index's name has a dot in it, and Rails takes what stands before the dot for a schema.",
  remedy: "Give the index a name without a dot, or drop it with `execute`.",
};

/** Rails compares the default names that the two would have. */
function isOn(connection: Connection, index: SchemaObject, columns: IndexColumns): boolean {
  const nameFor = (keys: IndexColumns) => connection.quoted(longIndexName("", keys));
  const own = index.computed ? index.columns.join(", ") : index.columns;
  return nameFor(own) === nameFor(columns);
}

/** Rails sends the name as it is, and only MySQL and SQL Server look for it on one table. */
function findAsServer(connection: Connection, table: Table, schema: string, name: string): SchemaObject | undefined {
  const { db } = connection;
  const onTable = connection.is("mysql") || connection.is("sqlserver");
  return onTable ? db.find(table, indexKinds(connection), name) : db.findAnywhere({ schema, name }, ["index"]);
}

const OWN_SPELLING = "the server spells expressions its own way";

function refuseToChoose(connection: Connection, command: Command, matches: SchemaObject[], asked: IndexColumns = []) {
  const { db } = connection;
  const { table } = connection.target(command);
  const lookup = { kinds: indexKinds(connection), table: db.catalog.label(table), columns: [asked].flat() };
  const uncertainties = matches.map(
    (match) => match.uncertainty ?? (isOn(connection, match, asked) ? "" : OWN_SPELLING),
  );
  db.log.reject(
    { reason: "ambiguous", by: "framework", lookup, matches: matches.map((match) => db.log.describe(match)) },
    command.origin.site("name"),
    uncertainties.filter((uncertainty) => !uncertainty).length < 2 ? uncertainties.find(Boolean) : undefined,
  );
  for (const match of matches) db.catalog.update(match, { uncertainty: "a removal matched several indexes" });
}

export function removeIndex(connection: Connection, command: Command): void {
  const index = findIndex(connection, command);
  if (index) connection.db.drop(index, command.origin.site("name"));
}
