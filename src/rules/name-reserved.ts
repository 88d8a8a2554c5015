import { rejectionsOf, type Refusal } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, failure, nounOf } from "./shared/wording.js";

export const nameReserved: Rule<Refusal<"reserved">> = {
  name: "name-reserved",
  level: "error",

  *find(simulation) {
    for (const refusal of rejectionsOf(simulation, "reserved")) yield { ...refusal, key: keyOf(refusal.subject) };
  },

  advise(problem, advisor) {
    const { subject, renamed } = problem.seen[0];
    return {
      lines: [
        `${failure(problem)}: the ${nounOf(subject.kind)} name ${code(subject.name)} is reserved.`,
        ...new Set(problem.seen.map(({ why }) => why)),
      ],
      fix: advisor.newName(problem, subject, { fails: true, renamed }),
    };
  },
};
