import type { Lookup, Subject } from "../database/events.js";
import { listOf } from "../support/prose.js";
import type { Simulation } from "../simulation/simulation.js";
import { meantBy } from "../suggest/meant.js";
import { mayEdit } from "./shared/advisor.js";
import { eventsOf, rejectionsOf } from "./shared/events.js";
import { lookupKey } from "./shared/keys.js";
import { absence, adviseOnMiss, nounFor, type Miss } from "./shared/missing.js";
import type { Advice, Rule } from "./shared/rule.js";
import { code, describe, failure, placeOf } from "./shared/wording.js";

export const nameNotFound: Rule<Miss> = {
  name: "name-not-found",
  level: "error",
  summary: "A statement refers to a name that does not exist.",

  *find(simulation) {
    const formerly = new Map([...eventsOf(simulation, "renamed")].map(({ from }) => [from.name, from.object]));
    for (const rejection of rejectionsOf(simulation, "not-found")) {
      const { lookup, candidates, uncertainty, conditional, run } = rejection;
      const renamed = formerly.get(lookup.name ?? "");
      const meant = (renamed && candidates.find(({ object }) => object === renamed)) ?? meantBy(lookup, candidates);
      // On an uncertain table, only a likely mix-up of two names is reported.
      const isMixUp = meant && !meant.object?.table.assumed && !meant.object?.uncertainty;
      const isUndecided = uncertainty !== undefined && !isMixUp && !(lookup.obstacle && !isInferred(lookup));
      // An unknown condition is listed as not analyzed where it stands, and an audit lists every such cause.
      if (isUndecided && (conditional || run.status === "audited")) continue;
      yield { ...rejection, meant, key: lookupKey(lookup), isUndecided };
    }
  },

  advise(draft, advisor) {
    const { lookup, meant, candidates, simulation } = draft.violations[0];
    if (lookup.obstacle) {
      const { why, remedy, edits } = lookup.obstacle;
      // The object may well exist, out of the statement's reach.
      const wanted = [nounFor(lookup), lookup.name && code(lookup.name)].filter(Boolean).join(" ");
      const cause = lookup.kinds.includes("table") ? absence(lookup) : `the statement cannot find the ${wanted}`;
      return {
        lines: [`${failure(draft)}: ${cause}.`, why],
        fix: { words: remedy, edits: mayEdit(draft, edits) ? edits : undefined },
      };
    }
    if (meant && isOutOfReach(meant, lookup, simulation)) {
      const isConstraint = meant.object && meant.kind !== "sequence" && meant.kind !== "index";
      return {
        lines: [
          `${failure(draft)}: ${code(lookup.name ?? meant.name)} is the ${describe(meant)}, not a plain ${nounFor(lookup)}.`,
        ],
        fix: {
          words: isConstraint
            ? "Drop or rename it as a constraint of its table."
            : "Use the statement for that kind of object.",
        },
        related: [{ span: meant.site, label: `${code(meant.name)} is named here` }],
      };
    }
    const advice = adviseOnMiss(draft, advisor) ?? whatIsThere(lookup, candidates, simulation);
    return { ...advice, lines: [`${failure(draft)}: ${absence(lookup)}.`, ...advice.lines] };
  },
};

/** A missing table or column is reported only where the framework inferred its name. */
const isInferred = ({ kinds }: Lookup): boolean => kinds.includes("table") || kinds.includes("column");

/** Whether the statement cannot act on an object of that kind, so that no other name would fix it. */
function isOutOfReach(meant: Subject, { kinds, name }: Lookup, simulation: Simulation): boolean {
  if (!kinds.includes(meant.kind)) return true;
  if (meant.kind === "index" || !kinds.includes("index")) return false;
  // An index that a constraint has taken over, possibly under a new name.
  return meant.name === name || [...eventsOf(simulation, "renamed")].some(({ from }) => from.name === name);
}

function whatIsThere(lookup: Lookup, candidates: Subject[], simulation: Simulation): Advice {
  const { catalog, log } = simulation.database;
  for (const { subject, site } of eventsOf(simulation, "dropped")) {
    if (subject.name !== lookup.name || (lookup.table !== null && subject.table !== lookup.table)) continue;
    return {
      lines: [`It was already dropped at ${placeOf(site)}.`],
      fix: { words: "Drop it only once, and not before its last use." },
      related: [{ span: site, label: `${code(subject.name)} is dropped here` }],
    };
  }
  const [holder] = lookup.name === undefined ? [] : catalog.named(lookup.name);
  const names = candidates.flatMap(({ name, kind }) => (name && kind !== "not_null" ? code(name) : [])).sort();
  const holdings = lookup.table !== null && names.length ? `The table has ${listOf(names, 5)}.` : undefined;
  return {
    lines: [
      holder ? `That name belongs to the ${describe(log.describe(holder))}, from ${placeOf(holder.site)}.` : holdings,
    ],
    fix: {
      words: `Correct the statement. If only some databases have the ${nounFor(lookup)}, check that it exists first.`,
    },
  };
}
