import type { Database } from "../../database/database.js";
import type { Event, Subject } from "../../database/events.js";
import { isObject, type Named, type Table } from "../../database/model.js";
import type { Dump, Migration } from "../../migrations/history.js";
import type { ChangePlan } from "../change-plan.js";
import type { Reconciliation } from "./reconcile.js";
import { placeKey } from "../signature.js";

/** How strongly a dump's version shows that the dumped database had already run a migration. */
type Evidence = "proven" | "likely" | "none";

export function evidenceOf(dump: Dump, migration: Migration, { added, inserted, merged }: ChangePlan): Evidence {
  const coversVersion = (version: string) => dump.covers({ ...migration, version });
  // A dump without a version covers whatever it is asked about.
  if (!dump.covers(migration) || coversVersion("9".repeat(20))) return "none";
  const isRecorded = ({ version }: Migration) =>
    /^\d+$/.test(version) && coversVersion(version) && !coversVersion(String(BigInt(version) + 1n));
  if ([...added].some(isRecorded)) return "proven";
  return merged.size && !inserted.has(migration) ? "likely" : "none";
}

/**
 * A dump is made from a developer's database, which may have run another branch's migration. When that migration is
 * merged, it would collide with its own work, so this takes such work out of the catalog before it runs. Short of
 * proof, each collision is returned as uncertain, because the object may as well have been made by hand.
 */
export function clearSchemaDrift(
  db: Database,
  migration: Migration,
  reconciliation: Reconciliation,
  evidence: Evidence,
): Event[] {
  if (evidence === "none" && !reconciliation.unexplained.size) return [];
  const { file } = reconciliation.loaded.dump;
  const drifted = new Set<Named>();
  const suspected: Event[] = [];
  const columnsMade = new Map<string, string>();
  const events = db.log.dryRun(() => {
    migration.up(db);
    for (const table of db.catalog.tables()) {
      if (table.site.file === migration.file) columnsMade.set(table.name, columnsOf(table));
    }
  });
  const skippedTables = new Set(
    events.map((event) => event.type === "skipped" && !event.existing.object && event.existing.table),
  );

  for (const event of events) {
    if (event.type !== "rejected" || event.rejection.reason !== "collision") continue;
    const { subject, existing } = event.rejection;
    const named = existing.site.file === file && isSameThing(subject, existing) && entryOf(db, existing);
    if (!named || (evidence === "none" && !reconciliation.unexplained.has(named) && !skippedTables.has(existing.table)))
      continue;
    drifted.add(named);
    const uncertainty = `no merged migration makes \`${existing.name}\`, so \`${file.path}\` may have it from this branch`;
    // Nobody makes a table by hand and then writes an unguarded migration with just the same columns.
    const isCopy =
      !isObject(named) && reconciliation.unexplained.has(named) && columnsMade.get(named.name) === columnsOf(named);
    if (evidence !== "proven" && !isCopy) suspected.push({ ...event, uncertainty });
  }
  for (const named of drifted) db.catalog.remove(named);
  return suspected;
}

const columnsOf = ({ columns }: Table): string => String(columns.map(({ name }) => name).sort());

/** A server rewrites expressions, so those are not compared. */
function isSameThing(made: Subject, dumped: Subject): boolean {
  if (!made.object || !dumped.object) return made.kind === dumped.kind;
  if (made.computed || made.expression) return made.table === dumped.table && made.kind === dumped.kind;
  return placeKey(made) === placeKey(dumped);
}

const entryOf = (db: Database, { object, name, site }: Subject): Named | undefined =>
  object ?? [...db.catalog.named(name)].find((named) => named.site === site);
