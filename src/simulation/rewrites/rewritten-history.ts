import type { Database } from "../../database/database.js";
import { isRejection, type Event, type Subject } from "../../database/events.js";
import type { Migration } from "../../migrations/history.js";
import type { Span } from "../../source/site.js";
import type { Baseline } from "../baseline/baseline.js";
import { Causes } from "./causes.js";
import { MANY, type ChangePlan } from "../change-plan.js";
import { compareReplays } from "./compare-replays.js";
import { Replay } from "../replay.js";
import type { SupportEdit } from "./edits.js";
import { findRewrites, type Rewrites } from "./rewrites.js";
import { withoutKnown } from "../signature.js";
import type { Divergence, MigrationRun, Rewrite } from "../simulation.js";

/**
 * A change to merged migrations, replayed twice: on a deployed database, which has run the base's migrations
 * and runs only the new ones, and on a fresh one. Neither replay is reconciled with a dump, so that schema
 * drift is not blamed on the change.
 */
export class RewrittenHistory {
  readonly #rewrites: Rewrites;
  readonly #deployed: Replay;
  readonly #fresh: Replay;
  /** The rewritten migrations' runs, before the change and after it. */
  readonly #deployedRuns = new Map<Migration, MigrationRun>();
  readonly #freshRuns = new Map<Migration, MigrationRun>();
  /** Restored migrations are old, so their failures count like those of untouched files. */
  readonly #restored: ReadonlySet<Migration>;
  readonly #reruns: Divergence[] = [];
  readonly #causes: Causes;

