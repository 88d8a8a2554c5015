import { isRejection, type Event, type Rejection, type Subject } from "../database/events.js";
import type { MigrationRun } from "../simulation/simulation.js";
import type { Site, Step } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import type { Fix } from "../suggest/fix.js";
import { meantBy } from "../suggest/meant.js";
import { sameColumns } from "../suggest/sameness.js";
import { insertBefore } from "../suggest/statements.js";
import { hasSuggestedNames, type Advisor } from "./shared/advisor.js";
import { surelyFails } from "./shared/events.js";
import { keepKeyIndexed } from "./shared/key-index.js";
import { rejectionClause } from "./shared/rejection-wording.js";
import { rejectionKey } from "./shared/keys.js";
import { adviseOnCause } from "./shared/miss-causes.js";
import { NAME_DIFFERS } from "./shared/missing.js";
import type { Advice, DraftFinding, Rule } from "./shared/rule.js";
import { asCode, code, describe, placeOf } from "./shared/wording.js";

interface RollbackFailure {
  rejection: Rejection;
  run: MigrationRun;
  /** The object that the statement is meant to remove or restore. */
  meant: Subject | undefined;
}

const WRITE_DOWN = "Write separate `up` and `down` methods.";

export const rollbackFails: Rule<RollbackFailure> = {
  name: "rollback-fails",
  level: "warning",
  summary: "The migration runs, but rolling it back fails.",

  *find({ runs, set, dialect }, { peers }) {
    for (const [at, run] of runs.entries()) {
      // An old rollback matters only on a database that is known to be deployed.
      const failsOnAll = () => peers.every((peer) => peer.runs[at]?.rollback?.some(isRejection));
      const mayNotMatter =
        set.testsOnly?.includes(dialect.id) === true || (set.dialectsGuessed === true && !failsOnAll());
      if (run.status === "audited" && mayNotMatter) continue;
      if (run.events.some(surelyFails)) continue;
      for (const event of run.rollback ?? []) {
        if (event.type !== "rejected" || event.uncertainty || event.conditional) continue;
        const { rejection, site } = event;
        yield {
          site,
          note: rejection.note,
          key: `down ${rejectionKey(rejection)}`,
          rejection,
          run,
          meant: meantInRollback(rejection, run),
        };
      }
    }
  },

  advise(draft, advisor) {
    const { rejection, run, meant, site, simulation } = draft.violations[0];
    const obstacle = "lookup" in rejection ? rejection.lookup.obstacle : undefined;
    if (obstacle) {
      const { why, remedy, edits } = obstacle;
      const isSafe = !sharedWithUp(site, run).length && edits?.every(({ file }) => isOwnFile(file, run));
      return {
        lines: [`Rolling this migration back fails on ${draft.dialects}.`, why],
        fix: { words: remedy, edits: isSafe ? edits : undefined },
      };
    }
    const consequence = `Rolling this migration back fails on ${draft.dialects}: ${rejectionClause(rejection)}.`;
    if (rejection.reason === "in-use") return adviseKeyIndex(rejection, consequence, draft, advisor);
    const miss = rejection.reason === "not-found" ? adviseOnCause({ ...rejection, site, simulation }) : undefined;
    if (miss) {
      const edits = meant && miss.fix?.name === meant.name ? useRealName(draft, meant).edits : undefined;
      return { ...miss, lines: [consequence, ...miss.lines], fix: miss.fix && { ...miss.fix, edits } };
    }
    const written = "lookup" in rejection ? rejection.lookup.name : undefined;
    const truncation = run.events.find((event) => event.type === "truncated" && event.written === written);
    if (truncation?.type === "truncated") {
      const cause = `${simulation.dialect.title} truncates the name to ${code(truncation.subject.name)}, and the rollback looks for the full name.`;
      return {
        lines: [consequence, cause],
        fix: { words: `Use a name of at most ${truncation.limit.length} ${truncation.limit.unit}.` },
      };
    }
    if (!meant)
      return {
        lines: [consequence, generalCause(rejection, run)],
        fix: { words: generalRemedy(rejection, sharedWithUp(site, run).length > 0) },
      };
    const cause =
      "lookup" in rejection
        ? `The ${rejection.reason === "ambiguous" ? "one that this migration creates" : describe(meant)} is named ${code(meant.name)}.`
        : `The migration removes ${code(meant.name)}, and the rollback does not restore it under that name.`;
    return { lines: [consequence, cause], fix: useRealName(draft, meant) };
  },
};

