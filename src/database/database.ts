import type { Site } from "../source/site.js";
import type { Unknown } from "../support/unknown.js";
import { answer, type Question } from "./existence.js";
import { findConflict, validateColumnName, validateName } from "./name-validation.js";
import { Catalog, type StateKey } from "./catalog.js";
import type { Dialect, TableStatement } from "./dialect.js";
import type { Lookup, Rejection, RenameCause, Subject } from "./events.js";
import { rememberName, type FormerName } from "./former-names.js";
import { truncate } from "./length.js";
import { findAmong, findInSchemas, recordMiss, recordMissingTable, type Miss } from "./lookup.js";
import {
  contentsOf,
  isObject,
  isTypeKind,
  KEYS,
  type Column,
  type Named,
  type Naming,
  type ObjectKind,
  type ObjectRequest,
  type QualifiedName,
  type SchemaObject,
  type Table,
  type TableKind,
} from "./model.js";
import { Recorder } from "./recorder.js";
import { keepAsPossible, whyMayNotExist } from "./uncertainty.js";

const BY_AUTHOR: Naming = { by: "author" };
const TABLE_STEPS = 100;
const SEARCH_PATH: StateKey<{ schemas: readonly string[] }> = ({ defaultSchema }) => ({ schemas: [defaultSchema] });

/** After a collision, a relation replaces a relation and a type a type. */
const isReplacedBy = (existing: Named | undefined, table: Table): existing is Table =>
  existing !== undefined && !isObject(existing) && isTypeKind(existing.kind) === isTypeKind(table.kind);

/**
 * One simulated server. It knows no framework, and continues after a rejection so that one run reports them all.
 * Names come in as the server receives them: unquoted ones already folded, and none truncated.
 */
export class Database {
  readonly log: Recorder;
  #statement: TableStatement | undefined;

  constructor(
    readonly dialect: Dialect,
    readonly catalog = new Catalog(dialect),
  ) {
    this.log = new Recorder(catalog);
  }

  /** What a server or a tool remembers besides the schema. A dry run takes `setState` back. */
  state<State extends object>(key: StateKey<State>): Readonly<State> {
    return this.catalog.state(key);
  }

  setState<State extends object>(key: StateKey<State>, changes: Partial<State>): void {
    this.catalog.update<State>(this.state(key), changes);
  }

  /** The schemas that an unqualified name is looked up in. The first takes new tables. */
  get searchPath(): readonly string[] {
    return this.state(SEARCH_PATH).schemas;
  }

  set searchPath(schemas: readonly string[]) {
    this.setState(SEARCH_PATH, { schemas });
  }

  /** Runs `work` as if on a connection of its own, whose search path ends with it. */
  keepingSearchPath(work: () => void): void {
    const { searchPath } = this;
    try {
      work();
    } finally {
      this.searchPath = searchPath;
    }
  }

  /** The statement that is running, where a reader has declared one. */
  get statement(): TableStatement | undefined {
    return this.#statement;
  }

  /** Runs the clauses of one statement. Outside of this, each call counts as an `ALTER TABLE` of its own. */
  inStatement(statement: TableStatement, work: () => void): void {
    const outer = this.#statement;
    this.#statement = statement;
    try {
      work();
    } finally {
      this.#statement = outer;
    }
    if (!outer) this.dialect.statementEnded?.(this, statement);
  }

  /** The name as the server would keep it. */
  stored(name: string): string {
    const { limit, overLimit } = this.dialect;
    return limit && overLimit === "truncate" ? truncate(name, limit) : name;
  }

  /** Finds a relation. It finds an enum, domain or range instead if `wanted` has one of those kinds. */
  findTable(wanted: QualifiedName & { kind?: TableKind }): Table | undefined {
    const isType = isTypeKind(wanted.kind);
    return findInSchemas(
      this,
      wanted,
      (named): named is Table => !isObject(named) && isTypeKind(named.kind) === isType,
    );
  }

