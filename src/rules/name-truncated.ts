import type { EventOf } from "../database/events.js";
import { lengthOf } from "../database/length.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { hasSuggestedNames } from "./shared/advisor.js";
import { eventsOf, isHistoric } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, nounOf } from "./shared/wording.js";

export const nameTruncated: Rule<EventOf<"truncated"> & { run: MigrationRun }> = {
  name: "name-truncated",
  level: "warning",
  summary: "The database silently truncates a name.",

  *find(simulation) {
    for (const event of eventsOf(simulation, "truncated")) {
      if (isHistoric(event.subject, event.run, simulation)) continue;
      // Truncation depends on no history or condition: it happens whenever the statement runs.
      yield { ...event, key: keyOf(event.subject), uncertainty: undefined, conditional: false };
    }
  },

  advise(draft, advisor) {
    const { subject, written, limit } = draft.violations[0];
    const noun = nounOf(subject.kind);
    return {
      lines: [
        `On ${draft.dialects} this ${noun} name is silently truncated to ${code(subject.name)}.`,
        `The name is ${lengthOf(written, limit.unit)} ${limit.unit} long and the limit is ${limit.length}, so a tool that looks for the full name will not find it.`,
      ],
      fix: hasSuggestedNames(subject)
        ? advisor.newName(draft, subject, { written })
        : { words: `Give the ${noun} a name of at most ${limit.length} ${limit.unit}.` },
    };
  },
};
