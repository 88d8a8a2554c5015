import { existsSync, readFileSync } from "node:fs";
import { closest } from "fastest-levenshtein";
import { LEVELS } from "../findings/levels.js";
import { CannotRunError } from "../support/errors.js";
import { RULE_NAMES, RULES } from "../rules/index.js";

/** A rule's page, without the words on its code fences that only the tests read. */
export function explain(asked: string): string {
  const rule = asked.trim().toLowerCase();
  if (!RULE_NAMES.includes(rule)) {
    throw new CannotRunError(`There is no rule ${JSON.stringify(asked)}. Did you mean ${closest(rule, RULE_NAMES)}?`);
  }
  // The build copies the pages next to the bundle.
  const bundled = new URL(`./rules/${rule}.md`, import.meta.url);
  const page = existsSync(bundled) ? bundled : new URL(`../../docs/rules/${rule}.md`, import.meta.url);
  return readFileSync(page, "utf8").replace(/^(```\w+) .*$/gm, "$1");
}

/** One line a rule, the most severe default level first. */
export const listRules = (): string =>
  LEVELS.flatMap((level) => RULES.filter((rule) => rule.level === level))
    .map(({ name, level }) => `${level.padEnd(8)} ${name}`)
    .join("\n");
