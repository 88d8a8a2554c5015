import type { Site } from "../../source/site.js";
import { atLeast, lastRelease } from "../../support/version.js";
import type { Database } from "../database.js";
import type { Dialect } from "../dialect.js";
import { OBJECT_KINDS, type SchemaObject, type Table } from "../model.js";
import { whyMayExist } from "../uncertainty.js";

export function oracle(version: string | undefined, label: string): Dialect {
  version ??= "19";
  return {
    id: "oracle",
    label,
    title: "Oracle",
    version,
    defaultSchema: "",
    limit: { length: atLeast(lastRelease(version), "12.2") ? 128 : 30, unit: "bytes" },
    overLimit: "reject",
    namespaces: [
      {
        kinds: ["table", "view", "materialized_view", "sequence", "user_defined_type"],
        scope: "schema",
        caseSensitive: true,
      },
      { kinds: ["trigger"], scope: "schema", caseSensitive: true },
      { kinds: ["index"], scope: "schema", caseSensitive: true },
      { kinds: ["primary_key", "unique", "foreign_key", "check", "not_null"], scope: "schema", caseSensitive: true },
    ],
    caseSensitiveColumns: false,
    shrinksIndexes: false,
    // Active Record's adapter uses lower case for names that the server stores in upper case.
    foundInAnyCase: ["table", "view", "materialized_view", "trigger", ...OBJECT_KINDS],
    randomNames: /^SYS_C\d+$/i,
    foldUnquoted: (identifier) => identifier.toUpperCase(),
    generateName: () => ({ name: "SYS_C???????", naming: { by: "server", form: "random" } }),
    beforeCreate: (_db, _table, request) => (request.kind === "default" ? undefined : request),

    created(db, object, site) {
      if (object.traits !== "disabled") buildIndex(db, object, site);
    },
    dropped(db, object, site) {
      if (!isKey(object)) return;
      dropIndex(db, object, site);
      dropReferences(db, object.table, site, (columns) =>
        columns.length ? String(columns) === String(object.columns) : object.kind === "primary_key",
      );
    },
    tableDropped: (db, table, site) => dropReferences(db, table, site, () => true),
  };
}

const isKey = ({ kind }: SchemaObject): boolean => kind === "primary_key" || kind === "unique";

/** An index can enforce a key if it starts with the key's columns, in any order. A unique index must have no others. */
function serves(db: Database, index: SchemaObject, { columns }: SchemaObject): boolean {
  const leading = index.columns.slice(0, columns.length);
  if (index.kind !== "index" || (index.unique && index.columns.length > columns.length)) return false;
  return columns.every((column) => leading.some((other) => db.sameColumn(column, other)));
}

/** Dropping or disabling a primary key or unique constraint drops the index that the server built for it. */
export function dropIndex(db: Database, key: SchemaObject, site: Site): void {
  for (const index of isKey(key) ? key.table.objects : []) {
    if (index.parent === key) db.drop(index, site);
    else if (serves(db, index, key))
      db.catalog.update(index, { uncertainty: "the index may have been dropped with its constraint" });
  }
}

/** Creating or enabling a primary key or unique constraint builds an index of the same name, unless one serves. */
export function buildIndex(db: Database, key: SchemaObject, site: Site): void {
  const { table, columns, name } = key;
  if (!isKey(key) || key.naming.form === "random") return;
  if (table.objects.some((index) => serves(db, index, key))) return;
  db.log.conditionally(whyMayExist(db.catalog, table, { kinds: ["index"] }), () =>
    db.create(table, { kind: "index", unique: true, columns, name, naming: { by: "server" }, parent: key }, site),
  );
}

/** A referenced table or key can only be dropped with `CASCADE`, which drops the foreign keys that reference it. */
function dropReferences(db: Database, table: Table, site: Site, fits: (columns: readonly string[]) => boolean): void {
  for (const object of [...db.catalog.referrers(table)]) {
    if (object.references && fits(object.references.columns)) db.drop(object, site);
  }
}
