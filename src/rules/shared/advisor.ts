import type { Rejection, Subject } from "../../database/events.js";
import { isAttachmentKind } from "../../database/model.js";
import { renameFirst, leavesEmpty } from "../../suggest/statements.js";
import { listOf } from "../../support/prose.js";
import { eventsAt } from "./events.js";
import type { DraftFinding } from "./rule.js";
import { code, nounOf, placeOf } from "./wording.js";
import type { MigrationRun, Simulation } from "../../simulation/simulation.js";
import type { Site, TextEdit } from "../../source/site.js";
import type { Fix } from "../../suggest/fix.js";
import { NameChooser } from "../../suggest/name-chooser.js";
import { References, within, type Renaming } from "../../suggest/references.js";
import { isNewVersionOf, sameColumns } from "../../suggest/sameness.js";
import { overlaps } from "../../suggest/suggestions.js";
import type { Templates } from "../../suggest/template.js";

/** Why a name has to change. */
interface Circumstances {
  /** The statement fails, so no database has the name. */
  fails?: boolean;
  /** The name as written, if the server truncated it. */
  written?: string;
  /** The object that already has the name. */
  conflicting?: Subject;
  renamed?: Rejection["renamed"];
  /** A length limit that is stricter than the dialects' own. */
  bytes?: number;
}

export type InMigration = DraftFinding<{ run: MigrationRun }>;

/** Builds the fixes of one review, and never suggests the same name for two objects. */
export class Advisor {
  readonly #choosers = new Map<string, NameChooser>();
  readonly #references = new Map<Simulation, References>();
  readonly #given = new Map<string, string>();

  constructor(private readonly templates: Templates) {}

  /** Suggests an explicit name for the object. */
  newName(draft: InMigration, subject: Subject, circumstances: Circumstances = {}): Fix {
    const { site, simulation } = draft.violations[0];
    const { fails = false, renamed, conflicting } = circumstances;
    if (!hasSuggestedNames(subject)) return { words: `Choose another name for the ${nounOf(subject.kind)}.` };
    if (conflicting && !renamed && isNewVersionOf(conflicting, subject)) return { words: keepOne(subject, simulation) };
    const name = this.#choose(draft, subject, circumstances);
    if (mayBeDeployed(draft, fails)) return { words: leaveDeployed(name, fails) };

    const retires = [!conflicting && subject.name, renamed?.cause && renamed.from.name].flatMap((old) => old || []);
    const inSchema = simulation.tool.nameInSchema?.(subject, name);
    const reminders = [inSchema?.words, dumpReminder(simulation)];
    const own = renamed?.cause
      ? renameFirst(site, renamed.from, renamed.cause, name)
      : editsAt(draft, (each) => each.editor?.setName(name));
    const isSecond = conflicting?.table === subject.table && sameColumns(conflicting.columns, subject.columns);
    const caveat = isSecond ? site.editor?.whyNoSecondName : undefined;
    // If generated SQL is edited without its schema, the tool's next migration refers to the old name.
    const wanted = caveat || (inSchema && !inSchema.edits) ? undefined : own;
    const references = wanted && this.#companions(draft, renamingOf(draft, subject, circumstances), name, wanted);
    const edits = references && wanted;
    const unedited =
      wanted && !references ? "Use that name wherever a later statement or the rollback refers to it." : undefined;
    const elsewhere = references?.filter((edit) => !onLinesOf(site, edit)).map(placeOf) ?? [];
    let words = `Name it ${code(name)}${elsewhere.length ? `, here and at ${listOf(elsewhere, 3)}` : ""}.`;
    if (renamed?.cause) {
      words = `Rename ${code(renamed.from.name)} to ${code(name)} first. ${simulation.tool.title} renames only default names along with a ${renamed.cause.of}.`;
    } else if (conflicting?.site.file === site.file && conflicting.site.start === site.start) {
      words = `Give each its own name, such as ${code(name)}.`;
    }
    const companions = references && [...references, ...(inSchema?.edits ?? [])];
    return { words: sentences(words, caveat, unedited, ...reminders), name, edits, companions, retires };
  }

  /** A valid name for an object that a fix adds or sets aside. */
  unusedName(draft: InMigration, subject: Subject, qualifier?: string): string {
    return this.#chooserOf(draft).choose(subject, { qualifier });
  }

  /** Removes a statement that creates a duplicate of an existing object. */
  removal(draft: InMigration, subject: Subject, conflicting: Subject, words: string): Fix {
    const { site, run, simulation } = draft.violations[0];
    const { tool } = simulation;
    if (subject.name !== conflicting.name && tool.nameInSchema?.(subject, subject.name)) {
      return { words: `Remove it from the ${tool.title} schema, and generate the migration again.` };
    }
    const lookups = this.#referencesIn(draft)
      .lookups(renamingOf(draft, subject, { conflicting }))
      .map((event) => event.site);
    const also = lookups.length
      ? `Remove ${listOf(lookups.map(placeOf), 3)} too, or it will drop the existing ${nounOf(subject.kind)}.`
      : undefined;
    const removals = lookups.map((each) => each.editor?.remove?.());
    const isSafe = !draft.uncertainty && failsEverywhere(draft) && !mayBeDeployed(draft, true);
    const edits = isSafe && removals.every(Boolean) ? editsAt(draft, (each) => each.editor?.remove?.()) : undefined;
    if (edits && leavesEmpty(site.file, edits) && run.status === "added") {
      return { words: "Delete this migration, which does nothing else." };
    }
    return { words: sentences(words, also), edits, companions: removals.flatMap((removal) => removal ?? []) };
  }

