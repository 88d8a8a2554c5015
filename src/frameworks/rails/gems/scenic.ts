// From https://github.com/scenic-views/scenic: lib/scenic/statements.rb, command_recorder.rb and adapters/postgres.rb.
import { addPossibleColumn } from "../../../database/existence.js";
import type { Table } from "../../../database/model.js";
import { knownName, type Command } from "../active-record/command.js";
import { dropTable } from "../active-record/tables.js";
import { nameOf } from "../../../languages/ruby/values.js";
import type { Gem, GemCall } from "./gem.js";

const viewOf = ({ connection, command }: GemCall) => connection.qualified(knownName(command.args[0], "the view"));

function createView(call: GemCall, orReplace: boolean): void {
  const { db } = call.connection;
  const { options, origin } = call.command;
  const existing = db.findTable(viewOf(call));
  if (orReplace && existing && (existing.kind !== "table" || existing.assumed)) return;
  const kind = options.peek("materialized") ? "materialized_view" : "view";
  const view = db.createTable(viewOf(call), origin.site(), { kind });
  if (!view) return;
  db.catalog.update(view, { hasUnreadQuery: true });
  addPossibleColumn(db, view);
}

/** Scenic recreates a materialized view with its indexes, and silently leaves out those that no longer build. */
function reapplyIndexes({ connection, command }: GemCall, view: Table): void {
  const { db } = connection;
  const query = nameOf(command.options.peek("sql_definition"))?.toLowerCase();
  const mayHave = (column: string) =>
    query === undefined || query.includes("*") || query.includes(column.toLowerCase());
  for (const index of view.objects) {
    if (!index.computed && !index.columns.every(mayHave)) db.drop(index, command.origin.site());
  }
  const uncertainty = "`update_view` keeps an index only if the new query still has its columns";
  for (const index of view.objects) db.catalog.update(index, { uncertainty });
}

const ifVersionGiven = (name: string) => (command: Command) =>
  command.options.peek("revert_to_version")
    ? { name, options: command.options.without("sql_definition", "revert_to_version") }
    : undefined;

export const scenic: Gem = {
  statements: {
    // Other gems have a `create_view` too, which takes the query as its second argument and may replace a view.
    create_view: (call) => createView(call, call.command.args.length > 1 || call.command.block !== undefined),
    replace_view: (call) => createView(call, true),
    update_view(call) {
      createView(call, true);
      const view = call.connection.db.findTable(viewOf(call));
      if (view) reapplyIndexes(call, view);
    },
    drop_view: ({ connection, command }) => dropTable(connection, knownName(command.args[0], "the view"), command),
  },
  inverses: {
    create_view: () => ({ name: "drop_view" }),
    drop_view: ifVersionGiven("create_view"),
    update_view: ifVersionGiven("update_view"),
    replace_view: ifVersionGiven("replace_view"),
  },
};
