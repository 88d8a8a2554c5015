import type { Event, EventOf, Rejection, Subject } from "../../database/events.js";
import type { MigrationRun, Simulation } from "../../simulation/simulation.js";
import type { Site } from "../../source/site.js";
import { meets } from "./places.js";
import type { Violation } from "./rule.js";

/** The events of the files under review, without their rollbacks'. */
export const allEvents = ({ faults, runs }: Simulation): Event[] => [
  ...faults,
  ...runs.flatMap(({ events }) => events),
];

/** The events of one type in `up`, with the migration that caused each. */
export function* eventsOf<Type extends Event["type"]>(
  simulation: Simulation,
  type: Type,
): Generator<EventOf<Type> & { run: MigrationRun }> {
  const fits = (event: Event): event is EventOf<Type> => event.type === type;
  for (const run of simulation.runs) for (const event of run.events) if (fits(event)) yield { ...event, run };
}

/** What one statement of a migration did on the given dialect. `run` may come from another dialect's simulation. */
export function eventsAt({ runs }: Simulation, { migration }: MigrationRun, site: Site): Event[] {
  const run = runs.find((each) => each.migration.file === migration.file);
  return run?.events.filter((event) => meets(event.site, site)) ?? [];
}

/** The rejections with one reason, and the migration that caused each. */
export function* rejectionsOf<Reason extends Rejection["reason"]>(
  simulation: Simulation,
  reason: Reason,
): Generator<RejectionOf<Reason> & Omit<Violation, "key">> {
  const fits = (rejection: Rejection): rejection is Extract<Rejection, { reason: Reason }> =>
    rejection.reason === reason;
  for (const { rejection, site, uncertainty, conditional, run } of eventsOf(simulation, "rejected")) {
    if (fits(rejection)) yield { ...rejection, site, uncertainty, conditional, run };
  }
}

export type RejectionOf<Reason> = Extract<Rejection, { reason: Reason }> & { run: MigrationRun };

export const surelyFails = (event: Event): boolean =>
  event.type === "bad-version" ||
  (event.type === "ignored-option" && event.raises === true) ||
  (event.type === "rejected" && !event.uncertainty);

/** Whether an audit is looking at an object that a later migration dropped or renamed. */
export function isHistoric({ name, kind, object }: Subject, run: MigrationRun, { database }: Simulation): boolean {
  if (run.status !== "audited") return false;
  if (object) return !database.catalog.has(object) || object.name !== name;
  return ![...database.catalog.named(name)].some((named) => named.kind === kind);
}
