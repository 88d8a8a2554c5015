import { compareBytes } from "../../../support/collections.js";
import type { Lookup } from "../../../database/events.js";
import type { SchemaObject, Table } from "../../../database/model.js";
import { nameOf, type Value } from "../../../languages/ruby/values.js";
import type { Unknown } from "../../../support/unknown.js";
import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { foreignKeyColumn, tableOfReference, withoutAffixes } from "./naming.js";
import type { Options } from "./options.js";

export const ACTIONS = ["on_delete", "on_update"] as const;

/** A foreign key that was created in SQL has no `actions`. */
export interface WithActions {
  readonly actions?: Partial<Record<string, string>>;
}
type ForeignKey = SchemaObject & WithActions;
type Obstacle = Lookup["obstacle"];

/** The options that Rails reads back from the database. */
const KEY_OPTIONS = ["to_table", "column", "name", "primary_key", "validate", "deferrable", ...ACTIONS];

/** The keys in the adapter's order, because a lookup takes the first match. SQLite lists the last declared first. */
export function foreignKeysOf(connection: Connection, table: Table): ForeignKey[] {
  const keys = table.objects.filter((object) => object.kind === "foreign_key");
  return connection.is("sqlite") ? keys.reverse() : keys.sort((left, right) => compareBytes(left.name, right.name));
}

function pointsAt(connection: Connection, { references }: ForeignKey, toTable: string): boolean {
  if (!references) return false;
  const { schema, name } = references.table;
  const isQuoted = connection.is("postgresql") && !/^[a-z_][a-z0-9_]*$/.test(name);
  // Whether the schema is shown depends on the application's search path, so both spellings match.
  if (toTable === `${schema}.${isQuoted ? `"${name}"` : name}`) return schema !== connection.db.dialect.defaultSchema;
  if (isQuoted && !connection.release.unquotesReferencedTable) return toTable === `"${name}"`;
  return connection.quoted(toTable) === name;
}

/** Options that no key read from the database has, such as `if_not_exists:`. On SQLite, that includes `name:`. */
function strayOptions(connection: Connection, options: Options): string[] {
  const isStray = (key: string) => (key === "name" ? connection.is("sqlite") : !KEY_OPTIONS.includes(key));
  const stray = options.keys().filter((key) => isStray(key) && options.peek(key) !== null);
  return connection.release.ignoresStrayKeyOptions ? [] : stray;
}

function fits(connection: Connection, key: ForeignKey, options: Options): boolean {
  const name = options.text("name");
  const columns = options.names("column");
  const sameAction = (action: string) => {
    const wanted = nameOf(options.peek(action));
    // MySQL does not distinguish `restrict` from no action at all.
    return !wanted || wanted === "restrict" || !key.actions || key.actions[action] === wanted;
  };
  return (
    (name === undefined || connection.is("sqlite") || key.name === connection.quoted(name)) &&
    (columns === undefined || connection.sameColumns(key.columns, columns)) &&
    ACTIONS.every(sameAction)
  );
}

function matchingKeys(connection: Connection, table: Table, toTable: string | undefined, options: Options) {
  if (strayOptions(connection, options).length) return [];
  let keys = foreignKeysOf(connection, table);
  const { prefersDefaultKeyColumn } = connection.release;
  if (prefersDefaultKeyColumn && toTable && !options.hints.skipsColumnMatch && !options.names("column")) {
    const onDefault = keys.filter((key) =>
      connection.sameColumns(key.columns, [foreignKeyColumn(connection, toTable)]),
    );
    if (onDefault.length) keys = onDefault;
  }
  const pointing = keys.filter((key) => toTable === undefined || pointsAt(connection, key, toTable));
  const onPath = pointing.filter((key) => connection.db.searchPath.includes(key.references?.table.schema ?? ""));
  return (toTable !== undefined && onPath.length ? onPath : pointing).filter((key) => fits(connection, key, options));
}

/** The SQLite adapter's lookup needs the referenced table, and infers it from the column. */
function matchingOnSqlite(connection: Connection, table: Table, toTable: string | undefined, options: Options) {
  const column = options.peek("column");
  const isSymbolList = Array.isArray(column) && column.some((each) => typeof each !== "string");
  if (isSymbolList || strayOptions(connection, options).length) return [];
  const guessed = tableOfReference(connection, nameOf(column)?.replace(/_id$/, "") ?? "");
  const wanted = withoutAffixes(connection, toTable ?? guessed);
  return foreignKeysOf(connection, table).filter(
    (key) => withoutAffixes(connection, key.references?.table.name ?? "") === wanted && fits(connection, key, options),
  );
}

