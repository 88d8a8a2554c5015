import type { RangeVar } from "libpg-query";
import { schemaOf } from "../../../../database/catalog.js";
import {
  CONSTRAINT_KINDS,
  INDEX_KINDS,
  PG_TYPE_KINDS,
  RELATION_KINDS,
} from "../../../../database/dialects/postgresql/kinds.js";
import {
  isObject,
  isTypeKind,
  isUnique,
  type AttachmentKind,
  type Kind,
  type Named,
  type SchemaObject,
  type Table,
} from "../../../../database/model.js";

/** A relation's or constraint's OID is the thing itself, and a schema's is its name. Undefined is not known. */
export type Value = string | number | boolean | null | Named | undefined;
export type Row = Partial<Record<string, Value>>;

interface SystemView {
  /** The column that holds the name of the thing that a row comes from. */
  nameColumn: string;
  /** The column that holds the row's table, by name or by OID. */
  tableColumn?: string;
  /** What the rows describe, where that is not relations and constraints. */
  lists?: "columns" | "types" | AttachmentKind;
  rows(named: Named): Row[];
}

const RELKINDS: Partial<Record<Kind, string>> = { view: "v", materialized_view: "m", type: "c", sequence: "S" };
const CONTYPES: Partial<Record<Kind, string>> = {
  primary_key: "p",
  unique: "u",
  foreign_key: "f",
  check: "c",
  exclusion: "x",
  not_null: "n",
};
const CONSTRAINT_TYPES: Partial<Record<Kind, string>> = {
  primary_key: "PRIMARY KEY",
  unique: "UNIQUE",
  foreign_key: "FOREIGN KEY",
  check: "CHECK",
  not_null: "CHECK",
};

const ofObjects =
  (kinds: readonly Kind[], rows: (object: SchemaObject) => Row | Row[]) =>
  (named: Named): Row[] =>
    isObject(named) && kinds.includes(named.kind) ? [rows(named)].flat() : [];

const ofTables =
  (kinds: readonly Kind[], rows: (table: Table) => Row | Row[]) =>
  (named: Named): Row[] =>
    !isObject(named) && kinds.includes(named.kind) ? [rows(named)].flat() : [];

const constraintRow = ({ name, table }: SchemaObject): Row => ({
  constraint_name: name,
  constraint_schema: table.schema,
  table_name: table.name,
  table_schema: table.schema,
});

const listing = (kind: Kind, nameColumn: string, schemaColumn = "schemaname"): SystemView => ({
  nameColumn,
  rows: (named) => (named.kind === kind ? [{ [nameColumn]: named.name, [schemaColumn]: schemaOf(named) }] : []),
});

function relkindOf(named: Named): Value {
  const isPartitioned = (isObject(named) ? named.table : named).partitionedBy !== undefined;
  return RELKINDS[named.kind] ?? (isObject(named) ? (isPartitioned ? "I" : "i") : isPartitioned ? "p" : "r");
}

