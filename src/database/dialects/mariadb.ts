import { atLeast, lastRelease } from "../../support/version.js";
import type { Dialect } from "../dialect.js";
import type { Rejection } from "../events.js";
import { findAsciiConflict } from "../lookup.js";
import { isObject, type Naming, type ObjectRequest, type SchemaObject, type Table } from "../model.js";
import { heldForeignKey, mysqlFamily } from "./mysql-family.js";

const ASSUMED_VERSION = "11.8";

export function mariadb(version: string | undefined, label: string): Dialect {
  const since = (minimum: string) => atLeast(lastRelease(version ?? ASSUMED_VERSION), minimum);
  const oldForeignKeys = !since("12.1");
  const family = mysqlFamily({
    server: "mariadb",
    numbered: oldForeignKeys ? { foreign_key: "_ibfk_" } : {},
    innodbNames: oldForeignKeys,
    foreignKeyScope: oldForeignKeys ? "schema" : "table",
    checkScope: since("10.2") ? "table" : undefined,
    indexNamesForeignKey: true,
    columnReferences: since("10.5"),
    descendingIndexServesForeignKey: true,
    refusesPrimaryKeyName: (db, name) => db.statement?.createsTable === false && name?.toUpperCase() === "PRIMARY",
    prepare(db, table, request) {
      if (request.kind !== "check" || request.name !== undefined) return request;
      // MariaDB's JSON type is an alias with a json_valid check, which dumps write out.
      if (request.onColumn && /^json_valid\(/i.test(request.expression ?? "")) return undefined;
      return { ...request, ...checkName(request, table, db.statement?.requests) };
    },
  });
  return {
    id: "mariadb",
    label,
    title: "MariaDB",
    version: version ?? ASSUMED_VERSION,
    ...family,
    generateName: (request, table, catalog) =>
      request.kind === "check" ? checkName(request, table) : family.generateName(request, table, catalog),
    conflicting(db, named, name, found) {
      if (!isObject(named)) return found;
      const before = db.statement?.before ?? named.table.objects;
      const held = before.filter(({ kind }) => kind === "foreign_key");
      const holder =
        named.kind === "foreign_key"
          ? (findAsciiConflict(db, name, found) ?? (oldForeignKeys ? heldForeignKey(db, named, name) : undefined))
          : found;
      return (
        holder ??
        (since("10.11") ? findCheckConflict(named, name, [...named.table.objects, ...held], before) : undefined)
      );
    },
    versionUncertainty: (fault) =>
      version === undefined && changesIn12(fault)
        ? "no MariaDB version is configured, and from 12.1 foreign key names need only be unique per table"
        : undefined,
  };
}

/** A table-level check conflicts with unique keys and foreign keys, which do not conflict with each other. */
function findCheckConflict(
  object: SchemaObject,
  name: string,
  others: readonly SchemaObject[],
  before: readonly SchemaObject[],
): SchemaObject | undefined {
  const isCheck = ({ kind, onColumn }: SchemaObject) => kind === "check" && !onColumn;
  const isConstraint = ({ kind, unique }: SchemaObject) => kind === "foreign_key" || kind === "unique" || !!unique;
  // New checks and foreign keys are compared before they are numbered, and a foreign key by its index's name.
  const compared = (each: SchemaObject, called = each.name) => {
    if (before.includes(each) || each.unique) return called.toLowerCase();
    return (each.nameParts?.[0] ?? (each.naming.by === "server" ? undefined : called))?.toLowerCase();
  };
  const own = compared(object, name);
  const clashes = isCheck(object) ? isConstraint : isConstraint(object) ? isCheck : () => false;
  return own === undefined ? undefined : others.find((other) => clashes(other) && compared(other) === own);
}

/** A column-level check is named after its column. A table-level check takes the lowest free number. */
function checkName(
  request: ObjectRequest,
  table: Table,
  coming: readonly ObjectRequest[] = [],
): { name: string; naming: Naming } {
  const [column] = request.columns;
  if (request.onColumn && column) {
    return { name: column, naming: { by: "server", basis: { table: table.name, columns: [column] } } };
  }
  const checks = [...table.objects, ...coming].filter(({ kind }) => kind === "check");
  const taken = new Set(checks.map(({ name }) => name?.toUpperCase()));
  let number = 1;
  while (taken.has(`CONSTRAINT_${number}`)) number++;
  return { name: `CONSTRAINT_${number}`, naming: { by: "server", form: "counted" } };
}

function changesIn12(fault: Rejection): boolean {
  if (fault.reason === "not-found") {
    const { kinds, name = "" } = fault.lookup;
    return kinds.includes("foreign_key") && /^\d+$/.test(name);
  }
  if (fault.reason === "too-long") return fault.subject.kind === "foreign_key" && fault.subject.naming.by === "server";
  return (
    fault.reason === "collision" && fault.subject.kind === "foreign_key" && fault.subject.table !== fault.existing.table
  );
}
