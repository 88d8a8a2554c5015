import { printable } from "./printable.js";
import type { CheckReport, Finding, Severity, Suggestion } from "../findings/report.js";

/** The runner truncates a longer message. */
const MAX_CHARACTERS = 4000;

type Properties = Record<string, string | number>;

/** Workflow commands, which the Actions runner shows on the lines of the diff without any token. */
export function formatAnnotations({ findings, unanalyzed }: CheckReport): string {
  return [
    ...findings.map((finding) => {
      const { severity, file, line, endLine, rule } = finding;
      return annotation(severity, { file, line, endLine, title: rule }, describe(finding));
    }),
    ...unanalyzed.map(({ file, line, reason, whole }) =>
      annotation(whole ? "warning" : "notice", { file, line, title: whole ? "Not read" : "Not analyzed" }, reason),
    ),
  ].join("");
}

function describe({ message, related = [], suggestion, companions = [] }: Finding): string {
  const edits = suggestion ? [suggestion, ...companions] : [];
  return [
    message,
    ...related.map(({ label, file, line }) => `${label}: ${file}:${line}`),
    ...edits.map(instruction),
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
