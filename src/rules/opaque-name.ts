import type { Subject } from "../database/events.js";
import { listOf } from "../support/prose.js";
import type { Simulation } from "../simulation/simulation.js";
import { isNameable, newNames, type NewName } from "./shared/new-names.js";
import { otherVersionSentence } from "./shared/other-version.js";
import { Places } from "./shared/places.js";
import type { DraftFinding, Rule } from "./shared/rule.js";
import { code, describe, namerOf, titleOf } from "./shared/wording.js";

const generatedNames = (simulation: Simulation): NewName[] =>
  newNames(simulation).filter((each) => each.subject.name && each.subject.naming.by !== "author");

/** Hashed constraint names are the framework's normal default, so only hashed index names count. */
const isOpaque = ({ kind, naming }: Subject): boolean =>
  naming.form === "hashed" ? kind === "index" : naming.form !== undefined;

/** A framework derives its plain names again on each database, so those may differ, as with table prefixes. */
function variesByDialect(here: Subject | undefined, there: Subject): boolean {
  if (!here) return false;
  const isDerived = [here, there].every(({ naming }) => naming.by === "framework" && naming.form === undefined);
  return !isDerived && here.name.toLowerCase() !== there.name.toLowerCase();
}

export const opaqueName: Rule<NewName> = {
  name: "opaque-name",
  level: "notice",
  summary: "A generated name is hashed, truncated, numbered, random or different on each database.",

  *find(simulation, { peers }) {
    const places = new Places();
    const generated = generatedNames(simulation);
    const here = new Map(generated.map((each) => [places.idOf(each), each.subject]));
    const varying = new Set<string>();
    const others = simulation.set.dialectsGuessed ? [] : peers.filter((peer) => peer !== simulation);
    for (const other of others.flatMap(generatedNames)) {
      if (variesByDialect(here.get(places.idOf(other)), other.subject)) varying.add(places.idOf(other));
    }
    for (const each of generated) {
      const { subject, renamed } = each;
      const isGuess = simulation.set.dialectsGuessed && subject.naming.by === "server";
      const isNews = !renamed || !isOpaque(renamed.from);
      if (isNews && ((isOpaque(subject) && !isGuess) || varying.has(places.idOf(each))) && isNameable(each)) yield each;
    }
  },

  advise(draft, advisor) {
    const { subject, renamed, run, site } = draft.violations[0];
    const lines = [...consequence(draft), otherVersionSentence(run, site, subject)];
    return { lines, fix: advisor.newName(draft, subject, { renamed }) };
  },
};

function consequence({ violations, peers, dialects }: DraftFinding<NewName>): string[] {
  const { subject, simulation } = violations[0];
  const what = describe(subject);
  const shown = ({ name, naming }: Subject) => (naming.form === "random" ? "a random name" : code(name));
  if (new Set(violations.map((each) => shown(each.subject))).size > 1) {
    const names = violations.map((each) => `${shown(each.subject)} on ${titleOf(each.simulation, peers)}`);
    return [
      `The ${what} gets a different name on each database, so no single statement can drop it later.`,
      `It is ${listOf(names)}.`,
    ];
  }
  const namer = namerOf(subject, simulation);
  const called = `The ${what} will be named ${code(subject.name)}`;
  switch (subject.naming.form) {
    case "random":
      return [`The ${what} gets a random name on ${dialects}, so no later migration can refer to it.`];
    case "counted":
      return [
        `${called} on ${dialects}.`,
        "The number depends on which names are already taken, so it can differ between databases.",
      ];
    case "truncated":
      return [`${called} on ${dialects}.`, `${namer} truncates the full name to fit, which makes it hard to predict.`];
    case "hashed":
      return [
        `${called}.`,
        `The full name is too long, so ${namer} shortens it with a hash, which says little in a query plan or an error.`,
      ];
    case undefined:
      return [`${called} on ${dialects}, but differently on the other databases.`];
  }
}
