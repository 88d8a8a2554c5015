import type { Site } from "../../source/site.js";
import type { Database } from "../database.js";
import type { Dialect, Limit, Namespace, TableStatement } from "../dialect.js";
import { truncate, exceeds } from "../length.js";
import { lowerAscii } from "../lookup.js";
import {
  KEYS,
  type Kind,
  type Named,
  type Naming,
  type ObjectKind,
  type ObjectRequest,
  type SchemaObject,
  type Table,
} from "../model.js";
import { keepAsPossible } from "../uncertainty.js";
import { IndexUse, type Server, type Strictness } from "./mysql-index-use.js";
import { ForeignKeyIndexes, indexInPlaceOf, keyName } from "./mysql-keys.js";
import { foreignKeyChecksDisabledAt } from "./mysql-settings.js";

const LIMIT: Limit = { length: 64, unit: "characters" };

/** The differences between MySQL, MariaDB and their versions. */
export interface Traits {
  server: Server;
  strictness?: Strictness;
  /** Trigger names ignore case, and `IF NOT EXISTS` skips only a trigger of the same table. */
  hasDataDictionary?: boolean;
  /** How much of a column's name is kept before the counter of a repeated unnamed key. Absent if all of it is. */
  stemBytes?: number;
  /** The kinds that are numbered per table, each with the text between the table's name and the number. */
  numbered: Partial<Record<ObjectKind, string>>;
  /** InnoDB, and not the SQL layer, generates and validates foreign key names. */
  innodbNames: boolean;
  foreignKeyScope: Namespace["scope"];
  /** Absent where checks are parsed and ignored. */
  checkScope: Namespace["scope"] | undefined;
  /** `FOREIGN KEY name (…)` names the constraint as well as its index. */
  indexNamesForeignKey: boolean;
  /** `REFERENCES` in a column's definition creates a foreign key, and is not ignored. */
  columnReferences: boolean;
  descendingIndexServesForeignKey: boolean;
  refusesPrimaryKeyName?(db: Database, name: string | undefined): boolean;
  /** Server-specific rewriting of a request, before the shared steps. */
  prepare(db: Database, table: Table, request: ObjectRequest): ObjectRequest | undefined;
}

