// From https://github.com/doctolib/safe-pg-migrations: lib/safe-pg-migrations/plugins/idempotent_statements.rb.
import { knownName } from "../active-record/command.js";
import { keyExists } from "../active-record/foreign-key-lookups.js";
import { indexesNamed } from "../active-record/index-lookups.js";
import { defaultIndexName, indexColumns } from "../active-record/naming.js";
import { unlessMissing, unlessNameExists, type Gem, type GemCall } from "./gem.js";

/** The gem looks for the given or the default name, so it leaves an index on these columns with any other name. */
function removeIndex(call: GemCall): void {
  const { connection, command } = call;
  const { table, name: tableName } = connection.target(command);
  const columns = indexColumns(command.args[1] ?? command.options.get("column"));
  const name = command.options.text("name") ?? defaultIndexName(connection, tableName, columns).name;
  if (indexesNamed(connection, table, name).length) call.original();
  else connection.miss(table, { kinds: ["index"], name }, command.origin.site("name"), "framework", true);
}

function addForeignKey({ connection, command, original }: GemCall): void {
  const { table } = connection.target(command);
  const compared = command.options.only("name", "column");
  const toTable = compared.keys().length ? undefined : knownName(command.args[1], "the referenced table");
  connection.unless(keyExists(connection, table, toTable, compared), table, original);
}

export const safePgMigrations = (): Gem => ({
  family: "postgresql",
  statements: {
    create_table: ({ command, original }) => original(command.options.flag("force") ? {} : { if_not_exists: true }),
    add_index: unlessNameExists,
    remove_index: removeIndex,
    add_foreign_key: addForeignKey,
    remove_foreign_key: unlessMissing,
    add_check_constraint: unlessNameExists,
  },
});
