import type { Column, Kind, ObjectKind, ObjectRequest, TableKind } from "../../database/model.js";
import type { EditPlaces, Range } from "../sql-site.js";
import type { SqlSource } from "../sql-source.js";
import type { Token } from "./parse/tokenizer.js";

/** A name as the server receives it: without quotes, and case-folded if it had none. */
export interface Name extends Range {
  text: string;
}

export interface Path {
  qualifiers: string[];
  name: Name;
}

export interface Addition extends Range {
  type: "add-object";
  /** A check's `columns` and an index's `uses` hold every word that might be a column. */
  request: Omit<ObjectRequest, "references">;
  target?: { table: Path; columns: string[] } | undefined;
  /** The new index replaces an index of the same name. */
  replaces?: boolean | undefined;
  places: Omit<EditPlaces, "statement">;
}

export interface ColumnDefinition extends Range {
  column: Column;
  additions: Addition[];
  saysNull: boolean;
}

/** Looks an object up: by name, else by kind and columns. */
export interface Search extends Range {
  kinds: readonly ObjectKind[];
  name?: Name | undefined;
  columns?: string[] | undefined;
  ifExists?: boolean | undefined;
}

export type ObjectAction =
  /** `asIndex` is set for `DROP INDEX`, which some servers refuse for a constraint's index. */
  | (Search & { type: "drop-object"; keepsIndex?: boolean; asIndex?: boolean })
  | (Search & { type: "enable-object" | "disable-object"; keepsIndex: boolean })
  | (Search & { type: "rename-object"; to: Name })
  | (Search & { type: "mention-object" });

/** One thing that a statement does to one table. */
export type Action =
  | Addition
  | ObjectAction
  | (ColumnDefinition & { type: "add-column"; ifNotExists: boolean })
  | (ColumnDefinition & { type: "change-column"; from: string; ifExists: boolean })
  | (Range & { type: "drop-column"; name: string })
  | (Range & { type: "rename-column"; from: string; to: string })
  /** With `mayStay`, renaming a table to its current name is not an error. */
  | (Range & { type: "rename-table"; to: Path; mayStay?: boolean })
  | (Range & { type: "set-engine"; engine: string });

export interface CreateTable {
  type: "create-table";
  kind: TableKind;
  table: Path;
  ifNotExists: boolean;
  replaces: boolean;
  temporary: boolean;
  like?: Path | undefined;
  /** The table's columns come from a query. */
  selects: boolean;
  actions: Action[];
}

/** A statement that changes what the catalog holds. */
export type Change =
  | CreateTable
  | { type: "alter-table"; table: Path; ifExists?: boolean; actions: Action[] }
  | { type: "drop-table"; kinds: readonly TableKind[]; table: Path; ifExists?: boolean; keepsTable?: boolean }
  /** A `DROP INDEX` without the `ON table` that MySQL and SQL Server require. */
  | { type: "drop-index-without-table"; path: Path }
  /** The statement names the object without its table. */
  | { type: "alter-object"; path: Path; action: ObjectAction }
  /** The name may be a table's or an object's. */
  | { type: "rename-any"; path: Path; to: Name }
  | { type: "transfer"; table: Path; schema: string; isType: boolean }
  | { type: "create-sequence"; path: Path; ifNotExists: boolean }
  /** An Oracle trigger on the schema or database has no `table`. */
  | {
      type: "create-trigger";
      path: Path;
      table: Path | undefined;
      definition: string;
      ifNotExists: boolean;
      replaces: boolean;
      temporary: boolean;
    }
  | { type: "create-type"; path: Path; ifNotExists: boolean; replaces: boolean; isIncomplete: boolean }
  | { type: "rename-type"; path: Path; to: Name }
  | { type: "drop-type"; path: Path; ifExists: boolean }
  | { type: "drop-database"; name: string };

export type ChangeOf<Type extends Change["type"]> = Extract<Change, { type: Type }>;

/** A query on the system catalogs for one object. */
export interface Probe {
  kinds: readonly Kind[] | "column";
  name: Path;
  table?: Path | undefined;
  /** An unqualified name matches in every schema. */
  anySchema: boolean;
  /** The query has further conditions, so a match proves nothing. */
  partial: boolean;
}

export type Condition =
  | { type: "unknown" }
  | { type: "exists"; probe: Probe }
  | { type: "not"; condition: Condition }
  | { type: "and" | "or"; conditions: Condition[] };

export type Instruction =
  | Change
  | { type: "use"; database: string }
  | { type: "foreign-key-checks"; enabled: boolean; ofNonStandardKeys: boolean }
  | { type: "routine"; name: string; body: string }
  /** `args` is the text of the arguments. */
  | { type: "call"; name: string; args: string; values: (Token | undefined)[] }
  | { type: "dynamic"; outline: string }
  /** SQL in one string literal. */
  | { type: "literal"; source: SqlSource; body: Statement[] }
  /** Without an outline, the statement may have changed any table. */
  | { type: "unreadable"; reason: string; outline?: string }
  | { type: "if"; condition: Condition; then: Statement[]; otherwise: Statement[] }
  | { type: "try"; body: Statement[]; handler: Statement[] }
  | { type: "block" | "batch"; body: Statement[] }
  | { type: "raise" }
  /** What follows in the batch or the file may not run. */
  | { type: "leave"; scope: "batch" | "file" };

export type Statement = Instruction & Range;
