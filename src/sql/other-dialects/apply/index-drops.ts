import type { Database } from "../../../database/database.js";
import { isObject, KEYS, type SchemaObject } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { Path } from "../statements.js";
import { siteOf, type Scope } from "./scope.js";

/** SQL Server and Oracle refuse `DROP INDEX` for the index of a primary key or unique constraint. */
export function refuseConstraintIndex(db: Database, index: SchemaObject, site: Site): void {
  const { id, title } = db.dialect;
  const constraint = id === "oracle" ? index.parent : id === "sqlserver" && index.kind !== "index" ? index : undefined;
  if (!constraint || !db.catalog.has(constraint)) return;
  const table = db.catalog.label(constraint.table);
  const obstacle = {
    why: `${title} refuses \`DROP INDEX\` for the index of a primary key or unique constraint.`,
    remedy: `Drop the constraint: \`ALTER TABLE ${table} DROP CONSTRAINT ${constraint.name}\`.`,
  };
  const uncertainty = index.uncertainty ?? constraint.uncertainty;
  db.log.notFound({ kinds: ["index"], table, name: index.name, obstacle }, site, uncertainty, [index]);
}

/** A syntax error in MySQL, MariaDB and SQL Server, whose index names are unique only per table. */
export function refuseDropWithoutTable(scope: Scope, { name }: Path): void {
  const { db, source, statement } = scope;
  const site = siteOf(scope, statement);
  const indexes = [...db.catalog.named(name.text)].filter(isObject).filter(({ kind }) => KEYS.includes(kind));
  const index = indexes.length === 1 ? indexes[0] : undefined;
  const table = index ? db.catalog.label(index.table) : "table_name";
  const obstacle = {
    why: `${db.dialect.title} needs the table in \`DROP INDEX\`.`,
    remedy: `Write \`DROP INDEX ${source.text.slice(name.start, name.end)} ON ${table}\`.`,
  };
  db.log.notFound({ kinds: ["index"], table: null, name: name.text, obstacle }, site, undefined, indexes);
  // The index counts as dropped, so that reusing its name is not a second error.
  if (index) db.catalog.remove(index);
}
