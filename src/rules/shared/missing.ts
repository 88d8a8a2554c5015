import type { Lookup, Subject } from "../../database/events.js";
import { listOf } from "../../support/prose.js";
import type { MigrationRun } from "../../simulation/simulation.js";
import type { Advisor } from "./advisor.js";
import type { Advice, Problem } from "./rule.js";
import { code, describe, nounOf, placeOf, titleOf } from "./wording.js";

/** A look-up that found nothing, and the object that it must have meant. */
export interface Miss {
  lookup: Lookup;
  meant: Subject | undefined;
  run: MigrationRun;
}

export function nounFor({ kinds }: Lookup): string {
  if (kinds.includes("index")) return "index";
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

/** Tells what the object that was meant is really called, and has the look-up ask for that. */
export function adviseRealName(problem: Problem<Miss>, meant: Subject, advisor: Advisor): Advice {
  const { lookup } = problem.seen[0];
  const names = problem.seen.map((seen) => seen.meant?.name);
  const related = [{ span: meant.site, label: `${code(meant.name)} gets its name here` }];
  if (new Set(names).size > 1) {
    const each = problem.seen.flatMap((seen) =>
      seen.meant ? `${code(seen.meant.name)} on ${titleOf(seen.simulation, problem.peers)}` : [],
    );
    const fix = { words: "No one name fits every database, so ask each for its own." };
    return { lines: [`The ${describe(meant)} is called ${listOf(each)}.`], fix, related };
  }
  const lines = [`The ${describe(meant)} is called ${code(meant.name)}, from ${placeOf(meant.site)}.`];
  const hasOtherColumns = lookup.columns?.length && String(lookup.columns) !== String(meant.columns);
  const fix = hasOtherColumns
    ? { words: "Ask for it by that name alone, or by those columns in that order." }
    : advisor.realName(problem, names, "Use that name.");
  return { lines, fix, related };
}
