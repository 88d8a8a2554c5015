import type { Database } from "../../../database/database.js";
import type { Lookup, Rejection } from "../../../database/events.js";
import type { ObjectRequest, QualifiedName, SchemaObject, Table, Column, ObjectKind } from "../../../database/model.js";
import { showsPruning, whyMayNotExist } from "../../../database/uncertainty.js";
import { runSqlText } from "../../../languages/runtime/sql-text.js";
import type { Site } from "../../../source/site.js";
import type { SqlRunner } from "../../../sql/sql-source.js";
import { UNKNOWN, type Unknown } from "../../../support/unknown.js";
import type { Gem } from "../gems/gem.js";
import { gemsFor } from "../gems/index.js";
import type { Inflector } from "../application/inflector.js";
import { nameOf, type Value } from "../../../languages/ruby/values.js";
import { adapterFor, type Adapter } from "./adapters.js";
import { knownName, NotKnown, NOT_KNOWN, type Command } from "./command.js";
import type { Release } from "./releases.js";
import { skipCommand } from "./unknown-arguments.js";

/** What the application's configuration changes about names. */
export interface NamingSettings {
  tableNamePrefix: string;
  tableNameSuffix: string;
  pluralizeTableNames: boolean;
  inflector: Inflector;
  /** Why default index names cannot be predicted: the application overrides how Rails names an index. */
  indexNamesOverridden?: string | undefined;
  /** The database configuration has a `schema_search_path`, so any schema may be on the path. */
  setsSearchPath?: boolean;
  /** The bundle's gems with their versions. A version is empty where no lock file gives it. */
  gems?: ReadonlyMap<string, string>;
  /** Why the database may have tables that these migrations do not create, as an engine's does. */
  tablesFromElsewhere?: string | undefined;
  /** Whether the committed schema dump has a table of this name, which an audit does not load. */
  isInDump?: ((table: string) => boolean) | undefined;
}

const isPartlyKnown = ({ columns, references }: SchemaObject): boolean =>
  columns.includes(NOT_KNOWN) || references?.table.name === NOT_KNOWN;

/** What the schema statements share: a database, seen through one adapter and one release of the gem. */
export class Connection {
  readonly adapter: Adapter;
  readonly gems: readonly Gem[];
  readonly release: Release;
  /** True while `revert` records its steps. A lookup made meanwhile runs before all of those steps. */
  isRecording = false;
  /** False after `disable_ddl_transaction!`. */
  inTransaction = true;

  constructor(
    readonly db: Database,
    release: Release,
    readonly settings: NamingSettings,
    private readonly runner: SqlRunner | undefined,
  ) {
    this.adapter = adapterFor(db.dialect);
    this.gems = gemsFor(this.adapter, settings.gems);
    this.release = this.gems.reduce((all, gem) => (gem.release ? { ...all, ...gem.release } : all), release);
  }

  is(family: Adapter["family"]): boolean {
    return this.adapter.family === family;
  }

  runSql(outline: string, { name, origin }: Command, returnsRows = false): void {
    runSqlText(this.db, outline, origin, { method: name, returnsRows, runner: this.runner });
  }

  quoted(name: string): string {
    return this.adapter.quoted?.(name) ?? name;
  }

