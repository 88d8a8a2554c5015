import type { Site } from "../source/site.js";
import { schemaOf } from "./catalog.js";
import type { Database } from "./database.js";
import type { Lookup, Rejection, Whereabouts } from "./events.js";
import { findFormerName } from "./former-names.js";
import {
  contentsOf,
  isTypeKind,
  KEYS,
  type Named,
  type QualifiedName,
  type SchemaObject,
  type Table,
} from "./model.js";
import { showsPruning, whyMayExist } from "./uncertainty.js";

/** The exact name wins over one in another letter case. */
export function findAmong<Found extends Named>(db: Database, all: readonly Found[], name: string): Found | undefined {
  const { foundInAnyCase, foldsOnlyAscii } = db.dialect;
  const lower = foldsOnlyAscii ? lowerAscii : (text: string) => text.toLowerCase();
  const isAlike = ({ kind, name: other }: Named) =>
    (foundInAnyCase?.includes(kind) === true || db.catalog.sameName(kind, other, name)) && lower(other) === lower(name);
  return all.find((named) => named.name === name) ?? all.find(isAlike);
}

export function findInSchemas<Found extends Named>(
  db: Database,
  wanted: QualifiedName,
  fits: (named: Named) => named is Found,
): Found | undefined {
  const name = db.stored(wanted.name);
  const matches = [...db.catalog.named(name)].filter(fits);
  for (const schema of wanted.schema === undefined ? db.searchPath : [wanted.schema]) {
    const inSchema = matches.filter((named) => schemaOf(named) === schema);
    const found = findAmong(db, inSchema, name);
    if (found) return found;
  }
  return undefined;
}

/** All that a look-up might have meant. `DROP TYPE IF EXISTS` is routine, so there only the same name counts. */
function searchedBy(
  { catalog }: Database,
  table: Table | undefined,
  { kinds, name = "" }: Omit<Lookup, "table">,
  ifExists: boolean,
): readonly Named[] {
  if (table) return contentsOf(table);
  if (!kinds.some(isTypeKind)) return catalog.tables().flatMap(contentsOf);
  return ifExists ? [...catalog.named(name)] : catalog.tables();
}

export interface Miss {
  ifExists?: boolean | undefined;
  by?: Rejection["by"];
  uncertainty?: string | undefined;
}

export function recordMiss(
  db: Database,
  table: Table | undefined,
  wanted: Omit<Lookup, "table">,
  site: Site,
  { ifExists = false, by = "server", uncertainty }: Miss,
): void {
  const { catalog, dialect, log } = db;

  const fits = ({ kind }: Named) => wanted.kinds.includes(kind);
  const isWanted = (object: SchemaObject) =>
    wanted.name === undefined
      ? !wanted.columns || String(wanted.columns) === String(object.columns)
      : object.name === wanted.name;
  const lookup = { ...wanted, table: table ? catalog.label(table) : null };
  const refused = (table ? [table] : catalog.irregularTables())
    .flatMap((each) => each.refused)
    .findLast((object) => fits(object) && isWanted(object));
  if (refused) {
    log.record({ type: "mentioned", subject: log.describe(refused), lookup }, site);
    return;
  }
  const candidates = searchedBy(db, table, wanted, ifExists)
    .filter(fits)
    .map((named) => log.describe(named));
  const known = ifExists ? {} : whereabouts(db, table, lookup);
  const rejection: Rejection = { reason: "not-found", by, lookup, candidates, ...known };
  uncertainty ??= dialect.randomNames?.test(wanted.name ?? "")
    ? `${dialect.title} generates a different name in each database`
    : ((catalog.isBlank && !table ? "no migration creates a table" : whyMayExist(catalog, table, wanted)) ??
      dialect.versionUncertainty?.(rejection, table));
  if (ifExists) log.record({ type: "missed", lookup, candidates }, site, uncertainty);
  else log.reject(rejection, site, uncertainty);
}

function whereabouts(db: Database, table: Table | undefined, { kinds, name, referencedTable }: Lookup): Whereabouts {
  const [holder] = name === undefined ? [] : db.catalog.named(name);
  const target = referencedTable === undefined ? undefined : findFormerName(db, ["table"], referencedTable);
  return {
    holder: holder && db.log.describe(holder),
    former: name === undefined ? undefined : findFormerName(db, kinds, db.stored(name), table),
    referencedNow: target?.renamed && { name: target.renamed.name, span: target.span },
  };
}

export function recordMissingTable(db: Database, wanted: QualifiedName, site: Site, ifExists: boolean): void {
  const { catalog, dialect, log } = db;
  const index = db.findAnywhere(wanted, KEYS);
  // MySQL names an index after its column, so a table that the history does not show may well have such a name.
  if (!index || index.columns.includes(index.name) || index.naming.by === "server") return;
  const mayBeTable = catalog.unknown.tables ?? catalog.irregularTables().some(showsPruning);
  if (!dialect.dropFindsIndexes && (mayBeTable || findFormerName(db, ["table"], wanted.name))) return;
  const lookup: Lookup = { kinds: ["table"], table: null, name: wanted.name };
  const { uncertainty } = index;
  if (!ifExists || dialect.dropFindsIndexes) log.notFound(lookup, site, uncertainty, [index]);
  else log.record({ type: "missed", lookup, candidates: [log.describe(index)] }, site, uncertainty);
}

export const lowerAscii = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** Narrows a case-insensitive match for a server that folds only A to Z, to which `É` and `é` differ. */
export function findAsciiConflict(db: Database, name: string, found: Named | undefined): Named | undefined {
  const isSame = (other: Named) => lowerAscii(other.name) === lowerAscii(name);
  if (!found || isSame(found)) return found;
  return [...db.catalog.named(name)].find(
    (other) => other.kind === found.kind && schemaOf(other) === schemaOf(found) && isSame(other),
  );
}
