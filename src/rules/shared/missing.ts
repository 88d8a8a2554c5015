import type { Lookup, Subject } from "../../database/events.js";
import { isTypeKind, isUnique } from "../../database/model.js";
import { listOf } from "../../support/prose.js";
import type { MigrationRun } from "../../simulation/simulation.js";
import type { Site } from "../../source/site.js";
import { hasSuggestedNames, type Advisor } from "./advisor.js";
import { keptItsName } from "./collisions.js";
import { adviseOnCause } from "./miss-causes.js";
import type { Advice, DraftFinding } from "./rule.js";
import { asCode, code, describe, nounOf, placeOf, titleOf } from "./wording.js";

/** A lookup that found nothing, and the object that it most likely meant. */
export interface Miss {
  lookup: Lookup;
  meant: Subject | undefined;
  candidates: Subject[];
  run: MigrationRun;
}

export const NAME_DIFFERS =
  "The name differs by database. Branch on the adapter or driver, and pass each its own name.";

export function nounFor({ kinds }: Lookup): string {
  if (kinds.includes("index")) return "index";
  if (kinds.includes("table")) return "table";
  if (kinds.length > 1 && kinds.some(isTypeKind)) return "type";
  return kinds.length === 1 && kinds[0] ? nounOf(kinds[0]) : "constraint";
}

/** Such as ``` `posts` has no index named `by_slug` ```. */
export function absence(lookup: Lookup): string {
  const { table, name, columns, referencedTable } = lookup;
  const terms = [
    name !== undefined && `named ${code(name)}`,
    columns?.length && `on ${code(`(${columns.join(", ")})`)}`,
    referencedTable && `to ${code(referencedTable)}`,
  ];
  return [table === null ? "there is no" : `${code(table)} has no`, nounFor(lookup), ...terms]
    .filter(Boolean)
    .join(" ");
}

/** The remedy for a statement that names an object of a kind that it cannot act on. */
export function useItsOwnStatement(meant: Subject, site: Site): string {
  const { kind, name, table } = meant;
  if (kind !== "index" && kind !== "unique") return "Use the statement for that kind of object.";
  const step = { type: "drop-index", table: table ?? "", name, unique: isUnique(meant) } as const;
  return `Treat it as an index of ${code(step.table)}${asCode(site, step)}.`;
}

/** Says why the lookup missed the intended object, and corrects it. Undefined if no object is clearly meant. */
export function adviseOnMiss(draft: DraftFinding<Miss>, advisor: Advisor): Advice | undefined {
  const [first] = draft.violations;
  const cause = adviseOnCause(first);
  if (!cause) return first.meant && adviseRealName(draft, first.meant, advisor);
  const { fix } = cause;
  if (fix?.name === undefined) return cause;
  return { ...cause, fix: advisor.realName(draft, [fix.name], fix.words) };
}

function adviseRealName(draft: DraftFinding<Miss>, meant: Subject, advisor: Advisor): Advice {
  const { lookup } = draft.violations[0];
  const names = draft.violations.map((each) => each.meant?.name);
  const related = [{ span: meant.site, label: `${code(meant.name)} is named here` }];
  if (new Set(names).size > 1) {
    const each = draft.violations.flatMap((each) =>
      each.meant ? `${code(each.meant.name)} on ${titleOf(each.simulation, draft.peers)}` : [],
    );
    const fix = { words: NAME_DIFFERS };
    return { lines: [`The ${describe(meant)} is named ${listOf(each)}.`], fix, related };
  }
  const { database, dialect } = draft.violations[0].simulation;
  const isTruncated =
    lookup.name !== undefined && lookup.name !== meant.name && database.stored(lookup.name) === meant.name;
  const lines = [
    isTruncated
      ? `${dialect.title} truncated that name to ${code(meant.name)}, at ${placeOf(meant.site)}.`
      : `The ${describe(meant)} is named ${code(meant.name)}, from ${placeOf(meant.site)}.`,
    keptItsName(meant),
  ];
  const hasOtherColumns = lookup.columns?.length && String(lookup.columns) !== String(meant.columns);
  // A guess at a typo must not make `--fix` drop a type, trigger or policy.
  const isGuess = !hasSuggestedNames(meant) && !isTruncated && lookup.name?.toLowerCase() !== meant.name.toLowerCase();
  if (isGuess) return { lines, fix: { words: "If that is the one you mean, use its name." }, related };
  const fix = hasOtherColumns
    ? { words: "Pass only that name, or those columns in that order." }
    : advisor.realName(draft, names, "Use that name.", meant);
  return { lines, fix, related };
}
