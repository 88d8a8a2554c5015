import { isNameable, newNames, type NewName } from "./shared/new-names.js";
import type { Rule } from "./shared/rule.js";
import { describe, namerOf } from "./shared/wording.js";

export const explicitNameRequired: Rule<NewName> = {
  name: "explicit-name-required",
  level: "off",
  summary: "A new index or constraint has no explicit name.",

  find: (simulation) =>
    newNames(simulation).filter((each) => !each.renamed && each.subject.naming.by !== "author" && isNameable(each)),

  advise(draft, advisor) {
    const { subject, simulation } = draft.violations[0];
    const namer = subject.naming.by === "server" ? "the database" : namerOf(subject, simulation);
    return {
      lines: [`The ${describe(subject)} gets a default name from ${namer}, but this project requires explicit names.`],
      fix: advisor.newName(draft, subject),
    };
  },
};