/** The usual cause is that the new index made the server drop the one that it had created for the foreign key. */
function adviseKeyIndex(
  rejection: Extract<Rejection, { reason: "in-use" }>,
  consequence: string,
  draft: DraftFinding<RollbackFailure>,
  advisor: Advisor,
): Advice {
  const { run, site } = draft.violations[0];
  const { subject, foreignKey, column } = rejection;
  const isAutomatic = sharedWithUp(site, run).length > 0;
  const isNewKey = run.events.some((event) => event.type === "created" && event.subject.object === foreignKey.object);
  const implicit = run.events
    .flatMap((event) => (event.type === "dropped" ? [event.subject] : []))
    .find(({ object }) => object?.parent && object.parent === foreignKey.object);
  const cause =
    implicit &&
    `The server dropped the foreign key's own index, ${code(implicit.name)}, when this migration created one that covers it.`;
  const related = [{ span: foreignKey.site, label: "The foreign key is created here" }];
  const advice = (fix: Fix): Advice => ({ lines: [consequence, cause], fix, related });
  if (isAutomatic && isNewKey && column === undefined) {
    return advice({
      words: "Create the index before the foreign key, so that the rollback drops the foreign key first.",
    });
  }
  if (implicit && !isNewKey && column === undefined) {
    const step: Step = {
      type: "add-index",
      table: subject.table ?? "",
      name: implicit.name,
      columns: implicit.columns,
    };
    if (isAutomatic)
      return advice({ words: `${WRITE_DOWN} In \`down\`, first restore that index${asCode(site, step)}.` });
    // Other databases never had that index, and a drop by columns must not match two.
    const isSafe = draft.violations.length === draft.peers.length && !sameColumns(subject.columns, implicit.columns);
    return advice({
      words: `Restore that index first${asCode(site, step)}.`,
      edits: isSafe ? insertBefore(site, step) : undefined,
    });
  }
  const { words } = keepKeyIndexed(rejection, site, run.rollback ?? [], draft, advisor);
  return advice({
    words: isAutomatic ? `${WRITE_DOWN} In \`down\`, keep an index on the foreign key's columns at every step.` : words,
  });
}

function meantInRollback(rejection: Rejection, { events }: MigrationRun): Subject | undefined {
  const subjects = (type: "created" | "dropped") =>
    events.flatMap((event) => (event.type === type ? [event.subject] : []));
  if (rejection.reason === "not-found") return meantBy(rejection.lookup, rejection.candidates);
  if (rejection.reason === "ambiguous") {
    const made = new Set(subjects("created").map(({ object }) => object));
    return onlyOne(rejection.matches.filter(({ object }) => made.has(object)));
  }
  if (rejection.reason === "in-use" || !hasSuggestedNames(rejection.subject)) return undefined;
  const { kind, table, columns, name } = rejection.subject;
  const isRemoved = (each: Subject) => each.kind === kind && each.table === table && sameColumns(each.columns, columns);
  const removed = rejection.renamed ? undefined : onlyOne(subjects("dropped").filter(isRemoved));
  return removed?.name && removed.name !== name ? removed : undefined;
}

const onlyOne = (subjects: readonly Subject[]): Subject | undefined =>
  subjects.length === 1 ? subjects[0] : undefined;

function useRealName({ violations, peers }: DraftFinding<RollbackFailure>, { name, columns }: Subject): Fix {
  const { site, run, rejection } = violations[0];
  const words = `Pass the name ${code(name)} in this statement.`;
  if (violations.some(({ meant }) => meant?.name !== name)) return { words: NAME_DIFFERS };
  const asked = "lookup" in rejection ? rejection.lookup.columns : undefined;
  if (asked?.length && !sameColumns(asked, columns)) return { words: "Pass only that name, without the columns." };
  // The statement runs in both directions, so another name in it would break the migration itself.
  if (!keepsUp(site, run, name)) return { words: generalRemedy(rejection, true) };
  const isSafe = isOwnFile(site.file, run) && violations.length === peers.length;
  return { words, name, edits: isSafe ? site.editor?.setName(name) : undefined };
}

/** The `up` events of a statement. There are some only if the framework reverses that statement automatically. */
const sharedWithUp = (site: Site, { events }: MigrationRun): Event[] =>
  events.filter((event) => event.site.file === site.file && event.site.start === site.start);

const isOwnFile = (file: SourceFile, { migration }: MigrationRun): boolean =>
  file === migration.file || file === migration.downFile;

const keepsUp = (site: Site, run: MigrationRun, name: string): boolean =>
  sharedWithUp(site, run).every(
    (event) => (event.type === "created" || event.type === "dropped") && event.subject.name === name,
  );

function generalCause(rejection: Rejection, { events }: MigrationRun): string | undefined {
  if (rejection.reason === "collision") {
    return `It comes from ${placeOf(rejection.existing.site)}, and still exists at this point.`;
  }
  if (rejection.reason !== "not-found") return undefined;
  const created = new Set(events.flatMap((event) => (event.type === "created" && event.subject.object) || []));
  const left = onlyOne(rejection.candidates.filter(({ object, name }) => object && name && created.has(object)));
  return left && `What this migration creates is the ${describe(left)}, ${code(left.name)}, at ${placeOf(left.site)}.`;
}

function generalRemedy(rejection: Rejection, isDerived: boolean): string {
  if (isDerived) return `The automatic rollback of this statement does not work. ${WRITE_DOWN}`;
  if (rejection.reason === "collision") return "Remove it earlier in the rollback, or delete this statement.";
  if (rejection.reason === "not-found")
    return "Make the rollback undo exactly what the migration does, in reverse order.";
  if (rejection.reason === "ambiguous") return "Pass the name of the one that the rollback should remove.";
  return "Use the name that it had before this migration.";
}
