import type { Table } from "../../../database/model.js";
import type { Action, Addition, Path } from "../statements.js";
import type { Range } from "../../sql-site.js";
import { dropReplaced, creationOf } from "./additions.js";
import { siteOf, type Scope } from "./scope.js";
import { act, search } from "./searches.js";

/** SQLite, SQL Server and Oracle apply clauses in order, with every new column known from the start. */
export function alterInOrder(scope: Scope, table: Table, actions: readonly Action[]): void {
  const { db } = scope;
  const add = (addition: Addition) => {
    const creation = creationOf(scope, table, addition);
    if (!addition.replaces || dropReplaced(scope, table, creation)) db.create(table, creation.request, creation.site);
  };
  for (const action of actions)
    if (action.type === "add-column") db.addColumn(table, action.column, siteOf(scope, action));
  for (const action of actions) {
    const site = siteOf(scope, action, {});
    switch (action.type) {
      case "add-object":
        add(action);
        break;
      case "change-column":
        for (const object of action.saysNull ? table.objects : []) {
          if (object.kind === "not_null" && db.sameColumn(object.columns[0] ?? "", action.from)) db.drop(object, site);
        }
        action.additions.forEach(add);
        break;
      case "add-column":
        action.additions.forEach(add);
        break;
      case "drop-column":
        db.dropColumn(table, action.name, site);
        break;
      case "rename-column":
        db.renameColumn(table, action.from, action.to, site);
        break;
      case "rename-table":
        renameTable(scope, table, action);
        break;
      case "set-engine":
        break;
      default: {
        const object = search(scope, table, action);
        if (object) act(scope, object, action);
      }
    }
  }
}

export function renameTable(scope: Scope, table: Table, { to, ...range }: Range & { to: Path }): void {
  const { db, schemas } = scope;
  // In MySQL, a qualified new name moves the table to that database.
  if (to.qualifiers.length) db.catalog.update(table, { schema: schemas.resolve(to).schema });
  db.renameTable(table, to.name.text, siteOf(scope, range, {}));
}
