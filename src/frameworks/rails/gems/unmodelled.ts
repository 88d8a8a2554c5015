import type { Command } from "../active-record/command.js";
import { nameOf } from "../../../languages/ruby/values.js";
import type { Gem, GemCall } from "./gem.js";

interface Patch {
  family?: Gem["family"];
  /** The statements whose names or outcome the gem changes. */
  statements: string[];
  /** The option without which the gem leaves a statement alone. */
  option?: string;
}

const FOREIGN_KEYS = ["add_foreign_key", "remove_foreign_key"];
const COLUMNS = ["create_table", "add_column", "change_column"];

/** Gems that patch schema statements, each from its source. One that only refuses a migration does not belong here. */
const PATCHES: Record<string, Patch> = {
  // Keeps a temporal table in two schemas behind a view, and repeats later statements in both.
  chrono_model: { family: "postgresql", statements: ["create_table", "change_table"], option: "temporal" },
  // Runs every `change_table` in bulk, through pt-online-schema-change, which renames foreign keys.
  departure: { family: "mysql", statements: [...FOREIGN_KEYS, "change_table"] },
  // Names foreign keys in its own way.
  foreigner: { statements: FOREIGN_KEYS },
  // Indexes every foreign key, and takes `schema:`.
  pg_saurus: { family: "postgresql", statements: [...FOREIGN_KEYS, "add_index", "create_table", "rename_table"] },
  // Gives every `_id` column a foreign key and an index.
  schema_auto_foreign_keys: { statements: [...COLUMNS, "rename_table"] },
  // Takes `foreign_key:` and `references:` on any column, and renames foreign keys with their table.
  schema_plus_foreign_keys: { statements: [...COLUMNS, ...FOREIGN_KEYS, "rename_table"] },
  // Skips a repeated index, and takes `index:` on `add_column`.
  schema_plus_indexes: { statements: ["add_index", "remove_index", "add_column"] },
  // Indexes the time column of a hypertable.
  timescaledb: { family: "postgresql", statements: ["create_table"], option: "hypertable" },
};

function gemFrom(gem: string, { family, statements, option }: Patch): Gem {
  const isPatched = ({ options }: Command) => option === undefined || options.peek(option) !== undefined;
  const run = ({ connection, command, original }: GemCall) => {
    if (!isPatched(command)) {
      original();
      return;
    }
    const uncertainty = `the ${gem} gem changes \`${command.name}\` in ways that are not simulated`;
    const { log } = connection.db;
    // The statement surely runs, so its events are recorded as uncertain but not as conditional.
    for (const event of log.capture(() => connection.conditionally(uncertainty, original)))
      log.record(event, event.site, event.uncertainty);
    const table = connection.db.findTable(connection.qualified(nameOf(command.args[0]) ?? ""));
    if (table) log.markUncertain(table, uncertainty, "adds");
  };
  return { ...(family && { family }), statements: Object.fromEntries(statements.map((name) => [name, run])) };
}

/** A statement that such a gem patches is simulated as Rails' own, and its outcome and its table are uncertain. */
export const unmodelledGems = Object.fromEntries(
  Object.entries(PATCHES).map(([gem, patch]) => [gem, () => gemFrom(gem, patch)]),
);
