// From https://github.com/doctolib/safe-pg-migrations: lib/safe-pg-migrations/plugins/idempotent_statements.rb.
import { knownName } from "../active-record/command.js";
import { keyExists } from "../active-record/foreign-key-lookups.js";
import { removeIndexIfNamed, unlessMissing, unlessNameExists, type Gem, type GemCall } from "./gem.js";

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
    remove_index: removeIndexIfNamed,
    add_foreign_key: addForeignKey,
    remove_foreign_key: unlessMissing,
    add_check_constraint: unlessNameExists,
  },
});
