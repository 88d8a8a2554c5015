import { editsOf, type Finding, type Suggestion } from "../../findings/report.js";

/** Each file's edits. A suggestion comes with all its companions or not at all, and no two edits overlap. */
export function planEdits(findings: readonly Finding[]): Map<string, Suggestion[]> {
  const plan = new Map<string, Suggestion[]>();
  const overlapping = (edit: Suggestion) =>
    plan.get(edit.file)?.find((other) => other.line <= edit.endLine && edit.line <= other.endLine);
  for (const finding of findings) {
    const edits = editsOf(finding);
    if (edits.some((edit) => !isSame(edit, overlapping(edit) ?? edit))) continue;
    for (const edit of edits) if (!overlapping(edit)) plan.set(edit.file, [...(plan.get(edit.file) ?? []), edit]);
  }
  return plan;
}

export const isSame = (left: Suggestion, right: Suggestion): boolean =>
  left.line === right.line && left.endLine === right.endLine && left.replacement === right.replacement;

/** Replaced lines keep their line endings. */
export function applyEdits(text: string, edits: readonly Suggestion[]): string {
  const lines = text.split(text.includes("\n") ? /(?<=\n)/ : /(?<=\r)/);
  const endOf = (line = "") => /\r\n$|[\r\n]$/.exec(line)?.[0] ?? "";
  const usualEnd = endOf(lines[0]) || "\n";
  for (const { line, endLine, replacement } of edits.toSorted((left, right) => right.line - left.line)) {
    const old = lines.slice(line - 1, endLine);
    const written = replacement ? replacement.split("\n") : [];
    const ended = written.map((each, at) =>
      at === written.length - 1 ? each + endOf(old.at(-1)) : each + (endOf(old[at]) || usualEnd),
    );
    lines.splice(line - 1, old.length, ...ended);
  }
  return lines.join("");
}
