import { meantBy } from "../suggest/meant.js";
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
      if (followsMissedDrop(rejection)) continue;
      yield { ...rejection, key: `in use ${keyOf(rejection.subject)}` };
    }
  },

  advise(draft, advisor) {
    const [violation] = draft.violations;
    const { foreignKey, run, site } = violation;
    const { words, edits, drops } = keepKeyIndexed(violation, site, run.events, draft, advisor);
    return {
      lines: [
        `${failure(draft)}: ${rejectionClause(violation)}.`,
        violation.column === undefined
          ? `No other index serves the ${describe(foreignKey)}, from ${placeOf(foreignKey.site)}.`
          : `It is the ${describe(foreignKey)}, from ${placeOf(foreignKey.site)}.`,
      ],
      fix: { words, edits: mayEdit(draft, edits) ? edits : undefined, drops },
      related: [{ span: foreignKey.site, label: "The foreign key is created here" }],
    };
  },
};

/** The migration tries to drop the foreign key first, and fails there by a wrong name. That is the one fault. */
function followsMissedDrop({ subject, foreignKey, run }: RejectionOf<"in-use">): boolean {
  for (const event of run.events) {
    if (event.type !== "rejected") continue;
    const { rejection, uncertainty } = event;
    if ("subject" in rejection && rejection.subject === subject) return false;
    if (rejection.reason !== "not-found" || uncertainty) continue;
    if (meantBy(rejection.lookup, rejection.candidates)?.object === foreignKey.object) return true;
  }
  return false;
}
