import { compareBytes } from "../../../support/collections.js";
import type { Site } from "../../../source/site.js";
import type { Database } from "../../database.js";
import type { ObjectRequest, SchemaObject, Table } from "../../model.js";
import { copyOf, isSameForeignKey, isSameIndex, withSameName } from "./copies.js";
import { nameBeside, referToPartition, referToPartitions, standsForPartition } from "./foreign-keys.js";
import { CONSTRAINT_KINDS, INDEX_KINDS, ROW_TRIGGER } from "./kinds.js";

/** Checks and not-null constraints reach every child. The rest reaches only partitions. */
export const isInheritable = ({ kind }: SchemaObject): boolean => kind === "check" || kind === "not_null";

/** Copies a new object to the children of its table. */
export function propagateToChildren(db: Database, object: SchemaObject, site: Site): void {
  if (!object.only) for (const child of object.table.children ?? []) inherit(db, child, object, site);
}

/** Makes `child` a partition (given a rank) or an inheriting table. Nothing is copied from the parent yet. */
export function link(db: Database, child: Table, parent: Table, partitionRank?: Table["partitionRank"]): boolean {
  if (child.parents?.includes(parent) || familyOf(child).includes(parent)) return false;
  db.catalog.update(child, { parents: [...(child.parents ?? []), parent] });
  if (partitionRank) db.catalog.update(child, { partitionOf: parent, partitionRank });
  db.catalog.update(parent, { children: [...(parent.children ?? []), child].sort(byRank) });
  if (parent.uncertainty) db.log.markUncertain(child, parent.uncertainty, "adds");
  return true;
}

/** A table and all that descend from it. */
export function familyOf(table: Table): Table[] {
  const family = new Set([table]);
  for (const member of family) for (const child of member.children ?? []) family.add(child);
  return [...family];
}

export function inheritAll(db: Database, child: Table, parent: Table, kind: "check" | "not_null", site: Site): void {
  for (const object of parent.objects) if (object.kind === kind && !object.only) inherit(db, child, object, site);
}

/** What a new partition gets besides its checks: indexes, row triggers, and foreign keys in both directions. */
export function inheritKeys(db: Database, partition: Table, parent: Table, site: Site): void {
  for (const object of parent.objects) if (INDEX_KINDS.includes(object.kind)) inherit(db, partition, object, site);
  for (const referrer of db.catalog.referrers(parent)) {
    if (!referrer.parent || standsForPartition(referrer)) referToPartition(db, referrer, partition, site);
  }
  for (const trigger of parent.attachments ?? []) inherit(db, partition, trigger, site);
  const foreignKeys = parent.objects.filter((object) => object.kind === "foreign_key");
  for (const foreignKey of foreignKeys.sort(byName)) inherit(db, partition, foreignKey, site);
}

/** Detaches a child table, which keeps its inherited objects as its own. */
export function unlink(db: Database, child: Table, parent: Table, site: Site): void {
  const { catalog } = db;
  catalog.update(parent, { children: parent.children?.filter((each) => each !== child) });
  const parents = child.parents?.filter((each) => each !== parent) ?? [];
  catalog.update(child, { parents, partitionOf: undefined, partitionRank: undefined });
  const isStillInherited = (name: string) => parents.some((each) => db.findColumn(each, name));
  catalog.update(child, {
    columns: child.columns.map((column) => ({
      ...column,
      inherited: column.inherited && isStillInherited(column.name),
    })),
  });
  for (const object of child.objects) {
    if (object.parent?.table !== parent) continue;
    catalog.update(object, { parent: otherParentOf(object) });
    if (object.kind === "foreign_key") referToPartitions(db, object, site);
  }
  for (const trigger of child.attachments ?? []) {
    if (trigger.parent?.table === parent) db.drop(trigger, site);
  }
  for (const referrer of catalog.referrers(child)) {
    if (standsForPartition(referrer) && referrer.parent?.references?.table === parent) db.drop(referrer, site);
  }
}

/** The same constraint in another parent, where a table has several. */
export function otherParentOf(object: SchemaObject): SchemaObject | undefined {
  if (!isInheritable(object)) return undefined;
  return object.table.parents
    ?.flatMap((parent) => parent.objects)
    .find((each) => each !== object.parent && !each.only && isSameConstraint(object, each));
}

/** The copies of an object in the children of its table. */
export function childCopiesOf(object: SchemaObject): SchemaObject[] {
  const isCopy = (each: SchemaObject) =>
    each.parent === object || (isInheritable(object) && each.parent !== undefined && isSameConstraint(each, object));
  return (object.table.children ?? []).flatMap((child) => child.objects.filter(isCopy));
}

function inherit(db: Database, child: Table, parent: SchemaObject, site: Site): void {
  if (isInheritable(parent)) {
    const own = child.objects.find((object) => isSameConstraint(object, parent));
    const isNameTaken = parent.kind === "not_null" && db.find(child, CONSTRAINT_KINDS, parent.name);
    if (!own || String(own.columns) !== String(parent.columns)) {
      db.create(child, { ...(isNameTaken ? copyOf(parent) : withSameName(parent)), parent }, site);
    } else if (!own.parent) db.catalog.update(own, { parent, local: !child.partitionOf });
  } else if (child.partitionOf && INDEX_KINDS.includes(parent.kind)) {
    const own = child.objects.find(
      (each) => INDEX_KINDS.includes(each.kind) && !each.parent && isSameIndex(each, parent),
    );
    if (own) db.catalog.update(own, { parent, local: false });
    else db.create(child, { ...copyOf(parent), parent }, site);
  } else if (child.partitionOf && parent.kind === "foreign_key" && !standsForPartition(parent)) {
    inheritForeignKey(db, child, parent, site);
  } else if (child.partitionOf && parent.traits === ROW_TRIGGER) {
    const { orReplace }: ObjectRequest = parent;
    db.create(child, { ...withSameName(parent), parent, orReplace }, site);
  }
}

function inheritForeignKey(db: Database, partition: Table, parent: SchemaObject, site: Site): void {
  const [own] = partition.objects
    .filter((each) => each.kind === "foreign_key" && !each.parent && isSameForeignKey(each, parent))
    .sort(byName);
  if (own) {
    for (const each of partition.objects) if (each.parent === own) db.drop(each, site);
    db.catalog.update(own, { parent, local: false });
  } else if (db.find(partition, CONSTRAINT_KINDS, parent.name)) {
    db.create(partition, { ...copyOf(parent), ...nameBeside(db, partition, parent.name), parent }, site);
  } else {
    db.create(partition, { ...withSameName(parent), parent }, site);
  }
}

/** Checks merge by name, and not-null constraints by column. */
const isSameConstraint = (left: SchemaObject, right: SchemaObject) =>
  left.kind === right.kind && (left.kind === "check" ? left.name === right.name : left.columns[0] === right.columns[0]);

const byName = (left: SchemaObject, right: SchemaObject) => compareBytes(left.name, right.name);

function byRank({ partitionRank: left = [] }: Table, { partitionRank: right = [] }: Table): number {
  for (const [at, value] of left.entries()) {
    const other = right[at];
    if (other === undefined || value === other) continue;
    if (value === Infinity || other === -Infinity) return 1;
    return value === -Infinity || other === Infinity || value < other ? -1 : 1;
  }
  return 0;
}
