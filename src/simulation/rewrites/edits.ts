import type { History } from "../../migrations/history.js";
import { topOf, type Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { pairUp } from "../pairing.js";

/** An edit to a helper or an initializer. `isUsed` is final only once the base's migrations have run. */
export interface SupportEdit {
  span: Span;
  isUsed: () => boolean;
}

export function findSupportEdits(base: History, head: History): SupportEdit[] {
  const { pairs, leftOnly, rightOnly } = pairUp(base.support ?? [], head.support ?? [], [({ path }) => path]);
  const edit = (span: Span, { hasUsed }: History, file: SourceFile) => ({
    span,
    isUsed: () => hasUsed?.(file) ?? true,
  });
  return [
    ...pairs.flatMap(([before, after]) =>
      before.text === after.text ? [] : edit(firstDifference(before, after), base, before),
    ),
    ...rightOnly.map((file) => edit(topOf(file), head, file)),
    ...leftOnly.map((file) => edit(topOf(file), base, file)),
  ];
}

export function firstDifference(before: SourceFile, after: SourceFile): Span {
  let at = 0;
  while (at < after.text.length - 1 && before.text[at] === after.text[at]) at++;
  return { file: after, start: at, end: at };
}
