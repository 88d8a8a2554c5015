import { schemaOf } from "./catalog.js";
import type { Database } from "./database.js";
import type { Named } from "./model.js";

export const lowerAscii = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** Narrows a case-insensitive match for a server that folds only A to Z, to which `É` and `é` differ. */
export function findAsciiConflict(db: Database, name: string, found: Named | undefined): Named | undefined {
  const isSame = (other: Named) => lowerAscii(other.name) === lowerAscii(name);
  if (!found || isSame(found)) return found;
  return [...db.catalog.named(name)].find(
    (other) => other.kind === found.kind && schemaOf(other) === schemaOf(found) && isSame(other),
  );
}
