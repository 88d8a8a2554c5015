import type { Rejection, Subject } from "../../database/events.js";
import { listOf } from "../../support/prose.js";
import { eventsAt } from "./events.js";
import type { Problem } from "./rule.js";
import { code, nounOf, placeOf } from "./wording.js";
import type { MigrationRun, Simulation } from "../../simulation/simulation.js";
import type { Site, TextEdit } from "../../source/site.js";
import type { Fix } from "../../suggest/fix.js";
import { NameChooser } from "../../suggest/name-chooser.js";
import { References, within, type Renaming } from "../../suggest/references.js";
import { renameFirst } from "../../suggest/rename-first.js";
import { sameColumns } from "../../suggest/sameness.js";
import { overlaps } from "../../suggest/suggestions.js";
import type { Templates } from "../../suggest/template.js";

/** What is known of a name that has to change. */
interface Circumstances {
  /** The statement is refused, so no database that runs it has the name. */
  fails?: boolean;
  /** The name as written, where the server cut it. */
  written?: string;
  /** What holds the name already. */
  conflicting?: Subject;
  renamed?: Rejection["renamed"];
  /** A limit that the dialects do not know of. */
  bytes?: number;
}

type InMigration = Problem<{ run: MigrationRun }>;

/** Works out the fixes of one review. It remembers the names that it gave, so that no two are alike. */
export class Advisor {
  readonly #choosers = new Map<string, NameChooser>();
  readonly #references = new Map<Simulation, References>();
  readonly #given = new Map<string, string>();

  constructor(private readonly templates: Templates) {}

  /** Gives the object a name of its own. */
  newName(problem: InMigration, subject: Subject, circumstances: Circumstances = {}): Fix {
    const { site, simulation } = problem.seen[0];
    const { fails = false, renamed } = circumstances;
    if (!subject.object) return { words: `Choose another name for the ${nounOf(subject.kind)}.` };
    const name = this.#choose(problem, subject, circumstances);
    if (mayBeDeployed(problem, fails)) return { words: leaveDeployed(name, fails) };

    const retires = [!circumstances.conflicting && subject.name, renamed?.cause && renamed.from.name].flatMap(
      (old) => old || [],
    );
    const renaming = renamingOf(problem, subject, circumstances);
    const reminders = [simulation.tool.renameReminder?.(name), dumpReminder(simulation)];
    if (renamed?.cause) {
      const { from, cause } = renamed;
      const edits = renameFirst(site, from, cause, name);
      const words = `Rename ${code(from.name)} to ${code(name)} first: a name of your own does not follow the ${cause.of}.`;
      const companions = edits && this.#companions(problem, renaming, name, edits);
      return { words: sentences(words, ...reminders), name, edits, companions, retires };
    }
    const edits = editsAt(problem, (each) => each.editor?.setName(name));
    const companions = edits && this.#companions(problem, renaming, name, edits);
    const elsewhere = companions?.filter((edit) => !onLinesOf(site, edit)).map(placeOf) ?? [];
    const also = elsewhere.length ? `, here and at ${listOf(elsewhere, 3)}` : "";
    const { conflicting } = circumstances;
    const isRepeated = conflicting?.site.file === site.file && conflicting.site.start === site.start;
    const words = isRepeated ? `Give each its own name, such as ${code(name)}.` : `Name it ${code(name)}${also}.`;
    return { words: sentences(words, ...reminders), name, edits, companions, retires };
  }

  /** Takes away a statement that makes what exists already. */
  removal(problem: InMigration, subject: Subject, conflicting: Subject, words: string): Fix {
    const lookups = this.#referencesIn(problem)
      .lookups(renamingOf(problem, subject, { conflicting }))
      .map(({ site }) => site);
    const also = lookups.length
      ? `Remove ${listOf(lookups.map(placeOf), 3)} too, or it takes the older one.`
      : undefined;
    const undoings = lookups.map((site) => site.editor?.remove?.());
    const isSafe = problem.certain && failsEverywhere(problem) && !mayBeDeployed(problem, true);
    const edits = isSafe && undoings.every(Boolean) ? editsAt(problem, (site) => site.editor?.remove?.()) : undefined;
    return { words: sentences(words, also), edits, companions: undoings.flatMap((undoing) => undoing ?? []) };
  }

