import { languageOf } from "../frameworks/index.js";
import { listOf } from "../support/prose.js";
import type { Links } from "./links.js";
import { blocks, bullets, code, fenced, link, prose } from "./markdown-text.js";
import { printable } from "./printable.js";
import type { Finding, Place, Suggestion } from "../findings/report.js";

export const ICONS = { error: "❌", warning: "⚠️", notice: "💡" } as const;

/** Comments break at every line end and job summaries do not, so `<br>` would break a comment twice. */
const LINE_BREAK = "  \n";
const MAX_LINES = 12;
const MAX_LABEL_CHARACTERS = 30;
const MAX_RELATED = 5;
const MAX_EDIT_CHARACTERS = 8000;

const HOW_TO_BATCH = "under **Files changed**, choose **Add suggestion to batch** on each, then commit the batch.";

type IsSuggested = (edit: Suggestion) => boolean;

/**
 * The body of an inline comment, for findings on the same lines. `applicable` says that the comment covers exactly
 * the lines that the suggestion replaces, so that GitHub may apply it. The comment's own place is never in the body,
 * which therefore stays true when the lines move. `isSuggested` tells the related edits that have their own suggestion.
 */
export function formatComment(
  findings: Finding[],
  applicable: boolean,
  links: Links = {},
  isSuggested: IsSuggested = () => false,
): string {
  const rules = new Map(findings.map((finding) => [finding.rule, `${finding.severity} · ${ruleLink(finding, links)}`]));
  return blocks(
    ...findings.map((finding) => explanation(finding, links)),
    fix(findings, links, applicable ? isSuggested : undefined),
    `<sub>${[...rules.values()].join(" · ")}</sub>`,
  );
}

/** The body of an inline comment that suggests one related edit of the fix for `findings`. */
export function formatRelatedEdit(edit: Suggestion, findings: Finding[], links: Links = {}): string {
  const places = listOf(
    findings.map((finding) => placeLink(finding.suggestion ?? finding, links, true)),
    MAX_RELATED,
  );
  return blocks(
    `🔗 **This edit is part of the fix at ${places}.**`,
    fenced("suggestion", edit.replacement),
    `Apply the suggestions in one batch: ${HOW_TO_BATCH}`,
  );
}

/** Findings on the same lines in full, with their place, for a summary. */
export function formatInFull(findings: Finding[], links: Links): string {
  return blocks(
    ...findings.map((finding) =>
      explanation(finding, links, `${placeLink(finding, links)} · ${ruleLink(finding, links)}`),
    ),
    fix(findings, links),
  );
}

export const consequence = ({ message }: Finding): string => prose(message.split("\n", 1).join(""));

export const ruleLink = ({ rule }: Finding, links: Links): string => link(prose(rule), links.rule?.(rule));

/** A link to a place. With `short`, a linked label omits the folders, to keep tables narrow. */
export function placeLink(place: Place, links: Links, short = false): string {
  const url = links.place?.(place);
  const label = url && short ? shortName(place.file) : place.file;
  return link(code(`${label}:${place.line}`), url);
}

/** A migration's title without its timestamp. Some tools put the title on a folder. */
function shortName(path: string): string {
  const name = /(?:^|\/)(?:\d{8,}_)?([^/]*\/(?:migration|up|down)\.sql|[^/]*)$/.exec(path)?.[1] ?? path;
  return name.length > MAX_LABEL_CHARACTERS ? `…${name.slice(1 - MAX_LABEL_CHARACTERS)}` : name;
}

function explanation(finding: Finding, links: Links, source?: string): string {
  const { message, related = [], companions = [] } = finding;
  const written = (place: Place): string => `${place.file}:${place.line}`;
  // A place that the message names is linked inline, and not listed again.
  const asCode = (text: string): string => {
    const place = [...related, ...companions].find((each) => written(each) === text);
    return place ? placeLink(place, links, true) : code(text);
  };
  const causes = message
    .split("\n")
    .slice(1, MAX_LINES)
    .filter((line) => line.trim());
  const others = related
    .filter((place) => !causes.some((line) => line.includes(`\`${written(place)}\``)))
    .slice(0, MAX_RELATED);
  const points = [
    ...causes.map((line) => prose(line, asCode)),
    ...others.map((place) => `${prose(place.label)}: ${placeLink(place, links, true)}`),
    ...(finding.links?.length
      ? [`See ${listOf(finding.links.map(({ label, url }) => link(prose(label), url)))}.`]
      : []),
  ];
  return blocks(
    `${ICONS[finding.severity]} **${consequence(finding)}**${source ? LINE_BREAK + source : ""}`,
    points.length > 1 ? bullets(points) : points[0],
  );
}

/** Without `isSuggested`, GitHub can apply no edit here, and all are given as instructions. */
function fix(findings: Finding[], links: Links, isSuggested?: IsSuggested): string {
  const suggestions = distinct(findings.flatMap(({ suggestion }) => suggestion ?? []));
  const companions = distinct(findings.flatMap((finding) => finding.companions ?? []));
  const applicable = isSuggested !== undefined && suggestions.every(canSuggest);
  const batch = applicable ? companions.filter(isSuggested) : [];
  const places = listOf(batch.map((edit) => placeLink(edit, links, true)));
  return blocks(
    ...suggestions.map((edit) =>
      applicable ? fenced("suggestion", edit.replacement) : instruction("To fix it,", edit, links),
    ),
    batch.length > 0 &&
      `Apply this in one batch with the ${batch.length > 1 ? "suggestions" : "suggestion"} at ${places}: ${HOW_TO_BATCH}`,
    ...companions.filter((edit) => !batch.includes(edit)).map((edit) => instruction("With that, also", edit, links)),
  );
}

function instruction(intro: string, edit: Suggestion, links: Links): string {
  const lines = `${placeLink(edit, links, true)}${edit.endLine > edit.line ? ` to line ${edit.endLine}` : ""}`;
  if (!edit.replacement) return `${intro} delete ${lines}.`;
  if (!canSuggest(edit))
    return `${intro} change ${lines}. The edit is too long to show: \`namecheck check --fix\` makes it.`;
  // Unlike a suggestion, this block may be printed to a terminal or a job's log, so it is escaped.
  const shown = edit.replacement.split("\n").map(printable).join("\n");
  return blocks(`${intro} replace ${lines} with:`, fenced(languageOf(edit.file)?.fence ?? "", shown));
}

export const canSuggest = ({ replacement }: Suggestion): boolean => replacement.length <= MAX_EDIT_CHARACTERS;

const distinct = (edits: Suggestion[]): Suggestion[] => [
  ...new Map(edits.map((edit) => [JSON.stringify([edit.file, edit.line, edit.replacement]), edit])).values(),
];
