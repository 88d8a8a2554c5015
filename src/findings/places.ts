import { compareText } from "../support/collections.js";
import type { Database } from "../database/database.js";
import type { Event } from "../database/events.js";
import type { ListedKind, SchemaObject } from "../database/model.js";
import { firstLine, type Span } from "../source/site.js";
import type { Name, Place, Unanalyzed } from "./report.js";

export const placeAt = (span: Span): Place => ({ file: span.file.path, line: firstLine(span) });

export const byPlace = (left: Place, right: Place): number =>
  compareText(left.file, right.file) || left.line - right.line;

export const nameAt = (span: Span, object: SchemaObject, { catalog, dialect }: Database): Name => ({
  dialect: dialect.label,
  table: catalog.ownerOf(object),
  // Triggers and policies are never listed, so callers pass none.
  kind: object.kind as ListedKind,
  name: object.name,
  ...placeAt(span),
});

/** Lists each unanalyzed place once, whatever the number of dialects. */
export function unanalyzedAmong(events: readonly Event[]): Unanalyzed[] {
  const places = new Map<string, Unanalyzed>();
  for (const event of events) {
    if (event.type !== "unanalyzed") continue;
    const { site, reason, whole } = event;
    const place = { ...placeAt(site), reason, ...(whole && { whole }) };
    places.set(`${place.file}\n${place.line}\n${reason}`, place);
  }
  return [...places.values()].sort(byPlace);
}
