import type { CheckReport, Finding, Suggestion } from "../findings/report.js";
import type { Links } from "../report/links.js";
import { canSuggest, formatComment, formatRelatedEdit } from "../report/markdown-finding.js";
import type { OwnThread } from "./conversation.js";
import { anchorOf, canReplace, type Anchor, type Lines, type Patches } from "./diff.js";
import { digest, withMarker, type Marker } from "./marker.js";
import { numberIn } from "./open-pull-requests.js";

const MAX_COMMENTS = 30;
/** GitHub's limit is 65,536 characters. The rest is room for a marker. */
export const MAX_BODY_BYTES = 65_000;

/** One run's report, with what is needed to write its comments. */
export interface Review {
  report: CheckReport;
  head: string;
  job: string;
  links: Links;
  /** Whether this run could not check for conflicts with another pull request. */
  isUnchecked?: ((pullRequest: number) => boolean) | undefined;
}

export interface Plan {
  additions: { anchor: Lines; body: string }[];
  edits: { id: number; body: string }[];
  /** The findings that the diff shows a comment for, once the plan is carried out. */
  commented: Set<Finding>;
}

/** An inline comment that should exist: in a thread that is already there, or as a new one at `anchor`. */
interface Comment {
  thread?: OwnThread | undefined;
  anchor?: Lines | undefined;
  findings: Finding[];
}

interface FindingComment extends Comment {
  /** Whether GitHub can apply the findings' suggestion to the comment's lines. */
  applicable: boolean;
}

/** A suggestion for an edit that belongs to the fix of `findings`, which are on other lines. */
interface EditComment extends Comment {
  edit: Suggestion;
}

/**
 * The fewest writes that bring the inline comments up to date. Afterwards the same input gives an empty plan, so a
 * rerun, or a retry after a lost response, is safe.
 */
export function planComments(review: Review, threads: OwnThread[], patches: Patches): Plan {
  const { report, job, links } = review;
  const comments = commentsOnFindings(report.findings, threads, patches);
  const editComments = commentsOnEdits(comments, threads, patches);
  const suggested = new Set([...comments.flatMap(suggestionOf), ...editComments.map(({ edit }) => edit)].map(keyOf));
  const isSuggested = (edit: Suggestion): boolean => suggested.has(keyOf(edit));

  const plan: Plan = { additions: [], edits: [], commented: new Set() };
  const write = ({ thread, anchor }: Comment, marker: Omit<Marker, "job">, text: string): boolean => {
    const body = withMarker({ ...marker, job }, text);
    if (Buffer.byteLength(body) > MAX_BODY_BYTES) return false;
    if (thread) plan.edits.push({ id: thread.id, body });
    else if (anchor) plan.additions.push({ anchor, body });
    return true;
  };

  for (const comment of comments) {
    const { thread, findings, applicable } = comment;
    const text = digest(formatComment(findings, applicable, {}, isSuggested));
    // An outdated comment is not edited merely to take its suggestion away: GitHub has disabled that already.
    const current = thread?.lines ? [text] : [text, digest(formatComment(findings, true, {}, isSuggested))];
    const marker = {
      kind: "open" as const,
      findings: thread?.marker.findings ?? findings.map(idOf),
      pulls: pullRequestsOf(findings),
      text,
    };
    const isWritten =
      current.some((each) => each === thread?.marker.text) ||
      write(comment, marker, formatComment(findings, applicable, links, isSuggested));
    if (thread ? thread.lines : isWritten) for (const finding of findings) plan.commented.add(finding);
  }

  for (const comment of editComments) {
    const { thread, findings, edit } = comment;
    const text = digest(formatRelatedEdit(edit, findings));
    const marker = { kind: "edit" as const, findings: findings.map(editIdOf), text };
    if (text !== thread?.marker.text) write(comment, marker, formatRelatedEdit(edit, findings, links));
  }

  const inUse = new Set([...comments, ...editComments].map(({ thread }) => thread));
  const remaining = new Set(report.findings.map(idOf));
  for (const thread of threads.filter((each) => !inUse.has(each) && !isFixed(each))) {
    const text = thread.marker.findings?.some((id) => remaining.has(id)) ? undefined : closingText(thread, review);
    if (text) write({ thread, findings: [] }, { kind: "fixed", findings: thread.marker.findings }, text);
  }
  return plan;
}

