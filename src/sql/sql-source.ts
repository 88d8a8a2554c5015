import type { Database } from "../database/database.js";
import type { Span, TextEdit } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";

/** SQL text and its location: a `.sql` file, a section of one, or a string in a Ruby migration. */
export interface SqlSource {
  text: string;
  /** The place in the file of a range of `text`. */
  locate(start: number, end: number): Span;
  /** Whether `locate` is exact and the text runs once, so that an edit to it is safe. Ask only after the run. */
  editable(): boolean;
  /** Replaces the edit that deletes a whole statement, for a source that must not be left empty. */
  removeStatement?(start: number, end: number, edit: TextEdit): TextEdit[] | undefined;
  /** The SQL is a string in another language, and shares a session with the other strings of its file. */
  isEmbedded?: boolean | undefined;
  /** The migration tool runs the next migration on the same connection, so a `SET` persists. */
  keepsSession?: boolean | undefined;
}

/** Runs SQL on a database. It never throws on bad SQL, and it parses one `SqlSource` object once. */
export type SqlRunner = (db: Database, source: SqlSource) => void;

export function sqlInFile(file: SourceFile, from = 0, to = file.text.length): SqlSource {
  return {
    text: file.text.slice(from, to),
    locate: (start, end) => ({ file, start: from + start, end: from + end }),
    editable: () => true,
  };
}
