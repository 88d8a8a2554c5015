// From https://github.com/teoljungberg/fx (lib/fx/statements.rb) and https://github.com/jenseng/hair_trigger
// (lib/hair_trigger/adapter.rb). Both gems define these methods, and neither passes the trigger's SQL in the call.
import { nameOf } from "../../../languages/ruby/values.js";
import type { Gem, GemCall } from "./gem.js";

function changeTriggers({ connection, command: { name, args, options } }: GemCall): void {
  const { db } = connection;
  const tableName = nameOf(options.peek("on") ?? args[1]);
  const table = tableName === undefined ? undefined : db.findTable(connection.qualified(tableName));
  db.log.markUncertain(
    table ?? "every table",
    `\`${name}\` changes triggers in ways that are not simulated`,
    "attachments",
  );
}

export const triggerGems: Gem = {
  statements: { create_trigger: changeTriggers, update_trigger: changeTriggers, drop_trigger: changeTriggers },
};
