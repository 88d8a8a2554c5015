import type { Table } from "../../../database/model.js";
import type { TextEdit } from "../../../source/site.js";
import { RubyHash, truth } from "../../../languages/ruby/values.js";
import { knownNames, symbol, type Command } from "./command.js";
import type { Connection } from "./connection.js";
import { Options } from "./options.js";

const isSet = ({ options }: Command, key: string): boolean => truth(options.peek(key) ?? null) === true;

const validates = ({ release }: Connection, { options }: Command): boolean =>
  release.validatesOptions && !options.hints.skipsOptionValidation;

interface Report {
  option: string;
  columns: readonly string[];
  unique: boolean;
  remedy: string;
  edits: TextEdit[] | undefined;
  raises: boolean;
  effect?: string;
}

function record({ db }: Connection, table: Table, { origin }: Command, { columns, unique, ...report }: Report): void {
  const subject = db.log.describe(db.draft(table, { kind: "index", name: "", columns, unique }, origin.site()));
  db.log.record({ type: "ignored-option", subject, ...report }, origin.site());
}

/** Reports `add_column … index:`, and `unique:` on any column. Both look as if they create an index, and neither does. */
export function reportIgnoredOptions(connection: Connection, table: Table, column: string, command: Command): void {
  const { options, origin } = command;
  const option = ["index", "unique"].find((key) => isSet(command, key));
  if (!option) return;
  const inBlock = options.hints.inTableBlock === true;
  const index = Options.from(options.peek("index"));
  const unique = isSet(command, "unique") || index.peek("unique") === true;
  const tableName = options.hints.writtenTable ?? connection.db.catalog.label(table);
  const remedy = inBlock
    ? "index: { unique: true }"
    : `add_index ${symbol(tableName)}, ${symbol(column)}${unique ? ", unique: true" : ""}`;
  const hasMore = index.without("unique").keys().length > 0 || (option === "index" && isSet(command, "unique"));
  const edits = hasMore
    ? undefined
    : origin.rewriteOption(option, inBlock ? { option: remedy } : { statement: remedy });
  record(connection, table, command, {
    option,
    columns: [column],
    unique,
    remedy,
    edits,
    raises: validates(connection, command),
  });
}

/** Reports `name:` and `unique:` beside `index:` instead of inside it, where Rails treats them as the column's. */
export function reportMisplacedOptions(
  connection: Connection,
  command: Command,
  { table, columns, holder }: { table: string; columns: readonly string[]; holder: "index" | "foreign_key" },
): void {
  const inner = Options.from(command.options.peek(holder));
  const misplaced = (holder === "index" ? ["name", "unique"] : ["name"]).filter((key) => isSet(command, key));
  const raises = validates(connection, command);
  const option = misplaced.find((key) => raises || inner.peek(key) === undefined);
  if (!option) return;
  const pairs = misplaced.map((key) => `${key}: ${command.options.code(key)}`);
  const noun = holder === "index" ? "index" : "foreign key";
  const effect = raises
    ? `Rails passes \`${option}:\` to the column, which does not take it.`
    : `\`name:\` has no effect here, so the ${noun} gets its default name.`;
  record(connection, connection.target({ ...command, args: [table] }).table, command, {
    option,
    columns,
    unique: misplaced.includes("unique"),
    remedy: `${holder}: { ${pairs.join(", ")} }`,
    edits: command.origin.within(holder).moveOptionsIn(misplaced),
    raises,
    ...(option === "name" && { effect }),
  });
}

/** Reads `[:a, :b, unique: true]` as its author meant it, and keeps the hash for `reportOptionsAmongColumns`. */
export function withOptionsOutOfColumns(command: Command, position: number): Command {
  const columns = command.args[position];
  const last = Array.isArray(columns) ? columns.at(-1) : undefined;
  if (!Array.isArray(columns) || !(last instanceof RubyHash)) return command;
  return {
    ...command,
    args: command.args.with(position, columns.slice(0, -1)),
    options: Options.from(last).with(command.options).hint({ amongColumns: last }),
  };
}

/** Rails treats the hash as one more column, and raises on the name's length or when it quotes that column. */
export function reportOptionsAmongColumns(connection: Connection, command: Command): void {
  const hash = command.options.hints.amongColumns;
  if (!hash) return;
  const { table } = connection.target(command);
  const options = Options.from(hash);
  const columns = knownNames(command.args[1], "a column");
  const pairs = options.keys().map((key) => `${key}: ${options.code(key)}`);
  record(connection, table, command, {
    option: options.keys()[0] ?? "",
    columns,
    unique: isSet(command, "unique"),
    remedy: `[${columns.map(symbol).join(", ")}], ${pairs.join(", ")}`,
    edits: command.origin.moveOptionsOutOfList(),
    raises: true,
    effect: "The options are inside the list of columns, so Rails treats them as the name of another column.",
  });
}
