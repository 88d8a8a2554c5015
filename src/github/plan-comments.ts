import type { Links } from "../report/links.js";
import { formatComment } from "../report/markdown-finding.js";
import type { CheckReport, Finding } from "../findings/report.js";
import type { OwnThread } from "./conversation.js";
import { anchorOf, type Anchor, type Lines, type Patches } from "./diff.js";
import { digest, withMarker } from "./marker.js";

const MOST_COMMENTS = 30;
/** GitHub's limit is 65,536 characters. The rest is room for a marker. */
export const MOST_BODY_BYTES = 65_000;

/** One run's result, and what its comments are written with. */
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
 * The least that must be written to make the inline comments true. Once that is done the same input gives an empty
 * plan, which is what makes a second run, or a second try after a lost reply, safe.
 */
export function planComments(review: Review, threads: OwnThread[], patches: Patches): Plan {
  const plan: Plan = { additions: [], edits: [], commented: new Set() };
  const ids = new Map(review.report.findings.map((finding) => [finding, idOf(finding)]));
  const threadOf = new Map<Finding, OwnThread>();

  for (const thread of threads.toSorted((a, b) => Number(isFixed(a)) - Number(isFixed(b)))) {
    const standing = [...ids].filter(([, id]) => thread.marker.findings?.includes(id)).map(([finding]) => finding);
    // A fault that is back gets a new comment where the old one is out of sight, unless a person put it there.
    const isSpent = isFixed(thread) && !thread.lines && !thread.resolved;
    const findings = isSpent ? [] : standing.filter((finding) => !threadOf.has(finding));
    for (const finding of findings) {
      threadOf.set(finding, thread);
      if (thread.lines) plan.commented.add(finding);
    }
    const body = findings.length
      ? refreshed(thread, findings, review, patches)
      : standing.length
        ? undefined
        : closed(thread, review);
    if (body && fits(body)) plan.edits.push({ id: thread.id, body });
  }

  // Comments that exist count too, or every run would post thirty more.
  const places = new Map<OwnThread | string, { anchor?: Anchor | undefined; findings: Finding[] }>();
  for (const finding of review.report.findings) {
    const thread = threadOf.get(finding);
    const anchor = thread ? undefined : anchorOf(finding, patches);
    const key = thread ?? (anchor && JSON.stringify(anchor));
    if (key && !places.get(key)?.findings.push(finding)) places.set(key, { anchor, findings: [finding] });
  }
  for (const { anchor, findings } of [...places.values()].slice(0, MOST_COMMENTS)) {
    const body = anchor && opened(findings, findings.map(idOf), anchor.applicable, review);
    if (!body || !fits(body)) continue;
    plan.additions.push({ anchor, body });
    for (const finding of findings) plan.commented.add(finding);
  }
  return plan;
}

const idOf = ({ fingerprint }: Finding): string => digest(fingerprint);
const isFixed = ({ marker }: OwnThread): boolean => marker.kind === "fixed";
const fits = (body: string): boolean => Buffer.byteLength(body) <= MOST_BODY_BYTES;

const textOf = (findings: Finding[], applicable: boolean): string => digest(formatComment(findings, applicable));

function opened(findings: Finding[], ids: string[] | undefined, applicable: boolean, { job, links }: Review): string {
  const marker = { kind: "open" as const, job, findings: ids, text: textOf(findings, applicable) };
  return withMarker(marker, formatComment(findings, applicable, links));
}

/** The new body of a comment whose findings still stand. Undefined where it is true as it is. */
function refreshed(thread: OwnThread, findings: Finding[], review: Review, patches: Patches): string | undefined {
  const { lines, marker } = thread;
  // On other lines than its own, a suggestion would overwrite the wrong code.
  const applicable = findings.every((finding) => {
    if (!finding.suggestion) return true;
    const refused = patches.has(finding.file) && !anchorOf(finding, patches)?.applicable;
    return sameLines(finding.suggestion, lines) && !refused;
  });
  const trueTexts = [textOf(findings, applicable), ...(lines ? [] : [textOf(findings, true)])];
  if (!isFixed(thread) && trueTexts.some((text) => text === marker.text)) return undefined;
  return opened(findings, marker.findings, applicable, review);
}

const sameLines = (these: Lines, those: Lines | undefined): boolean =>
  these.file === those?.file && these.line === those.line && these.endLine === those.endLine;

/** The new body of a comment whose findings are gone. It keeps the headline, which the replies answer. */
function closed(thread: OwnThread, { report, head }: Review): string | undefined {
  // That a file can no longer be read does not mend it.
  const unread = report.unanalyzed.some(({ whole, file }) => whole && file === thread.path);
  if (isFixed(thread) || unread) return undefined;
  const ignored = report.ignored.some((finding) => thread.marker.findings?.includes(idOf(finding)));
  const headline = /^\S+ \*\*(.+)\*\*/.exec(thread.body)?.[1];
  return withMarker(
    { ...thread.marker, kind: "fixed", text: undefined },
    `${ignored ? "🔕 **Ignored** as of" : "✅ **Fixed** in"} ${head.slice(0, 7)}.${headline ? ` ~~${headline}~~` : ""}`,
  );
}
