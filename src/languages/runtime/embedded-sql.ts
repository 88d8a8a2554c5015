import type { SqlSource } from "../../sql/sql-source.js";
import { countLeading } from "../../support/collections.js";
import type { Span, TextEdit } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";

/** Text without its white space, which heredocs and `squish` change, and the offset that each character had. */
interface Squeezed {
  text: string;
  offsets: number[];
}

function squeeze(text: string): Squeezed {
  const offsets: number[] = [];
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    for (let at = 0; at < word.length; at++) offsets.push(index + at);
  }
  return { text: text.replace(/\s/g, ""), offsets };
}

const squeezedFiles = new WeakMap<SourceFile, Squeezed>();

/** The first index whose offset is at or after this one. */
const indexAt = ({ offsets }: Squeezed, offset: number): number => countLeading(offsets, (each) => each < offset);

/** The call that sends SQL. Every object that the SQL makes keeps this alive, so it must not lead to the whole run. */
export interface SqlOrigin {
  site(): Span;
  /** Whether the call is in the migration's own file and ran just once, so that an edit changes nothing else. */
  runsOnce(): boolean;
  /** Removes the whole call. */
  removeCall(): TextEdit[] | undefined;
}

const isEmpty = (sql: string): boolean => !sql.replace(/--.*|\/\*[^]*?\*\/|[\s;]/g, "");

/** Positions are exact if the file holds the SQL literally, and are the call's otherwise. */
export function embeddedSql(text: string, origin: SqlOrigin): SqlSource {
  const { file, start: callStart, end: callEnd } = origin.site();
  const call: Span = { file, start: callStart, end: callEnd };
  let remaining = text;
  const code = squeezedFiles.get(file) ?? squeeze(file.text);
  squeezedFiles.set(file, code);
  const sql = squeeze(text);
  const from = indexAt(code, call.start);
  const after = code.text.indexOf(sql.text, from);
  // The text of a literal argument or a heredoc starts within the call or on the next line.
  const isArgument = after >= 0 && file.lineAt(code.offsets[after] ?? 0) <= file.lineAt(call.end) + 2;
  const at = isArgument ? after : code.text.lastIndexOf(sql.text, from);
  return {
    text,
    isEmbedded: true,
    editable: () => isArgument && origin.runsOnce(),
    // MySQL and PDO refuse an empty query, so removing the only statement removes the whole call.
    removeStatement(start, end, edit) {
      const without = (each: string) => each.slice(0, start) + " ".repeat(end - start) + each.slice(end);
      if (isEmpty(without(text))) return origin.removeCall();
      // The last of several statements waits for another pass, in which it is the only one.
      if (isEmpty(without(remaining))) return undefined;
      remaining = without(remaining);
      return [edit];
    },
    locate(start, end) {
      if (at < 0) return call;
      const first = at + indexAt(sql, start);
      const last = at + indexAt(sql, end) - 1;
      const endOf = (index: number) => (code.offsets[index] ?? call.end) + 1;
      if (last >= first) return { file, start: code.offsets[first] ?? call.start, end: endOf(last) };
      const point =
        start > 0 && /\S/.test(text.charAt(start - 1)) ? endOf(first - 1) : (code.offsets[first] ?? call.end);
      return { file, start: point, end: point };
    },
  };
}
