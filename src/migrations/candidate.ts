import type { FileTree } from "../source/file-tree.js";
import type { DialectId } from "../database/dialect.js";
import type { MigrationSet } from "./migration-set.js";

/** What the repository says about a set's database. `from` completes "detected from …". */
export type Evidence =
  /** `testsOnly` are the dialects that the tests use, and that nothing says is deployed. */
  | { dialects: DialectId[]; testsOnly?: DialectId[]; from: string }
  /** A database that is not simulated. */
  | { unsupported: string; from: string }
  /** Nothing names the database, which may be any of these. */
  | { guesses: DialectId[]; testsOnly?: DialectId[] };

/** A detected set, before the configured dialects are applied. */
export interface Candidate extends Omit<MigrationSet, "dialects" | "dialectsGuessed" | "testsOnly" | "notes"> {
  evidence: Evidence;
  /** The migrations are meant to run on whichever database the application uses. */
  portable: boolean;
}

/** Files that look like migrations and are not checked. `why` completes "… was not checked: ". */
export interface Skipped {
  name: string;
  files: string[];
  why: string;
}

export interface Found {
  candidates: Candidate[];
  skipped: Skipped[];
}

export interface Search {
  tree: FileTree;
  /** Whether `migrations` and `exclude` allow this path. */
  includes: (path: string) => boolean;
  /** The user named the paths, so they hold migrations wherever they are and whatever they are called. */
  explicit: boolean;
  /** Whether a folder holds fixtures, templates or other people's code. */
  isAside: (folder: string) => boolean;
  /** The framework's version, where the settings give one. */
  version: string | undefined;
  hasDialects: boolean;
}

export const ASIDE = "it is among tests, templates or vendored code. List it under `migrations` to check it";
export const ARCHIVE = /(^|[/_-])(old|archived?|backup|bak)[_-]?(migrat\w*)?$|migrat\w*\/_*(legacy|squashed)$/i;
export const ARCHIVED = "its name suggests an archive. List it under `migrations` to check it";
export const ANY_COMMON_DIALECT: { guesses: DialectId[] } = { guesses: ["postgresql", "mysql", "sqlite"] };