/** The catalogs that guards ask, with the columns that the simulation knows. Any other column is not known. */
const SYSTEM_VIEWS = new Map<string, SystemView>(
  Object.entries({
    pg_class: {
      nameColumn: "relname",
      rows: (named) =>
        RELATION_KINDS.includes(named.kind)
          ? [{ oid: named, relname: named.name, relnamespace: schemaOf(named), relkind: relkindOf(named) }]
          : [],
    },
    pg_type: {
      nameColumn: "typname",
      lists: "types",
      rows: ofTables(PG_TYPE_KINDS, (type) => ({
        oid: type,
        typname: type.name,
        typnamespace: type.schema,
        typtype: isTypeKind(type.kind) ? type.kind.charAt(0) : "c",
      })),
    },
    pg_trigger: {
      nameColumn: "tgname",
      tableColumn: "tgrelid",
      lists: "trigger",
      rows: ofObjects(["trigger"], ({ name, table }) => ({ tgname: name, tgrelid: table })),
    },
    "information_schema.triggers": {
      nameColumn: "trigger_name",
      tableColumn: "event_object_table",
      lists: "trigger",
      // One row for each event but TRUNCATE.
      rows: ofObjects(["trigger"], ({ name, table, expression = "" }) =>
        (expression.split(/ on /i)[0]?.match(/\b(?:insert|update|delete)\b/gi) ?? []).map(() => ({
          trigger_name: name,
          trigger_schema: table.schema,
          event_object_table: table.name,
          event_object_schema: table.schema,
        })),
      ),
    },
    pg_policy: {
      nameColumn: "polname",
      tableColumn: "polrelid",
      lists: "policy",
      rows: ofObjects(["policy"], ({ name, table }) => ({ polname: name, polrelid: table })),
    },
    pg_policies: {
      nameColumn: "policyname",
      tableColumn: "tablename",
      lists: "policy",
      rows: ofObjects(["policy"], ({ name, table }) => ({
        policyname: name,
        tablename: table.name,
        schemaname: table.schema,
      })),
    },
    pg_constraint: {
      nameColumn: "conname",
      tableColumn: "conrelid",
      rows: ofObjects(CONSTRAINT_KINDS, ({ name, kind, table, references }) => ({
        conname: name,
        contype: CONTYPES[kind],
        connamespace: table.schema,
        conrelid: table,
        confrelid: references?.table ?? 0,
      })),
    },
    pg_index: {
      nameColumn: "indexrelid",
      tableColumn: "indrelid",
      rows: ofObjects(INDEX_KINDS, (index) => ({
        indexrelid: index,
        indrelid: index.table,
        indisprimary: index.kind === "primary_key",
        indisunique: isUnique(index),
      })),
    },
    pg_indexes: {
      nameColumn: "indexname",
      tableColumn: "tablename",
      rows: ofObjects(INDEX_KINDS, ({ name, table }) => ({
        indexname: name,
        tablename: table.name,
        schemaname: table.schema,
      })),
    },
    pg_attribute: {
      nameColumn: "attrelid",
      lists: "columns",
      rows: ofTables(["table"], (table) =>
        table.columns.map(({ name }) => ({ attrelid: table, attname: name, attisdropped: false })),
      ),
    },
    pg_tables: listing("table", "tablename"),
    pg_views: listing("view", "viewname"),
    pg_matviews: listing("materialized_view", "matviewname"),
    pg_sequences: listing("sequence", "sequencename"),
    "information_schema.views": listing("view", "table_name", "table_schema"),
    "information_schema.tables": {
      nameColumn: "table_name",
      rows: ofTables(["table", "view"], ({ name, schema, kind }) => ({
        table_name: name,
        table_schema: schema,
        table_type: kind === "view" ? "VIEW" : "BASE TABLE",
      })),
    },
    "information_schema.columns": {
      nameColumn: "table_name",
      lists: "columns",
      rows: ofTables(["table", "view"], ({ name, schema, columns }) =>
        columns.map((column) => ({ table_name: name, table_schema: schema, column_name: column.name })),
      ),
    },
    "information_schema.table_constraints": {
      nameColumn: "constraint_name",
      tableColumn: "table_name",
      rows: ofObjects(["primary_key", "unique", "foreign_key", "check", "not_null"], (constraint) => ({
        ...constraintRow(constraint),
        constraint_type: CONSTRAINT_TYPES[constraint.kind],
      })),
    },
    "information_schema.key_column_usage": {
      nameColumn: "constraint_name",
      tableColumn: "table_name",
      rows: ofObjects(["primary_key", "unique", "foreign_key"], (constraint) =>
        constraint.columns.map((column) => ({ ...constraintRow(constraint), column_name: column })),
      ),
    },
  } satisfies Record<string, SystemView>),
);

export const systemViewOf = ({ schemaname = "pg_catalog", relname = "" }: RangeVar): SystemView | undefined =>
  SYSTEM_VIEWS.get(schemaname === "pg_catalog" ? relname : `${schemaname}.${relname}`);
