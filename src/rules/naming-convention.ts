import { mostBytesIn } from "../suggest/name-chooser.js";
import { NamePattern, templateFor } from "../suggest/template.js";
import { isNameable, newNames, type NewName } from "./shared/new-names.js";
import type { Rule } from "./shared/rule.js";
import { code, nounOf } from "./shared/wording.js";

export const namingConvention: Rule<NewName & { template: string }> = {
  name: "naming-convention",
  level: "off",
  summary: "A new name does not match the project's template.",

  *find(simulation, { policy, peers }) {
    for (const each of newNames(simulation)) {
      const { subject } = each;
      const template = templateFor(subject, policy.naming);
      if (template === undefined || !subject.name || !isNameable(each)) continue;
      if (!new NamePattern(subject, template).accepts(subject.name, mostBytesIn(peers))) yield { ...each, template };
    }
  },

  advise(draft, advisor) {
    const { subject, template, renamed } = draft.violations[0];
    return {
      lines: [`The ${nounOf(subject.kind)} name ${code(subject.name)} does not match the template ${code(template)}.`],
      fix: advisor.newName(draft, subject, { renamed }),
    };
  },
};
