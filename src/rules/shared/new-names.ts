import type { Rejection, Subject } from "../../database/events.js";
import { isAttachmentKind, type Kind, type SchemaObject } from "../../database/model.js";
import type { Migration } from "../../migrations/history.js";
import type { MigrationRun, Simulation } from "../../simulation/simulation.js";
import { keyOf } from "./keys.js";
import type { Violation } from "./rule.js";

/** An index or constraint that got its name in the change, and still exists after it. */
export interface NewName extends Violation {
  /** The object when it got the name. */
  subject: Subject;
  /** The object after the change. */
  object: SchemaObject;
  renamed: Rejection["renamed"];
  run: MigrationRun;
}

/** Cached, because several rules ask for the new names. */
const known = new WeakMap<Simulation, readonly NewName[]>();

export function newNames(simulation: Simulation): readonly NewName[] {
  let names = known.get(simulation);
  if (!names) known.set(simulation, (names = findNewNames(simulation)));
  return names;
}

function findNewNames({ runs, database }: Simulation): NewName[] {
  const latest = new Map<SchemaObject, NewName>();
  for (const run of runs) {
    for (const event of run.events) {
      if (event.type !== "created" && event.type !== "renamed") continue;
      const { subject, site, conditional } = event;
      const { object } = subject;
      if (!object || isAttachmentKind(object.kind)) continue;
      const renamed = event.type === "renamed" ? { from: event.from, cause: event.cause } : undefined;
      // An unknown condition makes the existence of the object uncertain, but not its name.
      const uncertainty = conditional ? undefined : event.uncertainty;
      latest.set(object, { subject, object, renamed, run, site, key: keyOf(subject), uncertainty });
    }
  }
  return [...latest.values()].filter(({ object }) => database.catalog.has(object));
}

/** False for objects that a server creates implicitly, whose name the author cannot set. */
export function isNameable({ subject, object, site }: NewName): boolean {
  if (object.parent || subject.kind === "sequence") return false;
  if (subject.naming.by === "author") return true;
  if (subject.kind === "not_null") return false;
  if (subject.kind !== "primary_key" && subject.kind !== "default") return true;
  return subject.name !== "" && site.editor?.setName(subject.name) !== undefined;
}

const LISTED: readonly Kind[] = ["index", "primary_key", "unique", "foreign_key", "check", "exclusion"];

/** The indexes and constraints that a migration leaves behind. */
export const createdBy = (migration: Migration, simulation: Simulation): Subject[] =>
  newNames(simulation).flatMap(({ run, subject }) =>
    run.migration === migration && subject.name && LISTED.includes(subject.kind) ? subject : [],
  );
