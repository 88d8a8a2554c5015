import { Unknown, UNKNOWN } from "../../../support/unknown.js";
import { nameOf, type Call, type Value } from "../values.js";

const ESCAPES: Record<string, string> = { A: "(?<![^])", z: "(?![^])", Z: "(?=\\n?(?![^]))", h: "[0-9a-fA-F]" };
const LONGEST_SUBJECT = 300;

/** Translates a Ruby pattern, unless JavaScript reads it differently or it could backtrack catastrophically. */
export function toRegExp(source: string, flags: string): RegExp | undefined {
  if (/\[:\^?\w+:\]|\\[pPGKRXgk1-9]|&&/.test(source) || /\)[*+{]/.test(source)) return undefined;
  if (repetitions(source) > 2 || (source.match(/[?|]/g)?.length ?? 0) > 12) return undefined;
  try {
    return new RegExp(
      source.replace(/\\(.)/g, (escape, letter: string) => ESCAPES[letter] ?? escape),
      `m${flags}`,
    );
  } catch {
    return undefined;
  }
}

const repetitions = (source: string): number => source.replace(/\\./g, "").match(/[*+{]/g)?.length ?? 0;

/** Whether matching is sure to be quick. */
export const isCheap = (pattern: RegExp, text: string): boolean =>
  text.length <= LONGEST_SUBJECT * (repetitions(pattern.source) > 1 ? 1 : 20);

/** `match?`, `match`, `=~` and `!~`, called on either the pattern or the string. */
export function matchMethod(pattern: RegExp, subject: Value | undefined, name: string): Value | undefined {
  if (!["match?", "===", "match", "=~", "!~"].includes(name)) return undefined;
  const text = nameOf(subject);
  if (subject instanceof Unknown || (text !== undefined && !isCheap(pattern, text))) return UNKNOWN;
  const match = text === undefined ? null : pattern.exec(text);
  if (name === "match") return match && Array.from(match, (group: string | undefined) => group ?? null);
  if (name === "=~") return match?.index ?? null;
  return (match !== null) !== (name === "!~");
}

export const regexpMethod = (pattern: RegExp, { name, args }: Call): Value | undefined =>
  matchMethod(pattern, args[0], name);
