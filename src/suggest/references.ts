import { addTo } from "../support/collections.js";
import type { Event, Subject } from "../database/events.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { lastLine, type Site, type Span, type TextEdit } from "../source/site.js";
import { sameColumns } from "./sameness.js";
import { allOf } from "./statements.js";

/** An object that a fix renames or removes. */
export interface Renaming {
  subject: Subject;
  /** The name as written, before any truncation. */
  written: string;
  /** Another object with the same name. */
  conflicting: Subject | undefined;
  site: Site;
  run: MigrationRun;
}

/** An event that looked an object up. */
interface Use {
  event: Event;
  target: Subject;
  run: MigrationRun;
  isDown: boolean;
}

const WORD = /[\p{L}\p{N}_$]+/gu;

export const within = (inner: Span, outer: Span): boolean =>
  inner.file === outer.file && inner.start >= outer.start && inner.end <= outer.end;

const originOf = ({ site }: Subject): string => `${site.file.path}\n${site.start}`;

/** An index of where migrations and their rollbacks refer to objects. */
export class References {
  readonly #order = new Map<MigrationRun, number>();
  /** Keyed by catalog entry and also by source position, because a rejected object gets a new entry on each run. */
  readonly #uses = new Map<unknown, Use[]>();
  readonly #madeOrDropped = new Map<string, { subject: Subject; site: Site }[]>();
  readonly #words = new Map<string, (Span & { run: MigrationRun })[]>();

  constructor(runs: readonly MigrationRun[]) {
    for (const run of runs) {
      this.#order.set(run, this.#order.size);
      for (const event of run.events) this.#add(event, run, false);
      for (const event of run.rollback ?? []) this.#add(event, run, true);
      const { file: upFile, downFile } = run.migration;
      for (const file of downFile ? [upFile, downFile] : [upFile]) {
        for (const { 0: word, index: start } of file.text.matchAll(WORD)) {
          addTo(this.#words, word, { file, start, end: start + word.length, run });
        }
      }
    }
  }

  /** The edits that make the rest of the change use the object's new name. Undefined if one is not safe. */
  rename(renaming: Renaming, name: string): TextEdit[] | undefined {
    const { subject, written, conflicting, site, run } = renaming;
    const oldNames = [...new Set([written, subject.name])];
    const occurrences = oldNames.flatMap((old) => this.#occurrences(old, run));
    const respelled = (spans: Span[]) => spans.map(({ file, start, end }) => ({ file, start, end, text: name }));
    const each = this.lookups(renaming).map((event) => {
      const spelled = occurrences.filter((occurrence) => within(occurrence, event.site));
      if (spelled.length || event.type === "renamed" || event.type === "rejected") return respelled(spelled);
      // A lookup by columns needs a name only if the framework derives one, or the conflicting object matches too.
      const isByName =
        event.site.editor?.derivesName === true || (event.type === "mentioned" && event.lookup.name !== undefined);
      if (isByName) return event.site.editor?.setName(name);
      return (conflicting?.table === subject.table && event.site.editor?.setName(name)) || [];
    });
    const edits = allOf(...each);
    if (!edits) return undefined;

    // Existence checks, `COMMENT ON` and the like cause no event, so they are found by text search.
    if (conflicting || !/[_\d]/.test(written)) {
      const restOfLine = { file: site.file, start: site.end, end: site.file.lineStart(lastLine(site) + 1) };
      const statementEnd = site.file.text.slice(restOfLine.start, restOfLine.end).indexOf(";");
      const guard = statementEnd < 0 ? restOfLine : { ...restOfLine, end: site.end + statementEnd };
      return [...edits, ...respelled(occurrences.filter((occurrence) => within(occurrence, guard)))];
    }
    const matches = oldNames
      .flatMap((old) => this.#madeOrDropped.get(old) ?? [])
      .filter((other) => other.subject.object !== subject.object && !within(other.site, site));
    const isOwn = (occurrence: Span) => !matches.some((other) => within(occurrence, other.site));
    return [...edits, ...respelled(occurrences.filter(isOwn))];
  }

  /** The statements, later in the change or in a rollback, that look the object up. */
  lookups({ subject, conflicting, site, run }: Renaming): Event[] {
    const usesOf = (key: unknown) => this.#uses.get(key) ?? [];
    const uses = new Set([
      ...usesOf(subject.object),
      ...usesOf(originOf({ ...subject, site })).filter(({ target }) => sameColumns(target.columns, subject.columns)),
    ]);
    // The rollback means to drop the new object, but finds the older conflicting object under that name.
    if (conflicting?.object && conflicting.site.file !== site.file) {
      for (const use of usesOf(conflicting.object)) if (use.isDown && use.run === run) uses.add(use);
    }
    const isLater = (use: Use) =>
      use.run === run ? use.isDown || use.event.site.start >= site.end : this.#isFrom(run, use.run);
    return [...uses].filter((use) => isLater(use) && isWrittenOut(use)).map(({ event }) => event);
  }

  #add(event: Event, run: MigrationRun, isDown: boolean): void {
    if (event.type === "created" || event.type === "dropped") addTo(this.#madeOrDropped, event.subject.name, event);
    const target = targetOf(event);
    if (!target?.object) return;
    const use = { event, target, run, isDown };
    for (const key of [target.object, originOf(target)]) addTo(this.#uses, key, use);
  }

  #isFrom(first: MigrationRun, run: MigrationRun): boolean {
    return (this.#order.get(run) ?? -1) >= (this.#order.get(first) ?? Infinity);
  }

  /** Whole occurrences of a name, in one migration and those after it. */
  #occurrences(name: string, first: MigrationRun): Span[] {
    const [word] = name.matchAll(WORD);
    if (!word) return [];
    const found = (this.#words.get(word[0]) ?? []).filter(({ run }) => this.#isFrom(first, run));
    if (word[0] === name) return found;
    return found
      .map(({ file, start }) => ({ file, start: start - word.index, end: start - word.index + name.length }))
      .filter(({ file, start, end }) => file.text.startsWith(name, start) && !/\w/.test(file.text.charAt(end)));
  }
}

/** The same as `References.rename`, for a single search of the object's own migration and those after it. */
export function renameReferences(
  { runs, ...renaming }: Omit<Renaming, "run"> & { runs: readonly MigrationRun[] },
  name: string,
): TextEdit[] | undefined {
  const [run] = runs;
  return run ? new References(runs).rename({ ...renaming, run }, name) : [];
}

function targetOf(event: Event): Subject | undefined {
  if (event.type === "mentioned" || event.type === "dropped") return event.subject;
  const rename = event.type === "renamed" ? event : event.type === "rejected" ? event.rejection.renamed : undefined;
  return rename?.cause ? undefined : rename?.from;
}

/** False for implicit drops: along with the table, or by an automatic rollback. */
function isWrittenOut({ event: { site }, run: { events, rollback = [] }, isDown }: Use): boolean {
  if (isDown && events.some((each) => within(site, each.site))) return false;
  const dropsTable = (each: Event) => each.type === "dropped" && !each.subject.object && within(site, each.site);
  return !(isDown ? rollback : events).some(dropsTable);
}
