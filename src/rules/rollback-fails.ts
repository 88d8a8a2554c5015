import type { Event, Rejection, Subject } from "../database/events.js";
import type { MigrationRun } from "../simulation/simulation.js";
import type { Site } from "../source/site.js";
import type { Fix } from "../suggest/fix.js";
import { meantBy } from "../suggest/meant.js";
import { sameColumns } from "../suggest/sameness.js";
import { faultClause } from "./shared/fault-wording.js";
import { faultKey } from "./shared/keys.js";
import type { Problem, Rule } from "./shared/rule.js";
import { code, describe, nounOf, placeOf } from "./shared/wording.js";

interface Stumble {
  rejection: Rejection;
  run: MigrationRun;
  /** The object that the statement is there to take away or to bring back. */
  meant: Subject | undefined;
}

const isSureFault = (event: Event): boolean =>
  event.type === "bad-version" ||
  (event.type === "ignored-option" && event.raises === true) ||
  (event.type === "rejected" && !event.uncertainty);

export const rollbackFails: Rule<Stumble> = {
  name: "rollback-fails",
  level: "warning",

  *find({ runs }) {
    for (const run of runs) {
      if (run.events.some(isSureFault)) continue;
      for (const event of run.rollback ?? []) {
        if (event.type !== "rejected" || event.uncertainty || event.conditional) continue;
        const { rejection, site } = event;
        yield { site, key: `down ${faultKey(rejection)}`, rejection, run, meant: meantInRollback(rejection, run) };
      }
    }
  },

  advise(problem) {
    const { rejection, run, meant, site, simulation } = problem.seen[0];
    const obstacle = "lookup" in rejection ? rejection.lookup.obstacle : undefined;
    if (obstacle) {
      return {
        lines: [`Rolling this migration back fails on ${problem.dialects}.`, obstacle.why],
        fix: { words: obstacle.remedy },
      };
    }
    const consequence = `Rolling this migration back fails on ${problem.dialects}: ${faultClause(rejection)}.`;
    const written = "lookup" in rejection ? rejection.lookup.name : undefined;
    const cut = run.events.find((event) => event.type === "truncated" && event.written === written);
    if (cut?.type === "truncated") {
      const cause = `${simulation.dialect.title} cuts the name to ${code(cut.subject.name)}, and the way down asks for the whole.`;
      return {
        lines: [consequence, cause],
        fix: { words: `A name of at most ${cut.limit.length} ${cut.limit.unit} mends it.` },
      };
    }
    if (!meant)
      return {
        lines: [consequence, ...findConflict(rejection)],
        fix: { words: generalRemedy(rejection, sharedWithUp(site, run).length > 0) },
      };
    const cause =
      "lookup" in rejection
        ? `The ${rejection.reason === "ambiguous" ? "one that the way up makes" : describe(meant)} is called ${code(meant.name)}.`
        : `The way up removes ${code(meant.name)}, and the way down does not bring it back under that name.`;
    return { lines: [consequence, cause], fix: useRealName(problem, meant) };
  },
};

function meantInRollback(rejection: Rejection, { events }: MigrationRun): Subject | undefined {
  const subjects = (type: "created" | "dropped") =>
    events.flatMap((event) => (event.type === type ? [event.subject] : []));
  if (rejection.reason === "not-found") return meantBy(rejection.lookup, rejection.candidates);
  if (rejection.reason === "ambiguous") {
    const made = new Set(subjects("created").map(({ object }) => object));
    return onlyOne(rejection.matches.filter(({ object }) => made.has(object)));
  }
  const { kind, table, columns, name } = rejection.subject;
  const isRemoved = (each: Subject) => each.kind === kind && each.table === table && sameColumns(each.columns, columns);
  const removed = rejection.renamed ? undefined : onlyOne(subjects("dropped").filter(isRemoved));
  return removed?.name && removed.name !== name ? removed : undefined;
}

const onlyOne = (subjects: readonly Subject[]): Subject | undefined =>
  subjects.length === 1 ? subjects[0] : undefined;

function useRealName({ seen, peers }: Problem<Stumble>, { name, kind, columns }: Subject): Fix {
  const { site, run, rejection } = seen[0];
  const words = `Give the name ${code(name)} in this statement.`;
  if (seen.some(({ meant }) => meant?.name !== name))
    return { words: `Each database has its own name for the ${nounOf(kind)}, so ask each for that.` };
  const asked = "lookup" in rejection ? rejection.lookup.columns : undefined;
  if (asked?.length && !sameColumns(asked, columns)) return { words: "Ask for it by that name alone." };
  const isOwnFile = [run.migration.file, run.migration.downFile].includes(site.file);
  const isSafe = isOwnFile && seen.length === peers.length && keepsUp(site, run, name);
  return { words, name, edits: isSafe ? site.editor?.setName(name) : undefined };
}

/** Where the framework derives the way down, one statement serves both ways. */
const sharedWithUp = (site: Site, { events }: MigrationRun): Event[] =>
  events.filter((event) => event.site.file === site.file && event.site.start === site.start);

const keepsUp = (site: Site, run: MigrationRun, name: string): boolean =>
  sharedWithUp(site, run).every(
    (event) => (event.type === "created" || event.type === "dropped") && event.subject.name === name,
  );

function findConflict(rejection: Rejection): string[] {
  if (rejection.reason !== "collision") return [];
  return [`That one is from ${placeOf(rejection.existing.site)}, and is still there at this point.`];
}

function generalRemedy(rejection: Rejection, isDerived: boolean): string {
  if (isDerived) return "The way down that is derived from this statement does not work, so write it out.";
  if (rejection.reason === "collision") return "On the way down, remove that one first, or leave this statement out.";
  if (rejection.reason === "not-found")
    return "Make the way down undo just what the way up does, in the reverse order.";
  if (rejection.reason === "ambiguous") return "Say by name which one the way down removes.";
  return "Give it the name that the database had before this migration.";
}
