import type { Subject } from "../database/events.js";
import type { Simulation } from "../simulation/simulation.js";
import { differs, doesAllOf, sameColumns } from "../suggest/sameness.js";
import { bareTable } from "../suggest/words.js";
import { rejectionsOf, type RejectionOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, failure, namerOf, nounOf, placeOf } from "./shared/wording.js";

export const nameCollision: Rule<RejectionOf<"collision">> = {
  name: "name-collision",
  level: "error",
  summary: "A name is already taken, possibly after truncation or case folding.",

  *find(simulation) {
    for (const rejection of rejectionsOf(simulation, "collision")) {
      const { subject, existing, site, conditional, uncertainty } = rejection;
      // An unknown condition most likely prevents this very collision, or picks one of two branches.
      const isGuarded = conditional && (!differs(existing, subject) || existing.site.file === site.file);
      // An uncertain table may not exist at all, so it is worth a warning only if the dump lists it.
      const isTableUncertain = uncertainty !== undefined && !subject.object && !existing.object;
      const isAssumed = isTableUncertain && existing.site.file.path !== simulation.set.dump;
      if (!isGuarded && !isAssumed) yield { ...rejection, key: keyOf(subject) };
    }
  },

  advise(draft, advisor) {
    const { subject, existing, renamed, simulation, site } = draft.violations[0];
    const noun = nounOf(subject.kind);
    const related = [{ span: existing.site, label: `${code(existing.name)} is first used here` }];
    const reason = whyAlike(subject, existing, simulation);
    if (renamed && subject.object && existing.object === subject.object) {
      return {
        lines: [`${failure(draft)}: it renames the ${noun} ${code(existing.name)} to its current name.`, reason],
        fix: advisor.newName(draft, subject, { fails: true, conflicting: existing }),
      };
    }
    const isRepeated = existing.site.file === site.file && existing.site.start === site.start;
    const place = isRepeated ? "which this same statement creates" : `from ${placeOf(existing.site)}`;
    const isDuplicate = !renamed && draft.violations.every((each) => doesAllOf(each.existing, each.subject));
    if (isDuplicate) {
      return {
        lines: [
          `${failure(draft)}: the ${noun} ${code(existing.name)} already exists.`,
          `It is the ${describe(existing)}, ${place}.`,
        ],
        fix: advisor.removal(draft, subject, existing, "Remove this duplicate."),
        related,
      };
    }
    return {
      lines: [
        `${failure(draft)}: the ${noun} name ${code(subject.name)} is already taken.`,
        `It belongs to the ${describe(existing)}, ${place}.`,
        renamed?.cause && `Renaming the ${renamed.cause.of} also renames ${code(renamed.from.name)}.`,
        reason,
        !renamed && isReplacement(subject, existing) ? "To replace it, remove it first." : undefined,
      ],
      fix: advisor.newName(draft, subject, { fails: true, conflicting: existing, renamed }),
      related,
    };
  },
};

const isReplacement = (subject: Subject, existing: Subject): boolean =>
  subject.object !== undefined &&
  subject.kind === existing.kind &&
  subject.table === existing.table &&
  sameColumns(subject.columns, existing.columns);

/** Explains a collision that the names alone do not make obvious. */
export function whyAlike(subject: Subject, existing: Subject, simulation: Simulation): string | undefined {
  const { title, limit } = simulation.dialect;
  if (subject.name !== existing.name) {
    return limit && subject.name.toLowerCase() !== existing.name.toLowerCase()
      ? `${title} truncates names to ${limit.length} ${limit.unit}, which makes both ${code(existing.name)}.`
      : `${title} treats ${code(subject.name)} and ${code(existing.name)} as the same name.`;
  }
  const { basis } = existing.naming;
  if (basis && subject.naming.by !== "author" && existing.naming.form === "hashed") {
    const wasRenamed =
      bareTable(basis.table) !== bareTable(existing.table) || !sameColumns(basis.columns, existing.columns);
    if (wasRenamed)
      return `The existing ${nounOf(existing.kind)} kept its name when ${code(`${basis.table} (${basis.columns.join(", ")})`)} was renamed.`;
  }
  if (!subject.object !== !existing.object) return `On ${title}, indexes and tables share one namespace.`;
  if (subject.object && subject.table !== existing.table) return "The name must be unique across tables.";
  if (subject.naming.by === "framework" && existing.naming.by === "framework") {
    return `${namerOf(subject, simulation)} derives the default name from only the table and columns.`;
  }
  return undefined;
}
