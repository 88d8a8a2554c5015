import type { EventOf } from "../database/events.js";
import { isAttachmentKind } from "../database/model.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { differs } from "../suggest/sameness.js";
import { eventsOf, isHistoric } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import { whyAlike } from "./name-collision.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, placeOf } from "./shared/wording.js";

export const skippedByGuard: Rule<EventOf<"skipped"> & { run: MigrationRun }> = {
  name: "skipped-by-guard",
  level: "warning",
  summary: "IF NOT EXISTS finds a different object with the same name, so the new one is never created.",

  *find(simulation) {
    for (const event of eventsOf(simulation, "skipped")) {
      const { subject, existing } = event;
      const isRelation = !subject.object || subject.kind === "sequence";
      const isOtherName =
        (subject.written ?? subject.name).toLowerCase() !== (existing.written ?? existing.name).toLowerCase();
      const isTruncatedAlike = isOtherName && existing.written !== undefined && subject.name !== existing.name;
      const isOther = isRelation
        ? subject.kind !== existing.kind || isTruncatedAlike
        : isAttachmentKind(subject.kind)
          ? subject.table !== existing.table || isTruncatedAlike
          : differs(existing, subject);
      if (isOther && !isHistoric(existing, event.run, simulation))
        yield { ...event, key: keyOf(subject), conditional: false };
    }
  },

  advise(draft, advisor) {
    const { subject, existing, simulation } = draft.violations[0];
    const looksAlike = describe(subject) === describe(existing);
    return {
      lines: [
        `This ${describe(subject)} is never created on ${draft.dialects}: its name is already taken, so the \`IF NOT EXISTS\` check skips it.`,
        `${code(existing.name)} belongs to ${looksAlike ? "a different" : "the"} ${describe(existing)}, from ${placeOf(existing.site)}.`,
        whyAlike(subject, existing, simulation),
      ],
      fix: advisor.newName(draft, subject, { conflicting: existing }),
      related: [{ span: existing.site, label: `${code(existing.name)} is first used here` }],
    };
  },
};
