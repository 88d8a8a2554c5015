import type { FileTree } from "../source/file-tree.js";
import type { DialectId } from "../database/dialect.js";
import type { MigrationSet } from "./migration-set.js";

/** What the repository says about a set's database. `from` completes "detected from …". */
export type Evidence =
  | { dialects: DialectId[]; from: string }
  /** The database is one that is not simulated. */
  | { unsupported: string; from: string }
  /** It is one of these, for all that is known. */
  | { guesses: DialectId[] };

/** A set before the settings have had their say on its dialects. */
export interface Candidate extends Omit<MigrationSet, "dialects" | "dialectsGuessed"> {
  evidence: Evidence;
  /** It is meant to run on whichever database the application uses. */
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
  /** Whether the settings let this path in. */
  includes: (path: string) => boolean;
  /** The user named the paths, so they hold migrations wherever they lie and whatever they are called. */
  explicit: boolean;
  /** Whether a folder holds fixtures, templates or other people's code. */
  isAside: (folder: string) => boolean;
  /** The framework's version, where the settings give one. */
  version: string | undefined;
  hasDialects: boolean;
}

export const ASIDE = "it lies among tests, templates or vendored code. Name it under `migrations` to check it";
export const ARCHIVE = /(^|[/_-])(old|archived?|backup|bak)[_-]?(migrat\w*)?$|migrat\w*\/_*(legacy|squashed)$/i;
export const ARCHIVED = "its name says that it is an archive. Name it under `migrations` to check it";
export const ANY_COMMON_DIALECT: Evidence = { guesses: ["postgresql", "mysql", "sqlite"] };
