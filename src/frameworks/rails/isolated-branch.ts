import type { Database } from "../../database/database.js";
import type { Event } from "../../database/events.js";
import type { Named } from "../../database/model.js";

const REASON = "it is changed under a condition that is not known";

/** Runs a branch that may not be taken, and undoes it. Its faults are kept, and what it changed becomes uncertain. */
export function runIsolated({ catalog, log }: Database, work: () => void): void {
  const after = new Map<Named, Pick<Named, "name" | "uncertainty">>();
  let events: Event[] = [];
  // Every change to an index or constraint is an event, so without events only tables need comparing.
  const compared = (): Named[] => (events.length ? [...catalog.tables(), ...catalog.objects()] : catalog.tables());
  log.dryRun(() => {
    events = log.capture(work);
    for (const named of compared()) after.set(named, { name: named.name, uncertainty: named.uncertainty });
  });
  for (const named of compared()) {
    const state = after.get(named);
    const uncertainty = state?.name === named.name ? state.uncertainty : REASON;
    if (uncertainty && !named.uncertainty) catalog.update(named, { uncertainty });
  }
  for (const event of events) {
    if (event.type === "unanalyzed") log.record(event, event.site, event.uncertainty);
    if (event.type === "rejected")
      log.conditionally(event.uncertainty ?? REASON, () => log.reject(event.rejection, event.site));
  }
}
