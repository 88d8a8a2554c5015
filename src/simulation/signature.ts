import type { Event, Lookup, Subject } from "../database/events.js";

/** Matches an object across two databases by its table and name. */
export const nameKey = ({ table, name }: Pick<Subject, "table" | "name">): string => `${table ?? ""}\0${name}`;

/** Matches an object across two databases by its table and columns. Servers and dumps spell the rest differently. */
export function placeKey({ table, kind, columns, computed, references }: Subject): string {
  const keys = computed ? columns.map(bare) : columns;
  return [table, kind === "unique" ? "index" : kind, references?.table, ...keys].join("\0").toLowerCase();
}

/** Matches an object across two databases by its whole definition. */
export function definitionKey(subject: Subject): string {
  const { kind, unique, where = "", using = "", modifiers = "", expression = "" } = subject;
  const isUnique = kind === "unique" || (kind === "index" && unique === true);
  return [placeKey(subject), isUnique, using, ...[where, modifiers, expression].map(bare)].join("\0");
}

/** Without the quotes, brackets, casts and spaces that a server adds to an expression. */
const bare = (sql: string): string =>
  sql.toLowerCase().replace(/::(?:character varying|double precision|\w+)|[\s"`()[\]]/g, "");

/** Whether a look-up would have found the object. */
export function fits(subject: Subject, { kinds, table, name, columns, referencedTable }: Lookup): boolean {
  if (!kinds.includes(subject.kind) || (table !== null && table !== subject.table)) return false;
  if (name !== undefined) return name.toLowerCase() === subject.name.toLowerCase();
  return columns ? String(columns) === String(subject.columns) : referencedTable === subject.references?.table;
}

/** Matches an event across two runs, wherever its line has moved. */
function eventKey(event: Event): string {
  switch (event.type) {
    case "rejected":
    case "missed": {
      const fault = event.type === "missed" ? event : event.rejection;
      const target = "lookup" in fault ? JSON.stringify(fault.lookup) : nameKey(fault.subject);
      return `${"reason" in fault ? fault.reason : event.type}\0${target}`;
    }
    case "owner-renamed":
      return [event.type, event.table, event.cause.from, event.cause.to].join("\0");
    case "bad-version":
      return `${event.type}\0${event.other?.file.path ?? event.problem.replace(/[\d.]/g, "")}`;
    case "unanalyzed":
      return `${event.type}\0${event.reason}`;
    default:
      return `${event.type}\0${nameKey(event.subject)}\0${placeKey(event.subject)}`;
  }
}

/** Each known event accounts for one event like it. */
export function withoutKnown<Kept extends Event>(events: readonly Kept[], known: readonly Event[]): Kept[] {
  const counts = new Map<string, number>();
  for (const key of known.map(eventKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return events.filter((event) => {
    const key = eventKey(event);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}
