import type { Event, Subject } from "../../database/events.js";
import type { Alternative } from "../../migrations/history.js";
import { pairUp } from "../../simulation/pairing.js";
import type { MigrationRun } from "../../simulation/simulation.js";
import type { Site } from "../../source/site.js";
import { surelyFails } from "./events.js";
import { keyOf } from "./keys.js";
import { meets } from "./places.js";
import { code } from "./wording.js";

/** One name that a statement gives, and whether the database accepts it. */
export interface Outcome {
  subject: Subject;
  site: Site;
  fails: boolean;
  /** The statement renames the object, rather than creating it. */
  renamed: boolean;
}

/** One object under two migration versions. A side is absent if that version does not create the object. */
export interface Contrast {
  alternative: Alternative;
  own: Outcome | undefined;
  other: Outcome | undefined;
}

function outcomesIn(events: readonly Event[]): Outcome[] {
  return events.flatMap((event): Outcome[] => {
    const { site } = event;
    if (event.type === "created" || event.type === "renamed") {
      return [{ subject: event.subject, site, fails: false, renamed: event.type === "renamed" }];
    }
    if (event.type !== "rejected" || !("subject" in event.rejection) || event.rejection.reason === "in-use") return [];
    const { subject, renamed } = event.rejection;
    return [{ subject, site, fails: true, renamed: renamed !== undefined }];
  });
}

const placeKey = ({ site, subject }: Pick<Outcome, "site" | "subject">): string =>
  `${site.file.path}\n${site.start}\n${keyOf(subject)}`;

function contrastsIn({ events, alternatives }: MigrationRun): Contrast[] {
  return alternatives.flatMap(({ alternative, events: otherEvents }) => {
    const { pairs, leftOnly, rightOnly } = pairUp(outcomesIn(events), outcomesIn(otherEvents), [placeKey]);
    // A version that stops the migration early says nothing about the names after that point.
    const isComplete = ![...events, ...otherEvents].some(({ type }) => type === "bad-version");
    return [
      ...pairs.map(([own, other]) => ({ alternative, own, other })),
      ...(isComplete ? leftOnly : []).map((own) => ({ alternative, own, other: undefined })),
      ...(isComplete ? rightOnly : []).map((other) => ({ alternative, own: undefined, other })),
    ];
  });
}

/** The indexes and constraints of a new migration that differ under the installed framework version. */
export function differencesFromInstalled(run: MigrationRun): Contrast[] {
  if (run.status !== "added") return [];
  return contrastsIn(run).filter(({ alternative, own, other }) => {
    const subject = (own ?? other)?.subject;
    if (alternative.relation !== "installed" || !subject?.object || !subject.name || subject.object.parent)
      return false;
    if (!own || !other) return subject.kind === "index";
    return own.fails !== other.fails || (own.subject.name !== other.subject.name && subject.naming.form !== "random");
  });
}

/** Whether the statement passes under another version, which may accept the name and reject something else. */
function passesAt(site: Site, alternative: Alternative, { alternatives }: MigrationRun): boolean {
  const events = alternatives.find((each) => each.alternative === alternative)?.events ?? [];
  return !events.some((event) => surelyFails(event) && (event.type === "bad-version" || meets(event.site, site)));
}

/** What another migration version would do with a failing or hashed name. */
export function otherVersionSentence(run: MigrationRun, site: Site, subject: Subject): string | undefined {
  if (subject.naming.by !== "framework") return undefined;
  const contrasts = contrastsIn(run).filter(({ own }) => own && placeKey(own) === placeKey({ site, subject }));
  if (!contrasts.some(({ own }) => own?.fails)) {
    const older = contrasts.find(({ other }) => other && other.subject.name !== subject.name);
    if (!older?.other) return undefined;
    const verdict = older.other.fails ? ", and fail" : "";
    return `${code(older.alternative.label)} would name it ${code(older.other.subject.name)}${verdict}.`;
  }
  const newer = contrasts.filter(({ alternative }) => alternative.relation !== "older");
  const fixing = newer.filter(({ alternative, other }) => other && !other.fails && passesAt(site, alternative, run));
  const best = fixing.find(({ alternative }) => alternative.relation === "newer") ?? fixing[0];
  if (best?.other) {
    const when = best.alternative.changeVersion ? "Under" : "After an upgrade, under";
    return `${when} ${code(best.alternative.label)} it would pass, with the name ${code(best.other.subject.name)}.`;
  }
  const candidates = newer.length ? newer : contrasts;
  const tried = candidates.every(({ other }) => other?.fails) ? candidates.at(-1)?.alternative.label : undefined;
  return tried && `Changing the migration version would not help: it fails under ${code(tried)} too.`;
}
