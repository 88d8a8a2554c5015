import { createHash } from "node:crypto";
import { byPlace, nameAt, placeAt, unanalyzedAmong } from "../findings/places.js";
import type { CheckReport, Finding, Name } from "../findings/report.js";
import type { Simulation } from "../simulation/simulation.js";
import { lastLine } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { Advisor } from "../rules/shared/advisor.js";
import type { Fix } from "../suggest/fix.js";
import { toSuggestions } from "../suggest/suggestions.js";
import { RULES } from "../rules/index.js";
import { allEvents } from "../rules/shared/events.js";
import { commentsAt, commentsIn, mistakesIn } from "./ignore-comments.js";
import { impactTable } from "./impact-table.js";
import { newNames } from "../rules/shared/new-names.js";
import { bySeverity, findProblems, type RatedProblem } from "./problems.js";
import type { Policy } from "../rules/shared/rule.js";

const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

/** Turns what the migrations did on each dialect into what their author reads. */
export function review(simulations: readonly Simulation[], policy: Policy): CheckReport {
  const advisor = new Advisor(policy.naming);
  const fingerprint = fingerprinter();
  const reported: { finding: Finding; fix: Fix | undefined }[] = [];
  const ignored: CheckReport["ignored"] = [];
  const problems = findProblems(RULES, simulations, policy).sort(
    (left, right) => bySeverity(left, right) || byPlace(placeAt(left.seen[0].site), placeAt(right.seen[0].site)),
  );
  for (const problem of problems) {
    const { site } = problem.seen[0];
    const comment = commentsAt(site).find(({ rules }) => rules.includes(problem.rule.name));
    const { finding, fix } = word(problem, advisor, fingerprint(problem));
    if (comment) ignored.push({ ...finding, reason: comment.reason });
    else reported.push({ finding, fix });
  }
  const suggestions = toSuggestions(reported.map(({ fix }) => fix));
  const migrations = simulations.flatMap(({ runs }) => runs.map(({ migration }) => migration));
  const files = unique(migrations.flatMap(({ file, downFile }) => (downFile ? [file, downFile] : [file])));
  return {
    version: 1,
    findings: reported.map(({ finding }, at) => ({ ...finding, ...suggestions[at] })),
    ignored,
    names: simulations.flatMap(namesMadeBy),
    unanalyzed: unanalyzedAmong(simulations.flatMap(allEvents)),
    versionImpact: impactTable(simulations),
    migrations: unique(migrations.map(({ file }) => file.path)),
    dialects: unique(simulations.map(({ dialect }) => dialect.label)),
    notes: unique([...simulations.flatMap(({ notes }) => notes), ...files.flatMap(mistypedComments)]),
  };
}

function word(problem: RatedProblem, advisor: Advisor, fingerprint: string): { finding: Finding; fix?: Fix } {
  const { rule, severity, seen, uncertainty } = problem;
  const { site } = seen[0];
  const { lines, fix, related } = rule.advise(problem, advisor);
  const message = [
    ...lines,
    uncertainty && `This is not certain: ${uncertainty.replace(/\.$/, "")}.`,
    fix?.words,
    ...commentsAt(site).flatMap((comment) => mistakesIn(comment, site.file)),
  ];
  const finding: Finding = {
    rule: rule.name,
    severity,
    ...placeAt(site),
    endLine: lastLine(site),
    dialects: unique(seen.map(({ simulation }) => simulation.dialect.label)),
    message: message.filter(Boolean).join("\n"),
    ...(related?.length && { related: related.map(({ span, label }) => ({ ...placeAt(span), label })) }),
    fingerprint,
  };
  return { finding, fix };
}

/** A fingerprint rests on what the fault is about. Only like faults in one file are told apart by their order. */
function fingerprinter(): (problem: RatedProblem) => string {
  const counts = new Map<string, number>();
  return ({ rule, seen: [{ site, key }] }) => {
    const identity = [rule.name, site.file.path, key].join("\n");
    const count = counts.get(identity) ?? 0;
    counts.set(identity, count + 1);
    return createHash("sha256").update(`${identity}\n${count}`).digest("hex").slice(0, 16);
  };
}

const mistypedComments = (file: SourceFile): string[] =>
  commentsIn(file).flatMap((comment) => mistakesIn(comment, file));

function namesMadeBy(simulation: Simulation): Name[] {
  return newNames(simulation)
    .filter(({ object }) => object.name)
    .map(({ object, site }) => nameAt(site, object, simulation.database));
}
