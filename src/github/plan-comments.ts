import type { Links } from "../report/links.js";
import { formatComment } from "../report/markdown-finding.js";
import type { CheckReport, Finding } from "../findings/report.js";
import type { OwnThread } from "./conversation.js";
import { anchorOf, type Anchor, type Lines, type Patches } from "./diff.js";
import { digest, withMarker } from "./marker.js";

const MAX_COMMENTS = 30;
/** GitHub's limit is 65,536 characters. The rest is room for a marker. */
export const MAX_BODY_BYTES = 65_000;

/** One run's report, with what is needed to write its comments. */
export interface Review {
  report: CheckReport;
  head: string;
  job: string;
  links: Links;
}

export interface Plan {
  additions: { anchor: Anchor; body: string }[];
  edits: { id: number; body: string }[];
  /** The findings that the diff shows a comment for, once the plan is carried out. */
  commented: Set<Finding>;
}

/**
 * The fewest writes that bring the inline comments up to date. Afterwards the same input gives an empty plan, so a
 * rerun, or a retry after a lost response, is safe.
 */
export function planComments(review: Review, threads: OwnThread[], patches: Patches): Plan {
  const plan: Plan = { additions: [], edits: [], commented: new Set() };
  const ids = new Map(review.report.findings.map((finding) => [finding, idOf(finding)]));
  const threadOf = new Map<Finding, OwnThread>();

  for (const thread of threads.toSorted((a, b) => Number(isFixed(a)) - Number(isFixed(b)))) {
    const current = [...ids].filter(([, id]) => thread.marker.findings?.includes(id)).map(([finding]) => finding);
    // A finding that returns gets a new comment if the old one is outdated, unless a person resolved the thread.
    const isHidden = isFixed(thread) && !thread.lines && !thread.resolved;
    const findings = isHidden ? [] : current.filter((finding) => !threadOf.has(finding));
    for (const finding of findings) {
      threadOf.set(finding, thread);
      if (thread.lines) plan.commented.add(finding);
    }
    const body = findings.length
      ? refreshed(thread, findings, review, patches)
      : current.length
        ? undefined
        : closed(thread, review);
    if (body && fits(body)) plan.edits.push({ id: thread.id, body });
  }

  // Existing comments count towards the limit, or every run would post thirty more.
  const places = new Map<OwnThread | string, { anchor?: Anchor | undefined; findings: Finding[] }>();
  for (const finding of review.report.findings) {
    const thread = threadOf.get(finding);
    const anchor = thread ? undefined : anchorOf(finding, patches);
    const key = thread ?? (anchor && JSON.stringify(anchor));
    if (key && !places.get(key)?.findings.push(finding)) places.set(key, { anchor, findings: [finding] });
  }
  for (const { anchor, findings } of [...places.values()].slice(0, MAX_COMMENTS)) {
    const body = anchor && opened(findings, findings.map(idOf), anchor.applicable, review);
    if (!body || !fits(body)) continue;
    plan.additions.push({ anchor, body });
    for (const finding of findings) plan.commented.add(finding);
  }
  return plan;
}

const idOf = ({ fingerprint }: Finding): string => digest(fingerprint);
const isFixed = ({ marker }: OwnThread): boolean => marker.kind === "fixed";
const fits = (body: string): boolean => Buffer.byteLength(body) <= MAX_BODY_BYTES;

const textOf = (findings: Finding[], applicable: boolean): string => digest(formatComment(findings, applicable));

function opened(findings: Finding[], ids: string[] | undefined, applicable: boolean, { job, links }: Review): string {
  const marker = { kind: "open" as const, job, findings: ids, text: textOf(findings, applicable) };
  return withMarker(marker, formatComment(findings, applicable, links));
}

/** The new body of a comment whose findings remain. Undefined if the comment is up to date. */
function refreshed(thread: OwnThread, findings: Finding[], review: Review, patches: Patches): string | undefined {
  const { lines, marker } = thread;
  // On other lines than its own, a suggestion would overwrite the wrong code.
  const applicable = findings.every((finding) => {
    if (!finding.suggestion) return true;
    const refused = patches.has(finding.file) && !anchorOf(finding, patches)?.applicable;
    return sameLines(finding.suggestion, lines) && !refused;
  });
  const currentTexts = [textOf(findings, applicable), ...(lines ? [] : [textOf(findings, true)])];
  if (!isFixed(thread) && currentTexts.some((text) => text === marker.text)) return undefined;
  return opened(findings, marker.findings, applicable, review);
}

const sameLines = (these: Lines, those: Lines | undefined): boolean =>
  these.file === those?.file && these.line === those.line && these.endLine === those.endLine;

/** The new body of a comment whose findings are gone. The headline is kept as context for the replies. */
function closed(thread: OwnThread, { report, head }: Review): string | undefined {
  // A finding in a file that became unreadable is not fixed.
  const unread = report.unanalyzed.some(({ whole, file }) => whole && file === thread.path);
  if (isFixed(thread) || unread) return undefined;
  const ignored = report.ignored.some((finding) => thread.marker.findings?.includes(idOf(finding)));
  const headline = /^\S+ \*\*(.+)\*\*/.exec(thread.body)?.[1];
  return withMarker(
    { ...thread.marker, kind: "fixed", text: undefined },
    `${ignored ? "🔕 **Ignored** as of" : "✅ **Fixed** in"} ${head.slice(0, 7)}.${headline ? ` ~~${headline}~~` : ""}`,
  );
}
