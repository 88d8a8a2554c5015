import { embeddedSql as locatedSql } from "../../../languages/runtime/embedded-sql.js";
import type { SqlSource } from "../../../sql/sql-source.js";
import type { Origin } from "../active-record/command.js";

const isEmpty = (sql: string): boolean => !sql.replace(/--.*|\/\*[^]*?\*\/|[\s;]/g, "");

/** The SQL of an `execute`. MySQL refuses an empty query, so removing the only statement removes the whole call. */
export function embeddedSql(text: string, origin: Origin): SqlSource {
  let remaining = text;
  return {
    ...locatedSql(text, origin.site(), () => origin.runsOnce()),
    removeStatement(start, end, edit) {
      const without = (sql: string) => sql.slice(0, start) + " ".repeat(end - start) + sql.slice(end);
      if (isEmpty(without(text))) return origin.removeCall();
      // The last of several statements waits for another pass, in which it is the only one.
      if (isEmpty(without(remaining))) return undefined;
      remaining = without(remaining);
      return [edit];
    },
  };
}
