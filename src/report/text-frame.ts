import type { Colors } from "picocolors/types.js";
import type { SourceFile } from "../source/source-file.js";
import { visible } from "./printable.js";
import type { Finding, Suggestion } from "../findings/report.js";

const MAX_LINES = 8;
const MAX_COLUMNS = 240;

/** The finding's lines, marked, between their neighbours. */
export function codeFrame(file: SourceFile, { line, endLine, severity }: Finding, colors: Colors): string[] {
  const last = Math.min(endLine + 1, file.lineCount);
  const width = String(last).length;
  const shown = range(Math.max(1, line - 1), last).flatMap((at) => {
    const text = clipped(file.lineText(at));
    const number = String(at).padStart(width);
    if (at >= line && at <= endLine) return `${paintOf(severity, colors)(">")} ${colors.dim(`${number} |`)} ${text}`;
    return text.trim() ? colors.dim(`  ${number} | ${text}`) : [];
  });
  return shortened(shown, colors);
}

/** Only the lines that the edit changes. */
export function editDiff(file: SourceFile | undefined, edit: Suggestion, colors: Colors): string[] {
  const removed = file ? range(edit.line, edit.endLine).map((at) => file.lineText(at)) : [];
  const added = edit.replacement ? edit.replacement.split("\n") : [];
  for (const end of [0, -1]) {
    while (removed.length && removed.at(end) === added.at(end))
      for (const lines of [removed, added]) lines.splice(end, 1);
  }
  return [
    ...shortened(
      removed.map((text) => colors.red(`- ${clipped(text)}`)),
      colors,
    ),
    ...shortened(
      added.map((text) => colors.green(`+ ${clipped(text)}`)),
      colors,
    ),
  ];
}

export const paintOf = (severity: Finding["severity"], colors: Colors): Colors["red"] =>
  ({ error: colors.red, warning: colors.yellow, notice: colors.blue })[severity];

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

const clipped = (text: string) => visible(text.length > MAX_COLUMNS ? `${text.slice(0, MAX_COLUMNS)}…` : text);

function shortened(lines: string[], colors: Colors): string[] {
  if (lines.length <= MAX_LINES + 1) return lines;
  return [...lines.slice(0, MAX_LINES), colors.dim(`  … ${lines.length - MAX_LINES} more lines`)];
}
