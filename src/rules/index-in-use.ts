import { mayEdit } from "./shared/advisor.js";
import { rejectionsOf, type RejectionOf } from "./shared/events.js";
import { keepKeyIndexed } from "./shared/key-index.js";
import { keyOf } from "./shared/keys.js";
import { rejectionClause } from "./shared/rejection-wording.js";
import type { Rule } from "./shared/rule.js";
import { describe, failure, placeOf } from "./shared/wording.js";

export const indexInUse: Rule<RejectionOf<"in-use">> = {
  name: "index-in-use",
  level: "error",
  summary: "An index cannot be dropped, because a foreign key needs it.",

  *find(simulation) {
    for (const rejection of rejectionsOf(simulation, "in-use")) {
      yield { ...rejection, key: `in use ${keyOf(rejection.subject)}` };
    }
  },

  advise(draft, advisor) {
    const [violation] = draft.violations;
    const { foreignKey, run, site } = violation;
    const { words, edits } = keepKeyIndexed(violation, site, run.events, draft, advisor);
    return {
      lines: [
        `${failure(draft)}: ${rejectionClause(violation)}.`,
        violation.column === undefined
          ? `No other index serves the ${describe(foreignKey)}, from ${placeOf(foreignKey.site)}.`
          : `It is the ${describe(foreignKey)}, from ${placeOf(foreignKey.site)}.`,
      ],
      fix: { words, edits: mayEdit(draft, edits) ? edits : undefined },
      related: [{ span: foreignKey.site, label: "The foreign key is created here" }],
    };
  },
};
