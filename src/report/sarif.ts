import type * as Sarif from "sarif";
import { formatJson } from "./json.js";
import { encodePath, type Links } from "./links.js";
import type { CheckReport, Finding, Place, Suggestion } from "../findings/report.js";

const LEVELS = { error: "error", warning: "warning", notice: "note" } as const;

/** SARIF 2.1.0. Ignored findings are suppressed results, and what was not analyzed is a tool notification. */
export function formatSarif(report: CheckReport, links: Links = {}): string {
  const ruleIds = [...new Set([...report.findings, ...report.ignored].map(({ rule }) => rule))].sort();
  const run: Sarif.Run = {
    tool: { driver: { name: "migration-namecheck", rules: ruleIds.map((id) => ({ id, helpUri: links.rule?.(id) })) } },
    columnKind: "utf16CodeUnits",
    results: [
      ...report.findings.map(result),
      ...report.ignored.map((finding): Sarif.Result => ({
        ...result(finding),
        suppressions: [{ kind: "inSource", justification: finding.reason }],
      })),
    ],
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: report.unanalyzed.map((place) => ({
          level: place.whole ? "warning" : "note",
          message: message(place.reason),
          locations: [location(place)],
        })),
      },
    ],
  };
  const log: Sarif.Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return formatJson(log);
}

function result(finding: Finding): Sarif.Result {
  const { suggestion, companions = [] } = finding;
  return {
    ruleId: finding.rule,
    level: LEVELS[finding.severity],
    message: message(finding.message),
    locations: [location(finding, finding.endLine)],
    relatedLocations: finding.related?.map((place, id) => ({ id, ...location(place), message: message(place.label) })),
    partialFingerprints: { "namecheck/v1": finding.fingerprint },
    fixes: suggestion && [fix([suggestion, ...companions])],
    properties: { dialects: finding.dialects },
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
