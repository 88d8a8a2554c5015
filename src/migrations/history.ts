import type { Database } from "../database/database.js";
import type { DialectId } from "../database/dialect.js";
import type { Event, Subject } from "../database/events.js";
import type { SchemaObject } from "../database/model.js";
import type { Span, TextEdit } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";

/** One migration, parsed once and run once for each dialect. A run never throws: failures are events. */
export interface Migration {
  /** A file that could not be read has no text, and its `up` says why. */
  file: SourceFile;
  /** What the tool keeps in its table of applied migrations. A file that keeps it is the same migration. */
  version: string;
  /** The tool reruns the file whenever it changes, so an edit counts as a new migration. */
  repeatable?: boolean | undefined;
  /** Only an empty database runs the file, in place of all earlier migrations. */
  isBaseline?: boolean | undefined;
  /** What the tool compares with the newest applied migration, where that is not the place in the history. */
  order?: number | undefined;
  up(db: Database): void;
  /** Absent where there is no rollback. A rollback stops early where the framework finds a step irreversible. */
  down?: ((db: Database) => void) | undefined;
  /** A separate file that holds the rollback. */
  downFile?: SourceFile | undefined;
  /** The framework version that the file asks for, such as `Migration[7.0]`. */
  migrationVersion?: { label: string; span: Span } | undefined;
  /** The same migration under other framework versions. */
  alternatives?(): Alternative[];
}

export interface Alternative {
  /** Such as `Migration[8.1]`. */
  label: string;
  /** `installed` is the installed release's own migration version. `older` and `newer` lie across a change in naming. */
  relation: "installed" | "older" | "newer";
  /** The edit that gives the file this migration version. Absent when the installed release does not know that version. */
  changeVersion?: TextEdit | undefined;
  up(db: Database): void;
}

/** A committed schema dump. */
export interface Dump {
  file: SourceFile;
  /** The dump is a server's own SQL, which no other kind of server can load. */
  isServerSql?: boolean;
  /** The dialect of the dumped server, where the file shows that. */
  dialect?: DialectId | undefined;
  /** Whether the dump was made after this migration ran. */
  covers(migration: Migration): boolean;
  /** Whether a dump of this format would show the object at all. */
  holds(object: SchemaObject): boolean;
  /** Whether the format would leave this object's name out, so that loading the dump makes up a default one. */
  omitsName(object: SchemaObject): boolean;
  load(db: Database): void;
}

/** The program that runs a set's migrations. */
export interface Tool {
  /** Such as `Rails` or `Flyway`. */
  title: string;
  /** The tool's own limit on a suggested name. */
  mostNameBytes?: number | undefined;
  /** For a tool that generates SQL from a schema file: how to give the object this name there, if the schema can. */
  nameInSchema?: ((subject: Subject, name: string) => SchemaChange | undefined) | undefined;
  /** Absent where a deployed database simply runs a new migration that sorts before applied ones. */
  outOfOrder?: OutOfOrderPolicy | undefined;
  /** Absent where the tool does not verify applied migrations. */
  checksum?: ChecksumPolicy | undefined;
  /**
   * A sentence on how to make a migration sort after all of `others`, such as "Rename it to `V4__tags.sql`."
   * `offset` counts from 1, so that several migrations each get a version of their own.
   */
  renumber?: ((migration: Migration, others: readonly Migration[], offset: number) => string) | undefined;
}

export interface SchemaChange {
  /** Whole sentences, with the schema's code. */
  words: string;
  edits?: TextEdit[] | undefined;
}

export interface OutOfOrderPolicy {
  /** The tool refuses to migrate at all, or skips the migration without a word. */
  effect: "refuses" | "skips";
  /** The setting or flag that makes the tool run such a migration. */
  setting?: string | undefined;
}

export interface ChecksumPolicy {
  /** What the tool hashes. Two files for which this is equal have the same checksum. */
  contentOf(file: SourceFile): string;
  /** A sentence on what the tool does on a database that ran the file before an edit. */
  consequence: string;
  /** A sentence on how to make such a database accept the edit. */
  repair?: string | undefined;
}

/** One set of migrations, as one file tree has it. */
export interface History {
  tool: Tool;
  /** In the order that their tool runs them. */
  migrations: Migration[];
  dump?: Dump | undefined;
  /** In place of `dump`, for a framework that keeps one for each kind of server. Each must have its `dialect`. */
  dumps?: readonly Dump[] | undefined;
  /** A fresh database loads the dump first, and runs only the migrations that the dump does not cover. */
  startsFromDump?: boolean | undefined;
  /** The helpers and initializers that migrations may use. An edit to one can change what merged migrations do. */
  support?: readonly SourceFile[] | undefined;
  /** Whether the configuration or a run so far has evaluated this file of `support`. Without it, all count as used. */
  hasUsed?: ((file: SourceFile) => boolean) | undefined;
  /** The framework that runs them, such as `Rails 7.1.6`. A change in it can change names with no migration edited. */
  framework?: { label: string; span?: Span | undefined } | undefined;
  /** Faults that running a file does not show, such as a repeated number. One event for each file involved. */
  faults: Event[];
  /** Sentences on what was assumed. */
  notes: string[];
}
