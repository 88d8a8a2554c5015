import type { Finding, Suggestion } from "../findings/report.js";
import { firstLine, lastLine, type TextEdit } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import type { Fix } from "./fix.js";
import { leavesEmpty, leavesEmptyBlock } from "./statements.js";

/** Whole lines of one file, and the edits inside them. */
interface Block {
  file: SourceFile;
  line: number;
  endLine: number;
  edits: TextEdit[];
  /** The fixes that have an edit here. */
  fixes: Set<Fix>;
}

export const overlaps = (left: TextEdit, right: TextEdit): boolean =>
  left.file.path === right.file.path && left.start < right.end && right.start < left.end;

const changesNothing = ({ file, start, end, text }: TextEdit): boolean => file.text.slice(start, end) === text;

const sameEdit = (left: TextEdit, right: TextEdit): boolean =>
  left.start === right.start && left.end === right.end && left.text === right.text;

/**
 * Gives each fix its whole-line suggestion. Fixes that touch the same lines share one, so that any two suggestions
 * are either equal or disjoint. Of two fixes that contradict each other, the first wins.
 */
export function toSuggestions(fixes: readonly (Fix | undefined)[]): Pick<Finding, "suggestion" | "companions">[] {
  const blocksByPath = new Map<string, Block[]>();
  const blocksOf = ({ path }: SourceFile) => blocksByPath.get(path) ?? [];
  const contradicts = (edit: TextEdit) =>
    blocksOf(edit.file).some(({ edits }) => edits.some((other) => overlaps(edit, other) && !sameEdit(edit, other)));
  const blockOf = (edit: TextEdit) => blocksOf(edit.file).find(({ edits }) => edits.some((e) => sameEdit(e, edit)));

  const accepted = new Set<Fix>();
  const used = new Set<string | undefined>();
  const retired = new Set<string | undefined>();
  const dropped = new Set<string | undefined>();
  for (const fix of fixes) {
    const { edits = [], companions = [] } = fix ?? {};
    if (!fix || edits.every(changesNothing) || [...edits, ...companions].some(contradicts)) continue;
    const planned = (file: SourceFile) => [...blocksOf(file).flatMap((block) => block.edits), ...edits, ...companions];
    const empties = (file: SourceFile) => leavesEmpty(file, planned(file)) || leavesEmptyBlock(file, planned(file));
    if ([...edits, ...companions].some(({ file, text }) => !text && empties(file))) continue;
    // One fix must not refer to a name that another removes.
    if (retired.has(fix.name) || fix.retires?.some((name) => used.has(name))) continue;
    if (fix.drops !== undefined && dropped.has(fix.drops)) continue;
    dropped.add(fix.drops);
    used.add(fix.name);
    for (const name of fix.retires ?? []) retired.add(name);
    accepted.add(fix);
    const here = edits.filter(({ file }) => file === edits[0]?.file);
    const elsewhere = [...edits.filter((edit) => !here.includes(edit)), ...companions];
    for (const [first, ...rest] of [here, ...elsewhere.map((edit) => [edit])]) {
      if (first) blocksByPath.set(first.file.path, joined(blocksOf(first.file), enclose(first, rest, fix)));
    }
  }

  return fixes.map((fix) => {
    const own = fix && accepted.has(fix) && fix.edits?.[0] && blockOf(fix.edits[0]);
    if (!own) return {};
    const all = [...own.fixes].flatMap(({ edits = [], companions = [] }) => [...edits, ...companions]);
    const others = [...new Set(all.flatMap((edit) => blockOf(edit) ?? []))].filter((block) => block !== own);
    return {
      suggestion: { ...render(own), ...(fix.name !== undefined && { name: fix.name }) },
      ...(others.length && { companions: others.map(render) }),
    };
  });
}

function enclose(first: TextEdit, rest: TextEdit[], fix: Fix): Block {
  const { file } = first;
  const edits = [first, ...rest];
  // What follows a file's final line end is no line of its own.
  const finalLine = file.lineAt(file.text.length - 1);
  const joinsNextLine = ({ start, end, text }: TextEdit) =>
    end > start && file.text[end - 1] === "\n" && !/(^|\n)$/.test(file.text.charAt(start - 1) + text);
  const line = Math.min(finalLine, ...edits.map(firstLine));
  const endLine = Math.min(finalLine, Math.max(...edits.map((edit) => lastLine(edit) + Number(joinsNextLine(edit)))));
  return { file, line, endLine, edits, fixes: new Set([fix]) };
}

function joined(blocks: readonly Block[], added: Block): Block[] {
  const touching = blocks.filter(({ line, endLine }) => line <= added.endLine && added.line <= endLine);
  const parts = [...touching, added];
  const edits = parts.flatMap((block) => block.edits);
  const whole: Block = {
    file: added.file,
    line: Math.min(...parts.map(({ line }) => line)),
    endLine: Math.max(...parts.map(({ endLine }) => endLine)),
    edits: edits.filter((edit, at) => edits.findIndex((other) => sameEdit(edit, other)) === at),
    fixes: new Set(parts.flatMap(({ fixes }) => [...fixes])),
  };
  return [...blocks.filter((block) => !touching.includes(block)), whole];
}

function render({ file, line, endLine, edits }: Block): Suggestion {
  let text = "";
  let at = file.lineStart(line);
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    text += file.text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  text += file.text.slice(at, file.lineStart(endLine + 1));
  const replacement = text.trim() ? text.replaceAll("\r\n", "\n").replace(/\n$/, "") : "";
  return { file: file.path, line, endLine, replacement };
}
