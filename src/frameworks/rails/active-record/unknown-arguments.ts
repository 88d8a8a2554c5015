import { addPossibleColumn } from "../../../database/existence.js";
import type { SchemaObject } from "../../../database/model.js";
import type { Reach } from "../../../database/uncertainty.js";
import { nameOf } from "../../../languages/ruby/values.js";
import { NOT_KNOWN, type Command } from "./command.js";
import type { Connection } from "./connection.js";

function addsPlainColumn({ name, args, options }: Command): boolean {
  const isKey = options.open || options.only("index", "primary_key").keys().length > 0;
  return (
    /^(add_(columns?|timestamps)|column)$/.test(name) && !isKey && !/serial|primary_key/.test(nameOf(args.at(-1)) ?? "")
  );
}

function reachOf({ name, options }: Command): Reach {
  if (/^(remove|drop|disable)_/.test(name)) return "removes";
  const onlyAdds = /^(add_|create_|(column|index|references|foreign_key|\w+_constraint)$)/.test(name);
  return onlyAdds && !options.peek("force") ? "adds" : "anything";
}

/** Picks the objects that a removal or rename can mean, if it gives a name or a column. */
function matcherFor({ name, args, options }: Command): ((object: SchemaObject) => boolean) | undefined {
  const given = name === "rename_index" ? args[1] : name.startsWith("remove_") ? options.peek("name") : undefined;
  const objectName = nameOf(given)?.toLowerCase();
  if (objectName !== undefined) return (object) => objectName.startsWith(object.name.toLowerCase());
  const column = /^(remove|rename)_column$/.test(name) ? nameOf(args[1]) : undefined;
  return column === undefined ? undefined : ({ columns, uses = [] }) => [...columns, ...uses].includes(column);
}

/** Reports a command that needs an unknown value, and makes uncertain only what such a command can change. */
export function skipCommand(connection: Connection, command: Command, unknown: string, tableName = NOT_KNOWN): void {
  const { db } = connection;
  const { name, args } = command;
  const site = command.origin.site();
  const reason = `${unknown} of \`${name}\` cannot be known without running the code`;
  const own = tableName === NOT_KNOWN ? undefined : [db.table(connection.qualified(tableName), site)];
  const tables = own ?? db.catalog.tables();
  const matches = matcherFor(command);
  if (name === "rename_column") for (const table of tables) addPossibleColumn(db, table, nameOf(args[2]));
  if (addsPlainColumn(command) || /^(validate_|change_column)/.test(name)) {
    db.log.unanalyzed(site, reason);
    const column = name === "add_column" ? nameOf(args[1]) : undefined;
    if (addsPlainColumn(command)) for (const table of tables) addPossibleColumn(db, table, column);
  } else if (matches) {
    const objects = tables.flatMap((table) => table.objects.filter(matches));
    const touched = objects.map(({ table }) => table);
    db.log.unanalyzed(site, reason, touched, name.startsWith("rename_") ? "adds" : "keeps-names");
    for (const object of objects)
      db.catalog.update(object, { uncertainty: object.uncertainty ?? object.table.uncertainty });
  } else {
    db.log.unanalyzed(site, reason, own ?? "every table", reachOf(command));
  }
}
