import { CONSTRAINT_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import type { ObjectRequest, SchemaObject } from "../../../database/model.js";
import { nameOf, type Value } from "../../../languages/ruby/values.js";
import { columnsFor, knownName, knownNames, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { keysOf } from "./indexes.js";
import { constraintName } from "./naming.js";
import { isReadBack, rebuildOnSqlite } from "./sqlite-rebuild.js";

/** The constraints that Rails defines by an expression or columns, and looks up by name. */
export type Kind = "check" | "exclusion" | "unique";

const isSupported = ({ adapter }: Connection, kind: Kind): boolean => adapter.supports[`${kind}_constraints`] === true;

function chosenName(connection: Connection, kind: Kind, command: Command) {
  const { args, options } = command;
  const given = options.text("name");
  const subject = args[1] ?? options.peek(kind === "unique" ? "using_index" : "expression");
  const of =
    given !== undefined
      ? []
      : kind === "unique"
        ? knownNames(subject, "a column")
        : knownName(subject, "the expression");
  return constraintName(kind, given, connection.target(command).name, of);
}

/** The keys of an exclusion constraint, which Rails lists among the indexes too. */
const withoutOperators = (expression: string): string => expression.replace(/\s+WITH\s+[^\s,]+/gi, "");

/** Returns undefined where the adapter ignores this kind of constraint. */
export function requestFor(connection: Connection, kind: Kind, command: Command): ObjectRequest | undefined {
  if (!isSupported(connection, kind)) return undefined;
  const { table } = connection.target(command);
  const { args, options } = command;
  const { name, naming } = chosenName(connection, kind, command);
  const expression = nameOf(args[1]) ?? "?";
  const modifiers = options.describe("deferrable", "nulls_not_distinct");
  if (kind === "check") {
    // Rails leaves a check's name unquoted.
    const folded = connection.db.dialect.foldUnquoted(name);
    return { kind, name: folded, naming, expression, columns: connection.columnsIn(table, args[1]) };
  }
  if (kind === "exclusion") {
    const [where, using] = [options.peek("where"), options.peek("using")].map(nameOf);
    return {
      kind,
      name,
      naming,
      expression,
      where,
      using,
      ...keysOf(connection, table, withoutOperators(expression)),
      modifiers,
    };
  }
  const columns = columnsFor(options.text("name"), () => knownNames(args[1], "a column"));
  return { kind, name, naming, columns, unique: true, modifiers };
}

/** `using_index:` turns an index into the constraint, under the constraint's name. */
function promoteIndex(connection: Connection, command: Command, indexName: string): void {
  const { db } = connection;
  const { table } = connection.target(command);
  const index = db.find(table, ["index"], indexName);
  if (!index) {
    connection.miss(table, { kinds: ["index"], name: indexName }, command.origin.site(), "server");
    return;
  }
  const chosen = chosenName(connection, "unique", command);
  db.catalog.update(index, { kind: "unique" });
  if (index.name !== chosen.name) db.rename(index, chosen.name, command.origin.site("name"), chosen);
}

export function addConstraint(connection: Connection, kind: Kind, command: Command): void {
  const { table, name } = connection.target(command);
  const indexName = kind === "unique" && command.options.text("using_index");
  if (indexName) {
    promoteIndex(connection, command, indexName);
    return;
  }
  const request = requestFor(connection, kind, command);
  if (!request) return;
  rebuildOnSqlite(connection, table, name, command.origin.site());
  const guarded = kind === "check" && connection.release.guardsReferences && !connection.is("sqlite");
  // `if_not_exists:` looks only for a check of this name, so another kind of object with the name still collides.
  const isSkipped =
    guarded && command.options.flag("if_not_exists") && constraintExists(connection, kind, command) !== false;
  connection.create(table, { ...request, ifNotExists: isSkipped }, command.origin.site("name"));
}

function lookUp(connection: Connection, kind: Kind, command: Command) {
  const { table } = connection.target(command);
  const columns = kind === "unique" && command.args[1] ? knownNames(command.args[1], "a column") : undefined;
  const name = columns ? command.options.text("name") : chosenName(connection, kind, command).name;
  const matches = table.objects.filter(
    (object) =>
      object.kind === kind &&
      (name === undefined || object.name === name) &&
      (!connection.is("sqlite") || isReadBack(object.name)) &&
      (!columns || connection.sameColumns(object.columns, columns)),
  );
  return { table, matches, lookup: { kinds: [kind], name, columns } };
}

export function constraintExists(connection: Connection, kind: Kind, command: Command): Value {
  const { table, matches } = lookUp(connection, kind, command);
  return connection.exists(table, [kind], matches);
}

const UNREADABLE_NAME = {
  why: "On SQLite, Rails finds a check constraint only if its name consists of ASCII letters, digits and underscores.",
  remedy: "Rename the check constraint, using only those characters.",
};

/** Finds the constraint that a removal or a validation means, or records the miss. */
export function findConstraint(connection: Connection, kind: Kind, command: Command): SchemaObject | undefined {
  if (!isSupported(connection, kind)) return undefined;
  const { table, matches, lookup } = lookUp(connection, kind, command);
  const ifExists = kind === "check" && connection.release.guardsReferences && command.options.flag("if_exists");
  const isHidden =
    connection.is("sqlite") && table.objects.some((object) => object.kind === kind && object.name === lookup.name);
  const asked = { ...lookup, obstacle: isHidden ? UNREADABLE_NAME : undefined };
  if (!matches.length) connection.miss(table, asked, command.origin.site("name"), "framework", ifExists);
  return matches[0];
}

export function removeConstraint(connection: Connection, kind: Kind, command: Command): void {
  const constraint = findConstraint(connection, kind, command);
  if (!constraint) return;
  // SQLite lets checks share a name, and Rails removes them all.
  const withSameName = constraint.table.objects.filter(
    (object) => object.kind === kind && object.name === constraint.name,
  );
  for (const each of withSameName) connection.db.drop(each, command.origin.site("name"));
  rebuildOnSqlite(connection, constraint.table, connection.target(command).name, command.origin.site());
}

/** `validate_constraint` and `remove_constraint` send the server the name of a constraint of any kind. */
export function findByName(connection: Connection, command: Command): SchemaObject | undefined {
  const { table } = connection.target(command);
  const name = knownName(command.args[1], "the name");
  const constraint = connection.db.find(table, CONSTRAINT_KINDS, name);
  if (!constraint)
    connection.miss(table, { kinds: CONSTRAINT_KINDS, name }, command.origin.site("last argument"), "server");
  return constraint;
}
