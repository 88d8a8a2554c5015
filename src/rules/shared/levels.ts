export const LEVELS = ["error", "warning", "notice", "off"] as const;
export type Level = (typeof LEVELS)[number];

export const DEFAULT_LEVELS = {
  "name-too-long": "error",
  "name-collision": "error",
  "name-not-found": "error",
  "name-ambiguous": "error",
  "name-reserved": "error",
  "migration-version": "error",
  "name-truncated": "warning",
  "skipped-by-guard": "warning",
  "missed-by-guard": "warning",
  "rollback-fails": "warning",
  "names-diverge": "warning",
  "dump-mismatch": "warning",
  "ignored-option": "warning",
  "opaque-name": "notice",
  "stale-name": "notice",
  "version-impact": "notice",
  "redundant-index": "notice",
  "naming-convention": "off",
  "explicit-name-required": "off",
} as const satisfies Record<string, Level>;

export type RuleName = keyof typeof DEFAULT_LEVELS;
export const RULE_NAMES = Object.keys(DEFAULT_LEVELS) as RuleName[];
export const isRuleName = (text: string): text is RuleName => Object.hasOwn(DEFAULT_LEVELS, text);
