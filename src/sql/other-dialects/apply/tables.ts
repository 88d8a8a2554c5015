import { addPossibleColumn } from "../../../database/existence.js";
import type { ObjectRequest, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import { familyOf } from "../parse/grammar.js";
import type { Action, ChangeOf, CreateTable } from "../statements.js";
import { alterAtOnce } from "./alter-at-once.js";
import { alterInOrder } from "./alter-in-order.js";
import { headOf, siteOf, type Scope } from "./scope.js";
import { SESSION, setTemporary } from "./session.js";

function alter(scope: Scope, table: Table, actions: readonly Action[], createsTable: boolean): void {
  if (familyOf(scope.db.dialect) === "mysql") alterAtOnce(scope, table, actions, createsTable);
  else
    scope.db.inStatement({ createsTable, before: table.objects, requests: [] }, () =>
      alterInOrder(scope, table, actions),
    );
}

export function createTable(scope: Scope, statement: CreateTable): void {
  const { db, schemas } = scope;
  const { kind, table: path } = statement;
  setTemporary(db, "temporaryTables", path.name.text, statement.temporary);
  if (schemas.isTemporary(path)) return;
  const site = headOf(scope, path);
  const wanted = schemas.resolve(path);
  const existing = db.catalog.findInNamespace(kind, wanted.name, wanted);
  // SQLite's CREATE TABLE IF NOT EXISTS still fails when an index has the name.
  const ifNotExists = statement.ifNotExists && existing?.kind !== "index";
  if (existing && !("table" in existing) && statement.replaces && existing.kind === kind) {
    if (db.log.condition) {
      db.log.markUncertain(existing, db.log.condition);
      return;
    }
    db.dropTable(existing, site);
  }
  const original = statement.like && schemas.table(statement.like, site);
  const table = db.createTable(wanted, site, { kind, ifNotExists });
  if (!table) return;
  if (statement.selects) addPossibleColumn(db, table);
  if (original) copy(scope, original, table, site);
  else alter(scope, table, statement.actions, true);
}

/** `LIKE` copies keys and checks, and no foreign keys. MySQL gives every check a new name. */
function copy({ db }: Scope, original: Table, table: Table, site: Site): void {
  const { columns, possibleColumns, ignoresForeignKeys } = original;
  db.catalog.update(table, { columns, possibleColumns, ignoresForeignKeys });
  for (const object of original.objects) {
    if (object.kind === "foreign_key") continue;
    const isRenamed = object.kind === "primary_key" || (object.kind === "check" && db.dialect.id === "mysql");
    const request: ObjectRequest = { ...object, name: isRenamed ? undefined : object.name, ifNotExists: false };
    db.create(table, request, site);
  }
  if (original.uncertainty) db.log.markUncertain(table, original.uncertainty);
}

export function alterTable(scope: Scope, { table: path, ifExists, actions }: ChangeOf<"alter-table">): void {
  const { db, schemas } = scope;
  if (schemas.isTemporary(path)) {
    for (const action of actions) {
      if (action.type !== "rename-table") continue;
      setTemporary(db, "temporaryTables", path.name.text, false);
      setTemporary(db, "temporaryTables", action.to.name.text, true);
    }
  } else if (actions.length && (!ifExists || schemas.findTable(path))) {
    alter(scope, schemas.table(path, headOf(scope, path)), actions, false);
  }
}

/** Old migrations get pruned, so dropping a table that no migration created is not an error. */
export function dropTable(scope: Scope, { table: path, kinds, ifExists, keepsTable }: ChangeOf<"drop-table">): void {
  const { db, schemas } = scope;
  if (schemas.isTemporary(path)) {
    setTemporary(db, "temporaryTables", path.name.text, false);
    return;
  }
  const table = schemas.findTable(path);
  if (!table && kinds.includes("table")) db.missTable(schemas.resolve(path), siteOf(scope, scope.statement), ifExists);
  if (!table) schemas.markLookalikesUncertain(path, schemas.lookalikes(path));
  else if (keepsTable) db.catalog.update(table, { kind: "table" });
  else if (kinds.includes(table.kind) || (table.assumed && kinds.length))
    db.dropTable(table, siteOf(scope, scope.statement));
}

export function dropDatabase(scope: Scope, name: string): void {
  const { db } = scope;
  const { home } = db.state(SESSION);
  const dropped = name.toLowerCase() === home ? db.dialect.defaultSchema : name;
  for (const table of db.catalog.tables()) {
    if (table.schema === dropped) db.dropTable(table, siteOf(scope, scope.statement));
    else if (home === undefined) db.log.markUncertain(table, `\`${name}\` is dropped, and may be the default database`);
  }
}
