import type { Place } from "../findings/report.js";

/** Builds a report's URLs. Without one, the place or the rule is shown as text. */
export interface Links {
  place?: (place: Place) => string;
  rule?: (rule: string) => string;
}

/** A path as part of a URL, with nothing left in it that would end a Markdown link. */
export const encodePath = (path: string): string =>
  path
    .split("/")
    .map((part) => encodeURIComponent(Buffer.from(part).toString()))
    .join("/")
    .replaceAll("(", "%28")
    .replaceAll(")", "%29");
