import type { Span } from "../source/site.js";
import type { StateKey } from "./catalog.js";
import type { Database } from "./database.js";
import { isObject, type Kind, type Named, type Table } from "./model.js";

/** A name that a statement dropped or renamed. */
export interface FormerName {
  kind: Kind;
  name: string;
  /** The table that had the object. */
  table: Table | undefined;
  span: Span;
  /** What has another name now. Absent after a drop. */
  renamed?: Named;
  /** The table or column whose drop took the object with it. */
  along?: { kind: Kind; name: string } | undefined;
}

/** A list with the newest first, which grows without being copied. */
interface Link extends FormerName {
  previous: Link | undefined;
}

const FORMER_NAMES: StateKey<{ newest?: Link }> = () => ({});

export function rememberName(db: Database, named: Named, site: Span, how: Pick<FormerName, "renamed" | "along">): void {
  const { kind, name } = named;
  if (!name || db.log.condition) return;
  // Without its editor, a site keeps nothing of its run alive.
  const span = { file: site.file, start: site.start, end: site.end };
  const table = isObject(named) ? named.table : undefined;
  db.setState(FORMER_NAMES, { newest: { kind, name, table, span, ...how, previous: db.state(FORMER_NAMES).newest } });
}

/** The last drop or rename that took this name away, from the given table or from any. */
export function findFormerName(
  db: Database,
  kinds: readonly Kind[],
  name: string,
  table?: Table,
): FormerName | undefined {
  let link = db.state(FORMER_NAMES).newest;
  const isOnTable = (each: Link) => !table || each.table?.name === table.name;
  while (link && !(link.name === name && kinds.includes(link.kind) && isOnTable(link))) link = link.previous;
  return link;
}
