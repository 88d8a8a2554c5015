import type { Site } from "../../../source/site.js";
import type { Database } from "../../database.js";
import { listFor, type SchemaObject, type Table } from "../../model.js";
import { standsForPartition } from "./foreign-keys.js";
import { otherParentOf } from "./inheritance.js";
import { INDEX_KINDS } from "./kinds.js";
import { registryOf } from "./registry.js";

// Every drop is treated as CASCADE. A missing CASCADE is not a naming error, so it is not reported.

export function dropDependents(db: Database, object: SchemaObject, site: Site): void {
  const { table } = object;
  if (INDEX_KINDS.includes(object.kind)) {
    for (const referrer of db.catalog.referrers(table)) if (referrer.key === object) dropForeignKey(db, referrer, site);
  }
  for (const holder of [table, ...(table.children ?? [])]) {
    for (const copy of listFor(holder, object.kind)) {
      if (copy.parent !== object) continue;
      const parent = otherParentOf(copy);
      if (parent || copy.local) db.catalog.update(copy, { parent });
      else db.drop(copy, site);
    }
  }
}

export function dropTableDependents(db: Database, table: Table, site: Site): void {
  for (const referrer of db.catalog.referrers(table)) dropForeignKey(db, referrer, site);
  for (const attachment of attachmentsReading(db, table)) db.drop(attachment, site);
  for (const parent of db.catalog.has(table) ? [] : (table.parents ?? [])) {
    db.catalog.update(parent, { children: parent.children?.filter((child) => child !== table) });
  }
  for (const dependent of [...(table.children ?? []), ...viewsOn(db, table)]) {
    if (db.catalog.has(dependent)) db.dropTable(dependent, site);
  }
}

/** The policies and triggers, on any table, that read this one. */
export const attachmentsReading = (db: Database, table: Table): SchemaObject[] =>
  registryOf(db.catalog).readers.filter((reader) => reader.reads?.includes(table) && db.catalog.has(reader));

export const viewsOn = (db: Database, table: Table): Table[] =>
  (table.readers ?? []).filter((view) => db.catalog.has(view) && view.query?.tables.includes(table));

/** Dropping the constraint for one referenced partition drops the whole foreign key. */
function dropForeignKey(db: Database, foreignKey: SchemaObject, site: Site): void {
  if (foreignKey.parent && standsForPartition(foreignKey)) dropForeignKey(db, foreignKey.parent, site);
  db.drop(foreignKey, site);
}
