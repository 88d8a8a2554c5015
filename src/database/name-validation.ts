import type { Site } from "../source/site.js";
import type { Database } from "./database.js";
import type { Rejection, Subject } from "./events.js";
import { exceeds } from "./length.js";
import { findAsciiConflict } from "./lookup.js";
import { isObject, type Column, type Named, type Naming, type Table } from "./model.js";
import { whyMayNotExist } from "./uncertainty.js";

/** The object that already has the name that `named` wants. */
export function findConflict(db: Database, named: Named, name: string, except?: Named): Named | undefined {
  const home = isObject(named) ? named.table : { schema: named.schema };
  const inNamespace = db.catalog.findInNamespace(named.kind, name, home, except);
  const found = db.dialect.foldsOnlyAscii ? findAsciiConflict(db, name, inNamespace) : inNamespace;
  return db.dialect.conflicting ? db.dialect.conflicting(db, named, name, found) : found;
}

/** Validates a name as the server would, and records a truncation or rejection. */
export function validateName(
  db: Database,
  named: Named,
  written: string,
  site: Site,
  renamed?: Rejection["renamed"],
  naming?: Naming,
): boolean {
  const { dialect, log } = db;
  if (!written || isDisplayName(db, naming ?? (isObject(named) ? named.naming : undefined))) return true;
  const { limit } = dialect;
  const name = db.stored(written);
  const subject = (shown: string) => ({ ...log.describe(named), name: shown, site, ...(naming && { naming }) });
  const refuse = (rejection: Rejection, uncertainty?: string) => {
    uncertainty ??=
      (renamed?.cause && named.uncertainty) ??
      dialect.versionUncertainty?.(rejection, isObject(named) ? named.table : named);
    log.reject({ ...rejection, renamed }, site, uncertainty);
    return false;
  };
  if (limit && exceeds(name, limit)) return refuse({ reason: "too-long", by: "server", subject: subject(name), limit });
  if (limit && name !== written) log.record({ type: "truncated", subject: subject(name), written, limit }, site);
  const why = dialect.reserved?.(named.kind, name);
  if (why) return refuse({ reason: "reserved", by: "server", subject: subject(name), why });
  const existing = findConflict(db, named, name, dialect.allowsRenameToSameName ? named : undefined);
  if (!existing) return true;
  return refuse(
    { reason: "collision", by: "server", subject: subject(written), existing: log.describe(existing) },
    whyMayNotExist(existing),
  );
}

/**
 * Validates a column's new name. Only its length is of concern: it is too long, or truncated, or equal to `existing`
 * once truncated. A plain repeat of a column is not reported.
 */
export function validateColumnName(db: Database, table: Table, name: string, site: Site, existing?: Column): void {
  const { catalog, dialect, log } = db;
  const { limit } = dialect;
  if (!limit || !exceeds(name, limit) || existing?.written?.name === name) return;
  const owner = catalog.label(table);
  const subject: Subject = { kind: "column", name, site, table: owner, columns: [], naming: { by: "author" } };
  if (dialect.overLimit === "reject") {
    const rejection: Rejection = { reason: "too-long", by: "server", subject, limit };
    log.reject(rejection, site, dialect.versionUncertainty?.(rejection, table));
    return;
  }
  const truncated = { ...subject, name: db.stored(name) };
  log.record({ type: "truncated", subject: truncated, written: name, limit }, site);
  if (!existing) return;
  const first = { ...truncated, written: existing.written?.name, site: existing.written?.site ?? table.site };
  log.reject({ reason: "collision", by: "server", subject, existing: first }, site, table.uncertainty);
}

/** True for a random name's pattern, or the displayed part of a longer name. The real name is always free. */
function isDisplayName({ dialect }: Database, naming: Naming | undefined): boolean {
  if (naming?.by !== "server") return false;
  return naming.form === "random" || (naming.form === "truncated" && dialect.overLimit === "reject");
}
