import type { RenameCause, Subject } from "../database/events.js";
import { languageOf } from "../frameworks/index.js";
import { firstLine, lastLine, type Site, type Span, type Step, type TextEdit } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { bareTable } from "./words.js";

const indentOf = ({ file, start }: Span): string => file.text.slice(file.lineStart(file.lineAt(start)), start);

/** A line break and the indent of a statement. */
const breakAt = (statement: Span): string =>
  (statement.file.text.includes("\r\n") ? "\r\n" : "\n") + indentOf(statement);

/** The end of a statement's last line, after any trailing comment. */
function lineEndOf({ file, end }: Span): number {
  const line = file.lineAt(end - 1);
  return file.lineStart(line) + file.lineText(line).length;
}

export function insertBefore(site: Site, step: Step): TextEdit[] | undefined {
  const statement = site.editor?.statement?.();
  const text = site.editor?.code?.(step);
  if (!statement || !text) return undefined;
  return [{ file: statement.file, start: statement.start, end: statement.start, text: text + breakAt(statement) }];
}

export function insertAfter(site: Site, text: string | undefined): TextEdit[] | undefined {
  const statement = site.editor?.statement?.();
  if (!statement || !text) return undefined;
  const end = lineEndOf(statement);
  return [{ file: statement.file, start: end, end, text: breakAt(statement) + text }];
}

export function replaceWith(site: Site, step: Step): TextEdit[] | undefined {
  const statement = site.editor?.statement?.();
  const text = site.editor?.code?.(step);
  return statement && text ? [{ file: statement.file, start: statement.start, end: statement.end, text }] : undefined;
}

/** Removes the lines of a statement. */
export function removeStatement(site: Site): TextEdit[] | undefined {
  const statement = site.editor?.statement?.();
  if (!statement) return undefined;
  const { file } = statement;
  return [
    { file, start: file.lineStart(firstLine(statement)), end: file.lineStart(lastLine(statement) + 1), text: "" },
  ];
}

/** Moves a statement, with its trailing comment and with `edits` applied, to just after a later one in its block. */
export function moveAfter(site: Site, target: Site, edits: readonly TextEdit[] = []): TextEdit[] | undefined {
  const statement = site.editor?.statement?.();
  if (!statement || !isInSameBlock(site, target)) return undefined;
  const { file, start } = statement;
  const end = lineEndOf(statement);
  if (edits.some((edit) => edit.file !== file || edit.start < start || edit.end > end)) return undefined;
  const text = edits
    .toSorted((left, right) => right.start - left.start)
    .reduce(
      (old, edit) => old.slice(0, edit.start - start) + edit.text + old.slice(edit.end - start),
      file.text.slice(start, end),
    );
  return allOf(removeStatement(site), insertAfter(target, text));
}

/** Whether two statements follow each other in one block, going by their indentation. */
export function isInSameBlock(earlier: Site, later: Site): boolean {
  const first = earlier.editor?.statement?.();
  const second = later.editor?.statement?.();
  if (!first || first.file !== second?.file || first.end > second.start) return false;
  const indent = indentOf(first);
  const between = first.file.text.slice(first.end, second.start).split("\n").slice(1);
  return indentOf(second) === indent && between.every((line) => !line.trim() || line.startsWith(indent));
}

/** All the edits, or none if any of them is unsafe. Insertions at one offset are applied in this order. */
export const allOf = (...edits: (TextEdit[] | undefined)[]): TextEdit[] | undefined =>
  edits.every((each) => each !== undefined) ? edits.flat() : undefined;

/** Gives an index an explicit name before the statement that renames its table or column. */
export function renameFirst(site: Site, index: Subject, cause: RenameCause, name: string): TextEdit[] | undefined {
  const label = index.table ?? "";
  const table = cause.of === "table" ? label.slice(0, -bareTable(label).length) + cause.from : label;
  return index.kind === "index" ? site.editor?.renameIndexFirst?.(table, index.name, name) : undefined;
}

/** Whether the edits leave only comments in a file. MySQL fails on an empty migration, and so do some tools. */
export function leavesEmpty(file: SourceFile, edits: readonly TextEdit[]): boolean {
  const own = edits.filter((edit) => edit.file === file);
  if (!own.length || own.some(({ text }) => text.trim())) return false;
  const rest = without(file, own);
  const marks = languageOf(file.path)?.commentMarks ?? [];
  const lines = rest.replace(/\/\*(?!!)[^]*?\*\//g, "").split("\n");
  return lines.every((line) => !line.trim() || marks.some((mark) => line.trimStart().startsWith(mark)));
}

/** Whether the edits take the last statement out of a closure or block. */
export function leavesEmptyBlock(file: SourceFile, edits: readonly TextEdit[]): boolean {
  const count = (text: string) => text.split(languageOf(file.path)?.emptyBlock ?? /(?!)/).length;
  const removals = edits.filter((edit) => edit.file === file && !edit.text);
  return count(without(file, removals)) > count(file.text);
}

const without = (file: SourceFile, spans: readonly Span[]): string =>
  spans.reduce((text, { start, end }) => text.slice(0, start) + " ".repeat(end - start) + text.slice(end), file.text);
