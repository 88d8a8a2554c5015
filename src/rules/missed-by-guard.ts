import type { Event, Subject } from "../database/events.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { meantBy } from "../suggest/meant.js";
import { differs, sameColumns } from "../suggest/sameness.js";
import { eventsOf } from "./shared/events.js";
import { lookupKey } from "./shared/keys.js";
import { absence, adviseOnMiss, useItsOwnStatement, type Miss } from "./shared/missing.js";
import type { Rule } from "./shared/rule.js";
import { describe } from "./shared/wording.js";

export const missedByGuard: Rule<Miss & { meant: Subject }> = {
  name: "missed-by-guard",
  level: "warning",
  summary: "A drop with IF EXISTS finds nothing, and the intended object stays under another name.",

  *find(simulation) {
    for (const run of simulation.runs)
      for (const events of [run.events, run.rollback ?? []]) yield* indexesAsTables(events, run);
    for (const { lookup, candidates, run, site, uncertainty } of eventsOf(simulation, "missed")) {
      if (lookup.kinds.includes("table")) continue;
      const meant = meantBy(lookup, candidates);
      if (lookup.obstacle || !meant?.object || meant.object.table.assumed || meant.site.file === site.file) continue;
      const stays = simulation.database.catalog.has(meant.object) && meant.object.name === meant.name;
      const successor = createdAs(lookup.name, run);
      if (stays && (!successor || replaces(successor, meant))) {
        yield { lookup, meant, candidates, run, site, uncertainty, key: lookupKey(lookup) };
      }
    }
  },

  advise(draft, advisor) {
    const { lookup, meant, site } = draft.violations[0];
    const advice = lookup.kinds.includes("table")
      ? {
          lines: [`That is the name of the ${describe(meant)}, which stays.`],
          fix: { words: useItsOwnStatement(meant, site) },
        }
      : adviseOnMiss(draft, advisor);
    const consequence = `This statement silently does nothing on ${draft.dialects}: ${absence(lookup)}.`;
    return { ...advice, lines: [consequence, ...(advice?.lines ?? [])] };
  },
};

/** The drops of a table that were given an index's name. */
function* indexesAsTables(events: readonly Event[], run: MigrationRun) {
  for (const event of events) {
    if (event.type !== "missed" || !event.lookup.kinds.includes("table")) continue;
    const { lookup, candidates, site, uncertainty } = event;
    const [meant] = candidates;
    // The migration drops the index too, or goes on to create such a table.
    const isHandled = events.some(
      (each) =>
        (each.type === "dropped" || each.type === "created") &&
        each.subject.name === lookup.name &&
        each.site.start > site.start,
    );
    if (meant && !isHandled) yield { lookup, meant, candidates, run, site, uncertainty, key: lookupKey(lookup) };
  }
}

function createdAs(name: string | undefined, { events }: MigrationRun): Subject | undefined {
  for (const event of events) if (event.type === "created" && event.subject.name === name) return event.subject;
  return undefined;
}

/** `DROP … IF EXISTS` before a create is usually just for idempotence, unless the object to be replaced survives it. */
function replaces(successor: Subject, meant: Subject): boolean {
  if (successor.kind !== meant.kind || !sameColumns(successor.columns, meant.columns)) return false;
  return successor.kind === "index" ? !differs(successor, meant) : meant.naming.by !== "author";
}
