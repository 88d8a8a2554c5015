import type { RangeVar } from "libpg-query";
import { schemaOf } from "../../database/catalog.js";
import type { Database } from "../../database/database.js";
import { CONSTRAINT_KINDS, INDEX_KINDS, LIMIT } from "../../database/dialects/postgresql/kinds.js";
import { registryOf, type Entry } from "../../database/dialects/postgresql/registry.js";
import { isObject, type ObjectKind, type QualifiedName, type SchemaObject, type Table } from "../../database/model.js";
import type { Lookup } from "../../database/events.js";
import type { Reach } from "../../database/uncertainty.js";
import type { Site } from "../../source/site.js";
import { sqlSite, type EditPlaces, type Range } from "../sql-site.js";
import { nameOf } from "./parse/nodes.js";
import { TEMP_SCHEMA, type Session } from "./session.js";
import type { Statement } from "./parse/statement.js";
import { isName, PLACEHOLDER, type Token } from "./parse/tokens.js";

/** Truncation never splits a character, so it may leave up to three bytes unused. */
const MIN_TRUNCATED_BYTES = LIMIT.length - 3;

/** One statement as it runs on one database: its sites, and the look-ups that all kinds of statement share. */
export class Execution {
  readonly db: Database;
  /** The whole statement, without an editor. */
  readonly site: Site;

  constructor(
    readonly session: Session,
    readonly statement: Statement,
  ) {
    this.db = session.db;
    this.site = this.siteOf(statement);
  }

  /** From 18 on, `NOT NULL` is a constraint with a name. */
  get namesNotNull(): boolean {
    return this.session.namesNotNull;
  }

  siteOf(range: Range, places?: () => Omit<EditPlaces, "statement">): Site {
    const { statement } = this;
    return sqlSite(statement.source, this.db.dialect, range, places && (() => ({ statement, ...places() })));
  }

  /** A site whose edit changes the last mention of a name in a range. */
  siteOfName(name: string, range: Range = this.statement, removal?: EditPlaces["removal"]): Site {
    return this.siteOf(range, () => ({ name: this.mentions(name, range).at(-1), removal }));
  }

  /** The tokens that the server reads as this name. */
  mentions(name: string, { start, end }: Range = this.statement): Token[] {
    const { statement, db } = this;
    const tokens = statement.tokens.slice(statement.indexFrom(start), statement.indexFrom(end));
    return tokens.filter((token) => isName(token) && db.stored(token.value) === db.stored(name));
  }

  /** A name of the syntax tree as it was before the parser truncated it. `token` is called only for a long name. */
  written(name: string, token = () => this.mentions(name)[0]): string {
    if (Buffer.byteLength(name) < MIN_TRUNCATED_BYTES) return name;
    const value = token()?.value;
    return value !== undefined && this.db.stored(value) === name ? value : name;
  }

  /** Where a new relation goes, and what it is called. */
  newName(relation: RangeVar | undefined, isTemporary = relation?.relpersistence === "t"): Entry {
    const schema = isTemporary ? TEMP_SCHEMA : this.session.placed(nameOf(relation)).schema;
    if (PLACEHOLDER.test(schema)) this.db.catalog.update(registryOf(this.db.catalog), { hasPlaceholderSchema: true });
    if (schema === TEMP_SCHEMA) {
      this.session.hasTemporaryRelations = true;
      // An earlier temporary table or sequence may have been dropped with its transaction or connection.
      const wanted = { ...nameOf(relation), schema };
      const earlier = this.session.findRelation(wanted) ?? this.session.findType(wanted);
      if (earlier && schemaOf(earlier) === schema) this.db.catalog.remove(earlier);
    }
    return { schema, name: this.written(relation?.relname ?? "") };
  }

  findTable(wanted: QualifiedName): Table | undefined {
    const found = this.session.findRelation(wanted);
    return found && !isObject(found) ? found : undefined;
  }

  /** The table, or an assumed one when no migration creates it. */
  table(wanted: QualifiedName): Table {
    const found = this.findTable(wanted);
    if (!found) this.lacksTable(wanted);
    return this.db.table(found ?? wanted, this.site);
  }

