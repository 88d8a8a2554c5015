import type { Database } from "../../database/database.js";
import type { Subject } from "../../database/events.js";
import type { SchemaObject } from "../../database/model.js";
import type { Dump } from "../../migrations/history.js";
import { loadDump } from "../load-dump.js";
import { pairUp } from "../pairing.js";
import { definitionKey, nameKey } from "../signature.js";
import type { DumpMismatch, MigrationRun } from "../simulation.js";

/** Objects that the runs name one way and the dump another. An object that the dump lacks is no mismatch. */
export function findDumpMismatches(db: Database, runs: readonly MigrationRun[], dump: Dump): DumpMismatch[] {
  const named = new Set<SchemaObject | undefined>();
  const formerNames = new Set<string>();
  for (const { migration, events } of runs) {
    const covered = dump.covers(migration);
    for (const event of events) {
      if (event.type === "dropped") formerNames.add(nameKey(event.subject));
      if (event.type === "renamed") formerNames.add(nameKey(event.from));
      if (event.type !== "created" && event.type !== "renamed") continue;
      if (covered && event.subject.object) named.add(event.subject.object);
      else named.delete(event.subject.object);
    }
  }
  if (!named.size) return [];
  const loaded = loadDump(dump, db.dialect);
  if (!("db" in loaded) || loaded.foreign) return [];

  const subjects = (each: Database) => each.subjects().filter(({ name }) => name);
  const isShown = ({ object, naming }: Subject) =>
    !!object && !object.parent && naming.form !== "random" && !dump.omitsName(object);
  return pairUp(subjects(db), subjects(loaded.db), [nameKey, definitionKey])
    .pairs.map(([made, dumped]) => ({ made, dumped }))
    .filter(({ made, dumped }) => made.name !== dumped.name && named.has(made.object) && !made.object?.uncertainty)
    .filter(({ made, dumped }) => isShown(made) && isShown(dumped) && !formerNames.has(nameKey(dumped)));
}
