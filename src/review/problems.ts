import { listOf } from "../support/prose.js";
import { SEVERITIES, type Severity } from "../findings/report.js";
import type { Simulation } from "../simulation/simulation.js";
import { Places } from "../rules/shared/places.js";
import { titleOf } from "../rules/shared/wording.js";
import type { Policy, Problem, Rule, Seen } from "../rules/shared/rule.js";

export interface RatedProblem extends Problem<object> {
  rule: Rule;
  severity: Severity;
  /** Why it is not certain. */
  uncertainty: string | undefined;
}

const UNKNOWN_CONDITION = "it runs under a condition that may depend on the database";
const UNKNOWN_DIALECT = "nothing in the repository names the database, so set `dialects`";

export const bySeverity = (left: { severity: Severity }, right: { severity: Severity }): number =>
  SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity);

/** Runs the rules on every dialect, and gives each fault once, the most severe first. */
export function findProblems(
  rules: readonly Rule[],
  simulations: readonly Simulation[],
  policy: Policy,
): RatedProblem[] {
  const places = new Places();
  const problems = rules.flatMap((rule) => {
    const level = policy.rules[rule.name] ?? rule.level;
    if (level === "off") return [];
    const faults = sightingsByPlace(rule, simulations, policy, places);
    return [...faults].flatMap(([place, seen]) => rate({ rule, level, place }, seen, simulations) ?? []);
  });
  return withoutRepeats(downgradeOnGuessedDialects(problems).sort(bySeverity));
}

function sightingsByPlace(
  rule: Rule,
  simulations: readonly Simulation[],
  policy: Policy,
  places: Places,
): Map<string, Seen<object>[]> {
  const faults = new Map<string, Seen<object>[]>();
  for (const simulation of simulations) {
    const peers = simulations.filter(({ set }) => set.name === simulation.set.name);
    for (const sighting of rule.find(simulation, { policy, peers })) {
      const seen = { ...sighting, simulation };
      const place = places.idOf(seen);
      const fault = faults.get(place) ?? [];
      faults.set(place, fault);
      const earlier = fault.findIndex((each) => each.simulation === simulation);
      if (earlier < 0) fault.push(seen);
      else if (fault[earlier]?.uncertainty && !seen.uncertainty) fault[earlier] = seen;
    }
  }
  return faults;
}

function rate(
  { rule, level, place }: { rule: Rule; level: Severity; place: string },
  all: Seen<object>[],
  simulations: readonly Simulation[],
): RatedProblem | undefined {
  const peers = simulations.filter(({ set }) => all.some(({ simulation }) => simulation.set.name === set.name));
  const uncertaintyOf = ({ uncertainty, conditional }: Seen<object>) =>
    uncertainty ?? (conditional && all.length < peers.length ? UNKNOWN_CONDITION : undefined);
  const sure = all.filter((seen) => !uncertaintyOf(seen));
  const [first, ...rest] = sure.length ? sure : all;
  if (!first) return undefined;
  const uncertainty = uncertaintyOf(first);
  return {
    rule,
    place,
    severity: level === "notice" ? level : !uncertainty && (level === "error" || first.fails) ? "error" : "warning",
    seen: [first, ...rest],
    peers,
    dialects: listOf([first, ...rest].map(({ simulation }) => titleOf(simulation, peers))),
    certain: !uncertainty,
    uncertainty,
  };
}

/** Where the database is a guess, a statement surely fails only if it fails on every candidate, for whatever reason. */
function downgradeOnGuessedDialects(problems: readonly RatedProblem[]): RatedProblem[] {
  const failing = new Map<string, Set<Simulation>>();
  for (const { seen, place } of problems.filter(({ severity }) => severity === "error")) {
    failing.set(place, new Set([...(failing.get(place) ?? []), ...seen.map(({ simulation }) => simulation)]));
  }
  return problems.map((problem) => {
    const [first] = problem.seen;
    const isGuess = first.simulation.set.dialectsGuessed && failing.get(problem.place)?.size !== problem.peers.length;
    return problem.severity === "error" && isGuess
      ? { ...problem, severity: "warning", certain: false, uncertainty: UNKNOWN_DIALECT }
      : problem;
  });
}

/** A second rule speaks of a name only if it is as severe and concerns other dialects. */
function withoutRepeats(problems: readonly RatedProblem[]): RatedProblem[] {
  const reported = new Map<string, RatedProblem[]>();
  return problems.filter((problem) => {
    const earlier = reported.get(problem.place) ?? [];
    const covers = ({ severity, seen }: RatedProblem) =>
      severity !== "error" ||
      problem.severity !== "error" ||
      seen.some(({ simulation }) => problem.seen.some((each) => each.simulation === simulation));
    if (earlier.some(covers)) return false;
    reported.set(problem.place, [...earlier, problem]);
    return true;
  });
}