  /** Runs `work` on the table of an `ALTER`, which `IF EXISTS` may skip. */
  onTable(relation: RangeVar | undefined, ifExists: boolean | undefined, work: (table: Table) => void): void {
    const wanted = nameOf(relation);
    if (!ifExists || this.findTable(wanted)) work(this.table(wanted));
    else if (this.session.whyRelationMayExist(wanted)) {
      this.db.log.conditionally(`\`${wanted.name}\` may not exist`, () => work(this.db.table(wanted, this.site)));
    }
  }

  lacksTable(wanted: QualifiedName): void {
    if (this.session.handlers.length) this.session.raise("undefined_table", this.session.whyRelationMayExist(wanted));
  }

  needsColumns(table: Table, columns: readonly string[]): void {
    if (this.session.handlers.length && columns.some((column) => !this.db.findColumn(table, column))) {
      this.session.raise("undefined_column", table.uncertainty);
    }
  }

  /** Looks an index or sequence up, and records a miss. */
  object(
    wanted: QualifiedName,
    kinds: readonly ObjectKind[],
    site: Site,
    ifExists?: boolean,
  ): SchemaObject | undefined {
    const { db, session } = this;
    const found = session.findRelation(wanted);
    if (found && isObject(found) && kinds.includes(found.kind)) return found;
    const lookup = { kinds, name: this.written(wanted.name), schemas: session.schemasFor(wanted) };
    if (found) {
      // Something of another kind has the name, and `IF EXISTS` does not excuse that.
      session.raise(isObject(found) ? "dependent_objects_still_exist" : "wrong_object_type", found.uncertainty);
      const uncertainty = found.uncertainty ?? (isObject(found) ? found.table.uncertainty : undefined);
      db.log.notFound({ ...lookup, table: null }, site, uncertainty, [found]);
    } else this.miss(undefined, lookup, site, ifExists, session.whySchemaIsUnknown(wanted));
    return undefined;
  }

  /** Records a look-up that found nothing, with the spelling of a name that the server folded to lower case. */
  miss(table: Table | undefined, lookup: Omit<Lookup, "table">, site: Site, ifExists?: boolean, why?: string): void {
    const { name } = lookup;
    const words = this.statement.text.match(/"[^"]*"|[\w$\u0080-\uffff]+/g) ?? [];
    const unquoted = words.find((word) => word !== name && this.db.dialect.foldUnquoted(word) === name);
    this.db.miss(table, unquoted ? { ...lookup, unquoted } : lookup, site, { ifExists, uncertainty: why });
  }

  /** Looks a constraint up on its table, and records a miss. */
  constraint(table: Table, name: string, site: Site, ifExists?: boolean): SchemaObject | undefined {
    const found = this.db.find(table, CONSTRAINT_KINDS, name);
    if (!found) this.miss(table, { kinds: CONSTRAINT_KINDS, name }, site, ifExists);
    return found;
  }

  /** Looks up an index that a range of the statement names for this table, and records a miss. */
  indexOn(table: Table, name: string, range: Range): SchemaObject | undefined {
    const found = this.db.find(table, INDEX_KINDS, name);
    const written = this.written(name, () => this.mentions(name, range).at(-1));
    if (!found) this.miss(table, { kinds: INDEX_KINDS, name: written }, this.siteOfName(name, range));
    return found;
  }

  /** The tables that the tokens name, by their own names or by those of their indexes and constraints. */
  tablesIn(tokens: readonly Token[]): Table[] {
    return this.db.catalog.tablesNamed(tokens.filter(isName).map(({ value }) => this.db.stored(value)));
  }

  /** Records a statement as not analyzed. Where it names no known table, it may have created one. */
  unanalyzed(reason: string, affected: readonly Table[] | "every table", reach?: Reach, site = this.site): void {
    const { catalog, log } = this.db;
    log.unanalyzed(site, reason, affected, reach);
    if (affected === "every table") return;
    const why = log.causeAt(site);
    if (/^(?:create|alter)\s+(?:type|domain)\b/i.test(this.statement.text)) catalog.mayLack("types", why);
    else if (!affected.length) catalog.mayLack("tables", why);
  }
}
