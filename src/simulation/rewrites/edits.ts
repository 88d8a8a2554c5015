import type { History } from "../../migrations/history.js";
import { topOf, type Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import { pairUp } from "../pairing.js";

/** The edits to helpers and initializers. `isUsed` is final only once the base's migrations have run. */
export function findSupportEdits(base: History, head: History): { span: Span; isUsed: () => boolean }[] {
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
