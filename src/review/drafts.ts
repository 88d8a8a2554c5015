import type { Event } from "../database/events.js";
import { groupBy } from "../support/collections.js";
import { listOf } from "../support/prose.js";
import { SEVERITIES, type Severity } from "../findings/report.js";
import type { Simulation } from "../simulation/simulation.js";
import { Places } from "../rules/shared/places.js";
import { titleOf } from "../rules/shared/wording.js";
import type { DraftFinding, Policy, Rule } from "../rules/shared/rule.js";

type DialectViolation = DraftFinding["violations"][number];

const UNKNOWN_CONDITION = "it runs under a condition that may depend on the database";
const UNKNOWN_DIALECT = "the repository does not say which database it uses, so set `dialects`";

export const bySeverity = (left: { severity: Severity }, right: { severity: Severity }): number =>
  SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity);

/**
 * Runs the rules on every dialect, and merges their violations into drafts, the most severe first. `undecided` has
 * an `unanalyzed` event for each line where uncertainty kept a rule from deciding.
 */
export function draftFindings(
  rules: readonly Rule[],
  simulations: readonly Simulation[],
  policy: Policy,
): { drafts: DraftFinding[]; undecided: Event[] } {
  const places = new Places();
  const drafts: DraftFinding[] = [];
  const undecided = new Map<string, Event>();
  for (const rule of rules) {
    const level = policy.rules[rule.name] ?? rule.level;
    if (level === "off") continue;
    for (const [place, all] of groupBy(violationsOf(rule, simulations, policy), (each) => places.idOf(each))) {
      const draft = rate({ rule, level, place }, onePerDialect(all.filter((each) => !each.isUndecided)), simulations);
      if (draft) drafts.push(draft);
      else undecided.set(place, notAnalyzed(all[0]));
    }
  }
  for (const { place, severity } of drafts) if (severity !== "notice") undecided.delete(place);
  return {
    drafts: withoutRepeats(downgradeOnGuessedDialects(drafts).sort(bySeverity)),
    undecided: [...undecided.values()],
  };
}

function violationsOf(rule: Rule, simulations: readonly Simulation[], policy: Policy): DialectViolation[] {
  return simulations.flatMap((simulation) => {
    const peers = simulations.filter(({ set }) => set.name === simulation.set.name);
    return Array.from(rule.find(simulation, { policy, peers }), (violation) => ({ ...violation, simulation }));
  });
}

/** A statement in a loop can break a rule several times. A certain violation is preferred. */
function onePerDialect(violations: readonly DialectViolation[]): DialectViolation[] {
  const kept = new Map<Simulation, DialectViolation>();
  for (const violation of violations) {
    const earlier = kept.get(violation.simulation);
    if (!earlier || (earlier.uncertainty && !violation.uncertainty)) kept.set(violation.simulation, violation);
  }
  return [...kept.values()];
}

const notAnalyzed = ({ site, uncertainty = UNKNOWN_CONDITION }: DialectViolation): Event => ({
  type: "unanalyzed",
  site,
  reason: `the name could not be checked, because ${uncertainty.replace(/\.$/, "")}`,
});

function rate(
  { rule, level, place }: { rule: Rule; level: Severity; place: string },
  all: DialectViolation[],
  simulations: readonly Simulation[],
): DraftFinding | undefined {
  const peers = simulations.filter(({ set }) => all.some(({ simulation }) => simulation.set.name === set.name));
  const uncertaintyOf = ({ uncertainty, conditional }: DialectViolation) =>
    uncertainty ?? (conditional && all.length < peers.length ? UNKNOWN_CONDITION : undefined);
  const sure = all.filter((each) => !uncertaintyOf(each));
  const [first, ...rest] = sure.length ? sure : all;
  if (!first) return undefined;
  const uncertainty = uncertaintyOf(first);
  return {
    rule,
    place,
    severity: level === "notice" ? level : !uncertainty && (level === "error" || first.fails) ? "error" : "warning",
    violations: [first, ...rest],
    peers,
    dialects: listOf([first, ...rest].map(({ simulation }) => titleOf(simulation, peers))),
    uncertainty,
  };
}

/** If the database is unknown, a statement surely fails only if it fails on every candidate, under any rule. */
function downgradeOnGuessedDialects(drafts: readonly DraftFinding[]): DraftFinding[] {
  const failing = new Map<string, Set<Simulation>>();
  for (const { violations, place } of drafts.filter(({ severity }) => severity === "error")) {
    failing.set(place, new Set([...(failing.get(place) ?? []), ...violations.map(({ simulation }) => simulation)]));
  }
  return drafts.map((draft) => {
    const [first] = draft.violations;
    const isGuess = first.simulation.set.dialectsGuessed && failing.get(draft.place)?.size !== draft.peers.length;
    return draft.severity === "error" && isGuess
      ? { ...draft, severity: "warning", uncertainty: UNKNOWN_DIALECT }
      : draft;
  });
}

/** A second rule reports the same name only if both findings are errors, on different dialects. */
function withoutRepeats(drafts: readonly DraftFinding[]): DraftFinding[] {
  const reported = new Map<string, DraftFinding[]>();
  return drafts.filter((draft) => {
    const earlier = reported.get(draft.place) ?? [];
    const covers = ({ severity, violations }: DraftFinding) =>
      severity !== "error" ||
      draft.severity !== "error" ||
      violations.some(({ simulation }) => draft.violations.some((each) => each.simulation === simulation));
    if (earlier.some(covers)) return false;
    reported.set(draft.place, [...earlier, draft]);
    return true;
  });
}
