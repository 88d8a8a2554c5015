import type { Database } from "../../../database/database.js";
import { isListedInFull, type Question } from "../../../database/existence.js";
import { KEYS, isUnique, type SchemaObject, type Table, type ObjectKind } from "../../../database/model.js";
import { whyMayNotExist } from "../../../database/uncertainty.js";
import { dependsOn } from "../../../languages/php/statements.js";
import { UNKNOWN } from "../../../support/unknown.js";
import { contains, lowerCase } from "../../../languages/php/functions.js";
import { equals } from "../../../languages/php/operators.js";
import { argument, arrayOf, every, likely, Methods, PhpArray, some, textOf } from "../../../languages/php/values.js";
import type { Call, HostObject, Value } from "../../../languages/php/values.js";
import type { Connection } from "./connection.js";

const row = (fields: Record<string, Value>): PhpArray => new PhpArray(Object.entries(fields));
const indexesOf = (table: Table | undefined) => table?.objects.filter(({ kind }) => KEYS.includes(kind)) ?? [];
const foreignKeysOf = (table: Table | undefined) => table?.objects.filter(({ kind }) => kind === "foreign_key") ?? [];
/** Laravel and Doctrine report index names in lower case. */
const listedName = ({ kind, name }: SchemaObject): string =>
  lowerCase(name || (kind === "primary_key" ? "primary" : ""));

/** The table itself, one column or object, or the list of its columns or of some kinds of object. */
type About = "table" | Question | "columns" | readonly ObjectKind[];

/** Laravel takes a string for a name, and an array for columns. */
function questionFor(kinds: readonly ObjectKind[], wanted: Value | undefined): About {
  const columns = arrayOf(wanted)?.values.map((column) => textOf(column) ?? "");
  return { kinds, columns, name: columns ? undefined : textOf(wanted) };
}

function isKnown(db: Database, table: Table, about: About): boolean {
  if (about === "table") return !whyMayNotExist(table);
  return about === "columns" || "length" in about ? isListedInFull(db, table, about) : db.has(table, about) !== UNKNOWN;
}

/** Answers from the simulated table. The answer is only likely where the table is not known in full. */
function ask(connection: Connection, call: Call, answer: (table: Table | undefined) => Value, about: About): Value {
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
  if (isKnown(db, table, about)) return answer(table);
  if (table.assumed) return about === "table" ? likely(answer(table)) : UNKNOWN;
  // The guard is analyzed both ways, and what left the table uncertain has been listed already.
  if (call.node && call.scope) connection.run.listedConditions.add(dependsOn(call.node, call.scope));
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
  const about = (what: About, answer: (table: Table | undefined) => Value) => ask(connection, call, answer, what);
  const typeOf = ({ using }: SchemaObject) => (connection.run.db.dialect.id === "sqlite" ? null : (using ?? "btree"));
  switch (call.name.toLowerCase()) {
    case "hastable":
      return about("table", (table) => table?.kind === "table");
    case "hasview":
      return about("table", (table) => table?.kind === "view");
    case "hascolumn": {
      const wanted = argument(call, 1, "column") ?? null;
      return about({ column: textOf(wanted) ?? "" }, (table) => hasColumn(table, wanted));
    }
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
      return about(type || wanted === "primary" ? KEYS : questionFor(KEYS, wanted), (table) =>
        some(
          indexesOf(table)
            .filter(fits)
            .map((index) => isMeant(listedName(index), index, wanted)),
        ),
      );
    }
    case "hasforeignkey":
      return about(questionFor(["foreign_key"], argument(call, 1, "foreignKey")), (table) =>
        some(foreignKeysOf(table).map((key) => isMeant(key.name || null, key, argument(call, 1, "foreignKey")))),
      );
    case "getindexlisting":
      return about(KEYS, (table) => PhpArray.of(indexesOf(table).map(listedName)));
    case "getindexes": {
      const describe = (index: SchemaObject) =>
        row({
          name: listedName(index),
          columns: PhpArray.of(index.columns),
          type: typeOf(index),
          unique: isUnique(index),
          primary: index.kind === "primary_key",
        });
      return about(KEYS, (table) => PhpArray.of(indexesOf(table).map(describe)));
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
      return about(["foreign_key"], (table) => PhpArray.of(foreignKeysOf(table).map(describe)));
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
      ? ask(connection, { ...call, args: [name.slice(prefix.length)] }, answer, [...KEYS, "foreign_key"])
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
