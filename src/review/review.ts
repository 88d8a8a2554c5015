import { createHash } from "node:crypto";
import { byPlace, nameAt, placeAt, unanalyzedAmong } from "../findings/places.js";
import type { CheckReport, Finding, Name } from "../findings/report.js";
import type { Simulation } from "../simulation/simulation.js";
import { lastLine } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { Advisor } from "../rules/shared/advisor.js";
import { toSuggestions } from "../suggest/suggestions.js";
import { RULES } from "../rules/index.js";
import { allEvents } from "../rules/shared/events.js";
import { commentsAt, commentsIn, mistakesIn } from "./ignore-comments.js";
import { mergeCopies, type WordedFinding } from "./copies.js";
import { impactTable } from "./impact-table.js";
import { newNames } from "../rules/shared/new-names.js";
import { bySeverity, draftFindings } from "./drafts.js";
import type { DraftFinding, Policy } from "../rules/shared/rule.js";

const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

/** Turns what the migrations did on each dialect into a report. */
export function review(simulations: readonly Simulation[], policy: Policy): CheckReport {
  const advisor = new Advisor(policy.naming);
  const fingerprint = fingerprinter();
  const { drafts, undecided } = draftFindings(RULES, simulations, policy);
  drafts.sort(
    (left, right) =>
      bySeverity(left, right) || byPlace(placeAt(left.violations[0].site), placeAt(right.violations[0].site)),
  );
  const worded: WordedFinding[] = [];
  const ignored: CheckReport["ignored"] = [];
  for (const draft of drafts) {
    const comment = commentsAt(draft.violations[0].site).find(({ rules }) => rules.includes(draft.rule.name));
    const each = word(draft, advisor, fingerprint(draft));
    if (comment) ignored.push({ ...each.finding, reason: comment.reason });
    else worded.push(each);
  }
  const reported = mergeCopies(worded);
  const suggestions = toSuggestions(reported.map(({ fix }) => fix));
  const migrations = simulations.flatMap(({ runs }) => runs.map(({ migration }) => migration));
  const files = unique(migrations.flatMap(({ file, downFile }) => (downFile ? [file, downFile] : [file])));
  return {
    version: 1,
    findings: reported.map(({ finding }, at) => ({ ...finding, ...suggestions[at] })),
    ignored,
    names: simulations.flatMap(namesMadeBy),
    unanalyzed: unanalyzedAmong([...simulations.flatMap(allEvents), ...undecided]),
    versionImpact: impactTable(simulations),
    migrations: unique(migrations.map(({ file }) => file.path)),
    skipped: [],
    dialects: unique(simulations.map(({ dialect }) => dialect.label)),
    notes: unique([...simulations.flatMap(({ notes }) => notes), ...files.flatMap(mistypedComments)]),
  };
}

function word(draft: DraftFinding, advisor: Advisor, fingerprint: string): WordedFinding {
  const { rule, severity, violations, uncertainty } = draft;
  const { site } = violations[0];
  const { lines, fix, related, links } = rule.advise(draft, advisor);
  const message = [
    ...lines,
    violations[0].note,
    uncertainty && `This is not certain: ${uncertainty.replace(/\.$/, "")}.`,
    fix?.words,
    ...commentsAt(site).flatMap((comment) => mistakesIn(comment, site.file)),
  ];
  const finding: Finding = {
    rule: rule.name,
    severity,
    ...placeAt(site),
    endLine: lastLine(site),
    dialects: unique(violations.map(({ simulation }) => simulation.dialect.label)),
    message: message.filter(Boolean).join("\n"),
    ...(related?.length && { related: related.map(({ span, label }) => ({ ...placeAt(span), label })) }),
    ...(links?.length && { links }),
    fingerprint,
  };
  return { draft, finding, fix };
}

/** A fingerprint hashes the rule, path and key. Findings that share all three are numbered in order. */
function fingerprinter(): (draft: DraftFinding) => string {
  const counts = new Map<string, number>();
  return ({ rule, violations: [{ site, key }] }) => {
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
