import { languageOf } from "../frameworks/index.js";
import type { TextEdit } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";

/** Whether the edits leave only comments in a file. MySQL fails on an empty migration, and so do some tools. */
export function leavesEmpty(file: SourceFile, edits: readonly TextEdit[]): boolean {
  const own = edits.filter((edit) => edit.file === file);
  if (!own.length || own.some(({ text }) => text.trim())) return false;
  const rest = own.reduce(
    (text, { start, end }) => text.slice(0, start) + " ".repeat(end - start) + text.slice(end),
    file.text,
  );
  const marks = languageOf(file.path)?.commentMarks ?? [];
  const lines = rest.replace(/\/\*(?!!)[^]*?\*\//g, "").split("\n");
  return lines.every((line) => !line.trim() || marks.some((mark) => line.trimStart().startsWith(mark)));
}
