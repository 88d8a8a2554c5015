import type { Lookup, Subject, Whereabouts } from "../database/events.js";
import type { FormerName } from "../database/former-names.js";
import { listOf } from "../support/prose.js";
import type { Simulation } from "../simulation/simulation.js";
import { meantBy } from "../suggest/meant.js";
import { mayEdit } from "./shared/advisor.js";
import { eventsOf, rejectionsOf, type RejectionOf } from "./shared/events.js";
import { lookupKey } from "./shared/keys.js";
import { absence, adviseOnMiss, nounFor, useItsOwnStatement, type Miss } from "./shared/missing.js";
import type { Advice, Rule } from "./shared/rule.js";
import { code, describe, failure, nounOf, placeOf } from "./shared/wording.js";

export const nameNotFound: Rule<Miss & Whereabouts> = {
  name: "name-not-found",
  level: "error",
  summary: "A statement refers to a name that does not exist.",

  *find(simulation) {
    for (const rejection of rejectionsOf(simulation, "not-found")) {
      const { lookup, uncertainty, conditional, run } = rejection;
      const meant = meantIn(rejection);
      // On an uncertain table, only a likely mix-up of two names is reported.
      const isMixUp = meant && !meant.object?.table.assumed && !meant.object?.uncertainty;
      const isUndecided = uncertainty !== undefined && !isMixUp && !(lookup.obstacle && !isInferred(lookup));
      // An unknown condition is listed as not analyzed where it stands, and an audit lists every such cause.
      if (isUndecided && (conditional || run.status === "audited")) continue;
      yield { ...rejection, meant, key: lookupKey(lookup), isUndecided };
    }
  },

  advise(draft, advisor) {
    const [violation] = draft.violations;
    const { lookup, meant, simulation } = violation;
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
          words:
            isConstraint && !lookup.kinds.includes("table")
              ? "Drop or rename it as a constraint of its table."
              : useItsOwnStatement(meant, violation.site),
        },
        related: [{ span: meant.site, label: `${code(meant.name)} is named here` }],
      };
    }
    const advice = adviseOnMiss(draft, advisor) ?? whatIsThere(violation);
    return { ...advice, lines: [`${failure(draft)}: ${absence(lookup)}.`, ...advice.lines] };
  },
};

/** What has or had the very name goes before any guess, whose fix would drop another object. */
function meantIn({ lookup, candidates, former, holder }: RejectionOf<"not-found">): Subject | undefined {
  const renamed = former?.renamed && candidates.find(({ object }) => object === former.renamed);
  const isOfOtherKind =
    !former && holder?.object && holder.table === lookup.table && !lookup.kinds.includes(holder.kind);
  return renamed ?? (isOfOtherKind && !lookup.columns?.length ? holder : meantBy(lookup, candidates));
}

/** A missing table or column is reported only where the framework inferred its name. */
const isInferred = ({ kinds }: Lookup): boolean => kinds.includes("table") || kinds.includes("column");

/** Whether the statement cannot act on an object of that kind, so that no other name would fix it. */
function isOutOfReach(meant: Subject, { kinds, name }: Lookup, simulation: Simulation): boolean {
  if (!kinds.includes(meant.kind)) return true;
  if (meant.kind === "index" || !kinds.includes("index")) return false;
  // An index that a constraint has taken over, possibly under a new name.
  return meant.name === name || [...eventsOf(simulation, "renamed")].some(({ from }) => from.name === name);
}

function whatIsThere({ lookup, candidates, former, holder, referencedNow }: Miss & Whereabouts): Advice {
  if (referencedNow) {
    const { name, span } = referencedNow;
    return {
      lines: [`${code(lookup.referencedTable ?? "")} was renamed to ${code(name)} at ${placeOf(span)}.`],
      fix: { words: `Refer to ${code(name)}, which its foreign keys point to now.` },
      related: [{ span, label: "The table is renamed here" }],
    };
  }
  if (former && !former.renamed) {
    return {
      lines: [howDropped(former)],
      fix: { words: "Drop it only once, and not before its last use." },
      related: [{ span: former.span, label: `${code(former.name)} is dropped here` }],
    };
  }
  const names = candidates.flatMap(({ name, kind }) => (name && kind !== "not_null" ? code(name) : [])).sort();
  const holdings = lookup.table !== null && names.length ? `The table has ${listOf(names, 5)}.` : undefined;
  return {
    lines: [holder ? `That name belongs to the ${describe(holder)}, from ${placeOf(holder.site)}.` : holdings],
    fix: {
      words: `Correct the statement. If only some databases have the ${nounFor(lookup)}, check that it exists first.`,
    },
  };
}

function howDropped({ name, along, span }: FormerName): string {
  const place = placeOf(span);
  const statement = span.file.text.slice(span.start, span.end);
  if (along) return `It was already dropped at ${place}, along with the ${nounOf(along.kind)} ${code(along.name)}.`;
  const isCascade = /\bcascade\b/i.test(statement) && !statement.includes(name);
  return `It was already dropped ${isCascade ? "by the cascade " : ""}at ${place}.`;
}
