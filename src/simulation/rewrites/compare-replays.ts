import type { Rejection, Subject } from "../../database/events.js";
import type { Kind } from "../../database/model.js";
import { pairUp } from "../pairing.js";
import type { Replay } from "../replay.js";
import { definitionKey, fits, nameKey, withoutKnown } from "../signature.js";
import type { Divergence, Rewrite } from "../simulation.js";

type CauseFinder = (subjects: readonly Subject[]) => Rewrite | undefined;

/** The other kinds come and go with a column or a table, which are not this tool's concern. */
const STANDALONE: readonly Kind[] = ["index", "unique", "foreign_key", "check", "exclusion"];

/** Each difference between the fresh and the deployed database. The consequences of a failure are not listed again. */
export function compareReplays(deployed: Replay, fresh: Replay, causeOf: CauseFinder): Divergence[] {
  const divergences: Divergence[] = [];
  const newFaults = withoutKnown(fresh.trace.faults, deployed.trace.faults).filter(
    ({ uncertainty, conditional }) => !uncertainty && !conditional,
  );
  for (const fault of newFaults) {
    const rejection = fault.type === "rejected" ? fault.rejection : undefined;
    const pin = rejection && findPin(rejection, deployed, fresh);
    const cause = causeOf(rejection ? [...(pin ? [pin.subject] : []), ...soughtBy(rejection, deployed)] : []);
    divergences.push({ type: "fails", fault, pin, cause });
  }

  const pinned = divergences.flatMap((each) => (each.type === "fails" && each.pin ? [each.pin.subject] : []));
  const isSound = untouchedBy([...newFaults, ...withoutKnown(deployed.trace.faults, fresh.trace.faults)], pinned);
  const { pairs, leftOnly, rightOnly } = pairUp(deployed.db.subjects(), fresh.db.subjects(), [
    (subject) => `${nameKey(subject)}\0${definitionKey(subject)}`,
    definitionKey,
    (subject) => (subject.name ? nameKey(subject) : undefined),
  ]);
  for (const [before, after] of pairs) {
    if (before.name === after.name || !hasFixedName(before) || !hasFixedName(after)) continue;
    if (!isSound(before) || !isSound(after) || after.object?.parent?.name === after.name) continue;
    const rename = after.object && fresh.trace.lastRenames.get(after.object);
    divergences.push({ type: "renamed", deployed: before, fresh: after, rename, cause: causeOf([after, before]) });
  }
  const counts = (subject: Subject) =>
    STANDALONE.includes(subject.kind) && !subject.object?.parent && hasFixedName(subject) && isSound(subject);
  for (const each of leftOnly.filter(counts))
    divergences.push({ type: "vanished", deployed: each, cause: causeOf([each]) });
  for (const each of rightOnly.filter(counts))
    divergences.push({ type: "appeared", fresh: each, cause: causeOf([each]) });
  return divergences;
}

const hasFixedName = ({ name, naming }: Subject): boolean => name !== "" && naming.form !== "random";

/** Gives a test for objects that are unaffected by the failures that only one of the databases meets. */
function untouchedBy(faults: Replay["trace"]["faults"], pinned: readonly Subject[]): (subject: Subject) => boolean {
  const rejections = faults.flatMap((fault) => (fault.type === "rejected" ? [fault.rejection] : []));
  const spoiled = new Set(
    [...rejections.flatMap(involvedIn), ...pinned].flatMap((each) => [nameKey(each), definitionKey(each)]),
  );
  const lookups = rejections.flatMap((rejection) => (rejection.reason === "not-found" ? [rejection.lookup] : []));
  return (subject) =>
    !spoiled.has(nameKey(subject)) &&
    !spoiled.has(definitionKey(subject)) &&
    !lookups.some((lookup) => fits(subject, lookup));
}

function involvedIn(rejection: Rejection): Subject[] {
  if ("lookup" in rejection) return rejection.reason === "ambiguous" ? rejection.matches : [];
  const others = [rejection.renamed?.from, rejection.reason === "collision" ? rejection.existing : undefined];
  return [rejection.subject, ...others.filter((each) => each !== undefined)];
}

/** For a failed lookup, the objects that the deployed database found. */
const soughtBy = (rejection: Rejection, deployed: Replay): Subject[] =>
  rejection.reason === "not-found"
    ? deployed.trace.made.filter((subject) => fits(subject, rejection.lookup))
    : involvedIn(rejection);

/** The object whose statement gave another name when the deployed database ran it. */
function findPin(
  rejection: Rejection,
  deployed: Replay,
  fresh: Replay,
): { subject: Subject; name: string } | undefined {
  if (rejection.reason === "ambiguous" || rejection.renamed) return undefined;
  const suspects = rejection.reason === "not-found" ? rejection.candidates : involvedIn(rejection);
  for (const subject of suspects) {
    if (subject.object && fresh.trace.lastRenames.has(subject.object)) continue;
    const key = definitionKey(subject);
    const before = deployed.trace.made.find(
      (each) => each.site.file.path === subject.site.file.path && definitionKey(each) === key,
    );
    if (!before || before.name === subject.name || !hasFixedName(before)) continue;
    if (rejection.reason !== "not-found" || rejection.lookup.name === before.name)
      return { subject, name: before.name };
  }
  return undefined;
}
