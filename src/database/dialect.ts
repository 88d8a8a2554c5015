import type { Site } from "../source/site.js";
import type { Catalog } from "./catalog.js";
import type { Database } from "./database.js";
import type { Rejection } from "./events.js";
import type { Column, Kind, Named, Naming, ObjectRequest, SchemaObject, Table } from "./model.js";

export type DialectId = "postgresql" | "mysql" | "mariadb" | "sqlite" | "sqlserver" | "oracle";

export interface Limit {
  length: number;
  unit: "bytes" | "characters";
}

/** Kinds whose names must differ from each other. A kind may belong to several namespaces. */
export interface Namespace {
  kinds: readonly Kind[];
  scope: "schema" | "table";
  caseSensitive: boolean;
}

/** One `CREATE TABLE` or `ALTER TABLE`, for servers where a generated name depends on the statement's other clauses. */
export interface TableStatement {
  createsTable: boolean;
  /** The table's objects before the statement. */
  before: readonly SchemaObject[];
  /** Everything that the statement asks for, in order, on servers that look ahead. */
  requests: readonly ObjectRequest[];
}

/** What a server does by itself when the schema changes. */
export interface Hooks {
  /** May rewrite the request, or return undefined where the server creates nothing. */
  beforeCreate?(db: Database, table: Table, request: ObjectRequest, site: Site): ObjectRequest | undefined;
  created?(db: Database, object: SchemaObject, site: Site): void;
  dropped?(db: Database, object: SchemaObject, site: Site): void;
  renamed?(db: Database, object: SchemaObject, site: Site): void;
  columnAdded?(db: Database, table: Table, column: Column, site: Site): void;
  beforeColumnDrop?(db: Database, table: Table, name: string, site: Site): void;
  columnDropped?(db: Database, table: Table, name: string, site: Site): void;
  columnRenamed?(db: Database, table: Table, from: string, to: string, site: Site): void;
  tableRenamed?(db: Database, table: Table, oldName: string, site: Site): void;
  /** Under an unknown condition, the table is still in the catalog. */
  tableDropped?(db: Database, table: Table, site: Site): void;
  /** Called after the outermost `inStatement`, for what a server checks only once every clause has run. */
  statementEnded?(db: Database, statement: TableStatement): void;
}

export interface Dialect extends Hooks {
  id: DialectId;
  /** As configured, such as `postgresql@15`. Reports show this. */
  label: string;
  /** As people write it, such as `PostgreSQL`. */
  title: string;
  /** The configured version, else the one that is assumed. */
  version: string;
  defaultSchema: string;
  /** Absent where names may have any length. */
  limit?: Limit;
  overLimit: "truncate" | "reject";
  namespaces: readonly Namespace[];
  caseSensitiveColumns: boolean;
  /** An index on several columns loses a dropped column, where other servers drop the index. */
  shrinksIndexes: boolean;
  /** Renaming an object to its current name is not a collision. */
  allowsRenameToSameName?: boolean;
  /** `DROP TABLE` finds an index of that name and refuses it, even with `IF EXISTS`. */
  dropFindsIndexes?: boolean;
  /** Kinds that a look-up finds in another letter case, when nothing has the exact name. */
  foundInAnyCase?: readonly Kind[];
  /** Only A to Z are the same as their lower case: `É` and `é` differ. */
  foldsOnlyAscii?: boolean;
  /** What the server's random names look like. */
  randomNames?: RegExp;
  /** The name that the server stores for an unquoted identifier. */
  foldUnquoted(identifier: string): string;
  /** Why the server refuses this name, as a sentence. */
  reserved?(kind: Kind, name: string): string | undefined;
  /** Overrides the conflicting object, for rules that namespaces cannot express. `found` is the namespaces' answer. */
  conflicting?(db: Database, named: Named, name: string, found: Named | undefined): Named | undefined;
  /** Why another version might accept the statement, when no version was configured. */
  versionUncertainty?(rejection: Rejection, table: Table | undefined): string | undefined;
  /** Names an object that the migration left unnamed. The name may be empty. */
  generateName(request: ObjectRequest, table: Table, catalog: Catalog): { name: string; naming: Naming };
}
