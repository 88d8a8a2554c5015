import type { Subject } from "../database/events.js";
import { listOf } from "../support/prose.js";
import { rejectionsOf, type RejectionOf } from "./shared/events.js";
import { lookupKey } from "./shared/keys.js";
import { nounFor } from "./shared/missing.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, failure, placeOf } from "./shared/wording.js";

export const nameAmbiguous: Rule<RejectionOf<"ambiguous">> = {
  name: "name-ambiguous",
  level: "error",
  summary: "A removal by columns matches more than one index.",

  *find(simulation) {
    for (const rejection of rejectionsOf(simulation, "ambiguous"))
      yield { ...rejection, key: lookupKey(rejection.lookup) };
  },

  advise(draft, advisor) {
    const { lookup, matches } = draft.violations[0];
    const names = draft.violations.map((each) => unnamedAmong(each.matches)?.name);
    const [likeliest] = names;
    const choice = likeliest ? `: ${code(likeliest)} is the one with a default name` : "";
    return {
      lines: [
        `${failure(draft)}: more than one ${nounFor(lookup)} matches.`,
        `The matches are ${listOf(matches.map((match) => `${code(match.name)} (${setApart(match, matches)})`))}.`,
      ],
      fix: advisor.realName(draft, names, `Pass the name of the one to remove${choice}.`),
      related: matches.map(({ name, site }) => ({ span: site, label: `${code(name)} is named here` })),
    };
  },
};

function setApart(match: Subject, matches: readonly Subject[]): string {
  const isItsOwn = (text: (each: Subject) => string) =>
    matches.every((other) => other === match || text(other) !== text(match));
  const details = ({ using, where, modifiers }: Subject) =>
    [using, modifiers, where && `WHERE ${where}`].filter(Boolean).join(" ");
  if (isItsOwn(describe)) return describe(match);
  return details(match) && isItsOwn(details) ? code(details(match)) : `from ${placeOf(match.site)}`;
}

/** A removal without a name most likely means the object that was created without one. */
function unnamedAmong(matches: readonly Subject[]): Subject | undefined {
  const unnamed = matches.filter(({ naming }) => naming.by !== "author");
  return unnamed.length === 1 ? unnamed[0] : undefined;
}
