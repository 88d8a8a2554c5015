import type { Lookup, RenameCause } from "../../../database/events.js";
import type { SchemaObject, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import { nameOf } from "../../../languages/ruby/values.js";
import type { RailsColumn } from "./columns.js";
import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { renameDefaultIndexes } from "./indexes.js";
import { oracleSequence, withValidName } from "./tables.js";

export function renameTable(connection: Connection, command: Command): void {
  const { db } = connection;
  const { table, name: before } = connection.target(command);
  const after = knownName(command.args[1], "the new name");
  const site = command.origin.site();
  const cause: RenameCause = { of: "table", from: table.name, to: connection.qualified(after).name };
  withValidName(connection, after, command, () => db.renameTable(table, cause.to, site));
  // Rails looks for the renamed table along the search path, and renames nothing else if it is not there.
  const found = db.findTable(connection.qualified(after));
  if (found !== table && !connection.mayBeOnPath(table)) {
    // Rails swallows PostgreSQL's error, but the transaction is aborted by then.
    if (!found && connection.is("postgresql") && connection.inTransaction)
      connection.missTable(after, offSearchPath(table, cause), command);
    return;
  }
  if (connection.is("postgresql")) renameKeyAndSequence(connection, table, { ...cause, from: before }, site);
  const sequence = connection.is("oracle") && db.find(table, ["sequence"], connection.quoted(`${before}_seq`));
  if (sequence)
    db.rename(sequence, connection.quoted(oracleSequence(after)), site, { naming: { by: "framework" }, cause });
  renameDefaultIndexes(
    connection,
    table,
    { before, after, long: command.options.hints.usesLegacyIndexName === true },
    cause,
    site,
  );
}

const offSearchPath = ({ schema }: Table, { from, to }: RenameCause) => ({
  why: `After the rename, \`rename_table\` looks for \`${to}\` on the search path, which does not include \`${schema}\`. That aborts the transaction.`,
  remedy: `Use \`execute "ALTER TABLE ${schema}.${from} RENAME TO ${to}"\`, and rename its indexes yourself.`,
});

/** Rails finds the primary key by its sequence or its UUID default, and assumes that it has the default name. */
function renameKeyAndSequence(connection: Connection, table: Table, cause: RenameCause, site: Site): void {
  const { db, release } = connection;
  const key = table.objects.find((object) => object.kind === "primary_key");
  const column: RailsColumn | undefined = key && db.findColumn(table, key.columns[0] ?? "");
  if (!key || !column) return;
  const sequence = table.objects.find((object) => object.kind === "sequence" && object.columns[0] === column.name);
  const seenDefaults = release.seesRandomUuidKeys ? /nextval|uuid_generate|gen_random_uuid/i : /nextval|uuid_generate/i;
  if (!sequence && !seenDefaults.test(nameOf(column.default) ?? "")) return;
  const nameFor = (tableName: string, suffix: string) =>
    (release.truncatesRenamedKeyNames
      ? Array.from(tableName)
          .slice(0, 63 - suffix.length)
          .join("")
      : tableName) + suffix;
  const naming = { by: "framework", basis: { table: cause.to, columns: [] } } as const;
  const assumed = nameFor(cause.from, "_pkey");
  const found = db.findAnywhere({ schema: table.schema, name: assumed }, ["primary_key", "index", "unique"]);
  if (found) db.rename(found, nameFor(cause.to, "_pkey"), site, { naming, cause });
  else
    connection.miss(
      table,
      { kinds: ["primary_key"], name: assumed, obstacle: keyNameObstacle(key, cause, assumed, site) },
      site,
      "server",
    );
  const suffix = `_${column.name}_seq`;
  if (sequence?.name === nameFor(cause.from, suffix))
    db.rename(sequence, nameFor(cause.to, suffix), site, { naming, cause });
}

function keyNameObstacle(key: SchemaObject, { from }: RenameCause, assumed: string, site: Site): Lookup["obstacle"] {
  return {
    why: `\`rename_table\` also renames the primary key, and expects it to have that default name. It is called \`${key.name}\`.`,
    remedy: `Add \`${site.editor?.code?.({ type: "rename-index", table: from, from: key.name, to: assumed }) ?? "rename_index"}\` before \`rename_table\`.`,
    get edits() {
      return key.uncertainty ? undefined : site.editor?.renameIndexFirst?.(from, key.name, assumed);
    },
  };
}