  /** Makes a look-up ask for the object that it meant, which each dialect may call differently. */
  realName(problem: InMigration, names: readonly (string | undefined)[], words: string): Fix {
    const { site, run } = problem.seen[0];
    const found = problem.peers.flatMap((peer) =>
      eventsAt(peer, run, site).flatMap((event) => {
        if (event.type === "renamed") return [event.from.name];
        return event.type === "dropped" && !event.subject.object?.parent ? [event.subject.name] : [];
      }),
    );
    const [name, ...others] = new Set([...names, ...found]);
    const fails = eventsAt(problem.seen[0].simulation, run, site).some(({ type }) => type === "rejected");
    if (name === undefined || others.length || !problem.certain || mayBeDeployed(problem, fails)) return { words };
    return { words, name, edits: editsAt(problem, (each) => each.editor?.setName(name)) };
  }

  #referencesIn({ seen: [{ simulation }] }: InMigration): References {
    const references =
      this.#references.get(simulation) ?? new References(simulation.runs.filter(({ status }) => status !== "edited"));
    this.#references.set(simulation, references);
    return references;
  }

  #companions(problem: InMigration, renaming: Renaming, name: string, own: readonly TextEdit[]): TextEdit[] {
    const kept: TextEdit[] = [];
    for (const edit of this.#referencesIn(problem).rename(renaming, name)) {
      const isRepeat = (other: TextEdit) =>
        overlaps(edit, other) || (edit.file === other.file && edit.start === other.start);
      if (!within(edit, renaming.site) && ![...own, ...kept].some(isRepeat)) kept.push(edit);
    }
    return kept;
  }

  #choose({ seen, peers, place }: InMigration, subject: Subject, { conflicting, bytes }: Circumstances): string {
    const { simulation } = seen[0];
    const chooser = this.#choosers.get(simulation.set.name) ?? new NameChooser(peers, this.templates);
    this.#choosers.set(simulation.set.name, chooser);
    // Two dialects may refuse one name for two reasons, and one new name must mend both.
    const sibling =
      conflicting?.table === subject.table && sameColumns(conflicting.columns, subject.columns)
        ? conflicting
        : undefined;
    const name = this.#given.get(place) ?? chooser.choose(subject, { sibling, bytes });
    this.#given.set(place, name);
    return name;
  }
}

const sentences = (...lines: (string | undefined)[]): string => lines.filter(Boolean).join(" ");

const dumpReminder = ({ set }: Simulation): string | undefined => set.dump && `Then regenerate ${code(set.dump)}.`;

const failsEverywhere = ({ seen, peers }: InMigration): boolean => seen.length === peers.length;

/** A migration that is not new may have run, unless it cannot run on any of the dialects. */
function mayBeDeployed(problem: InMigration, fails: boolean): boolean {
  const { status } = problem.seen[0].run;
  return status === "edited" || (status === "audited" && !(fails && problem.certain && failsEverywhere(problem)));
}

function leaveDeployed(name: string, fails: boolean): string {
  return fails
    ? `${code(name)} would do, but this migration may have run somewhere: keep the name that deployed databases have.`
    : `This migration may be deployed, so leave it as it is, and rename it to ${code(name)} in a new one.`;
}

/** Only the migration's own file is edited, and only where every dialect's reader finds the edit safe. */
function editsAt({ seen }: InMigration, edit: (site: Site) => TextEdit[] | undefined): TextEdit[] | undefined {
  const each = seen.map(({ site, run }) => (site.file === run.migration.file ? edit(site) : undefined));
  return each.every((edits) => edits?.length) ? each[0] : undefined;
}

const onLinesOf = ({ file, start, end }: Site, edit: TextEdit): boolean =>
  edit.file === file && file.lineAt(edit.start) >= file.lineAt(start) && file.lineAt(edit.start) <= file.lineAt(end);

function renamingOf(
  { seen: [{ site, run }] }: InMigration,
  subject: Subject,
  { written, conflicting }: Circumstances,
): Renaming {
  return { subject, written: written ?? subject.name, conflicting, site, run };
}
