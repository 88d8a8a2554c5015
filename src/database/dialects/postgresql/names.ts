import { atLeast } from "../../../support/version.js";
import { schemaOf, type Catalog } from "../../catalog.js";
import { truncate } from "../../length.js";
import type { Kind, Naming, ObjectKind, ObjectRequest, Table } from "../../model.js";
import { CONSTRAINT_KINDS, INDEX_KINDS, LIMIT, RELATION_KINDS } from "./kinds.js";
import { registryOf } from "./registry.js";

const SUFFIXES: Partial<Record<ObjectKind, string>> = {
  index: "idx",
  primary_key: "pkey",
  unique: "key",
  foreign_key: "fkey",
  check: "check",
  exclusion: "excl",
  not_null: "not_null",
  default: "default",
  sequence: "seq",
};

const truncateBytes = (text: string, length: number) => truncate(text, { length, unit: "bytes" });

export function generateName(request: ObjectRequest, table: Table, catalog: Catalog): { name: string; naming: Naming } {
  const namesOneColumn = request.kind === "foreign_key" && !atLeast(catalog.dialect.version, "12");
  const parts = partsOf(request).slice(0, namesOneColumn ? 1 : undefined);
  const basis = { table: table.name, columns: parts };
  const chosen = chooseName(catalog, request.kind, table.schema, [
    table.name,
    parts.join("_"),
    SUFFIXES[request.kind] ?? "",
  ]);
  return { name: chosen.name, naming: { ...chosen.naming, basis } };
}

/** The first free name of `first_second_suffix`, `first_second_suffix1` and so on. Free means in the whole schema. */
export function chooseName(
  catalog: Catalog,
  kind: ObjectKind,
  schema: string,
  [first, second, suffix]: readonly [string, string, string],
): { name: string; naming: Naming } {
  const full = [first, second, suffix].filter(Boolean).join("_");
  for (let counter = suffix ? 0 : 1; ; counter++) {
    const name = fit(first, second, counter ? `${suffix}${counter}` : suffix);
    if (isTaken(catalog, kind, schema, name)) continue;
    if (name === full) return { name, naming: { by: "server" } };
    return { name, naming: { by: "server", form: counter ? "counted" : "truncated", full } };
  }
}

/** What the server calls an index's own columns. A repeated word gets a counter. */
export function indexColumnNames({ nameParts, columns, include = [], computed }: ObjectRequest): string[] {
  const keys = computed ? columns.map((key) => /^(\w+)(?:\(.*\))?$/.exec(key)?.[1] ?? "expr") : columns;
  const names: string[] = [];
  for (const part of nameParts ?? [...keys, ...include]) {
    let name = truncate(part, LIMIT);
    for (let counter = 1; names.includes(name); counter++) {
      name = truncateBytes(part, LIMIT.length - String(counter).length) + String(counter);
    }
    names.push(name);
  }
  return names;
}

function partsOf(request: ObjectRequest): readonly string[] {
  if (request.kind === "primary_key") return [];
  if (INDEX_KINDS.includes(request.kind)) return indexColumnNames(request);
  const parts = [...new Set(request.nameParts ?? request.columns)].map((part) => truncate(part, LIMIT));
  return request.kind === "check" && parts.length > 1 ? [] : parts;
}

/** As the server's makeObjectName: truncates the longer part byte by byte, and never the suffix. */
function fit(first: string, second: string, suffix: string): string {
  const room = LIMIT.length - suffix.length - (second ? 2 : 1);
  const firstBytes = Buffer.byteLength(first);
  const secondBytes = Buffer.byteLength(second);
  const secondRoom = Math.min(secondBytes, Math.max(room - firstBytes, Math.floor(room / 2)));
  const head = truncateBytes(first, room - secondRoom);
  return second ? `${head}_${truncateBytes(second, secondRoom)}_${suffix}` : `${head}_${suffix}`;
}

function isTaken(catalog: Catalog, kind: ObjectKind, schema: string, name: string): boolean {
  const isRelation = RELATION_KINDS.includes(kind);
  const isConstraint = CONSTRAINT_KINDS.includes(kind);
  const constraintKinds: readonly Kind[] = CONSTRAINT_KINDS;
  for (const conflicting of catalog.named(name)) {
    if (conflicting.name !== name || schemaOf(conflicting) !== schema) continue;
    if (isRelation && RELATION_KINDS.includes(conflicting.kind)) return true;
    if (isConstraint && constraintKinds.includes(conflicting.kind)) return true;
  }
  return (
    isConstraint &&
    registryOf(catalog).domains.some(
      ({ type, constraints }) => constraints.includes(name) && type.schema === schema && catalog.has(type),
    )
  );
}
