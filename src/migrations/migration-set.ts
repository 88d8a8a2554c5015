import type { Dialect, DialectId } from "../database/dialect.js";

/** Migrations that run on one database, as one file tree has them. */
export interface MigrationSet {
  /** Identifies the set in the base and the head, and in reports when there are several sets. */
  name: string;
  /** One of a framework's `layouts`. */
  layout: string;
  /** The application's folder: empty at the repository's root, else without a final `/`. */
  root: string;
  /** Every file of the set, down files included, in no order. */
  files: string[];
  dialects: Dialect[];
  /** The repository does not say which of `dialects` it runs on, so only a failure on all of them is an error. */
  dialectsGuessed?: boolean | undefined;
  /** The detected dialects that only the tests run on. A configured dialect counts as deployed. */
  testsOnly?: readonly DialectId[] | undefined;
  /** Migrations that nothing in the repository registers, but that a package may. */
  unregistered?: readonly string[] | undefined;
  /** The committed schema dump. */
  dump?: string | undefined;
  /** The framework's version, and the line that gave it. Absent when nothing does. */
  framework?: { version: string; source?: { path: string; line: number } | undefined } | undefined;
  /** Sentences on what was detected or assumed. */
  notes: string[];
}