/** Findings keep their threads. The others are grouped by their lines, and get new comments up to the limit. */
function commentsOnFindings(findings: Finding[], threads: OwnThread[], patches: Patches): FindingComment[] {
  // A finding that returns gets a new comment if the old one is outdated, unless a person resolved the thread.
  const usable = threads
    .filter((thread) => !isFixed(thread) || thread.lines || thread.resolved)
    .toSorted((a, b) => Number(isFixed(a)) - Number(isFixed(b)));
  const comments = new Map<OwnThread | string, FindingComment>();
  for (const finding of findings) {
    const id = idOf(finding);
    const thread = usable.find(({ marker }) => marker.findings?.includes(id));
    const anchor: Anchor | undefined = thread ? undefined : anchorOf(finding, patches);
    const key = thread ?? (anchor && JSON.stringify(anchor));
    if (!key) continue;
    const comment = comments.get(key) ?? { thread, anchor, findings: [], applicable: anchor?.applicable ?? true };
    comment.findings.push(finding);
    if (thread && finding.suggestion && !appliesTo(thread, finding.suggestion, patches)) comment.applicable = false;
    comments.set(key, comment);
  }
  // Existing comments count towards the limit, or every run would post thirty more.
  return [...comments.values()].filter(({ thread }, at) => thread ?? at < MAX_COMMENTS);
}

/** One comment for each related edit in the diff, if the suggestion that it belongs to can be applied. */
function commentsOnEdits(comments: FindingComment[], threads: OwnThread[], patches: Patches): EditComment[] {
  const ownSuggestions = new Set(comments.flatMap(suggestionOf).map(keyOf));
  const editComments = new Map<string, EditComment>();
  for (const comment of comments.filter((each) => suggestionOf(each).length)) {
    for (const finding of comment.findings) {
      for (const edit of finding.companions ?? []) {
        const key = keyOf(edit);
        if (ownSuggestions.has(key) || !canSuggest(edit)) continue;
        const thread = threads.find(
          (each) => each.marker.findings?.includes(editIdOf(finding)) && appliesTo(each, edit, patches),
        );
        const hasRoom = comments.length + editComments.size < MAX_COMMENTS && !comment.thread?.resolved;
        const known = editComments.get(key);
        if (known) {
          known.findings.push(finding);
          known.thread ??= thread;
        } else if (thread ?? (hasRoom && canReplace(edit, patches))) {
          editComments.set(key, { thread, anchor: edit, findings: [finding], edit });
        }
      }
    }
  }
  return [...editComments.values()];
}

/** What replaces a comment that no longer applies. The headline is kept as context for the replies. */
function closingText(thread: OwnThread, { report, head, isUnchecked }: Review): string | undefined {
  const { marker, lines } = thread;
  // A finding that this run could not look for is not fixed.
  if (report.skipped.includes(thread.path)) return undefined;
  if (report.unanalyzed.some(({ whole, file }) => whole && file === thread.path)) return undefined;
  const isIgnored = report.ignored.some((finding) => marker.findings?.includes(idOf(finding)));
  if (lines && !isIgnored && marker.pulls?.some((number) => isUnchecked?.(Number(number)))) return undefined;

  const commit = head.slice(0, 7);
  const headline = /^\S+ \*\*(.+)\*\*/.exec(thread.body)?.[1];
  const status = isIgnored
    ? `🔕 **Ignored** as of ${commit}.`
    : marker.pulls
      ? `✅ **Withdrawn** as of ${commit}: the conflict is no longer found.`
      : marker.kind === "edit" && lines
        ? `↩️ **Withdrawn** as of ${commit}.`
        : `✅ **Fixed** in ${commit}.`;
  return headline ? `${status} ~~${headline}~~` : status;
}

const idOf = ({ fingerprint }: Finding): string => digest(fingerprint);
const editIdOf = ({ fingerprint }: Finding): string => digest(`edit ${fingerprint}`);
const isFixed = ({ marker }: OwnThread): boolean => marker.kind === "fixed";

/** Any two suggestions in a report are either equal or on different lines. */
const keyOf = ({ file, line, endLine }: Lines): string => `${file}:${line}-${endLine}`;

const suggestionOf = ({ findings, applicable }: FindingComment): Suggestion[] =>
  applicable ? findings.flatMap(({ suggestion }) => (suggestion && canSuggest(suggestion) ? suggestion : [])) : [];

const pullRequestsOf = (findings: Finding[]): string[] =>
  findings.flatMap(({ links = [] }) => links.flatMap(({ label }) => numberIn(label)));

/** On other lines than its own, a suggestion would overwrite the wrong code. */
function appliesTo({ lines }: OwnThread, edit: Suggestion, patches: Patches): boolean {
  return lines !== undefined && keyOf(lines) === keyOf(edit) && (!patches.has(edit.file) || canReplace(edit, patches));
}