export function mysqlFamily(traits: Traits): Omit<Dialect, "id" | "label" | "title" | "version"> {
  const indexes = new ForeignKeyIndexes(traits.descendingIndexServesForeignKey, traits.columnReferences);
  const use = new IndexUse(traits.server, traits.strictness);
  return {
    defaultSchema: "",
    limit: LIMIT,
    overLimit: "reject",
    namespaces: [
      { kinds: ["table", "view"], scope: "schema", caseSensitive: true },
      { kinds: KEYS, scope: "table", caseSensitive: false },
      { kinds: ["foreign_key"], scope: traits.foreignKeyScope, caseSensitive: false },
      { kinds: ["check"], scope: traits.checkScope ?? "table", caseSensitive: false },
      { kinds: ["trigger"], scope: "schema", caseSensitive: !traits.hasDataDictionary },
    ],
    caseSensitiveColumns: false,
    shrinksIndexes: true,
    allowsRenameToSameName: true,
    // Case sensitivity of table and trigger names depends on the server's file system.
    foundInAnyCase: ["table", "view", "trigger"],
    foldUnquoted: (identifier) => identifier,
    // MySQL lets a foreign key be named `PRIMARY`, if it needs no index of that name.
    reserved: (kind, name) =>
      kind === "foreign_key" && traits.server !== "mariadb" ? undefined : reserved(kind, name),
    generateName: (request, table) => generateName(traits, request, table),

    beforeCreate(db, table, asked, site) {
      if (["default", "not_null"].includes(asked.kind) || (asked.kind === "check" && !traits.checkScope)) return;
      if (asked.kind === "trigger") {
        if (!traits.hasDataDictionary) return asked;
        const existing = db.findAnywhere({ schema: table.schema, name: asked.name ?? "" }, ["trigger"]);
        return existing && existing.table !== table ? { ...asked, ifNotExists: false } : asked;
      }
      let request = traits.prepare(db, table, asked);
      if (request?.kind === "foreign_key" && request.onColumn && !traits.columnReferences) return undefined;
      if (request?.kind === "foreign_key" && table.ignoresForeignKeys) request = indexInPlaceOf(db, table, request);
      if (!request) return undefined;
      if (!request.ifNotExists || !db.find(table, KEYS, request.name ?? ""))
        indexes.dropRedundant(db, table, request, site);
      if (request.kind === "primary_key") {
        // The server checks the length of a primary key's name, and then discards the name.
        return exceeds(request.name ?? "", LIMIT) || traits.refusesPrimaryKeyName?.(db, request.name)
          ? request
          : { ...request, name: undefined };
      }
      const [ownIndex] = request.nameParts ?? [];
      // ALTER TABLE validates the name after FOREIGN KEY even when the constraint's name overrides it.
      const validatesIndexName = traits.server === "mariadb" && !db.statement?.createsTable;
      if (validatesIndexName && ownIndex && reserved(request.kind, ownIndex)) return { ...request, name: ownIndex };
      if (request.name !== undefined || KEYS.includes(request.kind)) return request;
      const indexName = traits.indexNamesForeignKey && ownIndex;
      return indexName ? { ...request, name: indexName } : numberConstraint(traits, db, table, request, site);
    },
    created(db, object, site) {
      if (object.kind !== "foreign_key") return;
      indexes.build(db, object, site);
      if (traits.innodbNames && !db.statement?.createsTable && foreignKeyChecksDisabledAt(db)) nameInPlace(db, object);
    },
    dropped: (db, object, site) => use.dropped(db, object, site),
    statementEnded: (db, statement) => use.statementEnded(db, statement),
    beforeColumnDrop: (db, table, name, site) => use.beforeColumnDrop(db, table, name, site),
    columnRenamed: (db, table, from, to) => use.columnRenamed(db, table, from, to),
    renamed(db, object) {
      // A renamed implicit index counts as explicit, so the server no longer replaces it.
      if (object.parent) db.catalog.update(object, { parent: undefined });
    },
    columnDropped: (db, table, _name, site) => indexes.prune(db, table, site),
    tableRenamed(db, table, oldName, site) {
      for (const object of table.objects) renameWithTable(traits, db, object, oldName, site);
    },
  };
}

/** A foreign key that an ALTER TABLE drops holds its name until the statement ends. */
export function heldForeignKey(db: Database, named: Named, name: string): SchemaObject | undefined {
  if (named.kind !== "foreign_key") return undefined;
  return db.statement?.before.find(
    (other) => other.kind === "foreign_key" && other !== named && lowerAscii(other.name) === lowerAscii(name),
  );
}

/** With checks off, InnoDB adds a foreign key in place if it can, and then prefers the name after `FOREIGN KEY`. */
function nameInPlace({ catalog }: Database, foreignKey: SchemaObject): void {
  const [name] = foreignKey.nameParts ?? [];
  if (name === undefined || name === foreignKey.name) return;
  const uncertainty = "with `foreign_key_checks` off, the key's name depends on whether the server copies the table";
  keepAsPossible(catalog, foreignKey, uncertainty);
  catalog.rename(foreignKey, name);
  catalog.update(foreignKey, { uncertainty, naming: { by: "author" } });
}

function reserved(kind: Kind, name: string): string | undefined {
  const isKey = KEYS.some((key) => key === kind);
  if ((isKey || kind === "foreign_key") && /^primary$/i.test(name)) return "`PRIMARY` is reserved for the primary key.";
  if (isKey && /^gen_clust_index$/i.test(name)) return "InnoDB reserves `GEN_CLUST_INDEX` for its own clustered index.";
  return (isKey || kind === "table") && name.endsWith(" ") ? "The name cannot end with a space." : undefined;
}

