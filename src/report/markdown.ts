import type { Links } from "./links.js";
import {
  findingsInFull,
  findingsTable,
  footer,
  ignoredSection,
  impactSection,
  namesSection,
  notesSection,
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
  let text = summary(report, options, Infinity, Infinity);
  const tooLong = (): boolean => Buffer.byteLength(text) > maxBytes;
  for (let most = 4096; tooLong() && most >= FOLD_OVER; most >>= 1) text = summary(report, options, Infinity, most);
  for (let most = report.findings.length + FOLD_OVER; tooLong() && most > 0;) {
    most = Math.floor(most * 0.8);
    text = summary(report, options, most, Math.min(most, FOLD_OVER));
  }
  return text;
}

export function formatNamesMarkdown({ names, unanalyzed, notes }: NamesReport): string {
  const layout = { links: {}, most: Infinity, foldOver: Infinity };
  return `${blocks(
    namesSection("Names", names, layout) || "No names.",
    unanalyzedSection("Not analyzed", unanalyzed, layout),
    notesSection(notes, layout),
  )}\n`;
}

/** Replaces the summary when the check could not run. */
export const formatFailure = (reason: string): string =>
  `${blocks("### ❌ The migrations were not checked.", prose(reason), "<sub>migration-namecheck</sub>")}\n`;

function summary(report: CheckReport, options: SummaryOptions, maxFindings: number, most: number): string {
  const { failOn, links = {}, commented = new Set() } = options;
  const verdict = verdictOf(report, failOn);
  const layout: Layout = { links, most, foldOver: FOLD_OVER };
  const findingsLayout = { ...layout, most: maxFindings };
  const inline = report.findings.filter((finding) => commented.has(finding));
  const others = report.findings.filter((finding) => !commented.has(finding));
  const unread = new Set(verdict.unread);
  return `${blocks(
    `### ${iconOf(verdict)} ${verdict.text}`,
    findingsTable(inline, findingsLayout),
    inline.length > 0 && others.length > 0 && `#### Without an inline comment (${others.length})`,
    findingsInFull(others, findingsLayout),
    unanalyzedSection("Could not be read", verdict.unread, { ...layout, foldOver: Infinity }),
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

function iconOf({ passed, counts, unread }: Verdict): string {
  if (!passed) return "❌";
  return counts.error || counts.warning || unread.length ? "⚠️" : "✅";
}
