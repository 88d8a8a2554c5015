import { printable } from "./printable.js";
import { editsOf, type CheckReport, type Finding, type Severity, type Suggestion } from "../findings/report.js";

/** The runner truncates a longer message. */
const MAX_CHARACTERS = 4000;

/** The runner shows no more annotations of one severity. */
const MAX_SKIPPED_FILES = 10;
const SKIPPED = "This file looks like a migration, but was not checked. The notes in the log say why.";

type Properties = Record<string, string | number>;

/** Workflow commands, which the Actions runner shows on the lines of the diff without any token. Notes are plain lines. */
export function formatAnnotations({ findings, unanalyzed, skipped, notes }: CheckReport): string {
  return [
    ...findings.map((finding) => {
      const { severity, file, line, endLine, rule } = finding;
      return annotation(severity, { file, line, endLine, title: rule }, describe(finding));
    }),
    ...unanalyzed.map(({ file, line, reason, whole }) =>
      annotation(whole ? "warning" : "notice", { file, line, title: whole ? "Not read" : "Not analyzed" }, reason),
    ),
    ...skipped.slice(0, MAX_SKIPPED_FILES).map((file) => annotation("notice", { file, title: "Skipped" }, SKIPPED)),
    ...notes.map((note) => `${printable(note)}\n`),
  ].join("");
}

function describe(finding: Finding): string {
  const { message, related = [], links = [] } = finding;
  return [
    message,
    ...related.map(({ label, file, line }) => `${label}: ${file}:${line}`),
    ...links.map(({ label, url }) => `See ${label}: ${url}`),
    ...editsOf(finding).map(instruction),
  ].join("\n");
}

function instruction({ file, line, endLine, replacement }: Suggestion): string {
  const lines = `${file}:${line}${endLine > line ? `-${endLine}` : ""}`;
  return replacement ? `Replace ${lines} with:\n${replacement}` : `Delete ${lines}.`;
}

function annotation(severity: Severity, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${printable(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  const lines = message.slice(0, MAX_CHARACTERS).split("\n").map(printable);
  return `::${severity} ${pairs.join(",")}::${lines.join("\n").replace(/[%\n]/g, encodeURIComponent)}\n`;
}