  qualified(written: string): QualifiedName {
    const parts = (written.match(/"[^"]*"|[^".]+/g) ?? []).map((part) => this.quoted(part.replaceAll('"', "")));
    const [name = written, schema] = parts.reverse();
    return { schema, name };
  }

  /** Rails compares names in Ruby, as the adapter reads them back. */
  sameColumns(left: readonly string[], right: readonly string[]): boolean {
    return left.length === right.length && left.every((name, at) => this.quoted(name) === this.quoted(right[at] ?? ""));
  }

  /** The table that a command's first argument names, and the name as written, from which Rails builds default names. */
  target({ args, origin }: Command): { table: Table; name: string } {
    const name = knownName(args[0], "the table");
    const wanted = this.qualified(name);
    const site = origin.site();
    return { table: this.#isAbsent(wanted) ? this.db.referenced(wanted, site) : this.db.table(wanted, site), name };
  }

  /** A table is surely absent only if the rollback has yet to recreate it, or its name lacks the configured prefix. */
  #isAbsent(wanted: QualifiedName): boolean {
    const { db, settings } = this;
    if (db.findTable(wanted)) return false;
    const affixed = db.findTable({
      ...wanted,
      name: settings.tableNamePrefix + wanted.name + settings.tableNameSuffix,
    });
    return affixed !== undefined || (this.isRecording && !this.isPruned());
  }

  /** A history that uses a table which it never created may lack others too. */
  isPruned(): boolean {
    return this.db.catalog.tables().some(showsPruning);
  }

  /** Runs one command. A command that needs an unknown value is reported as not analyzed. */
  attempt<Result>(command: Command, work: () => Result, table = nameOf(command.args[0])): Result | Unknown {
    try {
      return this.conditionally(command.uncertainty, work);
    } catch (error) {
      if (!(error instanceof NotKnown)) throw error;
      skipCommand(this, command, error.what, table);
      return UNKNOWN;
    }
  }

  /** Runs a query such as `index_exists?` and leaves the catalog unchanged. Undefined if it needs an unknown value. */
  ifKnown<Result>(question: () => Result): Result | undefined {
    return this.db.catalog.savepoint((undo) => {
      try {
        return question();
      } catch (error) {
        if (error instanceof NotKnown) return undefined;
        throw error;
      } finally {
        undo();
      }
    });
  }

  /** The application's own search path is not read, so Rails may find this table without its schema. */
  mayBeOnPath(table: Table): boolean {
    return this.settings.setsSearchPath === true && table.schema !== this.db.dialect.defaultSchema;
  }

  conditionally<Result>(uncertainty: string | undefined, work: () => Result): Result {
    return this.db.log.conditionally(uncertainty, work);
  }

  /** Runs `work` unless the object exists already, and conditionally where that is not known. */
  unless(exists: boolean | Unknown, table: Table, work: () => void): void {
    if (exists === true) return;
    const uncertainty = table.uncertainty ?? "the table may have such an index or constraint already";
    this.conditionally(exists === false ? undefined : uncertainty, work);
  }

  hasColumn(table: Table, name: string): boolean | Unknown {
    // A gem's variant of `t.references` was read as a column type.
    const mayMakeIt = (column: Column) => name.startsWith(`${column.name}_`) && /ref|belongs/.test(column.type ?? "");
    return this.db.has(table, { column: name }) || (table.columns.some(mayMakeIt) && UNKNOWN);
  }

  /** Records that Rails looked for a table by a name of its own choice. Code that was not analyzed may have created it. */
  missTable(name: string, obstacle: Lookup["obstacle"], { origin }: Command): void {
    const { catalog, log } = this.db;
    const lookup: Lookup = { kinds: ["table"], table: null, name, obstacle };
    const tables = catalog.tables().filter(({ kind }) => kind === "table");
    const uncertainty = catalog.unknown.tables ?? tables.map(whyMayNotExist).find(Boolean);
    log.notFound(lookup, origin.site(), uncertainty);
  }

  /** An object on unknown columns could be dropped along with any column, so it is uncertain from the start. */
  create(table: Table, request: ObjectRequest, site: Site): SchemaObject | undefined {
    const object = this.db.create(table, request, site);
    if (object && isPartlyKnown(object))
      this.db.catalog.update(object, { uncertainty: object.uncertainty ?? "only its name is known" });
    return object;
  }

  /** The answer of an `…_exists?` method, given the table's objects that match its arguments. */
  exists(table: Table, kinds: readonly ObjectKind[], matches: readonly SchemaObject[]): boolean | Unknown {
    return this.db.has(table, { kinds, matches }) || (table.objects.some(isPartlyKnown) && UNKNOWN);
  }

  /** Records a failed lookup. The failure is uncertain if an object of that kind has an unknown name or columns. */
  miss(
    table: Table,
    lookup: Omit<Lookup, "table">,
    site: Site,
    by: Rejection["by"],
    ifExists = false,
    why?: string,
  ): void {
    const hasUnknownName = ({ uncertainty, naming }: SchemaObject) =>
      uncertainty !== undefined && (!table.stillKnown?.names || naming.form === "hashed");
    const mayFit = lookup.name === undefined ? isPartlyKnown : hasUnknownName;
    const unsure = table.objects.find((object) => lookup.kinds.includes(object.kind) && mayFit(object));
    this.db.miss(table, lookup, site, { ifExists, by, uncertainty: why ?? unsure?.uncertainty });
  }

  /** The table's columns that a piece of SQL mentions. */
  columnsIn(table: Table, sql: Value | undefined): string[] {
    const words = new Set(
      nameOf(sql)
        ?.replace(/'[^']*'/g, "")
        .match(/[\p{L}\p{N}_]+(?![\p{L}\p{N}_(])/gu),
    );
    return table.columns.map((column) => column.name).filter((name) => words.has(name));
  }
}
