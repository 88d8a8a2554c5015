import type { SourceFile } from "./source-file.js";
export interface Span {
    file: SourceFile;
    start: number;
    end: number;
}
export interface TextEdit extends Span {
    text: string;
}
/** A schema change that a remedy proposes. `table` is schema-qualified only outside the default schema. */
export type Step = {
    type: "add-index";
    table: string;
    name: string;
    columns: readonly string[];
}
/** The optional fields of a drop let a framework reverse it. */
 | {
    type: "drop-index";
    table: string;
    name: string;
    columns?: readonly string[];
    unique?: boolean;
} | {
    type: "drop-foreign-key";
    table: string;
    name: string;
    columns?: readonly string[];
    referencedTable?: string;
} | {
    type: "rename-index";
    table: string;
    from: string;
    to: string;
};
/** Edits to one statement, in its file's own language and style. A method returns undefined if it is unsafe. */
export interface SourceEditor {
    /** Sets the name that the statement creates or looks up. */
    setName(name: string): TextEdit[] | undefined;
    /** Removes the creation of this one object, and nothing else. */
    remove?(): TextEdit[] | undefined;
    /** Adds a statement that renames an index, before this one. */
    renameIndexFirst?(table: string, from: string, to: string): TextEdit[] | undefined;
    /** The whole statement with its `;`, if it runs once, in its written order, and has its lines to itself. */
    statement?(): Span | undefined;
    /** The step as a whole statement that could stand next to this one. Messages quote it even if edits are unsafe. */
    code?(step: Step): string | undefined;
    /** The statement derives the name that it looks up from the columns, so it misses an object that was renamed. */
    readonly derivesName?: boolean | undefined;
    /** Sentences on why a name alone is not enough for a second index on the same columns. */
    readonly whyNoSecondName?: string | undefined;
}
/** The place in a migration that creates, changes or looks up one name. */
export interface Site extends Span {
    editor?: SourceEditor;
}
export declare const firstLine: ({ file, start }: Span) => number;
export declare const lastLine: ({ file, start, end }: Span) => number;
export declare const topOf: (file: SourceFile) => Span;