  /** The table, or an assumed one when no migration creates it. Histories get pruned, so that is not an error. */
  table(wanted: QualifiedName, site: Site): Table {
    let table = this.findTable(wanted);
    if (!table) {
      const uncertainty = `no migration creates \`${wanted.name}\``;
      table = { ...this.#newTable(wanted, "table", site), name: this.stored(wanted.name), assumed: true, uncertainty };
      this.catalog.add(table);
    }
    this.#touch(table);
    return table;
  }

  /** A foreign key's target. An assumed table stays out of the catalog, because the table may be created later. */
  referenced(wanted: QualifiedName, site: Site): Table {
    return this.findTable(wanted) ?? { ...this.#newTable(wanted, "table", site), assumed: true };
  }

  /** Returns undefined when `IF NOT EXISTS` skips the table. */
  createTable(
    wanted: QualifiedName,
    site: Site,
    { kind = "table", ifNotExists = false }: { kind?: TableKind; ifNotExists?: boolean } = {},
  ): Table | undefined {
    this.catalog.budget?.spend(TABLE_STEPS);
    const table = this.#newTable(wanted, kind, site);
    const existing = findConflict(this, table, this.stored(table.name));
    // `IF NOT EXISTS` looks only for a relation.
    if (existing && isTypeKind(existing.kind) && !isTypeKind(kind)) ifNotExists = false;
    if (existing && ifNotExists && !whyMayNotExist(existing)) {
      this.log.skipped(this.log.describe(table), existing, site);
      return undefined;
    }
    if (!existing || !ifNotExists) validateName(this, table, table.name, site);
    // The new table takes the old one's place, or each of its indexes would be reported as well.
    if (isReplacedBy(existing, table)) this.#replaceTable(existing, table);
    this.catalog.update(table, this.#storedAndWritten(table.name));
    this.catalog.add(table);
    this.log.record({ type: "created", subject: this.log.describe(table) }, site);
    return table;
  }

  dropTable(table: Table, site: Site): void {
    if (this.log.condition) {
      const isFirst = !whyMayNotExist(table);
      this.log.markUncertain(table, this.log.condition, "removes");
      if (isFirst) this.dialect.tableDropped?.(this, table, site);
      return;
    }
    for (const named of [...table.objects, table]) {
      this.log.record({ type: "dropped", subject: this.log.describe(named) }, site);
      rememberName(this, named, site, named === table ? {} : { along: { kind: table.kind, name: table.name } });
    }
    this.catalog.remove(table);
    this.dialect.tableDropped?.(this, table, site);
  }

  /** Renames the table even when the name is rejected, because later statements use the new name. */
  renameTable(table: Table, name: string, site: Site): void {
    const cause: RenameCause = { of: "table", from: table.name, to: this.stored(name) };
    validateName(this, table, name, site, { from: this.log.describe(table) });
    const displaced = findConflict(this, table, cause.to, table);
    if (isReplacedBy(displaced, table)) this.catalog.remove(displaced);
    rememberName(this, table, site, { renamed: table });
    this.catalog.rename(table, cause.to);
    this.catalog.update(table, this.#storedAndWritten(name));
    if (this.log.condition) this.log.markUncertain(table, this.log.condition);
    this.#recordOwnerRename(table, cause, site);
    this.dialect.tableRenamed?.(this, table, cause.from, site);
  }

  sameColumn(left: string, right: string): boolean {
    return left === right || (!this.dialect.caseSensitiveColumns && left.toLowerCase() === right.toLowerCase());
  }

  findColumn(table: Table, name: string): Column | undefined {
    const stored = this.stored(name);
    if (this.dialect.caseSensitiveColumns) return table.columns.find((column) => column.name === stored);
    const lower = stored.toLowerCase();
    return table.columns.find((column) => column.name.toLowerCase() === lower);
  }

  /** Adding an existing column again changes nothing: columns are tracked only for the sake of names. */
  addColumn(table: Table, wanted: Column, site: Site): void {
    this.catalog.budget?.spend(1);
    const existing = this.findColumn(table, wanted.name);
    validateColumnName(this, table, wanted.name, site, existing);
    if (existing) return;
    const name = this.stored(wanted.name);
    const column = name === wanted.name ? wanted : { ...wanted, name, written: { name: wanted.name, site } };
    this.catalog.update(table, { columns: [...table.columns, column] });
    this.dialect.columnAdded?.(this, table, column, site);
  }

  dropColumn(table: Table, name: string, site: Site): void {
    this.dialect.beforeColumnDrop?.(this, table, name, site);
    this.#touch(table);
    const isDropped = (column: string) => this.sameColumn(column, this.stored(name));
    this.catalog.update(table, { columns: table.columns.filter((column) => !isDropped(column.name)) });
    for (const object of contentsOf(table)) {
      if (!object.columns.some(isDropped) && !object.uses?.some(isDropped)) continue;
      const columns = object.columns.filter((column) => !isDropped(column));
      const shrinks = this.dialect.shrinksIndexes && KEYS.includes(object.kind);
      if (shrinks && columns.length && !object.computed) {
        keepAsPossible(this.catalog, object, this.log.condition);
        this.catalog.update(object, { columns });
      } else this.drop(object, site, { kind: "column", name });
    }
    this.dialect.columnDropped?.(this, table, this.stored(name), site);
  }

  renameColumn(table: Table, from: string, name: string, site: Site): void {
    const to = this.stored(name);
    validateColumnName(this, table, name, site, this.findColumn(table, name));
    const renamed = (column: string) => (this.sameColumn(column, this.stored(from)) ? to : column);
    const written = to === name ? undefined : { name, site };
    const columns = table.columns.map((column) =>
      this.sameColumn(column.name, this.stored(from)) ? { ...column, name: to, written } : column,
    );
    this.catalog.update(table, { columns });
    this.#touch(table);
    for (const object of contentsOf(table)) {
      if (![...object.columns, ...(object.uses ?? [])].some((column) => renamed(column) !== column)) continue;
      keepAsPossible(this.catalog, object, this.log.condition);
      const uncertainty = object.uncertainty ?? this.log.condition;
      this.catalog.update(object, {
        columns: object.columns.map(renamed),
        uses: object.uses?.map(renamed),
        uncertainty,
      });
    }
    this.#recordOwnerRename(table, { of: "column", from, to }, site);
    this.dialect.columnRenamed?.(this, table, this.stored(from), to, site);
  }

  /** Returns undefined when nothing was created. */
  create(table: Table, asked: ObjectRequest, site: Site): SchemaObject | undefined {
    const request = this.dialect.beforeCreate ? this.dialect.beforeCreate(this, table, asked, site) : asked;
    if (!request) return undefined;
    const object = this.draft(table, request, site);
    const name = this.stored(object.name);
    const existing = (request.ifNotExists || request.orReplace) && findConflict(this, object, name);
    if (existing && request.orReplace) {
      if (existing.kind === object.kind) this.catalog.remove(existing);
    } else if (existing && !isTypeKind(existing.kind)) {
      this.log.skipped(this.log.describe(object), existing, site, existing.uncertainty);
      // If the conflicting object does not really exist, the new one does.
      keepAsPossible(this.catalog, { ...object, name }, whyMayNotExist(existing));
      return undefined;
    }
    if (!validateName(this, object, object.name, site)) {
      this.#keepRefused(object);
      return undefined;
    }
    if (name !== object.name) this.catalog.update(object, this.#storedAndWritten(object.name));
    this.catalog.add(object);
    this.log.record({ type: "created", subject: this.log.describe(object) }, site);
    this.dialect.created?.(this, object, site);
    return object;
  }

  /** The object that a request asks for, not yet in the catalog. */
  draft(table: Table, request: ObjectRequest, site: Site): SchemaObject {
    // A server tries one number after another, each against every name.
    if (request.name === undefined) this.catalog.budget?.count((table.objects.length ** 2) >> 7);
    const { name, naming = BY_AUTHOR } =
      request.name === undefined
        ? this.dialect.generateName(request, table, this.catalog)
        : { name: request.name, naming: request.naming };
    const columns = request.computed ? request.columns : request.columns.map((column) => this.stored(column));
    return Object.assign({}, request, { columns, name, naming, table, site, uncertainty: this.log.condition });
  }

  /** For a framework that rejects an object before the server sees it. */
  refuse(object: SchemaObject, rejection: Rejection, site: Site, uncertainty?: string): void {
    this.log.reject(rejection, site, uncertainty);
    this.#keepRefused(object);
  }

  /** Every index, constraint and sequence, as events show them. */
  subjects(): Subject[] {
    return this.catalog.objects().map((object) => this.log.describe(object));
  }

  /** Answers a migration's question about a table, such as `index_exists?`. */
  has(table: Table, wanted: Question): boolean | Unknown {
    return answer(this, table, wanted);
  }

  /** Looks a name up on one table. */
  find(table: Table, kinds: readonly ObjectKind[], name: string): SchemaObject | undefined {
    const fitting = contentsOf(table).filter((object) => kinds.includes(object.kind));
    return findAmong(this, fitting, this.stored(name));
  }

  /** Looks a name up along the search path, as a `DROP INDEX` without a table does. */
  findAnywhere(wanted: QualifiedName, kinds: readonly ObjectKind[]): SchemaObject | undefined {
    return findInSchemas(this, wanted, (named): named is SchemaObject => isObject(named) && kinds.includes(named.kind));
  }

  /** Records a look-up that found nothing. Without a table, the look-up covered the whole database. */
  miss(table: Table | undefined, wanted: Omit<Lookup, "table">, site: Site, how: Miss = {}): void {
    recordMiss(this, table, wanted, site, how);
  }

  /** Records the drop of a table that the catalog lacks. That is a fault only if the name is an index's. */
  missTable(wanted: QualifiedName, site: Site, ifExists = false): void {
    recordMissingTable(this, wanted, site, ifExists);
  }

  /** `along` is the table or column whose drop takes the object with it. */
  drop(object: SchemaObject, site: Site, along?: FormerName["along"]): void {
    if (!this.catalog.has(object)) return;
    keepAsPossible(this.catalog, object, this.log.condition);
    this.log.record({ type: "dropped", subject: this.log.describe(object) }, site);
    this.catalog.remove(object);
    rememberName(this, object, site, { along });
    this.dialect.dropped?.(this, object, site);
  }

  rename(
    object: SchemaObject,
    name: string,
    site: Site,
    { naming = BY_AUTHOR, cause }: { naming?: Naming; cause?: RenameCause | undefined } = {},
  ): void {
    const from = this.log.describe(object);
    keepAsPossible(this.catalog, object, this.log.condition);
    if (!validateName(this, object, name, site, { from, cause }, naming)) {
      this.#keepRefused({ ...object, name });
      return;
    }
    rememberName(this, object, site, { renamed: object });
    this.catalog.rename(object, this.stored(name));
    const uncertainty = object.uncertainty ?? this.log.condition;
    this.catalog.update(object, { ...this.#storedAndWritten(name), naming, site, uncertainty });
    this.log.record({ type: "renamed", from, subject: this.log.describe(object), cause }, site, object.uncertainty);
    this.dialect.renamed?.(this, object, site);
  }

  #storedAndWritten(written: string): { name: string; written: string | undefined } {
    const name = this.stored(written);
    return { name, written: name === written ? undefined : written };
  }

  #newTable({ schema, name }: QualifiedName, kind: TableKind, site: Site): Table {
    schema ??= this.searchPath[0] ?? this.dialect.defaultSchema;
    return { kind, schema, name, columns: [], objects: [], refused: [], site, uncertainty: this.log.condition };
  }

  #replaceTable(existing: Table, table: Table): void {
    this.catalog.remove(existing);
    const uncertainty = existing.uncertainty ?? `\`${table.name}\` is created twice`;
    this.catalog.update(table, { uncertainty, unknownAttachments: uncertainty });
  }

  /** A change under an unknown condition makes the table uncertain, but every name that it may have is known. */
  #touch(table: Table): void {
    if (this.log.condition) this.log.markUncertain(table, this.log.condition, "keeps-names");
  }

  #keepRefused(object: SchemaObject): void {
    this.catalog.update(object.table, { refused: [...object.table.refused, object] });
  }

  #recordOwnerRename(table: Table, cause: RenameCause, site: Site): void {
    const objects = table.objects.map((object) => this.log.describe(object));
    this.log.record({ type: "owner-renamed", cause, table: this.catalog.label(table), objects }, site);
  }
}
