import { closest } from "fastest-levenshtein";
import { firstLine, lastLine, type Span } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { RULE_NAMES } from "../rules/index.js";
import { code } from "../rules/shared/wording.js";
import { closesString, COMMENT_MARK, commentsWithin } from "./comments.js";

interface IgnoreComment {
  line: number;
  /** The rule names as written, which may include unknown ones. */
  rules: string[];
  reason: string;
}

const MARKER = "namecheck:ignore";
const IGNORE = new RegExp(
  String.raw`(?:${COMMENT_MARK})\s*${MARKER}(?![\w-])[\s:]*([\w-]+(?:,\s*[\w-]+-[\w-]+)*)?(.*)`,
);
const COMMENT_LINE = new RegExp(String.raw`^\s*(${COMMENT_MARK})`);

function commentsBetween(file: SourceFile, from: number, to: number, statement?: number): IgnoreComment[] {
  const lines = { file, start: file.lineStart(from), end: file.lineStart(to + 1) };
  return [...commentsWithin(lines, statement)].flatMap(({ start, end }) => {
    const [found, rules = "", rest = ""] = IGNORE.exec(file.text.slice(start, end)) ?? [];
    if (found === undefined) return [];
    const reason = (rest.split("*/")[0] ?? "").replace(/^[\s:,-]+/, "").trim();
    return [{ line: file.lineAt(start), rules: rules.toLowerCase().split(/,\s*/), reason }];
  });
}

/** The comments on the lines of a span, and in the block of comment lines just above it. */
export function commentsAt(span: Span): IgnoreComment[] {
  const { file } = span;
  if (!file.text.includes(MARKER)) return [];
  let from = firstLine(span);
  while (from > 1 && COMMENT_LINE.test(file.lineText(from - 1)) && !closesString(file, from - 1)) from--;
  return commentsBetween(file, from, lastLine(span), span.start);
}

export function commentsIn(file: SourceFile): IgnoreComment[] {
  if (!file.text.includes(MARKER)) return [];
  return Array.from({ length: file.lineCount }, (_, at) => commentsBetween(file, at + 1, at + 1)).flat();
}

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
