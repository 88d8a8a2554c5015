import type { Subject } from "../database/events.js";
import { listOf } from "../support/prose.js";
import { rejectionsOf, type Refusal } from "./shared/events.js";
import { lookupKey } from "./shared/keys.js";
import { nounFor } from "./shared/missing.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, failure } from "./shared/wording.js";

export const nameAmbiguous: Rule<Refusal<"ambiguous">> = {
  name: "name-ambiguous",
  level: "error",

  *find(simulation) {
    for (const refusal of rejectionsOf(simulation, "ambiguous")) yield { ...refusal, key: lookupKey(refusal.lookup) };
  },

  advise(problem, advisor) {
    const { lookup, matches } = problem.seen[0];
    const names = problem.seen.map((seen) => unnamedAmong(seen.matches)?.name);
    const [likeliest] = names;
    const choice = likeliest ? `: ${code(likeliest)} is the one that was made without a name` : "";
    return {
      lines: [
        `${failure(problem)}: the removal fits more than one ${nounFor(lookup)}.`,
        `It fits ${listOf(matches.map((match) => `${code(match.name)} (${describe(match)})`))}.`,
      ],
      fix: advisor.realName(problem, names, `Say which by its name${choice}.`),
      related: matches.map(({ name, site }) => ({ span: site, label: `${code(name)} gets its name here` })),
    };
  },
};

/** A removal that gives no name mirrors the creation that gave none. */
function unnamedAmong(matches: readonly Subject[]): Subject | undefined {
  const unnamed = matches.filter(({ naming }) => naming.by !== "author");
  return unnamed.length === 1 ? unnamed[0] : undefined;
}
