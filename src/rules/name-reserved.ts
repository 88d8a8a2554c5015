import { rejectionsOf, type RejectionOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, failure, nounOf } from "./shared/wording.js";

export const nameReserved: Rule<RejectionOf<"reserved">> = {
  name: "name-reserved",
  level: "error",
  summary: "A name is reserved by the database.",

  *find(simulation) {
    for (const rejection of rejectionsOf(simulation, "reserved")) yield { ...rejection, key: keyOf(rejection.subject) };
  },

  advise(draft, advisor) {
    const { subject, renamed } = draft.violations[0];
    return {
      lines: [
        `${failure(draft)}: the ${nounOf(subject.kind)} name ${code(subject.name)} is reserved.`,
        ...new Set(draft.violations.map(({ why }) => why)),
      ],
      fix: advisor.newName(draft, subject, { fails: true, renamed }),
    };
  },
};