  /** Corrects the name in a lookup. `names` has the real name on each dialect. */
  realName(draft: InMigration, names: readonly (string | undefined)[], words: string, meant?: Subject): Fix {
    const { site, run } = draft.violations[0];
    const found = draft.peers.flatMap((peer) =>
      eventsAt(peer, run, site).flatMap((event) => {
        if (event.type === "renamed") return [event.from.name];
        return event.type === "dropped" && !event.subject.object?.parent ? [event.subject.name] : [];
      }),
    );
    const [name, ...others] = new Set([...names, ...found]);
    const fails = eventsAt(draft.violations[0].simulation, run, site).some(({ type }) => type === "rejected");
    if (name === undefined || others.length || draft.uncertainty || mayBeDeployed(draft, fails)) return { words };
    return { words, name, edits: editsAt(draft, (each) => each.editor?.setName(name)), drops: meant && idOf(meant) };
  }

  #referencesIn({ violations: [{ simulation }] }: InMigration): References {
    const references =
      this.#references.get(simulation) ?? new References(simulation.runs.filter(({ status }) => status !== "edited"));
    this.#references.set(simulation, references);
    return references;
  }

  #companions(draft: InMigration, renaming: Renaming, name: string, own: readonly TextEdit[]): TextEdit[] | undefined {
    const edits = this.#referencesIn(draft).rename(renaming, name);
    if (!edits) return undefined;
    const kept: TextEdit[] = [];
    for (const edit of edits) {
      const isRepeat = (other: TextEdit) =>
        overlaps(edit, other) || (edit.file === other.file && edit.start === other.start);
      if (!within(edit, renaming.site) && ![...own, ...kept].some(isRepeat)) kept.push(edit);
    }
    return kept;
  }

  #chooserOf({ violations: [{ simulation }], peers }: InMigration): NameChooser {
    const chooser = this.#choosers.get(simulation.set.name) ?? new NameChooser(peers, this.templates);
    this.#choosers.set(simulation.set.name, chooser);
    return chooser;
  }

  #choose(draft: InMigration, subject: Subject, { conflicting, bytes }: Circumstances): string {
    // Two dialects may reject a name for different reasons, and one new name must fix both.
    const sibling =
      conflicting?.table === subject.table && sameColumns(conflicting.columns, subject.columns)
        ? conflicting
        : undefined;
    const name = this.#given.get(draft.place) ?? this.#chooserOf(draft).choose(subject, { sibling, bytes });
    this.#given.set(draft.place, name);
    return name;
  }
}

/** Only indexes, constraints and sequences have a conventional name. Any other name is the author's to choose. */
export const hasSuggestedNames = ({ object, kind }: Subject): boolean =>
  object !== undefined && !isAttachmentKind(kind);

/** Whether these edits may be offered for a failing statement. */
export function mayEdit(draft: InMigration, edits: readonly TextEdit[] | undefined): boolean {
  const { file } = draft.violations[0].run.migration;
  return !draft.uncertainty && !mayBeDeployed(draft, true) && edits?.every((edit) => edit.file === file) === true;
}

/** Identifies an object in every dialect's database. */
export const idOf = ({ table, kind, name }: Subject): string => [table, kind, name].join(" ");

/** A second name would keep both definitions, where the author wants one of them. */
function keepOne(subject: Subject, { tool }: Simulation): string {
  const inSchema = tool.nameInSchema?.(subject, subject.name)
    ? `, and take it out of the ${tool.title} schema so that it is not generated again`
    : "";
  return `To replace the existing ${nounOf(subject.kind)}, drop it first. To keep it as it is, remove this statement${inSchema}.`;
}

const sentences = (...lines: (string | undefined)[]): string => lines.filter(Boolean).join(" ");

const dumpReminder = ({ set }: Simulation): string | undefined => set.dump && `Then regenerate ${code(set.dump)}.`;

const failsEverywhere = ({ violations, peers }: InMigration): boolean => violations.length === peers.length;

/** A merged migration may have run somewhere, unless it fails on every dialect. */
function mayBeDeployed(draft: InMigration, fails: boolean): boolean {
  const { status } = draft.violations[0].run;
  return status === "edited" || (status === "audited" && !(fails && !draft.uncertainty && failsEverywhere(draft)));
}

function leaveDeployed(name: string, fails: boolean): string {
  return fails
    ? `${code(name)} would work, but this migration may already have run somewhere. If so, use the name that those databases have.`
    : `This migration may already have run, so do not edit it. Change the name to ${code(name)} in a new migration.`;
}

/** Only the migration's own file is edited, and only if the edit is safe on every dialect. */
function editsAt({ violations }: InMigration, edit: (site: Site) => TextEdit[] | undefined): TextEdit[] | undefined {
  const each = violations.map(({ site, run }) => (site.file === run.migration.file ? edit(site) : undefined));
  return each.every((edits) => edits?.length) ? each[0] : undefined;
}

const onLinesOf = ({ file, start, end }: Site, edit: TextEdit): boolean =>
  edit.file === file && file.lineAt(edit.start) >= file.lineAt(start) && file.lineAt(edit.start) <= file.lineAt(end);

function renamingOf(
  { violations: [{ site, run }] }: InMigration,
  subject: Subject,
  { written, conflicting }: Circumstances,
): Renaming {
  return { subject, written: written ?? subject.name, conflicting, site, run };
}
