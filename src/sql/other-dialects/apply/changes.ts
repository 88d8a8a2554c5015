import { KEYS, OBJECT_KINDS, type ObjectKind } from "../../../database/model.js";
import { ownerOf } from "../parse/changes.js";
import type { Action, Change, Name, Path } from "../statements.js";
import { refuseDropWithoutTable } from "./index-drops.js";
import { siteOf, type Scope } from "./scope.js";
import { act, searchAnywhere } from "./searches.js";
import { defineRoutine, SESSION, setTemporary } from "./session.js";
import { alterTable, createTable, dropDatabase, dropTable } from "./tables.js";
import { createTrigger, createType, dropType, findType } from "./triggers-and-types.js";

export function applyChange(scope: Scope, change: Change): void {
  const { db, schemas, statement } = scope;
  switch (change.type) {
    case "create-table":
      createTable(scope, change);
      break;
    case "alter-table":
      alterTable(scope, change);
      break;
    case "drop-table":
      dropTable(scope, change);
      break;
    case "drop-database":
      dropDatabase(scope, change.name);
      break;
    case "drop-index-without-table":
      refuseDropWithoutTable(scope, change.path);
      break;
    case "create-trigger":
      createTrigger(scope, change);
      break;
    case "create-type":
      createType(scope, change);
      break;
    case "drop-type":
      dropType(scope, change);
      break;
    case "rename-type": {
      const type = findType(scope, change.path);
      if (type) db.renameTable(type, change.to.text, siteOf(scope, statement));
      else db.catalog.update(db.catalog.unknown, { types: `no migration creates \`${change.path.name.text}\`` });
      break;
    }
    case "rename-any":
      renameAny(scope, change.path, change.to);
      break;
    case "alter-object": {
      const { kinds, name } = change.action;
      if (kinds.includes("trigger") && setTemporary(db, "temporaryTriggers", name?.text ?? "", false)) break;
      // The index may belong to a temporary table.
      const ifExists = change.action.ifExists === true || db.state(SESSION).temporaryTables.length > 0;
      const object = searchAnywhere(scope, change.path, { ...change.action, ifExists });
      if (object) act(scope, object, change.action);
      break;
    }
    case "transfer": {
      const table = change.isType ? findType(scope, change.table) : schemas.findTable(change.table);
      const { schema } = schemas.resolve({ ...change.table, qualifiers: [change.schema] });
      if (table) db.catalog.update(table, { schema });
      break;
    }
    case "create-sequence": {
      const { schema, name } = schemas.resolve(change.path);
      const site = siteOf(scope, statement, { name: change.path.name });
      // In MariaDB a sequence is a table, and is dropped and renamed as one.
      if (db.dialect.id === "mariadb") return;
      db.create(
        db.catalog.holder(schema, site),
        { kind: "sequence", name, columns: [], ifNotExists: change.ifNotExists },
        site,
      );
    }
  }
}

const IN_SCHEMA: readonly ObjectKind[] = [...OBJECT_KINDS.filter((kind) => kind !== "index"), "trigger"];

/** Oracle's RENAME, and `sp_rename` without a type. Schema objects are tried before a table's indexes and columns. */
function renameAny(scope: Scope, path: Path, to: Name): void {
  const { db, schemas, statement } = scope;
  const { routines } = db.state(SESSION);
  const rename = (kinds: readonly ObjectKind[]) =>
    ({ type: "rename-object", ...statement, kinds, name: path.name, to }) as const;
  const body = routines.get(path.name.text.toLowerCase());
  const object = db.findAnywhere(schemas.resolve(path), db.dialect.id === "oracle" ? ["sequence"] : IN_SCHEMA);
  const owner = ownerOf(path);
  const table = owner && schemas.findTable(owner);
  if (object) {
    act(scope, object, rename(IN_SCHEMA));
  } else if (owner && table && !schemas.findTable(path)) {
    const isIndex = db.find(table, KEYS, path.name.text);
    const column = { type: "rename-column", ...statement, from: path.name.text, to: to.text } as const;
    alterTable(scope, {
      type: "alter-table",
      table: owner,
      actions: [isIndex ? rename(KEYS) : column],
    });
  } else if (schemas.findTable(path) || schemas.lookalikes(path).length) {
    const actions: Action[] = [{ type: "rename-table", ...statement, to: { qualifiers: [], name: to } }];
    alterTable(scope, { type: "alter-table", table: path, actions });
  } else if (body !== undefined) {
    defineRoutine(db, to.text.toLowerCase(), body);
  } else if (db.dialect.id === "sqlserver") {
    // The name may belong to a table or routine that predates the migrations.
    db.log.conditionally(`no migration creates \`${path.name.text}\``, () => {
      const found = searchAnywhere(scope, path, { ...rename(IN_SCHEMA), ifExists: true });
      if (found) act(scope, found, rename(IN_SCHEMA));
    });
  }
}
