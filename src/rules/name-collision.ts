import type { Subject } from "../database/events.js";
import { isAttachmentKind, isTypeKind } from "../database/model.js";
import type { MigrationRun, Simulation } from "../simulation/simulation.js";
import type { Step } from "../source/site.js";
import type { Fix } from "../suggest/fix.js";
import { differs, doesAllOf, isNewVersionOf, sameColumns } from "../suggest/sameness.js";
import { insertBefore } from "../suggest/statements.js";
import { mayEdit, type InMigration } from "./shared/advisor.js";
import { isEqualOnlyTruncated, whyAlike } from "./shared/collisions.js";
import { rejectionsOf, type RejectionOf } from "./shared/events.js";
import { keyOf } from "./shared/keys.js";
import type { Rule } from "./shared/rule.js";
import { asCode, code, describe, failure, nounOf, placeOf } from "./shared/wording.js";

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
      if (isGuarded || (isAssumed && rejection.run.status === "audited")) continue;
      if (followsUnreadDrop(rejection, simulation)) continue;
      yield { ...rejection, key: keyOf(subject), isUndecided: isAssumed };
    }
  },

  advise(draft, advisor) {
    const { subject, existing, renamed, simulation, site, run } = draft.violations[0];
    const noun = nounOf(subject.kind);
    const related = [{ span: existing.site, label: `${code(existing.name)} is first used here` }];
    const reason = whyAlike(subject, existing, simulation);
    if (renamed && subject.object && existing.object === subject.object) {
      return {
        lines: [`${failure(draft)}: it renames the ${noun} ${code(existing.name)} to its current name.`, reason],
        fix: advisor.newName(draft, subject, { fails: true, conflicting: existing }),
      };
    }
    if (isDroppedBefore(existing, subject, run)) {
      return {
        lines: [
          `${failure(draft)}: one statement drops and adds the name ${code(subject.name)}.`,
          `The dropped ${nounOf(existing.kind)} keeps its name until the statement ends.`,
        ],
        fix: { words: "Use two `ALTER TABLE` statements: one to drop it, and a second to add it again." },
        related,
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
        fix: existing.object?.uncertainty
          ? { words: `If the ${noun} may still exist here, drop it first, or create it only if it does not exist.` }
          : advisor.removal(draft, subject, existing, "Remove this duplicate."),
        related,
      };
    }
    return {
      lines: [
        `${failure(draft)}: the ${noun} name ${code(subject.name)} is already taken.`,
        `It belongs to the ${existing.object ? "" : "existing "}${describe(existing)}, ${place}.`,
        renamed?.cause && `Renaming the ${renamed.cause.of} also renames ${code(renamed.from.name)}.`,
        reason,
        renamed || isEqualOnlyTruncated(subject, existing, simulation) || isNewVersionOf(existing, subject)
          ? undefined
          : howToReplace(subject, existing),
      ],
      fix:
        renamed?.cause && (subject.kind === "primary_key" || subject.kind === "sequence")
          ? renameExisting(existing, draft)
          : advisor.newName(draft, subject, { fails: true, conflicting: existing, renamed }),
      related,
    };
  },
};

/** A migration that drops this kind by a computed name, as in a loop over `pg_policies`, means to replace the object. */
function followsUnreadDrop(
  { subject, uncertainty, run }: RejectionOf<"collision"> & { uncertainty?: string | undefined },
  { database }: Simulation,
): boolean {
  const drops = new RegExp(String.raw`\bdrop\s+(?:${subject.kind}|constraint)\b`, "i");
  return run.events.some(
    ({ type, site }) =>
      type === "unanalyzed" &&
      database.log.causeAt(site) === uncertainty &&
      drops.test(site.file.text.slice(site.start, site.end)),
  );
}

/** A dropped object can still hold its name only within the statement that drops it. */
function isDroppedBefore(existing: Subject, subject: Subject, { events }: MigrationRun): boolean {
  for (const event of events) {
    if (event.type === "rejected" && "subject" in event.rejection && event.rejection.subject === subject) break;
    if (event.type === "dropped" && existing.object && event.subject.object === existing.object)
      return !event.conditional;
  }
  return false;
}

/** A framework finds a table's primary key and sequence by their default names, so the other object has to yield. */
function renameExisting(existing: Subject, draft: InMigration): Fix {
  const { site, simulation } = draft.violations[0];
  const { object } = existing;
  // The same statement has just given the other object this name, so there is nothing to rename before it.
  if (existing.site.file === site.file && existing.site.start === site.start)
    return { words: "Choose a shorter table name, which leaves room for the names derived from it." };
  if (!object || !existing.table) return { words: `Rename the ${describe(existing)} ${code(existing.name)} first.` };
  const name = simulation.dialect.generateName(
    { kind: object.kind, columns: object.columns },
    object.table,
    simulation.database.catalog,
  ).name;
  const words = `First rename the one on ${code(existing.table)}`;
  if (existing.kind === "sequence") return { words: `${words} to ${code(name)}.` };
  const step: Step = { type: "rename-index", table: existing.table, from: existing.name, to: name };
  const edits = draft.violations.length === draft.peers.length ? insertBefore(site, step) : undefined;
  return {
    words: `${words}${asCode(site, step) || ` to ${code(name)}`}.`,
    edits: mayEdit(draft, edits) ? edits : undefined,
  };
}

/** Applies where the new object looks like a new version of the existing one. */
function howToReplace(subject: Subject, existing: Subject): string | undefined {
  if (subject.kind !== existing.kind || subject.table !== existing.table) return undefined;
  if (isTypeKind(subject.kind)) return "To change the existing one, alter it instead of creating it again.";
  if (isAttachmentKind(subject.kind)) return "To replace it, drop it first.";
  return subject.object && sameColumns(subject.columns, existing.columns)
    ? "To replace it, remove it first. To keep both, the new one needs its own name."
    : undefined;
}
