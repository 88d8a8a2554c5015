import { KEYS, type SchemaObject, type Table } from "../../../database/model.js";
import { whyMayNotExist } from "../../../database/uncertainty.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { contains, lowerCase } from "../../../languages/php/functions.js";
import { equals } from "../../../languages/php/operators.js";
import {
  argument,
  arrayOf,
  every,
  likely,
  Methods,
  PhpArray,
  some,
  textOf,
  type Call,
  type HostObject,
  type Value,
} from "../../../languages/php/values.js";
import type { Connection } from "./connection.js";

const row = (fields: Record<string, Value>): PhpArray => new PhpArray(Object.entries(fields));
const indexesOf = (table: Table | undefined) => table?.objects.filter(({ kind }) => KEYS.includes(kind)) ?? [];
const foreignKeysOf = (table: Table | undefined) => table?.objects.filter(({ kind }) => kind === "foreign_key") ?? [];
const isUnique = ({ kind, unique }: SchemaObject): boolean => kind !== "index" || unique === true;
/** Laravel and Doctrine report index names in lower case. */
const listedName = ({ kind, name }: SchemaObject): string =>
  lowerCase(name || (kind === "primary_key" ? "primary" : ""));

/** Answers from the simulated table. The answer is only likely where the table is not known in full. */
function ask(
  connection: Connection,
  call: Call,
  answer: (table: Table | undefined) => Value,
  about: "table" | "names" | "columns",
): Value {
  const { db, environment, file } = connection.run;
  const name = textOf(argument(call, 0, about === "table" && call.name === "hasView" ? "view" : "table"));
  if (!name || connection.target !== "simulated") return UNKNOWN;
  connection.query(call);
  const table = db.findTable(connection.qualified(name));
  if (!table) {
    // A table that this migration alters and none creates probably comes from a package.
    const isAltered = new RegExp(String.raw`table\(\s*['"]${name.replace(/\W/g, ".")}['"],`).test(file.text);
    return isAltered && !environment.createdTables.has(name) ? UNKNOWN : answer(undefined);
  }
  const hasUnsureObjects = table.possible?.length || table.objects.some(({ uncertainty }) => uncertainty);
  const knowsNames = table.stillKnown?.names && !hasUnsureObjects;
  const isSure = about === "table" ? !whyMayNotExist(table) : !table.uncertainty || (about === "names" && knowsNames);
  if (isSure) return answer(table);
  if (table.assumed) return about === "table" ? likely(answer(table)) : UNKNOWN;
  connection.run.excuseGuard(call);
  return likely(answer(table));
}

/** `Schema::hasIndex()` and the other questions. Gives undefined for any other method. */
export function inspect(connection: Connection, call: Call): Value | undefined {
  const columnsOf = (table: Table | undefined) => table?.columns.map(({ name }) => name) ?? [];
  const hasColumn = (table: Table | undefined, wanted: Value) =>
    textOf(wanted) === undefined
      ? UNKNOWN
      : contains(PhpArray.of(columnsOf(table).map(lowerCase)), lowerCase(textOf(wanted) ?? ""), true);
  const isMeant = (name: Value, { columns }: SchemaObject, wanted: Value = null) =>
    some([equals(name, wanted, true), equals(PhpArray.of(columns), wanted, true)]);
  const about = (what: "table" | "names" | "columns", answer: (table: Table | undefined) => Value) =>
    ask(connection, call, answer, what);
  const typeOf = ({ using }: SchemaObject) => (connection.run.db.dialect.id === "sqlite" ? null : (using ?? "btree"));
  switch (call.name.toLowerCase()) {
    case "hastable":
      return about("table", (table) => table?.kind === "table");
    case "hasview":
      return about("table", (table) => table?.kind === "view");
    case "hascolumn":
      return about("columns", (table) => hasColumn(table, argument(call, 1, "column") ?? null));
    case "hascolumns": {
      const wanted = arrayOf(argument(call, 1, "columns"))?.values ?? [UNKNOWN];
      return about("columns", (table) => every(wanted.map((column) => hasColumn(table, column))));
    }
    case "getcolumnlisting":
      return about("columns", (table) => PhpArray.of(columnsOf(table)));
    case "hasindex": {
      const type = textOf(argument(call, 2, "type"))?.toLowerCase();
      const fits = (index: SchemaObject) =>
        !type || type === typeOf(index) || (type === "unique" ? isUnique(index) : `${type}_key` === index.kind);
      const wanted = argument(call, 1, "index");
      return about("names", (table) =>
        some(
          indexesOf(table)
            .filter(fits)
            .map((index) => isMeant(listedName(index), index, wanted)),
        ),
      );
    }
    case "hasforeignkey":
      return about("names", (table) =>
        some(foreignKeysOf(table).map((key) => isMeant(key.name || null, key, argument(call, 1, "foreignKey")))),
      );
    case "getindexlisting":
      return about("names", (table) => PhpArray.of(indexesOf(table).map(listedName)));
    case "getindexes": {
      const describe = (index: SchemaObject) =>
        row({
          name: listedName(index),
          columns: PhpArray.of(index.columns),
          type: typeOf(index),
          unique: isUnique(index),
          primary: index.kind === "primary_key",
        });
      return about("names", (table) => PhpArray.of(indexesOf(table).map(describe)));
    }
    case "getforeignkeys": {
      const describe = ({ name, columns, references }: SchemaObject) =>
        row({
          name: name || null,
          columns: PhpArray.of(columns),
          foreign_schema: UNKNOWN,
          foreign_table: references?.table.name ?? UNKNOWN,
          foreign_columns: references?.columns.length ? PhpArray.of(references.columns) : UNKNOWN,
          on_update: UNKNOWN,
          on_delete: UNKNOWN,
        });
      return about("names", (table) => PhpArray.of(foreignKeysOf(table).map(describe)));
    }
    default:
      return undefined;
  }
}

/** How migrations looked for an index before `Schema::hasIndex()`. Doctrine knows nothing of the table prefix. */
export function doctrineSchemaManager(connection: Connection): HostObject {
  const describe = (object: SchemaObject) =>
    new Methods({
      getName: () => object.name,
      getColumns: () => PhpArray.of(object.columns),
      getLocalColumns: () => PhpArray.of(object.columns),
      isUnique: () => isUnique(object),
      isPrimary: () => object.kind === "primary_key",
    });
  const byName = (objects: SchemaObject[]) =>
    new PhpArray(objects.map((object) => [listedName(object), describe(object)]));
  const has =
    (objects: SchemaObject[]) =>
    ({ args: [name] }: Call) =>
      textOf(name) === undefined ? UNKNOWN : byName(objects).entries.has(lowerCase(textOf(name) ?? ""));
  const about = (answer: (table: Table | undefined) => Value) => (call: Call) => {
    const name = textOf(call.args[0]);
    const { prefix } = connection;
    return name?.startsWith(prefix)
      ? ask(connection, { ...call, args: [name.slice(prefix.length)] }, answer, "names")
      : UNKNOWN;
  };
  const details = about(
    (table) =>
      new Methods({
        hasIndex: has(indexesOf(table)),
        hasForeignKey: has(foreignKeysOf(table)),
        getIndexes: () => byName(indexesOf(table)),
      }),
  );
  return new Methods({
    listTableIndexes: about((table) => byName(indexesOf(table))),
    listTableForeignKeys: about((table) => PhpArray.of(foreignKeysOf(table).map(describe))),
    listTableDetails: details,
    introspectTable: details,
  });
}