export const keyExists = (
  connection: Connection,
  table: Table,
  toTable: string | undefined,
  options: Options,
): boolean | Unknown => connection.exists(table, ["foreign_key"], matchingKeys(connection, table, toTable, options));

const positionalTable = ({ args: [, toTable = null] }: Command): string | undefined =>
  toTable === null ? undefined : knownName(toTable, "the referenced table");

export function foreignKeyExists(connection: Connection, command: Command): Value {
  const toTable = command.options.text("to_table") ?? positionalTable(command);
  return keyExists(connection, connection.target(command).table, toTable, command.options);
}

/** Finds the key that a removal or a validation means, or records the miss. */
export function findForeignKey(connection: Connection, command: Command): SchemaObject | undefined {
  const { release } = connection;
  const { table } = connection.target(command);
  const toTable = command.options.text("to_table") ?? positionalTable(command);
  const name = command.options.text("name");
  const columns = command.options.names("column");
  const miss = (ifExists: boolean, obstacle?: Obstacle) => {
    const lookup = { kinds: ["foreign_key" as const], name, columns, referencedTable: toTable, obstacle };
    connection.miss(table, lookup, command.origin.site(name === undefined ? undefined : "name"), "framework", ifExists);
  };
  const isGuarded = release.guardsForeignKeys && command.options.flag("if_exists");
  if (isGuarded) {
    const asked = command.options.only(...(release.removalGuardSeesColumn ? ["column"] : []));
    if (!matchingKeys(connection, table, positionalTable(command), asked).length) {
      miss(true);
      return undefined;
    }
  }
  let options = release.consumesRemovalGuard ? command.options.without("if_exists") : command.options;
  if (connection.is("sqlite")) options = options.without("name");
  const matching = connection.is("sqlite") && !release.sharesKeyLookupWithSqlite ? matchingOnSqlite : matchingKeys;
  const [key] = matching(connection, table, toTable, options);
  if (!key) miss(false, obstacleTo(connection, table, toTable, options) ?? (isGuarded ? LOOSE_GUARD : undefined));
  return key;
}

const LOOSE_GUARD: Obstacle = {
  why: "`if_exists:` does not skip the statement, because it matches another foreign key of the table.",
  remedy: "Run the statement only `if foreign_key_exists?(…)`, with the same arguments.",
};

/** Why Rails fails to find a foreign key that may exist. */
function obstacleTo(connection: Connection, table: Table, toTable: string | undefined, options: Options): Obstacle {
  const keys = foreignKeysOf(connection, table);
  const [stray] = strayOptions(connection, options);
  if (stray) {
    const why = `This release of Rails compares \`${stray}:\` with each foreign key's own options, so no key matches.`;
    return {
      why,
      remedy: `Call \`remove_foreign_key\` without \`${stray}:\`. For a rollback, write \`up\` and \`down\` instead of \`change\`.`,
    };
  }
  if (connection.is("sqlite") && !connection.release.sharesKeyLookupWithSqlite && keys.length) {
    const remedy =
      "Pass the referenced table as the second argument, and `column:` as a string or an array of strings.";
    if (toTable === undefined || Array.isArray(options.peek("column"))) {
      return { why: "On SQLite, Rails finds a foreign key by its referenced table, never by its name.", remedy };
    }
  }
  const meant = keys.filter((key) => key.references?.table.name === connection.qualified(toTable ?? "").name);
  if (toTable !== undefined && meant.length && !meant.some((key) => pointsAt(connection, key, toTable))) {
    const why =
      "Rails compares the referenced table with the name that the server reports, which has other quotes or a schema.";
    return { why, remedy: "Remove the foreign key by `column:` or `name:` alone." };
  }
  const action = ACTIONS.find((each) => options.peek(each));
  if (!action || !matchingKeys(connection, table, toTable, options.without(...ACTIONS)).length) return undefined;
  return {
    why: `The foreign key exists, but with a different \`${action}:\`.`,
    remedy: `Correct \`${action}:\` or leave it out.`,
  };
}
