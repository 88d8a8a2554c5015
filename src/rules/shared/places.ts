import type { Span } from "../../source/site.js";

export const meets = (left: Span, right: Span): boolean =>
  left.file.path === right.file.path &&
  (left.start === right.start || (left.start < right.end && right.start < left.end));

/**
 * Gives the same id to violations about the same thing. One dialect's parser may point at a whole statement where
 * another points at a clause, so equal keys and overlapping spans are enough.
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
