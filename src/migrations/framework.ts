import type { FileTree } from "../source/file-tree.js";
import type { Candidate, Found, Search } from "./candidate.js";
import type { History } from "./history.js";
import type { MigrationSet } from "./migration-set.js";

/** All that the rest of the program knows about one family of migration tools. */
export interface Framework {
  /** The values of `layout:` in the config file. */
  layouts: readonly string[];
  version?: VersionOption;
  language: Language;
  /** Whether a change to this path can change a name. When unsure, say yes: that costs only time. */
  watches(path: string): boolean;
  /** Whether a configured folder or glob holds this framework's migrations. */
  holdsMigrations(pattern: string, tree: FileTree): boolean;
  /** Whether a set's migrations may load this file, such as a helper or an initializer. Judges by the path alone. */
  mayLoad?(path: string, set: MigrationSet): boolean;
  /** For a framework with several layouts: whether this one's tool would run any of these files as a migration. */
  runsAny?(layout: string, files: readonly string[]): Promise<boolean>;
  /** Parses no migration. `earlier` is what the frameworks before this one in the registry found. */
  detect(search: Search, earlier: readonly Candidate[]): Promise<Found>;
  /** Imports the framework's parser on first use. */
  read(set: MigrationSet, tree: FileTree): Promise<History>;
}

/** The flag, config key and Action input that set a framework's version. */
export interface VersionOption {
  option: `${string}-version`;
  help: string;
  /** Gives the release that the text stands for, or throws a `CannotRunError`. */
  parse(text: string): string;
}

/** The language that a framework's migrations are written in. */
export interface Language {
  files: RegExp;
  /** The word after a Markdown code fence. */
  fence: string;
  /** What opens a comment. */
  commentMarks: readonly string[];
  /** String literals other than single- and double-quoted ones. Text in a string is no ignore comment. */
  otherStrings?: RegExp;
  /** A closure or block without a statement. No suggestion leaves one behind. */
  emptyBlock?: RegExp;
}
