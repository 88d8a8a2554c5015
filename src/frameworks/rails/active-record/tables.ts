import { setStorageEngine } from "../../../database/dialects/mysql-settings.js";
import type { Limit } from "../../../database/dialect.js";
import { addPossibleColumn } from "../../../database/existence.js";
import { exceeds } from "../../../database/length.js";
import { questionUnreadViews } from "../../../database/uncertainty.js";
import { outlineOf, RubyHash, truth, nameOf } from "../../../languages/ruby/values.js";
import { Unknown } from "../../../support/unknown.js";
import { knownName, type Command, type Receiver } from "./command.js";
import type { Connection } from "./connection.js";
import { joinTableName } from "./naming.js";
import { Options } from "./options.js";
import { TableDefinition } from "./table-definition.js";

/** Rails' own limit on a table name. Undefined where only the server checks the length. */
function tableLimit(connection: Connection, { name, options }: Command): Limit | undefined {
  const { adapter, release } = connection;
  // Oracle's adapter has checks of its own, which still hold a rename to 30 characters.
  if (connection.is("oracle")) return name === "rename_table" ? { length: 30, unit: "characters" } : undefined;
  if (!release.validatesTableNames || options.hints.usesLegacyTableName) return undefined;
  const reserved = connection.is("postgresql") && release.reservesPkeySuffix ? "_pkey".length : 0;
  return { length: adapter.nameLimit - reserved, unit: "characters" };
}

/** Validates a table name and runs the statement. Once Rails has refused the name, the server's rejection is omitted. */
export function withValidName<Result>(
  connection: Connection,
  name: string,
  command: Command,
  statement: () => Result,
): Result {
  const { db } = connection;
  const limit = tableLimit(connection, command);
  if (!limit || !exceeds(name, limit)) return statement();
  const site = command.origin.site();
  const subject = { kind: "table", name, table: name, columns: [], naming: { by: "author" }, site } as const;
  db.log.reject({ reason: "too-long", by: "framework", subject, limit }, site);
  const results: Result[] = [];
  db.log.capture(() => results.push(statement()));
  return results[0] as Result;
}

function definePrimaryKey(definition: TableDefinition, command: Command): void {
  const { options } = command;
  const id = options.peek("id") ?? (options.peek("id") === null ? false : "primary_key");
  if (truth(id) === false || options.peek("as")) return;
  const name = options.peek("primary_key") ?? "id";
  const own = options
    .only("default")
    .hint(options.hints)
    .with(id instanceof RubyHash ? Options.from(id) : Options.NONE);
  // A type that is not known is most often the generators' setting, which defaults to a serial key.
  const type =
    id instanceof Unknown || id === true
      ? "primary_key"
      : id instanceof RubyHash
        ? (own.peek("type") ?? "primary_key")
        : id;
  const key = Array.isArray(name)
    ? { name: "primary_keys", args: [name] }
    : { name: "primary_key", args: [name, type] };
  definition.receive({ ...command, ...key, options: own, block: undefined });
}

export function createTable(
  connection: Connection,
  command: Command,
  self: Receiver,
  before?: (definition: TableDefinition) => void,
): void {
  const { db } = connection;
  const { options } = command;
  const name = knownName(command.args[0], "the table");
  const wanted = connection.qualified(name);
  const site = command.origin.site();
  const definition = new TableDefinition(connection, name, self);
  const old = db.findTable(wanted);
  if (old && options.flag("force")) dropTable(connection, name, command);
  const ifNotExists = options.flag("if_not_exists") || (old !== undefined && options.flag("force"));
  const table = withValidName(connection, name, command, () => db.createTable(wanted, site, { ifNotExists }));
  definePrimaryKey(definition, command);
  before?.(definition);
  definition.adapt = command.adaptTable;
  command.block?.(definition);
  if (!table) {
    if (connection.is("mysql")) validateIndexNames(connection, definition);
    else definition.addIndexes(true);
    return;
  }
  const rawOptions = outlineOf(options.peek("options") ?? null);
  const engine = /\bengine\s*=?\s*(\w+)/i.exec(rawOptions)?.[1];
  if (engine) setStorageEngine(db, table, engine);
  // Raw table options such as INHERITS or LIKE bring columns of their own.
  if (/\b(inherits|like|partition of)\b/i.test(rawOptions)) addPossibleColumn(db, table);
  definition.build(table, command);
  if (options.peek("as")) db.log.markUncertain(table, "its columns come from a query", "keeps-names");
  const hasKey = table.objects.some((object) => object.kind === "primary_key");
  if (connection.is("oracle") && hasKey) {
    const sequence = connection.quoted(options.text("sequence_name") ?? oracleSequence(name));
    db.create(table, { kind: "sequence", columns: [], name: sequence, naming: { by: "framework" } }, site);
  }
}

/** MySQL skips the indexes along with an existing table, but Rails has validated their names by then. */
function validateIndexNames({ db }: Connection, definition: TableDefinition): void {
  for (const event of db.log.dryRun(() => definition.addIndexes(true))) {
    if (event.type === "rejected" && event.rejection.reason === "too-long") db.log.reject(event.rejection, event.site);
  }
}

export const oracleSequence = (table: string): string => `${table.slice(0, 26)}_seq`;

export function joinTableOf({ args, options }: Command): string {
  return options.text("table_name") ?? joinTableName(knownName(args[0], "a table"), knownName(args[1], "a table"));
}

export function createJoinTable(connection: Connection, command: Command, self: Receiver): void {
  const { args, options, origin } = command;
  const columnOptions = Options.NONE.with({ null: false, index: false }).with(
    Options.from(options.get("column_options")),
  );
  const references = [args[0], args[1]].map((table) =>
    connection.settings.inflector.singularize(connection.qualified(knownName(table, "a table")).name),
  );
  createTable(
    connection,
    { ...command, args: [joinTableOf(command)], options: options.with({ id: false }) },
    self,
    (definition) => {
      definition.receive({ name: "references", args: references, options: columnOptions, origin: origin.shared() });
    },
  );
}

/** SQLite's `CREATE VIRTUAL TABLE`, which Rails always sends with IF NOT EXISTS. */
export function createVirtualTable(connection: Connection, { args, origin }: Command): void {
  const name = connection.qualified(knownName(args[0], "the table"));
  const table = connection.db.createTable(name, origin.site(), { ifNotExists: true });
  if (table) addPossibleColumn(connection.db, table);
}

export function dropTable(connection: Connection, name: string, { origin, options }: Command): void {
  const { db } = connection;
  const wanted = connection.qualified(name);
  const table = db.findTable(wanted);
  if (nameOf(options.peek("force")) === "cascade") questionUnreadViews(db.catalog);
  if (table) db.dropTable(table, origin.site());
  else db.missTable(wanted, origin.site(), Boolean(options.peek("if_exists")));
}
