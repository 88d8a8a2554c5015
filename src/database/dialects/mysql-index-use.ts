import type { Site } from "../../source/site.js";
import type { Database } from "../database.js";
import type { Hooks, TableStatement } from "../dialect.js";
import { isUnique, KEYS, type Definition, type SchemaObject, type Table } from "../model.js";
import { whyMayExist, whyMayNotExist } from "../uncertainty.js";
import { startsWithColumns } from "./mysql-keys.js";
import { allowsNonStandardKeys, foreignKeyChecksDisabledAt } from "./mysql-settings.js";

/** A foreign key, with the columns that it needs an index on in one of its two tables. */
interface Need {
  foreignKey: SchemaObject;
  columns: readonly string[];
  isReferenced: boolean;
}

/** The rules that later MySQL versions have added. */
export interface Strictness {
  /** Only an index's declared columns serve a foreign key of its own table. */
  needsDeclaredColumns: boolean;
  /** Only a unique key on exactly the referenced columns serves, unless `restrict_fk_on_non_standard_key` is off. */
  needsUniqueKey: boolean;
}

const NEEDS_UNIQUE_KEY =
  "From MySQL 8.4, only a unique key on exactly the referenced columns serves a foreign key, unless `restrict_fk_on_non_standard_key` is off.";

/** `unsure` is for `mysql` without a version, which may be MariaDB behind a MySQL driver. */
export type Server = "mysql" | "mariadb" | "unsure";

/** InnoDB's refusal to drop a foreign key's column, or the last index that the key can use on either table. */
export class IndexUse implements Hooks {
  constructor(
    private readonly server: Server,
    private readonly strictness?: Strictness,
  ) {}

  dropped(db: Database, object: SchemaObject, site: Site): void {
    if (!KEYS.includes(object.kind)) return;
    db.catalog.update(object, { droppedAt: site });
    if (!db.statement)
      this.statementEnded(db, { createsTable: false, before: [object, ...object.table.objects], requests: [] });
  }

  statementEnded(db: Database, { before, requests }: TableStatement): void {
    const dropped = before.filter((object) => object.droppedAt && !db.catalog.has(object));
    const table = dropped[0]?.table;
    if (!table || !db.catalog.has(table)) return;
    // A key that was refused for its name will exist once the name is fixed.
    const remaining = [...table.objects, ...table.refused].filter(({ kind }) => KEYS.includes(kind));
    const keys = [...remaining, ...requests.filter(({ kind }) => KEYS.includes(kind) || kind === "foreign_key")];
    const needs = needsOf(db, table, before);
    const loose = (among: readonly Definition[], { columns }: Need) => serves(db, table, among, columns);
    const strict = (among: readonly Definition[], need: Need) =>
      this.#strictTest(db, need, before) ?? loose(among, need);
    for (const index of dropped) {
      // Of several dropped indexes that served a key, the server names the first.
      const unmet = (test: typeof loose) =>
        needs.find((need) => !keys.some(test(keys, need)) && dropped.find(test(before, need)) === index);
      const onEveryServer = unmet(loose);
      const need = onEveryServer ?? unmet(strict);
      // MariaDB swaps one clustered index for another in place, without looking at foreign keys.
      const isSwap =
        clusteredIndexes(db, table, before)[0] === index && clusteredIndexes(db, table, keys, before).length > 0;
      if (need) this.#refuse(db, index, need, { isSwap, isNewRule: !onEveryServer });
    }
  }

