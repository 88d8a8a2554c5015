import type { Database } from "../../../database/database.js";
import { evaluateFile, type Direction } from "../../../languages/runtime/evaluate-file.js";
import type { Span, TextEdit } from "../../../source/site.js";
import type { SourceFile } from "../../../source/source-file.js";
import { atLeast } from "../../../support/version.js";
import type { Alternative, Migration } from "../../../migrations/history.js";
import { migrationVersionOfGem, MIGRATION_VERSIONS } from "../active-record/compatibility.js";
import { Irreversible } from "../active-record/inversion.js";
import { MigrationSchema } from "../active-record/migration-schema.js";
import { releaseOf } from "../active-record/releases.js";
import { findClass, findModule, migrationVersionOf, reportMisnamedClass, type ClassSyntax } from "./migration-class.js";
import type { MigrationFile } from "../migration-files.js";
import { start } from "./migration-methods.js";
import { MigrationRun, type Environment } from "./migration-run.js";
import { patchesOf } from "./receivers.js";
import { parseRuby, RubyFile } from "../../../languages/ruby/parse.js";
import { Unreadable } from "../../../languages/runtime/signals.js";

/** Rails shortens long default index names from 7.1 on. */
const FIRST_SHORTENING = "7.1";
const LAST_UNSHORTENED = "7.0";
/** Migrations name their version since Rails 5.0. */
const UNVERSIONED = "4.2";

export interface MigrationEnvironment extends Environment {
  /** Why the gem may be newer than `gem` says. */
  gemUncertainty: string | undefined;
}

export class RailsMigration implements Migration {
  #syntax: ClassSyntax | null | undefined;

  constructor(
    private readonly environment: MigrationEnvironment,
    readonly file: SourceFile,
    readonly version: string,
    private readonly entry: Pick<MigrationFile, "name" | "className">,
  ) {}

  get migrationVersion(): Migration["migrationVersion"] {
    const span = this.#class()?.migrationVersion;
    return span && { label: `Migration[${this.#written()}]`, span };
  }

  up(db: Database): void {
    this.#run(db, "up");
  }

  /** A rollback that raises on purpose, or is irreversible, has no faults to report. */
  readonly down = (db: Database): void => this.#run(db, "down");

  alternatives(): Alternative[] {
    const own = this.#written();
    const installed = migrationVersionOfGem(this.environment.gem);
    if (!MIGRATION_VERSIONS.includes(own) || !atLeast(installed, own)) return [];
    const others: [string, Alternative["relation"]][] = own === installed ? [] : [[installed, "installed"]];
    if (atLeast(own, FIRST_SHORTENING)) others.push([LAST_UNSHORTENED, "older"]);
    else if (installed !== FIRST_SHORTENING) others.push([FIRST_SHORTENING, "newer"]);
    return others.map(([migrationVersion, relation]) => {
      const isKnown = atLeast(installed, migrationVersion);
      const gem = isKnown ? this.environment.gem : `${FIRST_SHORTENING}.6`;
      const environment = { ...this.environment, gem, release: releaseOf(gem) };
      const changeVersion = isKnown ? this.#changeVersion(migrationVersion) : undefined;
      return {
        label: `Migration[${migrationVersion}]`,
        relation,
        changeVersion,
        up: (db) => this.#run(db, "up", migrationVersion, environment),
      };
    });
  }

  #run(db: Database, direction: Direction, instead?: string, environment = this.environment): void {
    evaluateFile(db, this.file, direction, () => {
      const run = new MigrationRun(environment, db, this.file);
      const syntax = this.#class();
      const type = syntax && findModule(run.vm.root, syntax.name);
      if (!type) throw new Unreadable("the file defines no migration class");
      const written = instead ?? migrationVersionOf(type);
      const migrationVersion = instead ?? this.#validateVersion(db, written, syntax, direction === "up");
      const { className } = this.entry;
      if (direction === "up" && !instead && className && !run.vm.root.constants.has(className))
        reportMisnamedClass(db, environment.application, syntax, className);
      run.type = type;
      run.schema = new MigrationSchema(run.connection, migrationVersion, environment.gem);
      if (environment.application.patched.length)
        type.included.push(...patchesOf(run, /^ActiveRecord::Migration(::Current)?$/));
      const uncertainty = written === undefined ? "the migration's base class was not read" : undefined;
      try {
        run.connection.conditionally(uncertainty, () => start(run, type, direction));
      } catch (error) {
        if (direction === "up" || !(error instanceof Irreversible)) throw error;
      }
    });
  }

  /** Returns the migration version to run under, and reports a written one that Rails refuses. */
  #validateVersion(db: Database, written: string | undefined, { base }: ClassSyntax, report: boolean): string {
    const { gem, gemUncertainty, release } = this.environment;
    const installed = migrationVersionOfGem(gem);
    if (written === "current") return installed;
    if (written === "none") {
      if (report && release.requiresMigrationVersion) this.#reportUnversioned(db, base);
      return UNVERSIONED;
    }
    if (
      written !== undefined &&
      (written === installed || MIGRATION_VERSIONS.includes(written) || isAfterKnownVersions(written)) &&
      atLeast(installed, written)
    )
      return written;
    if (!report) return installed;
    const remedy = `Use \`ActiveRecord::Migration[${installed}]\`, or the version that the migration was written for.`;
    if (written === undefined) {
      db.log.unanalyzed(base, `the base class is not in the repository, so \`Migration[${installed}]\` was assumed`);
    } else {
      const changeVersion = this.#changeVersion(installed);
      const problem = `Rails ${gem} does not know \`Migration[${written}]\`.`;
      db.log.record(
        { type: "bad-version", problem, remedy, edits: changeVersion && [changeVersion] },
        base,
        atLeast(written, installed) ? gemUncertainty : undefined,
      );
    }
    return installed;
  }

  #reportUnversioned(db: Database, base: Span): void {
    // A finding's fingerprint holds the `problem` sentence, so rewording one would repeat posted comments.
    const problem = "It inherits from `ActiveRecord::Migration` without a version, which Rails refuses.";
    const remedy = `Use \`ActiveRecord::Migration[${UNVERSIONED}]\`, which keeps the defaults that such a migration was written for.`;
    const isPlain = this.file.text.slice(base.start, base.end).endsWith("ActiveRecord::Migration");
    const edits = isPlain ? [{ ...base, start: base.end, text: `[${UNVERSIONED}]` }] : undefined;
    db.log.record({ type: "bad-version", problem, remedy, edits }, base);
  }

  #class(): ClassSyntax | null {
    if (this.#syntax === undefined) {
      const file = parseRuby(this.file);
      this.#syntax = (file instanceof RubyFile ? findClass(file, this.entry.name) : undefined) ?? null;
    }
    return this.#syntax;
  }

  #written(): string {
    const span = this.#class()?.migrationVersion;
    return span ? this.file.text.slice(span.start, span.end).replace(/["']/g, "") : "";
  }

  #changeVersion(migrationVersion: string): TextEdit | undefined {
    const span = this.#class()?.migrationVersion;
    return span && { ...span, text: migrationVersion };
  }
}

const isAfterKnownVersions = (migrationVersion: string): boolean =>
  /^\d+\.\d$/.test(migrationVersion) && atLeast(migrationVersion, MIGRATION_VERSIONS.at(-1) ?? migrationVersion);
