import type { EventOf } from "../database/events.js";
import { lengthOf } from "../database/length.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { eventsOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, nounOf } from "./shared/wording.js";

export const nameTruncated: Rule<EventOf<"truncated"> & { run: MigrationRun }> = {
  name: "name-truncated",
  level: "warning",

  *find(simulation) {
    for (const event of eventsOf(simulation, "truncated")) {
      // If the statement runs at all, the name is cut.
      yield { ...event, key: keyOf(event.subject), uncertainty: undefined, conditional: false };
    }
  },

  advise(problem, advisor) {
    const { subject, written, limit } = problem.seen[0];
    const noun = nounOf(subject.kind);
    return {
      lines: [
        `On ${problem.dialects} this ${noun} does not get the name that it is given: it is cut to ${code(subject.name)}.`,
        `The name is ${lengthOf(written, limit.unit)} ${limit.unit} long and the limit is ${limit.length}, so a tool that compares names will not find it.`,
      ],
      fix: subject.object
        ? advisor.newName(problem, subject, { written })
        : { words: `Give the ${noun} a name of at most ${limit.length} ${limit.unit}.` },
    };
  },
};
