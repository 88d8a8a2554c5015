import { countLeading } from "../../support/collections.js";
import type { Span } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import type { SqlSource } from "../../sql/sql-source.js";
import type { Origin } from "./active-record/command.js";

/** Text without its white space, which `squish` and `<<~` change, and the offset that each character had. */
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

const isEmpty = (sql: string): boolean => !sql.replace(/--.*|\/\*[^]*?\*\/|[\s;]/g, "");

/** The SQL of an `execute`. Positions are exact if the file holds the SQL literally, and are the call's otherwise. */
export function embeddedSql(text: string, origin: Origin): SqlSource {
  const { file, start: callStart, end: callEnd } = origin.site();
  const call: Span = { file, start: callStart, end: callEnd };
  const ruby = squeezedFiles.get(file) ?? squeeze(file.text);
  squeezedFiles.set(file, ruby);
  const sql = squeeze(text);
  const from = indexAt(ruby, call.start);
  const after = ruby.text.indexOf(sql.text, from);
  // The text of a literal argument or a heredoc starts within the call or on the next line.
  const isArgument = after >= 0 && file.lineAt(ruby.offsets[after] ?? 0) <= file.lineAt(call.end) + 2;
  const at = isArgument ? after : ruby.text.lastIndexOf(sql.text, from);
  let remaining = text;
  return {
    text,
    isEmbedded: true,
    editable: () => isArgument && origin.runsOnce(),
    // MySQL refuses an empty query. A last statement goes with its call, but only once the others have really gone.
    removeStatement(start, end, edit) {
      const without = (whole: string) => whole.slice(0, start) + " ".repeat(end - start) + whole.slice(end);
      if (isEmpty(without(text))) return origin.removeCall();
      if (isEmpty(without(remaining))) return undefined;
      remaining = without(remaining);
      return [edit];
    },
    locate(start, end) {
      if (at < 0) return call;
      const first = at + indexAt(sql, start);
      const last = at + indexAt(sql, end) - 1;
      const endOf = (index: number) => (ruby.offsets[index] ?? call.end) + 1;
      if (last >= first) return { file, start: ruby.offsets[first] ?? call.start, end: endOf(last) };
      const point =
        start > 0 && /\S/.test(text.charAt(start - 1)) ? endOf(first - 1) : (ruby.offsets[first] ?? call.end);
      return { file, start: point, end: point };
    },
  };
}