  #strictTest(db: Database, { columns, isReferenced }: Need, before: readonly SchemaObject[]) {
    const startsWith = (key: Definition) => startsWithColumns(db, key, columns);
    if (!isReferenced) return this.strictness?.needsDeclaredColumns ? startsWith : undefined;
    const isExact = (key: Definition) => isUnique(key) && key.columns.length === columns.length && startsWith(key);
    // A foreign key without such a key shows that the server allows that.
    return this.strictness?.needsUniqueKey && !allowsNonStandardKeys(db) && before.some(isExact) ? isExact : undefined;
  }

  beforeColumnDrop(db: Database, table: Table, column: string, site: Site): void {
    const { catalog, log } = db;
    const needs = needsOf(db, table, table.objects).filter(({ columns }) =>
      columns.some((name) => db.sameColumn(name, column)),
    );
    const [first] = needs;
    const keys = (db.statement?.before ?? table.objects).filter(({ kind }) => KEYS.includes(kind));
    const index = first && keys.find(serves(db, table, keys, first.columns));
    if (!index) return;
    const foreignKey = log.describe(first.foreignKey);
    log.reject(
      { reason: "in-use", by: "server", subject: log.describe(index), foreignKey, column },
      site,
      whyMayBeGone(first.foreignKey),
    );
    // The migration goes on without the keys, and a later drop of one is not a second error.
    for (const { foreignKey: key } of needs) {
      catalog.remove(key);
      catalog.update(key.table, { refused: [...key.table.refused, key] });
    }
  }

  columnRenamed(db: Database, table: Table, from: string, to: string): void {
    const { catalog, statement } = db;
    const renamed = (columns: readonly string[] = []) => columns.map((name) => (db.sameColumn(name, from) ? to : name));
    for (const key of catalog.referrers(table))
      catalog.update(key, { references: { table, columns: renamed(key.references?.columns) } });
    // Indexes that the statement has dropped are compared with the foreign keys at its end.
    for (const index of statement?.before ?? [])
      if (!catalog.has(index)) catalog.update(index, { columns: renamed(index.columns) });
  }

  #refuse(
    db: Database,
    index: SchemaObject,
    need: Need,
    { isSwap, isNewRule }: { isSwap: boolean; isNewRule: boolean },
  ): void {
    const { catalog, log } = db;
    const { foreignKey } = need;
    const site = index.droppedAt ?? index.site;
    const disabledAt = foreignKeyChecksDisabledAt(db);
    const passesOnMariaDb = isSwap || disabledAt?.file === site.file;
    if ((isSwap || disabledAt) && this.server === "mariadb") {
      const why = `MariaDB may discard \`${foreignKey.name}\`, which has no index, when it next copies the table`;
      log.markUncertain(foreignKey.table, why, "keeps-names");
      catalog.update(foreignKey, { uncertainty: why });
      if (passesOnMariaDb) return;
    }
    const uncertainty =
      this.#whyServerMayAccept(passesOnMariaDb, disabledAt, isNewRule) ??
      whyMayBeGone(foreignKey) ??
      index.uncertainty ??
      whyMayExist(catalog, index.table, { kinds: KEYS });
    const unique = isNewRule && need.isReferenced && { needsUnique: true, note: NEEDS_UNIQUE_KEY };
    try {
      log.reject(
        {
          reason: "in-use",
          by: "server",
          subject: log.describe(index),
          foreignKey: log.describe(foreignKey),
          ...unique,
        },
        site,
        uncertainty,
      );
    } catch (error) {
      // The migration rescues the error, and goes on with the index in place.
      catalog.add(index);
      throw error;
    }
  }

  #whyServerMayAccept(passesOnMariaDb: boolean, disabledAt: Site | undefined, isNewRule: boolean): string | undefined {
    if (this.server === "mysql") return undefined;
    if (isNewRule) return "no MySQL version is configured, and older ones accept this statement";
    if (passesOnMariaDb) return "no MySQL version is configured, and MariaDB accepts this statement";
    return disabledAt && `${disabledAt.file.path} leaves \`foreign_key_checks\` off, and MariaDB then accepts the drop`;
  }
}

const whyMayBeGone = (foreignKey: SchemaObject): string | undefined =>
  foreignKey.uncertainty ?? whyMayNotExist(foreignKey.table);

/** InnoDB finds a referenced table by name, so a key also binds a table that was created or recreated after it. */
function needsOf(db: Database, table: Table, objects: readonly SchemaObject[]): Need[] {
  const primaryKey = objects.find(({ kind }) => kind === "primary_key")?.columns ?? [];
  const own = table.objects
    .filter(({ kind }) => kind === "foreign_key")
    .map((foreignKey) => ({ foreignKey, columns: foreignKey.columns, isReferenced: false }));
  const incoming = db.catalog.referrersByName(table).map((foreignKey) => {
    const columns = foreignKey.references?.columns ?? [];
    return { foreignKey, columns: columns.length ? columns : primaryKey, isReferenced: true };
  });
  return [...own, ...incoming].filter(({ columns }) => columns.length);
}

/** The keys that InnoDB could cluster the table by, in its order of preference. */
function clusteredIndexes(db: Database, table: Table, keys: readonly Definition[], before = keys): Definition[] {
  const primaryKey = before.find(({ kind }) => kind === "primary_key")?.columns ?? [];
  const mayBeNotNull = (column: string) =>
    db.findColumn(table, column)?.notNull !== false || primaryKey.some((other) => db.sameColumn(column, other));
  return [
    ...keys.filter(({ kind }) => kind === "primary_key"),
    ...keys.filter(
      ({ kind, unique, columns }) =>
        kind !== "primary_key" && (kind === "unique" || unique) && columns.every(mayBeNotNull),
    ),
  ];
}

/** InnoDB appends the clustered index's columns to every other index, and foreign keys can use those too. */
function serves(db: Database, table: Table, keys: readonly Definition[], columns: readonly string[]) {
  const clustered = clusteredIndexes(db, table, keys)[0]?.columns ?? [];
  return (key: Definition): boolean => {
    const hidden = clustered.filter((column) => !key.columns.some((own) => db.sameColumn(own, column)));
    return startsWithColumns(db, { ...key, columns: [...key.columns, ...hidden] }, columns);
  };
}
