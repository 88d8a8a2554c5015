import { closest } from "fastest-levenshtein";
import { firstLine, lastLine, type Span } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { FRAMEWORKS } from "../frameworks/index.js";
import { RULE_NAMES } from "../rules/index.js";
import { code } from "../rules/shared/wording.js";

interface IgnoreComment {
  line: number;
  /** The rule names as written, which may include unknown ones. */
  rules: string[];
  reason: string;
}

const MARKER = "namecheck:ignore";
/** Every language's comment marks count in any file, because a migration may embed SQL. */
const MARKS = FRAMEWORKS.flatMap(({ language }) => language.commentMarks)
  .map((mark) => mark.replace(/\W/g, "\\$&"))
  .join("|");
const COMMENT = new RegExp(String.raw`(?:${MARKS})\s*${MARKER}(?![\w-])[\s:]*([\w-]+(?:,\s*[\w-]+-[\w-]+)*)?(.*)`);
const COMMENT_LINE = new RegExp(String.raw`^\s*(${MARKS})`);

function commentOn(file: SourceFile, line: number): IgnoreComment[] {
  const [found, rules = "", rest = ""] = COMMENT.exec(file.lineText(line)) ?? [];
  if (found === undefined) return [];
  const reason = (rest.split("*/")[0] ?? "").replace(/^[\s:,-]+/, "").trim();
  return [{ line, rules: rules.toLowerCase().split(/,\s*/), reason }];
}

function commentsBetween(file: SourceFile, from: number, to: number): IgnoreComment[] {
  return Array.from({ length: to - from + 1 }, (_, offset) => commentOn(file, from + offset)).flat();
}

/** The comments on the lines of a span, and in the block of comment lines just above it. */
export function commentsAt(span: Span): IgnoreComment[] {
  const { file } = span;
  if (!file.text.includes(MARKER)) return [];
  let from = firstLine(span);
  while (from > 1 && COMMENT_LINE.test(file.lineText(from - 1))) from--;
  return commentsBetween(file, from, lastLine(span));
}

export const commentsIn = (file: SourceFile): IgnoreComment[] =>
  file.text.includes(MARKER) ? commentsBetween(file, 1, file.lineCount) : [];

/** A sentence for each rule that a comment names and that does not exist. */
export function mistakesIn({ line, rules }: IgnoreComment, file: SourceFile): string[] {
  const comment = `The ignore comment at ${code(`${file.path}:${line}`)}`;
  return rules
    .filter((rule) => !RULE_NAMES.includes(rule))
    .map((rule) =>
      rule
        ? `${comment} has no effect: there is no rule ${code(rule)}. Did you mean ${code(closest(rule, RULE_NAMES))}?`
        : `${comment} has no effect: it names no rule.`,
    );
}
