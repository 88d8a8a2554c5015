import type { Subject } from "../database/events.js";
import type { Simulation } from "../simulation/simulation.js";
import { differs, doesAllOf, sameColumns } from "../suggest/sameness.js";
import { bareTable } from "../suggest/words.js";
import { rejectionsOf, type Refusal } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, failure, namerOf, nounOf, placeOf } from "./shared/wording.js";

export const nameCollision: Rule<Refusal<"collision">> = {
  name: "name-collision",
  level: "error",

  *find(simulation) {
    for (const refusal of rejectionsOf(simulation, "collision")) {
      const { subject, existing, site, conditional, uncertainty } = refusal;
      // The unknown condition is most likely there to prevent just this, or picks one of two branches.
      const isGuarded = conditional && (!differs(existing, subject) || existing.site.file === site.file);
      // A table in doubt was perhaps never made, or dropped unseen. One that the dump lists is worth a warning.
      const isTableUncertain = uncertainty !== undefined && !subject.object && !existing.object;
      const isAssumed = isTableUncertain && existing.site.file.path !== simulation.set.dump;
      if (!isGuarded && !isAssumed) yield { ...refusal, key: keyOf(subject) };
    }
  },

  advise(problem, advisor) {
    const { subject, existing, renamed, simulation, site } = problem.seen[0];
    const noun = nounOf(subject.kind);
    const related = [{ span: existing.site, label: `${code(existing.name)} is first used here` }];
    const reason = whyAlike(subject, existing, simulation);
    if (renamed && subject.object && existing.object === subject.object) {
      return {
        lines: [`${failure(problem)}: it renames the ${noun} ${code(existing.name)} to the name that it has.`, reason],
        fix: advisor.newName(problem, subject, { fails: true, conflicting: existing }),
      };
    }
    const isRepeated = existing.site.file === site.file && existing.site.start === site.start;
    const place = isRepeated ? "which this same statement makes" : `from ${placeOf(existing.site)}`;
    const isDuplicate = !renamed && problem.seen.every((seen) => doesAllOf(seen.existing, seen.subject));
    if (isDuplicate) {
      return {
        lines: [
          `${failure(problem)}: the ${noun} ${code(existing.name)} exists already.`,
          `It is the ${describe(existing)}, ${place}.`,
        ],
        fix: advisor.removal(problem, subject, existing, "Remove this one, which adds nothing to it."),
        related,
      };
    }
    return {
      lines: [
        `${failure(problem)}: the ${noun} name ${code(subject.name)} is taken.`,
        `It belongs to the ${describe(existing)}, ${place}.`,
        renamed?.cause && `The name of ${code(renamed.from.name)} follows the renamed ${renamed.cause.of}.`,
        reason,
        !renamed && isReplacement(subject, existing)
          ? "If this one is to replace it, remove that one first."
          : undefined,
      ],
      fix: advisor.newName(problem, subject, { fails: true, conflicting: existing, renamed }),
      related,
    };
  },
};

const isReplacement = (subject: Subject, existing: Subject): boolean =>
  subject.object !== undefined &&
  subject.kind === existing.kind &&
  subject.table === existing.table &&
  sameColumns(subject.columns, existing.columns);

/** Why two things clash, where the names alone do not show it. */
export function whyAlike(subject: Subject, existing: Subject, simulation: Simulation): string | undefined {
  const { title, limit } = simulation.dialect;
  if (subject.name !== existing.name) {
    return limit && subject.name.toLowerCase() !== existing.name.toLowerCase()
      ? `${title} cuts names to ${limit.length} ${limit.unit}, which makes both ${code(existing.name)}.`
      : `${title} takes ${code(subject.name)} and ${code(existing.name)} for the same name.`;
  }
  const { basis } = existing.naming;
  if (basis && subject.naming.by !== "author" && existing.naming.form === "hashed") {
    const wasRenamed =
      bareTable(basis.table) !== bareTable(existing.table) || !sameColumns(basis.columns, existing.columns);
    if (wasRenamed)
      return `That one kept its name when ${code(`${basis.table} (${basis.columns.join(", ")})`)} was renamed.`;
  }
  if (!subject.object !== !existing.object) return `On ${title}, indexes and tables share one set of names.`;
  if (subject.object && subject.table !== existing.table) return "Such a name must be unique across tables.";
  if (subject.naming.by === "framework" && existing.naming.by === "framework") {
    return `${namerOf(subject, simulation)} makes the name from the table and columns alone.`;
  }
  return undefined;
}
