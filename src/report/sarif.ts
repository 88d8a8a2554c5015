import type * as Sarif from "sarif";
import { RULES } from "../rules/index.js";
import { formatJson } from "./json.js";
import { encodePath, type Links } from "./links.js";
import { blocks, link } from "./markdown-text.js";
import { editsOf, type CheckReport, type Finding, type Place, type Suggestion } from "../findings/report.js";

const LEVELS = { error: "error", warning: "warning", notice: "note" } as const;

/**
 * SARIF 2.1.0. Code scanning would open an alert for a suppressed result, so ignored findings are left out. What was
 * not analyzed, skipped files and notes are tool notifications.
 */
export function formatSarif(report: CheckReport, links: Links = {}): string {
  const run: Sarif.Run = {
    tool: { driver: { name: "migration-namecheck", rules: RULES.map((rule) => descriptor(rule, links)) } },
    columnKind: "utf16CodeUnits",
    results: report.findings.map(result),
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications(report) }],
  };
  const log: Sarif.Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return formatJson(log);
}

function descriptor({ name, level, summary }: (typeof RULES)[number], links: Links): Sarif.ReportingDescriptor {
  const helpUri = links.rule?.(name);
  const advice =
    `Run \`namecheck explain ${name}\` for examples and remedies. ` +
    `To accept a finding, put the comment \`namecheck:ignore ${name} <reason>\` on the line above it.`;
  return {
    id: name,
    name,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary} The default level is ${level}.` },
    help: {
      text: blocks(summary, advice, helpUri),
      markdown: blocks(summary, advice, helpUri && link("The rule's page", helpUri)),
    },
    helpUri,
    defaultConfiguration: level === "off" ? { enabled: false } : { level: LEVELS[level] },
  };
}

function notifications({ unanalyzed, skipped, notes }: CheckReport): Sarif.Notification[] {
  return [
    ...unanalyzed.map((place): Sarif.Notification => ({
      level: place.whole ? "warning" : "note",
      message: message(place.reason),
      locations: [location(place)],
    })),
    ...skipped.map((file): Sarif.Notification => ({
      level: "warning",
      message: message("This file looks like a migration, but was not checked."),
      locations: [location({ file, line: 1 })],
    })),
    ...notes.map((note): Sarif.Notification => ({ level: "note", message: message(note) })),
  ];
}

function result(finding: Finding): Sarif.Result {
  return {
    ruleId: finding.rule,
    level: LEVELS[finding.severity],
    message: message(finding.message),
    locations: [location(finding, finding.endLine)],
    relatedLocations: finding.related?.map((place, id) => ({ id, ...location(place), message: message(place.label) })),
    partialFingerprints: { "namecheck/v1": finding.fingerprint },
    fixes: finding.suggestion && [fix(editsOf(finding))],
    properties: { dialects: finding.dialects, links: finding.links },
  };
}

/** In SARIF, square brackets would start a link. */
const message = (text: string): Sarif.Message => ({ text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") });

const location = ({ file, line }: Place, endLine = line): Sarif.Location => ({
  physicalLocation: { artifactLocation: { uri: encodePath(file) }, region: { startLine: line, endLine } },
});

function fix(edits: Suggestion[]): Sarif.Fix {
  const files = [...new Set(edits.map(({ file }) => file))];
  return {
    artifactChanges: files.map((file) => ({
      artifactLocation: { uri: encodePath(file) },
      replacements: edits.filter((edit) => edit.file === file).map(replacement),
    })),
  };
}

/** A region without columns stops before its last line end, so a deletion reaches into the next line. */
const replacement = ({ line, endLine, replacement: text }: Suggestion): Sarif.Replacement =>
  text
    ? { deletedRegion: { startLine: line, endLine }, insertedContent: { text } }
    : { deletedRegion: { startLine: line, startColumn: 1, endLine: endLine + 1, endColumn: 1 } };
