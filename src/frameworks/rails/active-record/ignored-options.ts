import type { Table } from "../../../database/model.js";
import { nameOf, truth } from "../ruby/values.js";
import type { Command } from "./command.js";
import type { Connection } from "./connection.js";
import { Options } from "./options.js";

const symbol = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? `:${name}` : JSON.stringify(name));

/** Reports `add_column … index:`, and `unique:` on any column. Both look as if they create an index, and neither does. */
export function reportIgnoredOptions(
  { db, release }: Connection,
  table: Table,
  column: string,
  command: Command,
): void {
  const { options, origin } = command;
  const isSet = (key: string) => truth(options.peek(key) ?? null) === true;
  const option = ["index", "unique"].find(isSet);
  if (!option) return;
  const inBlock = options.peek("_in_table_block") === true;
  const unique = isSet("unique") || Options.from(options.peek("index")).peek("unique") === true;
  const tableName = nameOf(options.peek("_written_table")) ?? db.catalog.label(table);
  const remedy = inBlock
    ? "index: { unique: true }"
    : `add_index ${symbol(tableName)}, ${symbol(column)}${unique ? ", unique: true" : ""}`;
  const hasMore =
    Options.from(options.peek("index")).without("unique").keys().length > 0 || (isSet("index") && isSet("unique"));
  const edits = hasMore
    ? undefined
    : origin.rewriteOption(option, inBlock ? { option: remedy } : { statement: remedy });
  const subject = db.log.describe(
    db.draft(table, { kind: "index", name: "", columns: [column], unique }, origin.site()),
  );
  const raises = release.validatesOptions && !options.peek("_skip_validate_options");
  db.log.record({ type: "ignored-option", option, subject, remedy, edits, raises }, origin.site());
}
