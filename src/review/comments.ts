import { FRAMEWORKS } from "../frameworks/index.js";
import type { Span } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";

const LANGUAGES = FRAMEWORKS.map(({ language }) => language);

/** Every language's comment marks count in any file, because a migration may embed SQL. */
export const COMMENT_MARK = LANGUAGES.flatMap(({ commentMarks }) => commentMarks)
  .map((mark) => mark.replace(/\W/g, "\\$&"))
  .join("|");

/** A quote after a word or a bracket closes a string from an earlier line, unless the word is a prefix such as `E`. */
const QUOTED = String.raw`(?<![\w);]\w|[);])(?:'(?:[^'\\]|\\'(?![\s,;)])|\\[^']|\\(?='))*'|"(?:[^"\\]|\\[^])*")`;
const STRINGS = [QUOTED, ...LANGUAGES.flatMap(({ otherStrings }) => otherStrings?.source ?? [])].join("|");
const TOKEN = new RegExp(String.raw`(?<string>${STRINGS})|/\*(?:(?!\*/).)*\*/|(?:${COMMENT_MARK}).*`, "gi");

const DDL =
  /^\W*q?\W*(?:(?:create|alter|drop)\s+(?:\w+\s+){0,2}(?:table|index|type|view|trigger|policy|sequence)\b|do\s+\$)/i;

/**
 * The comments in a part of a file. A string is searched only if it holds embedded SQL: it contains `statement`, the
 * offset of a known statement, or it begins like DDL.
 */
export function* commentsWithin({ file, start, end }: Span, statement = -1): Generator<Span> {
  for (const { 0: token, index, groups } of file.text.slice(start, end).matchAll(TOKEN)) {
    const span = { file, start: start + index, end: start + index + token.length };
    if (groups?.string === undefined) yield span;
    else if ((span.start < statement && statement < span.end) || DDL.test(token)) {
      yield* commentsWithin({ file, start: span.start + 1, end: span.end - 1 }, statement);
    }
  }
}

/**
 * Whether a line is the last one of a string that began above it. A stray quote in a heredoc can open a false string,
 * so only punctuation may follow the closing quote.
 */
export function closesString(file: SourceFile, line: number): boolean {
  const start = file.lineStart(line);
  const quote = file.lineText(line).search(/["'][\s),;]*$/);
  if (quote < 0) return false;
  const end = start + quote + 1;
  for (const { 0: token, index, groups } of file.text.slice(0, end).matchAll(TOKEN)) {
    if (index + token.length === end) return groups?.string !== undefined && index < start;
  }
  return false;
}
