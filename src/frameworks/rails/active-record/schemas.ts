import { nameOf, type Value } from "../../../languages/ruby/values.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";

const quoted = (name: string): string => `"${name.replaceAll('"', "")}"`;

export function dropSchema(connection: Connection, command: Command): void {
  if (connection.is("postgresql"))
    connection.runSql(`DROP SCHEMA IF EXISTS ${quoted(knownName(command.args[0], "the schema"))} CASCADE`, command);
}

/** Only `force:` matters to a name, because it drops the schema with everything in it. */
export function createSchema(connection: Connection, command: Command): void {
  if (command.options.flag("force")) dropSchema(connection, command);
}

export function renameSchema(connection: Connection, command: Command): void {
  const from = quoted(knownName(command.args[0], "the schema"));
  const to = quoted(knownName(command.args[1], "the new name"));
  connection.runSql(`ALTER SCHEMA ${from} RENAME TO ${to}`, command);
}

/** Without CASCADE, PostgreSQL refuses to drop an extension that anything depends on, so no name changes. */
export function disableExtension(connection: Connection, command: Command): void {
  const cascades = connection.release.disablesWithCascade || nameOf(command.options.get("force")) === "cascade";
  if (!cascades || !connection.is("postgresql")) return;
  const { name } = connection.qualified(knownName(command.args[0], "the extension"));
  connection.runSql(`DROP EXTENSION IF EXISTS ${quoted(name)} CASCADE`, command);
}

export const searchPath = (connection: Connection): Value =>
  connection.is("postgresql")
    ? connection.db.searchPath.map((name) => (/^[a-z_]\w*$/.test(name) ? name : quoted(name))).join(", ")
    : UNKNOWN;

/** Rails sends `SET search_path TO` and the text as it is, and ignores `nil`. */
export function setSearchPath(connection: Connection, { args: [path = null] }: Command): void {
  if (path === null || !connection.is("postgresql")) return;
  const { db } = connection;
  const entries = knownName(path, "the path").match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? [];
  db.searchPath = entries
    .map((entry) => (/^["']/.test(entry) ? entry.slice(1, -1) : db.dialect.foldUnquoted(entry)))
    .filter((schema) => schema !== "$user");
}
