import type { Database } from "../../../database/database.js";
import { buildIndex, dropIndex } from "../../../database/dialects/oracle.js";
import { truncate } from "../../../database/length.js";
import { lowerAscii } from "../../../database/lookup.js";
import { isObject, type SchemaObject, type Table } from "../../../database/model.js";
import { keepAsPossible } from "../../../database/uncertainty.js";
import { familyOf } from "../parse/grammar.js";
import type { Name, ObjectAction, Path, Search } from "../statements.js";
import { refuseConstraintIndex } from "./index-drops.js";
import { siteOf, type Scope } from "./scope.js";

/** Finds what a clause names on a table, or records the miss. */
export function search(scope: Scope, table: Table, wanted: Search): SchemaObject | undefined {
  const { db } = scope;
  const found = find(db, table, wanted);
  // Oracle's lookup by columns has no name that could be wrong, and a materialized view has a key of its own.
  if (found || wanted.columns || (!wanted.name && table.kind !== "table")) return found;
  miss(scope, table, wanted);
  return ownerOfRandomName(db, table, wanted);
}

export function find(db: Database, table: Table, { kinds, name, columns, ifExists }: Search): SchemaObject | undefined {
  const { id } = db.dialect;
  const isMySql = familyOf(db.dialect) === "mysql";
  const primaryKey = kinds.includes("primary_key")
    ? table.objects.find(({ kind }) => kind === "primary_key")
    : undefined;
  if (!name) {
    return (
      primaryKey ??
      table.objects.find((object) => kinds.includes(object.kind) && String(object.columns) === String(columns))
    );
  }
  if (isMySql && primaryKey && name.text.toUpperCase() === "PRIMARY") return primaryKey;
  for (const kind of kinds) {
    const found = db.find(table, [kind], name.text);
    // InnoDB shows a long generated name truncated, and `IF EXISTS` does not find it by that name.
    if (isMySql && ifExists && found?.naming.form === "truncated") continue;
    // MariaDB stores a column-level check in the column, where DROP CONSTRAINT does not find it.
    if (found && !(id === "mariadb" && kind === "check" && found.onColumn) && isExact(db, found, name)) return found;
  }
  // MySQL treats a unique index as a constraint too.
  const index = isMySql && kinds.includes("unique") ? db.find(table, ["index"], name.text) : undefined;
  return index?.unique ? index : undefined;
}

const isExact = (db: Database, object: SchemaObject, name: Name): boolean =>
  db.dialect.id !== "oracle" || object.name === name.text;

/** Finds an object that a statement names without its table, or records the miss. */
export function searchAnywhere(scope: Scope, path: Path, wanted: Search): SchemaObject | undefined {
  const { db, schemas } = scope;
  const resolved = schemas.resolve(path);
  const found = db.findAnywhere(resolved, wanted.kinds);
  if (found && isExact(db, found, path.name)) return found;
  const lookalike = schemas.inOtherSchemas(path).find((named) => isObject(named) && wanted.kinds.includes(named.kind));
  if (lookalike && isObject(lookalike)) {
    schemas.markLookalikesUncertain(path, [lookalike.table]);
    return lookalike;
  }
  // Like a table, a sequence may predate the migrations.
  if (wanted.kinds.every((kind) => kind === "sequence")) return undefined;
  const { schema } = resolved;
  const isKnown = schema === db.dialect.defaultSchema || db.catalog.tables().some((table) => table.schema === schema);
  const uncertainty = isKnown ? undefined : `no migration creates a table in \`${schema}\``;
  db.log.conditionally(uncertainty, () => miss(scope, undefined, wanted));
  return ownerOfRandomName(db, undefined, wanted);
}

function miss(scope: Scope, table: Table | undefined, wanted: Search): void {
  const { kinds, name, ifExists } = wanted;
  scope.db.miss(table, { kinds, name: name?.text }, siteOf(scope, wanted, { name }), { ifExists });
}

/** Resolves a random name, copied from some database, to the only object whose pattern it matches. */
function ownerOfRandomName(db: Database, table: Table | undefined, { kinds, name }: Search): SchemaObject | undefined {
  const { randomNames, title } = db.dialect;
  if (!name || !randomNames?.test(name.text)) return undefined;
  const fitting = (table?.objects ?? db.catalog.objects()).filter(
    (object) =>
      object.naming.form === "random" &&
      name.text.toLowerCase().startsWith(object.name.replace(/\?+$/, "").toLowerCase()),
  );
  for (const owner of table ? [table] : fitting.map((object) => object.table)) {
    db.log.markUncertain(owner, `it is not known which object ${title} named \`${name.text}\``);
  }
  const [only, other] = fitting.filter(({ kind }) => kinds.includes(kind));
  return other ? undefined : only;
}

export function act(scope: Scope, object: SchemaObject, action: ObjectAction): void {
  const { db } = scope;
  for (const index of "keepsIndex" in action && action.keepsIndex ? object.table.objects : []) {
    if (index.parent === object) db.catalog.update(index, { parent: undefined });
  }
  if (action.type === "drop-object") {
    const site = siteOf(scope, action, { name: action.name });
    if (object.kind === "foreign_key" && lowerAscii(object.name) !== lowerAscii(action.name?.text ?? object.name))
      keepAsPossible(
        db.catalog,
        object,
        "the server may keep a foreign key whose name differs in the case of a non-ASCII letter",
      );
    if (action.asIndex) refuseConstraintIndex(db, object, site);
    db.drop(object, site);
  } else if (action.type === "enable-object") {
    buildIndex(db, object, siteOf(scope, action));
  } else if (action.type === "disable-object") {
    if (!action.keepsIndex) dropIndex(db, object, siteOf(scope, action));
  } else if (action.type === "rename-object") {
    const site = siteOf(scope, action, { name: action.to });
    const { id, limit } = db.dialect;
    // sp_rename's parameter truncates the new name to 128 characters.
    const name = id === "sqlserver" && limit ? truncate(action.to.text, limit) : action.to.text;
    db.rename(object, name, site);
    if (limit && name !== action.to.text) {
      db.log.record({ type: "truncated", subject: db.log.describe(object), written: action.to.text, limit }, site);
    }
  }
}
