import { SEVERITIES } from "./report.js";

export const LEVELS = [...SEVERITIES, "off"] as const;
export type Level = (typeof LEVELS)[number];

/** What the config file needs to know of a rule. */
export interface RuleDefaults {
  name: string;
  /** The level that the rule has unless the config file sets another. */
  level: Level;
}
