import { requireWithinLimit } from "../../limits.js";
import type { Range } from "../../sql-site.js";
import { endOfComment, endOfLine, endOfQuoted, skipBlanks } from "./tokens.js";

/** One statement without its semicolon, or a psql command. */
export interface Piece extends Range {
  /** Why the piece cannot be read, where the split alone shows that. */
  problem?: string;
}

const MARKS = /[;'"$\\]|--|\/\*/g;
/** Only a rule's actions and a function's `BEGIN ATOMIC` body hold semicolons outside quotes. */
const NESTING_MARKS = /[;'"$\\()]|--|\/\*|(?<![\w$.])(?:begin\s+atomic|case|end)(?![\w$])/gi;
const MAY_NEST = /create\s+(?:or\s+replace\s+)?(?:rule|function|procedure)\b/iy;
/** What ends a statement in psql and in Drizzle, with no semicolon. */
const OTHER_ENDING = /\\g(?:set|exec)?\b|--> statement-breakpoint/y;
const COPY_FROM_STDIN = /^\\?copy\b[^]*\bfrom\s+stdin\b/i;
const END_OF_COPY = /^\\\.\r?$/gm;
const CONFLICT_MARKER = /(?:<{7}|={7}|>{7}|\|{7})(?= |\r|\n|$)/y;
const UNSUPPORTED_COMMAND = /^\\(?:ir?|include(?:_relative)?|gexec|if|elif|else)\b/;

/** Splits as psql does, but an unclosed bracket ends at its semicolon, so that it spoils only its own statement. */
export function split(text: string): Piece[] {
  const pieces: Piece[] = [];
  for (let start = skipBlanks(text, text.startsWith("\ufeff") ? 1 : 0); start < text.length;) {
    const piece = pieceAt(text, start);
    const sql = text.slice(start, piece.end);
    if (piece.problem || (sql && !sql.startsWith("\\"))) pieces.push(piece);
    requireWithinLimit("statements", pieces.length);
    const next = COPY_FROM_STDIN.test(sql) ? endOfCopyData(text, piece.next) : piece.next;
    start = skipBlanks(text, next);
  }
  return pieces;
}

function pieceAt(text: string, start: number): Piece & { next: number } {
  CONFLICT_MARKER.lastIndex = start;
  const isMarker = CONFLICT_MARKER.test(text);
  if (!isMarker && text[start] !== "\\") return statementAt(text, start);
  const end = endOfLine(text, start);
  const line = { start, end, next: end };
  if (isMarker) return { ...line, problem: "this is a merge conflict marker" };
  const command = UNSUPPORTED_COMMAND.exec(text.slice(start, end))?.[0];
  return command ? { ...line, problem: `the psql command \`${command}\` is not supported` } : line;
}

function statementAt(text: string, start: number): Piece & { next: number } {
  MAY_NEST.lastIndex = start;
  const head = MAY_NEST.exec(text)?.[0];
  const marks = head ? NESTING_MARKS : MARKS;
  const isRule = /rule$/i.test(head ?? "");
  let depth = 0;
  let plainFrom = start;
  let end = start;
  /** Leaves trailing blanks and comments out of the statement. */
  const takePlainTextUpTo = (to: number) => {
    const { length } = text.slice(plainFrom, to).trimEnd();
    if (length) end = plainFrom + length;
  };
  marks.lastIndex = start;
  for (let match; (match = marks.exec(text));) {
    const { 0: mark, index } = match;
    OTHER_ENDING.lastIndex = index;
    if (mark === ";" ? depth <= 0 : OTHER_ENDING.test(text)) {
      takePlainTextUpTo(index);
      return { start, end, next: mark === ";" ? index + 1 : index };
    }
    const isComment = mark === "--" || mark === "/*";
    const past = isComment ? endOfComment(text, index) : endOfQuoted(text, index);
    if (past === Infinity) {
      const problem = `${isComment ? "a comment" : "a quote"} is never closed, so the rest of the SQL was not read`;
      return { start: index, end: endOfLine(text, index), next: text.length, problem };
    }
    if (past > index) {
      takePlainTextUpTo(isComment ? index : past);
      plainFrom = marks.lastIndex = past;
    } else if (isRule) depth += Number(mark === "(") - Number(mark === ")");
    else if (/^begin/i.test(mark) || (depth && /^case/i.test(mark))) depth++;
    else if (depth && /^end/i.test(mark)) depth--;
  }
  takePlainTextUpTo(text.length);
  return { start, end, next: text.length };
}

function endOfCopyData(text: string, from: number): number {
  END_OF_COPY.lastIndex = from;
  return END_OF_COPY.test(text) ? END_OF_COPY.lastIndex : text.length;
}
