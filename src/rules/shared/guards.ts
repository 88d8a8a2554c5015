import type { Lookup } from "../../database/events.js";
import { lastLine, type Site } from "../../source/site.js";

/**
 * Whether the unknown condition around a statement may be a test for its object, which makes the statement safe either
 * way. Such a test mentions the name or a column, before the statement or on the rest of its line.
 */
export function mayBeGuarded(site: Site, { name, columns = [] }: Pick<Lookup, "name" | "columns">): boolean {
  const { file, start, end } = site;
  const around = file.text.slice(0, start) + file.text.slice(end, file.lineStart(lastLine(site) + 1));
  const words = new Set(around.toLowerCase().match(/[\p{L}\p{N}_]+/gu));
  const wanted = [name ?? "", ...columns].filter(Boolean);
  const isSpelled = wanted.some((word) => file.text.slice(start, end).includes(word));
  return !isSpelled || wanted.some((word) => words.has(word.toLowerCase()));
}
