import type { Limit } from "./dialect.js";

export function lengthOf(name: string, unit: Limit["unit"]): number {
  const bytes = Buffer.byteLength(name);
  return unit === "bytes" || bytes === name.length ? bytes : Array.from(name).length;
}

/** A UTF-16 unit takes at most three bytes, so most names need no measuring. */
export const exceeds = (name: string, { length, unit }: Limit): boolean =>
  name.length * (unit === "bytes" ? 3 : 1) > length && lengthOf(name, unit) > length;

/** Never splits a character. */
export function truncate(name: string, limit: Limit): string {
  if (!exceeds(name, limit)) return name;
  let kept = "";
  let length = 0;
  for (const character of name) {
    length += lengthOf(character, limit.unit);
    if (length > limit.length) break;
    kept += character;
  }
  return kept;
}
