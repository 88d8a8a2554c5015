import type { Subject } from "../database/events.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { meantBy } from "../suggest/meant.js";
import { differs, sameColumns } from "../suggest/sameness.js";
import { eventsOf } from "./shared/events.js";
import { lookupKey } from "./shared/keys.js";
import { absence, adviseOnMiss, type Miss } from "./shared/missing.js";
import type { Rule } from "./shared/rule.js";

export const missedByGuard: Rule<Miss & { meant: Subject }> = {
  name: "missed-by-guard",
  level: "warning",
  summary: "A drop with IF EXISTS finds nothing, and the intended object stays under another name.",

  *find(simulation) {
    for (const { lookup, candidates, run, site, uncertainty } of eventsOf(simulation, "missed")) {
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
    const { lookup } = draft.violations[0];
    const advice = adviseOnMiss(draft, advisor);
    const consequence = `This statement silently does nothing on ${draft.dialects}: ${absence(lookup)}.`;
    return { ...advice, lines: [consequence, ...(advice?.lines ?? [])] };
  },
};

function createdAs(name: string | undefined, { events }: MigrationRun): Subject | undefined {
  for (const event of events) if (event.type === "created" && event.subject.name === name) return event.subject;
  return undefined;
}

/** `DROP … IF EXISTS` before a create is usually just for idempotence, unless the object to be replaced survives it. */
function replaces(successor: Subject, meant: Subject): boolean {
  if (successor.kind !== meant.kind || !sameColumns(successor.columns, meant.columns)) return false;
  return successor.kind === "index" ? !differs(successor, meant) : meant.naming.by !== "author";
}
