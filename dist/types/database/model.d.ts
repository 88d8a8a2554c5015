import type { Site } from "../source/site.js";
/** The kinds that reports list as `names`, and that are compared with dumps. */
export declare const OBJECT_KINDS: readonly ["index", "primary_key", "unique", "foreign_key", "check", "exclusion", "not_null", "default", "sequence"];
export type ListedKind = (typeof OBJECT_KINDS)[number];
/** Kept in `Table.attachments`. Their names are validated and looked up, but never listed. */
export type AttachmentKind = "trigger" | "policy";
export type ObjectKind = ListedKind | AttachmentKind;
/** Types that are not relations. PostgreSQL's composite type is one, and has the kind `type`. */
export declare const TYPE_KINDS: readonly ["enum", "domain", "range", "user_defined_type"];
export type TypeKind = (typeof TYPE_KINDS)[number];
/** A `holder` is a pseudo-table: each schema has one, for the sequences that no table owns. */
export type TableKind = "table" | "view" | "materialized_view" | "type" | TypeKind | "holder";
export type Kind = ObjectKind | TableKind | "column";
export declare const isAttachmentKind: (kind: Kind) => kind is AttachmentKind;
export declare const isTypeKind: (kind: Kind | undefined) => kind is TypeKind;
export interface QualifiedName {
    schema?: string | undefined;
    name: string;
}
/** Who chose a name, and how. */
export interface Naming {
    by: "author" | "framework" | "server";
    /** Absent when the name is whole and readable. */
    form?: "hashed" | "truncated" | "counted" | "random";
    /** The full name before hashing or truncation. */
    full?: string;
    /** The table and columns, as they were called then, that a generated name or its hash was made from. */
    basis?: {
        table: string;
        columns: readonly string[];
    };
}
export interface Column {
    readonly name: string;
    readonly type?: string | undefined;
    readonly notNull?: boolean | undefined;
    /** True for serial, identity and AUTO_INCREMENT columns. */
    readonly autoIncrement?: boolean | undefined;
    /** The columns that a generated column is computed from. */
    readonly uses?: readonly string[] | undefined;
    /** The functions and types that a generated column depends on. */
    readonly needs?: readonly string[] | undefined;
    /** The column is only inherited, so dropping the parent's column drops it too. */
    readonly inherited?: boolean | undefined;
    /** Set when the server truncated the name: what the migration wrote, and where. */
    readonly written?: {
        readonly name: string;
        readonly site: Site;
    } | undefined;
}
/** What an index or constraint does, whatever it is called. */
export interface Definition {
    readonly kind: ObjectKind;
    /** The key columns in order, an expression as its text. For a check, the columns that it reads. */
    readonly columns: readonly string[];
    /** Some key is an expression. */
    readonly computed?: boolean | undefined;
    /** Other columns that the object depends on: in expressions, the predicate or INCLUDE. */
    readonly uses?: readonly string[] | undefined;
    readonly unique?: boolean | undefined;
    readonly where?: string | undefined;
    /** The access method or index type in lower case. Absent for a B-tree. */
    readonly using?: string | undefined;
    /** Whatever else sets two indexes apart (order, lengths, operator classes, INCLUDE), as text. Absent if plain. */
    readonly modifiers?: string | undefined;
    /** The condition of a check or an exclusion, or the definition of a trigger or policy. */
    readonly expression?: string | undefined;
    /** Empty columns stand for the primary key. */
    readonly references?: {
        readonly table: Table;
        readonly columns: readonly string[];
    } | undefined;
}
/** An object's dependencies, which decide what a drop or rename cascades to. */
interface Dependencies {
    /** The words that the server builds a name from, where they are not the columns. */
    readonly nameParts?: readonly string[] | undefined;
    /** Declared in a column definition, which some servers treat differently. */
    readonly onColumn?: boolean | undefined;
    /** The object that this one was made for: a partitioned table's index, or a MySQL foreign key. */
    readonly parent?: SchemaObject | undefined;
    /** Inherited and also declared on its own table, so the object outlives its parent. */
    readonly local?: boolean | undefined;
    /** Child tables do not inherit the object: `NO INHERIT`, or `ON ONLY` for the existing partitions. */
    readonly only?: boolean | undefined;
    /** The unique index or key that a foreign key depends on. */
    readonly key?: SchemaObject | undefined;
    /** What an index's expressions would be called if it were built today. `nameParts` stay as they were. */
    readonly keyNames?: readonly (string | undefined)[] | undefined;
    /** An index's INCLUDE columns. */
    readonly include?: readonly string[] | undefined;
    /** The functions (as `name()`), types and operator classes in the object's expressions. */
    readonly needs?: readonly string[] | undefined;
    /** The tables in a policy's subqueries, or in a constraint trigger's `FROM`. */
    readonly reads?: readonly Table[] | undefined;
    /** Clauses that keep the server from taking two objects for the same, such as a foreign key's actions. */
    readonly traits?: string | undefined;
}
export interface ObjectRequest extends Definition, Dependencies {
    /** Absent when the server is to choose. */
    readonly name?: string | undefined;
    /** Defaults to the author for a given name. */
    readonly naming?: Naming | undefined;
    readonly ifNotExists?: boolean | undefined;
    /** `CREATE OR REPLACE`: the object takes the place of one with the same kind and name. */
    readonly orReplace?: boolean | undefined;
}
/** Fields are read-only because every change goes through the catalog, which can undo it. */
export interface SchemaObject extends Definition, Dependencies {
    readonly table: Table;
    /** Empty for an unnamed SQLite constraint, and for MySQL's primary key. */
    readonly name: string;
    /** The name as the migration wrote it, where the server truncated it. */
    readonly written?: string | undefined;
    readonly naming: Naming;
    /** The statement that gave the object its current name. */
    readonly site: Site;
    /** On MySQL, the clause that dropped a key. The server judges the drop at the statement's end. */
    readonly droppedAt?: Site | undefined;
    /** Why the object may not exist, or may have another name. */
    readonly uncertainty?: string | undefined;
}
export interface Table {
    readonly kind: TableKind;
    readonly schema: string;
    readonly name: string;
    /** The name as the migration wrote it, where the server truncated it. */
    readonly written?: string | undefined;
    readonly columns: readonly Column[];
    /** Columns that the table may have besides. `GAP` stands for any name. */
    readonly possibleColumns?: readonly string[] | undefined;
    /** Indexes, constraints and sequences. */
    readonly objects: readonly SchemaObject[];
    /** Triggers and policies. */
    readonly attachments?: readonly SchemaObject[] | undefined;
    /** Objects that are not in the catalog but may exist, such as those dropped under an unknown condition. */
    readonly possible?: readonly SchemaObject[] | undefined;
    /** Objects that were rejected. A later reference to one is not reported again. */
    readonly refused: readonly SchemaObject[];
    readonly site: Site;
    /** Migrations use the table, but none creates it. */
    readonly assumed?: boolean | undefined;
    /** Why the table may have unknown objects, or may not exist. */
    readonly uncertainty?: string | undefined;
    /** What is sure even so: that the table exists, and that the catalog has seen the name of each of its objects. */
    readonly stillKnown?: {
        readonly exists: boolean;
        readonly names: boolean;
    } | undefined;
    /** Why the table may have unknown triggers or policies. Unlike `uncertainty`, a dump does not settle this. */
    readonly unknownAttachments?: string | undefined;
    /** On MySQL, the storage engine accepts foreign keys and discards them. */
    readonly ignoresForeignKeys?: boolean | undefined;
    /** On MySQL, a column has a `REFERENCES` clause, which only some versions act on. */
    readonly hasColumnReferences?: boolean | undefined;
    /** The columns of a partitioned table's key. */
    readonly partitionedBy?: readonly string[] | undefined;
    readonly partitionOf?: Table | undefined;
    /** Where a partition's bounds put it among its siblings. */
    readonly partitionRank?: readonly (number | string)[] | undefined;
    /** The tables that this one inherits from, or is a partition of. */
    readonly parents?: readonly Table[] | undefined;
    /** The partitions in the order of their bounds, or the tables that inherit from this one. */
    readonly children?: readonly Table[] | undefined;
    /** The views that select from this table. Some may have been dropped or replaced since. */
    readonly readers?: readonly Table[] | undefined;
    /** A view whose query was not read, so that any cascade may drop it. */
    readonly hasUnreadQuery?: boolean | undefined;
    /** What a view's query mentions. */
    readonly query?: {
        readonly tables: readonly Table[];
        readonly columns: readonly string[];
        /** The query's functions and types, and the relations that the catalog lacks. */
        readonly needs: readonly string[];
        readonly isGrouped: boolean;
    } | undefined;
}
export type Named = Table | SchemaObject;
export declare const isObject: (named: Named) => named is SchemaObject;
export declare const isUnique: ({ kind, unique }: {
    kind: Kind;
    unique?: boolean | undefined;
}) => boolean;
/** The list of a table that holds objects of this kind. */
export declare const listFor: (table: Table, kind: Kind) => readonly SchemaObject[];
/** A table's objects, triggers and policies. */
export declare const contentsOf: ({ objects, attachments }: Table) => readonly SchemaObject[];
/** What MySQL and MariaDB call keys, and SQL Server indexes. */
export declare const KEYS: readonly ObjectKind[];
export {};
