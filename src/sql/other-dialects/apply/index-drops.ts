import type { Database } from "../../../database/database.js";
import type { Lookup } from "../../../database/events.js";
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
  refuse(db, { table, name: index.name, obstacle }, site, [index], index.uncertainty ?? constraint.uncertainty);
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
  refuse(db, { table: null, name: name.text, obstacle }, site, indexes);
  // The index counts as dropped, so that reusing its name is not a second error.
  if (index) db.catalog.remove(index);
}

function refuse(
  db: Database,
  lookup: Omit<Lookup, "kinds">,
  site: Site,
  found: readonly SchemaObject[],
  uncertainty?: string,
): void {
  db.log.reject(
    {
      reason: "not-found",
      by: "server",
      lookup: { kinds: ["index"], ...lookup },
      candidates: found.map((index) => db.log.describe(index)),
    },
    site,
    uncertainty,
  );
}