  constructor(
    private readonly plan: ChangePlan,
    private readonly baseline: Baseline,
    supportEdits: readonly SupportEdit[],
  ) {
    const { base, head, commonStart } = plan;
    const { dialect } = baseline.db;
    this.#rewrites = findRewrites(plan, dialect);
    this.#restored = new Set(plan.restored);
    const { of, pruned, upgrade } = this.#rewrites;
    const supportEdit = supportEdits.find(({ isUsed }) => isUsed())?.span;
    const start = () => Object.assign(Replay.start(base, dialect), { isTraced: true });
    const deployed = (this.#deployed = baseline.start ?? start());
    for (const migration of base.migrations.slice(deployed.position, commonStart)) deployed.run(migration);
    // Under another release or other helpers, even an unchanged file may do something else.
    const fresh = (this.#fresh = upgrade || supportEdits.length ? start() : deployed.fork());

    const watch = (replay: Replay, runs: Map<Migration, MigrationRun>, migration: Migration) => {
      const run = replay.review(migration, "edited");
      if (run) runs.set(migration, run);
    };
    const watched = new Set([...of.keys()].map((migration) => plan.merged.get(migration) ?? migration));
    const deleted = new Set(plan.deleted);
    for (const migration of base.migrations.slice(commonStart)) {
      if (!watched.has(migration)) deployed.run(migration);
      else if (!pruned || !deleted.has(migration)) watch(deployed, this.#deployedRuns, migration);
    }
    for (const migration of head.migrations.slice(fresh.position)) {
      if (this.isNew(migration)) deployed.run(migration);
      else if (plan.added.has(migration) || plan.renumbered.has(migration)) this.#rerun(migration);
      if (of.has(migration)) watch(fresh, this.#freshRuns, migration);
      else fresh.run(migration);
    }
    const differences = [...of].map(([migration, rewrite]) => {
      const before = this.#runBefore(migration)?.events ?? [];
      const after = this.#freshRuns.get(migration)?.events ?? [];
      return { rewrite, events: [...withoutKnown(before, after), ...withoutKnown(after, before)] };
    });
    this.#causes = new Causes(this.#rewrites, differences, supportEdit);
  }

  get freshDatabase(): Database {
    return this.#fresh.db;
  }

  /** An added migration that only takes over from deleted ones is not new: its work is deployed. */
  isNew(migration: Migration): boolean {
    return this.plan.added.has(migration) && !this.#rewrites.successors.has(migration);
  }

  /**
   * A change that regenerates many merged migrations is written for databases that have not run the old ones. So a new
   * migration does not surely fail if it passes on a fresh database.
   */
  qualify(run: MigrationRun): MigrationRun {
    if (this.#rewrites.pruned || this.plan.edited.size + this.plan.deleted.length < MANY) return run;
    const onlyDeployed = new Set<Event>(withoutKnown(run.events.filter(isRejection), this.#fresh.trace.faults));
    const uncertainty =
      "it passes on a fresh database, and fails only on one that ran the migrations that this change rewrites";
    return { ...run, events: run.events.map((event) => (onlyDeployed.has(event) ? { ...event, uncertainty } : event)) };
  }

  /** The rewritten migrations, with only what their edits brought. */
  editedRuns(): MigrationRun[] {
    const { of, squash, successors } = this.#rewrites;
    const inherited = this.plan.deleted.flatMap((migration) => this.#deployedRuns.get(migration)?.events ?? []);
    const inheritedFaults = inherited.filter(isFault);
    const isDeployed = (event: Event) => "subject" in event && this.baseline.has(event.subject);
    return [...this.#freshRuns.values()]
      .filter(({ migration }) => !this.isNew(migration))
      .map((run) => {
        if (this.#restored.has(run.migration)) {
          return { ...run, events: run.events.filter(({ type }) => type === "unanalyzed"), rollback: undefined };
        }
        const before = this.#runBefore(run.migration);
        const events = withoutKnown(run.events, before?.events ?? []);
        if (!successors.has(run.migration)) return { ...run, events, rollback: newInRollback(run, before, events) };
        const own =
          of.get(run.migration) === squash
            ? withoutKnown(events.filter(isFault), inheritedFaults)
            : withoutKnown(events, inherited).filter((event) => !isDeployed(event));
        return { ...run, events: own, rollback: undefined };
      });
  }

  divergences(): Divergence[] {
    const { baseline } = this;
    const reviewed = new Set(
      [...this.#freshRuns.values()].flatMap((run) =>
        this.isNew(run.migration) || this.#restored.has(run.migration) ? [] : run.events,
      ),
    );
    const found = compareReplays(this.#deployed, this.#fresh, (subjects) => this.#causes.of(subjects));
    // The names after a squash are beside the point while the tool refuses to run it.
    const isRefused = found.some((each) => each.type === "fails" && each.fault.type === "bad-version");
    return [...this.#reruns, ...found].filter((divergence) => {
      if (isRefused && divergence.type !== "fails" && divergence.cause?.type === "squashed") return false;
      switch (divergence.type) {
        // An edit may bring the migrations into line with what the dump shows to be deployed.
        case "renamed":
          return baseline.mayHave(divergence.deployed) && !this.#isLostInSquash(divergence.cause, divergence.deployed);
        case "appeared":
          return !baseline.has(divergence.fresh) && !this.#causes.isObscured(divergence.cause);
        case "vanished":
          return (
            baseline.has(divergence.deployed) && !this.#rewrites.pruned && !this.#causes.isObscured(divergence.cause)
          );
        // Other rules report a failure in an edited file, but cannot suggest the deployed name.
        case "fails":
          return !reviewed.has(divergence.fault) || divergence.pin !== undefined;
        case "reruns":
          return true;
      }
    });
  }

  /** The first edit in each merged migration whose checksum changes. */
  checksumChanges(): Span[] {
    const { checksum } = this.plan.head.tool;
    if (!checksum) return [];
    return [...this.plan.edited].flatMap((migration) => {
      const rewrite = this.#rewrites.of.get(migration);
      const before = this.#runBefore(migration);
      if (rewrite?.type !== "edited" || !before || migration.isBaseline) return [];
      // No database has applied a migration that failed.
      if (before.events.some((event) => isRejection(event) && !event.uncertainty && !event.conditional)) return [];
      return checksum.contentOf(before.migration.file) === checksum.contentOf(migration.file) ? [] : [rewrite.span];
    });
  }

  #runBefore(migration: Migration): MigrationRun | undefined {
    return this.#deployedRuns.get(this.plan.merged.get(migration) ?? migration);
  }

  #rerun(migration: Migration): void {
    const cause = this.#rewrites.of.get(migration);
    if (cause?.type === "squashed") return;
    const { db } = this.#deployed;
    const events = db.log.dryRun(() => migration.up(db));
    const fault = events.filter(isRejection).find(({ uncertainty, conditional }) => !uncertainty && !conditional);
    if (!fault) {
      // A migration that drops and recreates tables is not meant for a database in use.
      const isHarmful = (event: Event) => isRejection(event) || (event.type === "dropped" && !event.subject.object);
      if (!events.some(isHarmful)) this.#deployed.run(migration);
    } else if (!this.#fixesRepeatedVersion(migration)) {
      this.#reruns.push({ type: "reruns", fault, cause });
    }
  }

  /** A base that repeats a version cannot have been deployed. */
  #fixesRepeatedVersion(migration: Migration): boolean {
    const before = this.plan.merged.get(migration);
    return this.plan.base.migrations.some((other) => other !== before && other.version === before?.version);
  }

  /** A squash is made from the dump, so it cannot keep a name that the dump leaves out. */
  #isLostInSquash(cause: Rewrite | undefined, { object }: Subject): boolean {
    return cause?.type === "squashed" && !!object && !!this.plan.head.dump?.omitsName(object.parent ?? object);
  }
}

const isFault = ({ type }: Event) => type === "rejected" || type === "bad-version" || type === "unanalyzed";

/** An edit that changes `up` is responsible for the whole rollback. Any other edit only for the statements that it wrote. */
function newInRollback(
  { rollback }: MigrationRun,
  before: MigrationRun | undefined,
  brought: readonly Event[],
): Event[] | undefined {
  if (!rollback || !before) return rollback;
  const events = withoutKnown(rollback, [...(before.rollback ?? []), ...before.events.filter(isRejection)]);
  if (brought.some(({ type }) => type === "created" || type === "dropped" || type === "renamed")) return events;
  const { text } = before.migration.downFile ?? before.migration.file;
  return events.filter(({ site }) => !text.includes(site.file.text.slice(site.start, site.end)));
}