const wholeName = ({ name, naming }: SchemaObject): string => (naming.form === "truncated" && naming.full) || name;

function generateName(
  traits: Traits,
  request: ObjectRequest,
  table: Table,
  statement?: TableStatement,
): { name: string; naming: Naming } {
  const { kind } = request;
  if (kind === "primary_key") return { name: "", naming: { by: "server" } };
  if (KEYS.includes(kind)) return keyName(request, table, traits.stemBytes);
  const infix = traits.numbered[kind];
  const prefix = infix ? table.name + infix : "";
  const before = statement?.before ?? table.objects;
  // Numbering continues from the highest number before the statement, ignoring explicit names in the statement.
  const counted = [
    ...before.filter((object) => kind === "foreign_key" || table.objects.includes(object)),
    ...table.objects.filter((object) => object.naming.by === "server"),
  ];
  const numbers = counted
    .filter((object) => object.kind === kind && wholeName(object).startsWith(prefix))
    .map((object) => wholeName(object).slice(prefix.length))
    .filter((suffix) => /^[1-9]\d{0,8}$/.test(suffix));
  const number = numbers.reduce((highest, suffix) => Math.max(highest, Number(suffix)), 0) + 1;
  const basis = infix && { basis: { table: table.name, columns: [] } };
  return { name: `${prefix}${number}`, naming: { by: "server", form: "counted", ...basis } };
}

function numberConstraint(
  traits: Traits,
  db: Database,
  table: Table,
  request: ObjectRequest,
  site: Site,
): ObjectRequest | undefined {
  const named = { ...request, ...generateName(traits, request, table, db.statement) };
  if (request.kind !== "foreign_key" || !traits.innodbNames) return named;
  const createsTable = db.statement?.createsTable === true;
  if (!createsTable && traits.server !== "mariadb" && /\W/.test(table.name))
    db.log.markUncertain(
      table,
      "MySQL 5.7 may number foreign keys from 1 again when a table's name has special characters",
      "adds",
    );
  if (!createsTable && !foreignKeyChecksDisabledAt(db)) return { ...named, ...asShown(named.name, named.naming) };
  // In CREATE TABLE and an in-place ALTER, InnoDB refuses a generated name that merely reaches the limit.
  const limit: Limit = { ...LIMIT, length: LIMIT.length - 1 };
  if (!exceeds(named.name, limit)) return named;
  const subject = db.log.describe(db.draft(table, named, site));
  const rejection = { reason: "too-long", by: "server", subject, limit } as const;
  const uncertainty = createsTable
    ? db.dialect.versionUncertainty?.(rejection, table)
    : "the server accepts the name if it copies the table";
  if (!uncertainty) {
    db.refuse(db.draft(table, named, site), rejection, site);
    return undefined;
  }
  db.log.record({ type: "rejected", rejection }, site, uncertainty);
  return { ...named, ...asShown(named.name, named.naming) };
}

/** When it copies or renames a table, InnoDB keeps a name of any length, and shows its first 64 characters. */
function asShown(name: string, naming: Naming): { name: string; naming: Naming } {
  if (!exceeds(name, LIMIT)) return { name, naming };
  return { name: truncate(name, LIMIT), naming: { ...naming, by: "server", form: "truncated", full: name } };
}

/** RENAME TABLE rewrites every name of the generated form, including explicit ones. */
function renameWithTable(traits: Traits, db: Database, object: SchemaObject, oldName: string, site: Site): void {
  const infix = traits.numbered[object.kind];
  const whole = wholeName(object);
  if (!infix || !whole.startsWith(oldName + infix) || whole === oldName + infix) return;
  const to = object.table.name;
  const followed = to + whole.slice(oldName.length);
  const counted: Naming = { by: "server", form: "counted", basis: { table: to, columns: [] } };
  const { name, naming } = traits.innodbNames ? asShown(followed, counted) : { name: followed, naming: counted };
  db.rename(object, name, site, { naming, cause: { of: "table", from: oldName, to } });
}
