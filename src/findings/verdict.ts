import { listOf, plural } from "../support/prose.js";
import { SEVERITIES, type CheckReport, type Severity, type Unanalyzed } from "./report.js";

export type FailOn = Severity | "never";

export interface Verdict {
  passed: boolean;
  counts: Record<Severity, number>;
  /** Migrations under review of which nothing could be read. Such a migration may well pass, so each counts as a warning. */
  unread: Unanalyzed[];
  /** One line of plain text, such as `Failed: 1 error and 2 notices in 3 migrations.` */
  text: string;
}

export interface CheckResult extends CheckReport {
  verdict: Verdict;
}

export function withVerdict(report: CheckReport, failOn: FailOn): CheckResult {
  return { ...report, verdict: verdictOf(report, failOn) };
}

export function verdictOf(report: CheckReport, failOn: FailOn): Verdict {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const { severity } of report.findings) counts[severity]++;
  const failing = failOn === "never" ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1);

  const underReview = new Set(report.migrations);
  const unread = report.unanalyzed.filter(({ whole, file }) => whole && underReview.has(file));
  const unreadFiles = new Set(unread.map(({ file }) => file)).size;
  const passed = failing.every((severity) => !counts[severity] && !(severity === "warning" && unreadFiles));

  const found = SEVERITIES.filter((severity) => counts[severity]).map((severity) => plural(counts[severity], severity));
  const scope = underReview.size ? ` in ${plural(underReview.size, "migration")}` : "";
  const { skipped } = report;
  const outcome = !passed ? "Failed" : unreadFiles || (scope && skipped.length) ? "Passed in part" : "Passed";
  const nothing = skipped.length ? "nothing was checked" : "no migrations to check";
  const tally = found.length || scope ? (listOf(found) || "no findings") + scope : nothing;
  const places = report.unanalyzed.filter(({ whole, file }) => !whole && underReview.has(file)).length;
  const gaps = [
    unreadFiles && `${plural(unreadFiles, "file")} could not be read.`,
    places && `${plural(places, "place")} ${wasOrWere(places)} not analyzed.`,
    skipped.length && `${plural(skipped.length, "migration file")} ${wasOrWere(skipped.length)} skipped.`,
  ];
  return { passed, counts, unread, text: [`${outcome}: ${tally}.`, ...gaps.filter(Boolean)].join(" ") };
}

const wasOrWere = (count: number): string => (count === 1 ? "was" : "were");
