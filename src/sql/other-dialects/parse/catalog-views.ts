import { KEYS, type Kind } from "../../../database/model.js";
import type { Probe } from "../statements.js";
import { CONSTRAINTS } from "./alter-table.js";

export interface CatalogView {
  kinds: Probe["kinds"];
  /** The columns that hold the row's own name or id. */
  name: readonly string[];
  /** The columns that hold the name or id of the row's table. */
  table: readonly string[];
}

export const OBJECTS: readonly Kind[] = ["table", "view", "sequence", "trigger", ...CONSTRAINTS];

const view = (kinds: Probe["kinds"], name: string, table = "TABLE_NAME"): CatalogView => ({
  kinds,
  name: name.split(" "),
  table: table.split(" "),
});
const objects = (kinds: readonly Kind[]) => view(kinds, "NAME OBJECT_ID ID", "PARENT_OBJECT_ID PARENT_OBJ");
const oracle = (name: string, columns: CatalogView) =>
  ["USER", "ALL", "DBA"].map((prefix) => [`${prefix}_${name}`, columns] as const);

export const CATALOG_VIEWS = new Map<string, CatalogView>([
  ["SYS.OBJECTS", objects(OBJECTS)],
  ["SYS.ALL_OBJECTS", objects(OBJECTS)],
  ["SYSOBJECTS", objects(OBJECTS)],
  ["SYS.TABLES", objects(["table"])],
  ["SYS.VIEWS", objects(["view"])],
  ["SYS.SEQUENCES", objects(["sequence"])],
  ["SYS.TRIGGERS", view(["trigger"], "NAME OBJECT_ID", "PARENT_ID")],
  ["SYS.TYPES", view(["user_defined_type"], "NAME")],
  ["SYS.TABLE_TYPES", view(["user_defined_type"], "NAME")],
  ["SYS.FOREIGN_KEYS", objects(["foreign_key"])],
  ["SYS.KEY_CONSTRAINTS", objects(["primary_key", "unique"])],
  ["SYS.CHECK_CONSTRAINTS", objects(["check"])],
  ["SYS.DEFAULT_CONSTRAINTS", objects(["default"])],
  ["SYS.INDEXES", view(KEYS, "NAME", "OBJECT_ID")],
  ["SYSINDEXES", view(KEYS, "NAME", "ID")],
  ["SYS.COLUMNS", view("column", "NAME", "OBJECT_ID")],
  ["SYSCOLUMNS", view("column", "NAME", "ID")],
  ["INFORMATION_SCHEMA.TABLES", view(["table", "view"], "TABLE_NAME")],
  ["INFORMATION_SCHEMA.VIEWS", view(["view"], "TABLE_NAME")],
  ["INFORMATION_SCHEMA.TRIGGERS", view(["trigger"], "TRIGGER_NAME", "EVENT_OBJECT_TABLE")],
  ["INFORMATION_SCHEMA.COLUMNS", view("column", "COLUMN_NAME")],
  ["INFORMATION_SCHEMA.STATISTICS", view(KEYS, "INDEX_NAME")],
  ["INFORMATION_SCHEMA.TABLE_CONSTRAINTS", view(["primary_key", "unique", "foreign_key", "check"], "CONSTRAINT_NAME")],
  ["INFORMATION_SCHEMA.REFERENTIAL_CONSTRAINTS", view(["foreign_key"], "CONSTRAINT_NAME")],
  ["INFORMATION_SCHEMA.CHECK_CONSTRAINTS", view(["check"], "CONSTRAINT_NAME")],
  ...oracle(
    "OBJECTS",
    view(["table", "view", "materialized_view", "sequence", "index", "trigger", "user_defined_type"], "OBJECT_NAME"),
  ),
  ...oracle("TRIGGERS", view(["trigger"], "TRIGGER_NAME")),
  ...oracle("TYPES", view(["user_defined_type"], "TYPE_NAME")),
  ...oracle("TABLES", view(["table"], "TABLE_NAME")),
  ...oracle("VIEWS", view(["view"], "VIEW_NAME")),
  ...oracle("SEQUENCES", view(["sequence"], "SEQUENCE_NAME")),
  ...oracle("INDEXES", view(["index"], "INDEX_NAME")),
  ...oracle("CONSTRAINTS", view(CONSTRAINTS, "CONSTRAINT_NAME")),
  ...oracle("TAB_COLUMNS", view("column", "COLUMN_NAME")),
  ...oracle("TAB_COLS", view("column", "COLUMN_NAME")),
]);

const TRANSACT_CODES = {
  U: "table",
  V: "view",
  SO: "sequence",
  TR: "trigger",
  PK: "primary_key",
  UQ: "unique",
  F: "foreign_key",
  C: "check",
  D: "default",
} as const;
const SPELLED_OUT = {
  TABLE: "table",
  "BASE TABLE": "table",
  VIEW: "view",
  INDEX: "index",
  SEQUENCE: "sequence",
  TRIGGER: "trigger",
  TYPE: "user_defined_type",
  "PRIMARY KEY": "primary_key",
  UNIQUE: "unique",
  "FOREIGN KEY": "foreign_key",
  CHECK: "check",
} as const;

/** The catalog views' type codes, by the column that holds them. */
export const TYPE_CODES: Partial<Record<string, Partial<Record<string, Kind>>>> = {
  TYPE: TRANSACT_CODES,
  XTYPE: TRANSACT_CODES,
  TABLE_TYPE: SPELLED_OUT,
  OBJECT_TYPE: SPELLED_OUT,
  CONSTRAINT_TYPE: { ...SPELLED_OUT, P: "primary_key", U: "unique", R: "foreign_key" },
};
