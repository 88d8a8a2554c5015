import type { Lookup, Rejection, Subject } from "../../database/events.js";

/** The key of a fault in the name of a table, index or constraint. It evens out how dialects fold and cut names. */
export function keyOf({ kind, table, columns }: Pick<Subject, "kind" | "table" | "columns">): string {
  const parts = [kind === "unique" ? "index" : kind, table ?? "", ...columns];
  return parts.map((part) => part.toLowerCase().slice(0, 63)).join(" ");
}

/** The key of a fault in a look-up. */
export const lookupKey = ({ table, name, columns = [] }: Lookup): string =>
  `look-up ${table ?? ""} ${name ?? columns.join(" ")}`.toLowerCase();

export const faultKey = (rejection: Rejection): string =>
  "lookup" in rejection ? lookupKey(rejection.lookup) : keyOf(rejection.subject);
