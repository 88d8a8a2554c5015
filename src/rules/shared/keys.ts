import type { Lookup, Rejection, Subject } from "../../database/events.js";

/** The key of a violation in an object's name. Case folding and truncation, which vary by dialect, do not affect it. */
export function keyOf({ kind, table, columns }: Pick<Subject, "kind" | "table" | "columns">): string {
  const parts = [kind === "unique" ? "index" : kind, table ?? "", ...columns];
  return parts.map((part) => part.toLowerCase().slice(0, 63)).join(" ");
}

/** The key of a violation in a lookup. */
export const lookupKey = ({ table, name, columns = [] }: Lookup): string =>
  `look-up ${table ?? ""} ${name ?? columns.join(" ")}`.toLowerCase();

export const rejectionKey = (rejection: Rejection): string =>
  "lookup" in rejection ? lookupKey(rejection.lookup) : keyOf(rejection.subject);
