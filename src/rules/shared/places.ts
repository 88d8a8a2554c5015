import type { Span } from "../../source/site.js";

export const meets = (left: Span, right: Span): boolean =>
  left.file.path === right.file.path &&
  (left.start === right.start || (left.start < right.end && right.start < left.end));

/**
 * Tells which sightings are about one thing. Each dialect has its own reader, and one may point at a whole statement
 * where another points at a clause, so it is enough that the keys agree and the spans meet.
 */
export class Places {
  readonly #spans = new Map<string, Span[]>();

  idOf({ site, key }: { site: Span; key: string }): string {
    const subject = `${site.file.path}\n${key}`;
    const spans = this.#spans.get(subject) ?? [];
    this.#spans.set(subject, spans);
    const known = spans.findIndex((span) => meets(span, site));
    return `${subject}\n${known < 0 ? spans.push(site) - 1 : known}`;
  }
}
