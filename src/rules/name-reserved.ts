import { rejectionsOf, type Refusal } from "./events.js";
import { keyOf } from "./keys.js";
import type { Rule } from "./rule.js";
import { code, failure, nounOf } from "./wording.js";

export const nameReserved: Rule<Refusal<"reserved">> = {
  name: "name-reserved",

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
