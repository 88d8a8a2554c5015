import type { Site } from "../source/site.js";
import { findAsciiConflict } from "./ascii-case.js";
import type { Database } from "./database.js";
import type { Fault, Rejection } from "./events.js";
import { exceeds } from "./length.js";
import { isObject, type Named, type Naming } from "./model.js";

/** What keeps `named` from having this name. */
export function findConflict(db: Database, named: Named, name: string, except?: Named): Named | undefined {
  const home = isObject(named) ? named.table : { schema: named.schema };
  const findInNamespace = db.catalog.findInNamespace(named.kind, name, home, except);
  const found = db.dialect.foldsOnlyAscii ? findAsciiConflict(db, name, findInNamespace) : findInNamespace;
  return db.dialect.conflicting ? db.dialect.conflicting(db, named, name, found) : found;
}

/** Judges a name as the server would, and records why it is cut or refused. */
export function validateName(
  db: Database,
  named: Named,
  written: string,
  site: Site,
  renamed?: Rejection["renamed"],
  naming?: Naming,
): boolean {
  const { dialect, log } = db;
  if (!written || isOnlyShown(db, naming ?? (isObject(named) ? named.naming : undefined))) return true;
  const { limit } = dialect;
  const name = db.stored(written);
  const subject = (shown: string) => ({ ...log.describe(named), name: shown, site, ...(naming && { naming }) });
  const refuse = (fault: Fault, uncertainty?: string) => {
    uncertainty ??=
      (renamed?.cause && named.uncertainty) ??
      dialect.versionUncertainty?.(fault, isObject(named) ? named.table : named);
    log.reject({ ...fault, by: "server", renamed }, site, uncertainty);
    return false;
  };
  if (limit && exceeds(name, limit)) return refuse({ reason: "too-long", subject: subject(name), limit });
  if (limit && name !== written) log.record({ type: "truncated", subject: subject(name), written, limit }, site);
  const why = dialect.reserved?.(named.kind, name);
  if (why) return refuse({ reason: "reserved", subject: subject(name), why });
  const existing = findConflict(db, named, name, dialect.allowsRenameToSameName ? named : undefined);
  if (!existing) return true;
  return refuse(
    { reason: "collision", subject: subject(written), existing: log.describe(existing) },
    existing.uncertainty,
  );
}

/** A random name's pattern, or the part that a server shows of a longer name, stands for a name that is free. */
function isOnlyShown({ dialect }: Database, naming: Naming | undefined): boolean {
  if (naming?.by !== "server") return false;
  return naming.form === "random" || (naming.form === "truncated" && dialect.overLimit === "reject");
}
