import type { EventOf, Subject } from "../database/events.js";
import { isAttachmentKind } from "../database/model.js";
import type { MigrationRun, Simulation } from "../simulation/simulation.js";
import { differs } from "../suggest/sameness.js";
import { eventsOf, isHistoric } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import { isEqualOnlyTruncated, whyAlike } from "./shared/collisions.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, placeOf } from "./shared/wording.js";

export const skippedByGuard: Rule<EventOf<"skipped"> & { run: MigrationRun }> = {
  name: "skipped-by-guard",
  level: "warning",
  summary: "IF NOT EXISTS finds a different object with the same name, so the new one is never created.",

  *find(simulation) {
    for (const event of eventsOf(simulation, "skipped")) {
      const { subject, existing } = event;
      if (isOtherObject(subject, existing, simulation) && !isHistoric(existing, event.run, simulation))
        yield { ...event, key: keyOf(subject), conditional: false };
    }
  },

  advise(draft, advisor) {
    const { subject, existing, simulation, site } = draft.violations[0];
    const guard = /\bif\s+not\s+exists\b|\bif_not_exists\b/i.exec(site.file.text.slice(site.start, site.end))?.[0];
    const looksAlike = describe(subject) === describe(existing);
    return {
      lines: [
        `This ${describe(subject)} is never created on ${draft.dialects}: its name is already taken, so ${guard ? code(guard) : "the existence check"} skips it.`,
        `${code(existing.name)} belongs to ${looksAlike ? "a different" : "the"} ${describe(existing)}, from ${placeOf(existing.site)}.`,
        whyAlike(subject, existing, simulation),
      ],
      fix: advisor.newName(draft, subject, { conflicting: existing }),
      related: [{ span: existing.site, label: `${code(existing.name)} is first used here` }],
    };
  },
};

function isOtherObject(subject: Subject, existing: Subject, simulation: Simulation): boolean {
  const isKnownByNameAlone = !subject.object || subject.kind === "sequence" || isAttachmentKind(subject.kind);
  if (!isKnownByNameAlone) return differs(existing, subject);
  if (isAttachmentKind(subject.kind) && subject.table !== existing.table) return true;
  return subject.kind !== existing.kind || isEqualOnlyTruncated(subject, existing, simulation);
}
