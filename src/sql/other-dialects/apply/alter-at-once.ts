import { startsWithColumns } from "../../../database/dialects/mysql-keys.js";
import { setStorageEngine } from "../../../database/dialects/mysql-settings.js";
import { KEYS, type ObjectRequest, type SchemaObject, type Table } from "../../../database/model.js";
import { atLeast } from "../../../support/version.js";
import type { Action, Addition, ObjectAction } from "../statements.js";
import { dropReplaced, creationOf } from "./additions.js";
import { renameTable } from "./alter-in-order.js";
import { isDroppedLater, passesColumnGuard, passesGuard, repeats } from "./clause-guards.js";
import { siteOf, type Scope } from "./scope.js";
import { act, search } from "./searches.js";

const only = <Type extends Action["type"]>(actions: readonly Action[], type: Type) =>
  actions.filter((action): action is Extract<Action, { type: Type }> => action.type === type);

/**
 * MySQL and MariaDB build the new table from all clauses at once. Whatever their order, guards and
 * look-ups see the old table, drops and renames free names, and additions come last.
 */
export function alterAtOnce(scope: Scope, table: Table, written: readonly Action[], createsTable: boolean): void {
  const { db } = scope;
  const before = table.objects;
  const keyNames = before.filter(({ kind }) => KEYS.includes(kind)).map(({ name }) => name.toLowerCase());
  const actions = written.filter((action) => passesColumnGuard(scope, table, action));
  const additions = actions
    .flatMap((action) => (action.type === "add-object" ? [action] : "additions" in action ? action.additions : []))
    .filter((addition, at, all) => !repeats(addition, all, at) && passesGuard(scope, table, addition));

  for (const { engine } of only(actions, "set-engine")) setStorageEngine(db, table, engine);
  // The requests are completed once the statement's columns are known.
  const requests: ObjectRequest[] = [];
  db.inStatement({ createsTable, before, requests }, () => {
    for (const action of [...only(actions, "mention-object"), ...only(actions, "drop-object")]) {
      if (isDroppedLater(scope, table, action, actions)) continue;
      const object = search(scope, table, action);
      if (object) act(scope, object, action);
    }
    freeImplicitNames(scope, table, actions, additions);
    renameIndexes(scope, table, only(actions, "rename-object"));
    changeColumns(scope, table, actions);
    const creations = additions.map((addition) => {
      const creation = creationOf(scope, table, addition);
      if (addition.replaces) dropReplaced(scope, table, creation);
      // A foreign key's IF NOT EXISTS also applies to its implicit index.
      const { name, nameParts, columns, ifNotExists } = creation.request;
      const skipsIndex = ifNotExists && keyNames.includes((name ?? nameParts?.[0] ?? columns[0] ?? "").toLowerCase());
      requests.push({ ...creation.request, ifNotExists: skipsIndex });
      return creation;
    });
    for (const { request, site } of creations) db.create(table, { ...request, ifNotExists: false }, site);
  });
  for (const action of only(actions, "rename-table").slice(-1)) {
    if (scope.schemas.findTable(action.to) !== table || action.to.name.text !== table.name)
      renameTable(scope, table, action);
    else if (!action.mayStay) refuseOwnName(scope, table, action);
  }
  if (db.dialect.id === "mariadb" || !atLeast(db.dialect.version, "8"))
    markCopyUncertain(scope, table, actions, before);
}

function refuseOwnName(scope: Scope, table: Table, action: Action): void {
  const { log } = scope.db;
  const site = siteOf(scope, action);
  const existing = log.describe(table);
  log.reject({ reason: "collision", by: "server", subject: { ...existing, site }, existing }, site, table.uncertainty);
}

/**
 * When an ALTER copies the table, MariaDB 10.11 keeps a foreign key that `DROP CONSTRAINT` names, and like MySQL 5.7
 * loses them all if the table is renamed too. Which statements copy depends on the version and on settings.
 */
function markCopyUncertain(
  { db }: Scope,
  table: Table,
  actions: readonly Action[],
  before: readonly SchemaObject[],
): void {
  const foreignKeys = before.filter(({ kind }) => kind === "foreign_key");
  const isAtStake = (action: Action) =>
    action.type === "drop-object"
      ? action.kinds.includes("check") &&
        foreignKeys.some(({ name }) => name.toLowerCase() === action.name?.text.toLowerCase())
      : action.type === "rename-table" && foreignKeys.length > 0;
  if (actions.some(isAtStake) && actions.some(({ type }) => type !== "drop-object" && type !== "rename-table")) {
    db.log.markUncertain(
      table,
      `${db.dialect.title} may keep or lose foreign keys when one \`ALTER TABLE\` has these clauses together`,
    );
  }
}

/** An index may be renamed to the name of an implicit index that a new key of the same statement replaces. */
function freeImplicitNames(
  scope: Scope,
  table: Table,
  actions: readonly Action[],
  additions: readonly Addition[],
): void {
  const { db } = scope;
  const keys = additions.filter(({ request }) => request.kind !== "check");
  for (const { to } of only(actions, "rename-object")) {
    const index = db.find(table, KEYS, to.text);
    const key = index?.parent && keys.find(({ request }) => startsWithColumns(db, request, index.columns));
    if (index && key) db.drop(index, siteOf(scope, key));
  }
}

/** Two indexes may swap their names. */
function renameIndexes(scope: Scope, table: Table, actions: readonly ObjectAction[]): void {
  const { catalog, log } = scope.db;
  const renames = actions.flatMap((action) => {
    const object = search(scope, table, action);
    if (!object) return [];
    if (object.kind === "primary_key") {
      const site = siteOf(scope, action);
      const subject = { ...log.describe(object), name: "PRIMARY", site };
      log.reject({ reason: "reserved", by: "server", subject, why: "The primary key cannot be renamed." }, site);
      return [];
    }
    const { name } = object;
    catalog.rename(object, "");
    return { object, name, action };
  });
  for (const { object, name, action } of renames) {
    catalog.rename(object, name);
    act(scope, object, action);
  }
}

function changeColumns(scope: Scope, table: Table, actions: readonly Action[]): void {
  const { db } = scope;
  const added = only(actions, "add-column");
  const dropColumnChecks = (column: string, action: Action) => {
    for (const object of table.objects) {
      const isOwn = object.kind === "check" && db.sameColumn(object.columns[0] ?? "", column);
      const goes = action.type === "drop-column" || (object.onColumn && db.dialect.id === "mariadb");
      if (isOwn && goes) db.drop(object, siteOf(scope, action));
    }
  };
  for (const action of only(actions, "drop-column")) {
    // Keys refer to columns by name, so they survive when the statement adds a column of the same name.
    if (added.some(({ column }) => db.sameColumn(column.name, action.name))) {
      db.dialect.beforeColumnDrop?.(db, table, action.name, siteOf(scope, action));
      dropColumnChecks(action.name, action);
    } else db.dropColumn(table, action.name, siteOf(scope, action));
  }
  for (const action of actions) {
    if (action.type === "change-column") dropColumnChecks(action.from, action);
    else if (action.type !== "rename-column") continue;
    const to = action.type === "change-column" ? action.column.name : action.to;
    if (to !== action.from) db.renameColumn(table, action.from, to, siteOf(scope, action, {}));
    if (action.type !== "change-column") continue;
    const columns = table.columns.map((column) => (db.sameColumn(column.name, to) ? action.column : column));
    db.catalog.update(table, { columns });
  }
  for (const action of added) db.addColumn(table, action.column, siteOf(scope, action));
}
