import type { Table } from "../../../database/model.js";
import { knownName, type Command } from "./command.js";
import type { Connection } from "./connection.js";

const enumOf = (connection: Connection, { args }: Command) =>
  ({ ...connection.qualified(knownName(args[0], "the enum")), kind: "enum" }) as const;

/** Rails skips the statement if `pg_type` has the name, as it does for every table and view. */
export function createEnum(connection: Connection, command: Command): void {
  if (!connection.is("postgresql")) return;
  const { db } = connection;
  const wanted = enumOf(connection, command);
  const site = command.origin.site();
  const existing = db.findTable(wanted) ?? db.findTable({ ...wanted, kind: "table" });
  if (!existing) {
    db.createTable(wanted, site, { kind: "enum" });
    return;
  }
  const subject = { ...db.log.describe(existing), kind: "enum", name: wanted.name, written: undefined, site } as const;
  db.log.skipped(subject, existing, site, existing.uncertainty);
}

function findEnum(connection: Connection, command: Command): Table | undefined {
  if (!connection.is("postgresql")) return undefined;
  const { db, settings } = connection;
  const wanted = enumOf(connection, command);
  // Rails sends DROP TYPE or ALTER TYPE, which take a composite type too.
  const relation = db.findTable({ ...wanted, kind: "type" });
  const found = db.findTable(wanted) ?? (relation?.kind === "type" ? relation : undefined);
  const isIncomplete =
    settings.tablesFromElsewhere !== undefined || settings.setsSearchPath === true || connection.isPruned();
  if (found || isIncomplete || command.options.peek("if_exists")) return found;
  const candidates = db.catalog.tables().flatMap((each) => (each.kind === "enum" ? db.log.describe(each) : []));
  const lookup = { kinds: ["enum"], table: null, name: wanted.name } as const;
  const uncertainty = db.catalog.isBlank ? "no migration creates a table" : db.catalog.unknown.types;
  db.log.reject({ reason: "not-found", by: "server", lookup, candidates }, command.origin.site(), uncertainty);
  return undefined;
}

export function dropEnum(connection: Connection, command: Command): void {
  const type = findEnum(connection, command);
  if (!type) return;
  // The activerecord-postgres_enum gem has a `drop_enum` too, which takes this option.
  if (command.options.peek("cascade")) connection.runSql(`DROP TYPE "${type.schema}"."${type.name}" CASCADE`, command);
  else connection.db.dropTable(type, command.origin.site());
}

export function renameEnum(connection: Connection, command: Command): void {
  const { db } = connection;
  const written = knownName(command.args[1] ?? command.options.get("to"), "the new name");
  const name = connection.release.quotesRenamedEnum ? written : db.dialect.foldUnquoted(written);
  const site = command.origin.site();
  const type = findEnum(connection, command);
  if (type) db.renameTable(type, name, site);
  else if (connection.is("postgresql")) db.createTable({ name }, site, { kind: "enum", ifNotExists: true });
}
