import type { Site } from "../../../source/site.js";
import { atLeast } from "../../../support/version.js";
import type { Database } from "../../database.js";
import type { ObjectRequest, SchemaObject, Table } from "../../model.js";
import { copyOf } from "./copies.js";
import { chooseName } from "./names.js";

/** The primary key, or else the oldest unique index on just the referenced columns. */
export function keyBehind(db: Database, { references }: ObjectRequest): SchemaObject | undefined {
  if (!references) return undefined;
  const { table, columns } = references;
  if (!columns.length) return table.objects.find((object) => object.kind === "primary_key");
  return table.objects.find(
    (object) =>
      (object.kind === "primary_key" || object.kind === "unique" || (object.kind === "index" && object.unique)) &&
      !object.where &&
      object.columns.length === columns.length &&
      columns.every((column) => object.columns.includes(db.stored(column))),
  );
}

/** A foreign key to a partitioned table is one more constraint for each partition, all on the referencing table. */
export function referToPartitions(db: Database, foreignKey: SchemaObject, site: Site, base = foreignKey.name): void {
  const referenced = foreignKey.references?.table;
  for (const partition of referenced?.children ?? []) {
    if (partition.partitionOf) referToPartition(db, foreignKey, partition, site, base);
  }
}

export function referToPartition(
  db: Database,
  parent: SchemaObject,
  partition: Table,
  site: Site,
  base = parent.name,
): void {
  const request = {
    ...copyOf(parent),
    ...nameBeside(db, parent.table, base),
    references: { table: partition, columns: parent.references?.columns ?? [] },
    key: partition.objects.find((object) => object.parent && object.parent === parent.key),
    parent,
  };
  const made = db.create(parent.table, request, site);
  if (made) referToPartitions(db, made, site, base);
}

/** The name of a foreign key's copy, where the table has a constraint of the original's name already. */
export function nameBeside(db: Database, table: Table, name: string): Pick<ObjectRequest, "name" | "naming"> {
  return atLeast(db.dialect.version, "18") ? chooseName(db.catalog, "foreign_key", table.schema, [name, "", ""]) : {};
}

/** Whether the object is a foreign key's internal constraint for one partition of the referenced table. */
export const standsForPartition = (object: SchemaObject): boolean => object.parent?.table === object.table;
