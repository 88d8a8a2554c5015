import { posix } from "node:path";
import { closest } from "fastest-levenshtein";
import { CannotRunError } from "../support/errors.js";
import { SEVERITIES } from "../findings/report.js";

export const FAIL_ON = [...SEVERITIES, "never"] as const;

export type List = string | readonly string[];

/** Splits at commas and line ends. A comma between braces belongs to a glob. */
export function splitList(list: List | undefined): string[] {
  return [list ?? []]
    .flat()
    .flatMap((text) => text.match(/(?:\{[^}\n]*\}|[^,\n])+/g) ?? [])
    .map((item) => item.trim())
    .filter(Boolean);
}

export function unknownWord(what: string, word: string, known: readonly string[]): string {
  const hint = `Did you mean "${closest(word.toLowerCase(), known)}"?`;
  return `Unknown ${what} ${JSON.stringify(word)}. ${hint}${known.length <= 4 ? ` Use one of: ${known.join(", ")}.` : ""}`;
}

export function parseChoice<Choice extends string>(what: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text.trim().toLowerCase());
  if (!choice) throw new CannotRunError(unknownWord(what, text, choices));
  return choice;
}

/** The path from the repository's root, which is itself the empty path. */
export function repositoryPath(from: string, written: string): string {
  const path = written.trim().replaceAll("\\", "/");
  const joined = posix.join(from, path);
  if (/^([a-z]:)?\//i.test(path) || /^\.\.(\/|$)/.test(joined)) {
    throw new CannotRunError(`${JSON.stringify(written)} must be a relative path that stays inside the repository.`);
  }
  return joined.replace(/^\.$|^\.\/$|\/$/, "");
}
