import type { Subject } from "../database/events.js";
import type { PendingConflict } from "../simulation/other-branches.js";
import type { MigrationRun } from "../simulation/simulation.js";
import { firstLine } from "../source/site.js";
import { differs, doesAllOf } from "../suggest/sameness.js";
import { groupBy, type Group } from "../support/collections.js";
import { listOf } from "../support/prose.js";
import type { Advisor } from "./shared/advisor.js";
import { eventsAt } from "./shared/events.js";
import { keyOf, rejectionKey } from "./shared/keys.js";
import { rejectionClause } from "./shared/rejection-wording.js";
import { renumbering } from "./shared/rewrite-wording.js";
import type { Advice, DraftFinding, Rule } from "./shared/rule.js";
import { code, describe, nounOf, placeOf } from "./shared/wording.js";

interface Detail {
  /** The same conflict, with each branch that has it. */
  conflicts: Group<PendingConflict>;
  run: MigrationRun;
}

type Of<Type> = Extract<PendingConflict, { type: Type }>;

const MOST_BRANCHES = 3;

export const pendingConflict: Rule<Detail> = {
  name: "pending-conflict",
  level: "warning",
  summary: "The change passes alone, and fails or is skipped once another open pull request is merged.",

  *find({ otherBranches, runs }) {
    const harmful = otherBranches.conflicts.filter(isHarmful);
    const idOf = (conflict: PendingConflict) => [conflict.site.file.path, firstLine(conflict.site), keyFor(conflict)];
    for (const conflicts of groupBy(harmful, (conflict) => idOf(conflict).join("\n")).values()) {
      const [first] = conflicts;
      const run = runs.find(({ migration }) => migration.file.path === first.site.file.path);
      const uncertainty = first.type === "statement" ? first.event.uncertainty : undefined;
      if (run) yield { conflicts, run, site: first.site, key: keyFor(first), uncertainty };
    }
  },

  advise(draft, advisor) {
    const { conflicts } = draft.violations[0];
    const [first] = conflicts;
    const branches = [...new Set(conflicts.map(({ branch }) => branch))];
    const others = branches.slice(1).map(({ label }) => label);
    const { lines, fix } = first.type === "statement" ? onStatement(first, draft, advisor) : onVersion(first, draft);
    return {
      lines: [...lines, others.length ? `The same holds for ${listOf(others, MOST_BRANCHES)}.` : undefined],
      fix,
      links: branches.slice(0, MOST_BRANCHES + 2).flatMap(({ label, url }) => (url ? { label, url } : [])),
    };
  },
};

/** `IF NOT EXISTS` does no harm where both branches create the same thing. */
function isHarmful(conflict: PendingConflict): boolean {
  if (conflict.type !== "statement" || conflict.event.type !== "skipped") return true;
  const { subject, existing } = conflict.event;
  return subject.object ? differs(existing, subject) : subject.kind !== existing.kind;
}

const causeOf = ({ event }: Of<"statement">) => (event.type === "rejected" ? event.rejection : event);

function keyFor(conflict: PendingConflict): string {
  if (conflict.type !== "statement") return `pending ${conflict.type}`;
  const cause = causeOf(conflict);
  if (!("existing" in cause)) return `pending ${rejectionKey(cause)}`;
  return `pending ${keyOf(conflict.isTheirs ? cause.existing : cause.subject)}`;
}

function onStatement(conflict: Of<"statement">, draft: DraftFinding<Detail>, advisor: Advisor): Advice {
  const { branch, event, isTheirs } = conflict;
  const cause = causeOf(conflict);
  const migration = isTheirs ? `its migration ${placeOf(event.site)}` : "this migration";
  const clause =
    event.type === "rejected"
      ? `fails on ${draft.dialects}: ${rejectionClause(event.rejection)}`
      : `skips the ${describe(event.subject)} on ${draft.dialects}: the name ${code(event.existing.name)} is taken`;
  const consequence = `Once ${branch.label} is merged too, ${migration} ${clause}.`;
  const agree = { words: "Agree on which to merge first, and update the other one after that." };
  if (!("existing" in cause)) {
    const why = isTheirs
      ? "This statement changes what that migration"
      : "The other branch changes what this statement";
    return { lines: [consequence, `Each passes alone. ${why} relies on.`], fix: agree };
  }
  const ours = isTheirs ? cause.existing : cause.subject;
  const theirs = isTheirs ? cause.subject : cause.existing;
  const lines = [
    consequence,
    `Each passes alone. The other branch creates the ${describe(theirs)} at ${placeOf(theirs.site)}.`,
  ];
  if (doesAllOf(theirs, ours) || (!ours.object && ours.kind === theirs.kind))
    return { lines, fix: { words: `Both create the same ${nounOf(ours.kind)}, so keep it in only one of them.` } };
  const own = ownSubject(draft, ours);
  return { lines, fix: own ? advisor.newName(draft, own, { conflicting: theirs }) : agree };
}

/** The object as the change alone creates it, since later mentions of the name are traced from that. */
function ownSubject(
  { violations: [{ simulation, run, site }] }: DraftFinding<Detail>,
  like: Subject,
): Subject | undefined {
  const subjects = eventsAt(simulation, run, site).flatMap((event) => (event.type === "created" ? event.subject : []));
  return subjects.find((subject) => keyOf(subject) === keyOf(like));
}

function onVersion(conflict: Of<"version" | "order">, { violations: [{ simulation }] }: DraftFinding<Detail>): Advice {
  const { branch, migration } = conflict;
  const { tool, runs } = simulation;
  const offset =
    runs.filter(({ status }) => status === "added").findIndex((run) => run.migration.file === migration.file) + 1;
  const renumber = renumbering(simulation, migration, offset);
  if (conflict.type === "version") {
    const { problem, remedy, other } = conflict.event;
    const isNumber = simulation.otherBranches.migrations.some(
      ({ file, version }) => file.path === other?.file.path && version === migration.version,
    );
    return {
      lines: [
        `Once ${branch.label} is merged too, this migration clashes with its ${code(other?.file.path ?? "")}.`,
        `Each passes alone. ${problem}`,
      ],
      fix: { words: isNumber ? renumber : remedy },
    };
  }
  const effect = tool.outOfOrder?.effect === "skips" ? "never runs this migration" : "refuses to run this migration";
  return {
    lines: [
      `If ${branch.label} is deployed first, ${tool.title} ${effect} on a deployed database.`,
      `It sorts before that branch's ${code(conflict.newest.file.path)}.`,
    ],
    fix: { words: `Merge this change first, or else give it a later version. ${renumber}` },
  };
}
