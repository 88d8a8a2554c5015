import type { Site } from "../../../source/site.js";
import type { Database } from "../../database.js";
import type { SchemaObject, Table } from "../../model.js";
import { standsForPartition } from "./foreign-keys.js";
import { otherParentOf } from "./inheritance.js";
import { INDEX_KINDS } from "./kinds.js";

// Every drop is taken as CASCADE. Without that word the server refuses it, which is no fault of a name.

export function dropDependents(db: Database, object: SchemaObject, site: Site): void {
  const { table } = object;
  if (INDEX_KINDS.includes(object.kind)) {
    for (const referrer of db.catalog.referrers(table)) if (referrer.key === object) dropForeignKey(db, referrer, site);
  }
  for (const holder of [table, ...(table.children ?? [])]) {
    for (const squash of holder.objects) {
      if (squash.parent !== object) continue;
      const parent = otherParentOf(squash);
      if (parent || squash.local) db.catalog.update(squash, { parent });
      else db.drop(squash, site);
    }
  }
}

export function dropTableDependents(db: Database, table: Table, site: Site): void {
  for (const referrer of db.catalog.referrers(table)) dropForeignKey(db, referrer, site);
  for (const parent of table.parents ?? []) {
    db.catalog.update(parent, { children: parent.children?.filter((child) => child !== table) });
  }
  for (const dependent of [...(table.children ?? []), ...viewsOn(db, table)]) {
    if (db.catalog.has(dependent)) db.dropTable(dependent, site);
  }
}

export const viewsOn = (db: Database, table: Table): Table[] =>
  (table.readers ?? []).filter((view) => db.catalog.has(view) && view.query?.tables.includes(table));

/** The constraint for one referenced partition cannot go alone. */
function dropForeignKey(db: Database, foreignKey: SchemaObject, site: Site): void {
  if (foreignKey.parent && standsForPartition(foreignKey)) dropForeignKey(db, foreignKey.parent, site);
  db.drop(foreignKey, site);
}
