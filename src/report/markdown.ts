import type { Links } from "./links.js";
import {
  findingsInFull,
  findingsTable,
  footer,
  ignoredSection,
  impactSection,
  namesSection,
  notesSection,
  skippedSection,
  unanalyzedSection,
  type Layout,
} from "./markdown-sections.js";
import { blocks, prose } from "./markdown-text.js";
import type { CheckReport, Finding, NamesReport } from "../findings/report.js";
import { verdictOf, type FailOn, type Verdict } from "../findings/verdict.js";

export interface SummaryOptions {
  failOn: FailOn;
  links?: Links;
  /** Findings that an inline comment explains get one row each. The others are given in full. */
  commented?: ReadonlySet<Finding>;
  /** The lists are shortened until the text fits, the findings last. */
  maxBytes?: number;
}

const FOLD_OVER = 8;

/** The verdict, the findings, the new names, the versioning impact, and what was left out or assumed. */
export function formatMarkdown(report: CheckReport, options: SummaryOptions): string {
  const { maxBytes = Infinity } = options;
  let findings = findingsPart(report, options, Infinity);
  let text = summary(report, options, findings, Infinity);
  const tooLong = (): boolean => Buffer.byteLength(text) > maxBytes;
  const fitsAlone = Buffer.byteLength(findings) < maxBytes;
  for (let limit = 4096; fitsAlone && tooLong() && limit >= FOLD_OVER; limit >>= 1) {
    text = summary(report, options, findings, limit);
  }
  for (let limit = report.findings.length + FOLD_OVER; tooLong() && limit > 0;) {
    limit = Math.floor(limit * 0.8);
    findings = findingsPart(report, options, limit);
    text = summary(report, options, findings, Math.min(limit, FOLD_OVER));
  }
  return text;
}

export function formatNamesMarkdown({ names, unanalyzed, notes }: NamesReport): string {
  const layout = { links: {}, limit: Infinity, foldOver: Infinity };
  return `${blocks(
    namesSection("Names", names, layout) || "No names.",
    unanalyzedSection("Not analyzed", unanalyzed, layout),
    notesSection(notes, layout),
  )}\n`;
}

/** Replaces the summary when the check could not run. */
export const formatFailure = (reason: string): string =>
  `${blocks("### ❌ The migrations were not checked.", prose(reason), "<sub>migration-namecheck</sub>")}\n`;

function findingsPart({ findings }: CheckReport, { links = {}, commented }: SummaryOptions, limit: number): string {
  const layout: Layout = { links, limit, foldOver: FOLD_OVER };
  const inline = findings.filter((finding) => commented?.has(finding));
  const others = findings.filter((finding) => !commented?.has(finding));
  return blocks(
    findingsTable(inline, layout),
    inline.length > 0 && others.length > 0 && `#### Without an inline comment (${others.length})`,
    findingsInFull(others, layout),
  );
}

function summary(report: CheckReport, { failOn, links = {} }: SummaryOptions, findings: string, limit: number): string {
  const verdict = verdictOf(report, failOn);
  const layout: Layout = { links, limit, foldOver: FOLD_OVER };
  const unread = new Set(verdict.unread);
  return `${blocks(
    `### ${iconOf(verdict, report)} ${verdict.text}`,
    findings,
    unanalyzedSection("Could not be read", verdict.unread, { ...layout, foldOver: Infinity }),
    skippedSection(report.skipped, layout),
    namesSection("New names", report.names, layout),
    impactSection(report.versionImpact, layout),
    unanalyzedSection(
      "Not analyzed",
      report.unanalyzed.filter((place) => !unread.has(place)),
      layout,
    ),
    ignoredSection(report.ignored, layout),
    notesSection(report.notes, layout),
    footer(report),
  )}\n`;
}

function iconOf({ passed, counts, unread }: Verdict, { skipped }: CheckReport): string {
  if (!passed) return "❌";
  return counts.error || counts.warning || unread.length || skipped.length ? "⚠️" : "✅";
}
