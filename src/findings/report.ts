import type { ListedKind } from "../database/model.js";

export const SEVERITIES = ["error", "warning", "notice"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Lines count from 1. Paths are relative to the repository, with `/`. */
export interface Place {
  file: string;
  line: number;
}

/** Replaces whole lines. The replacement joins lines with `\n` and has none at its end. Empty deletes the lines. */
export interface Suggestion extends Place {
  endLine: number;
  replacement: string;
  name?: string;
}

export interface Finding extends Place {
  rule: string;
  severity: Severity;
  endLine: number;
  dialects: string[];
  /**
   * Plain text, one sentence a line: first the consequence, then the causes and the remedy.
   * Names and code stand between backticks, and there is no other markup.
   */
  message: string;
  /** Findings on the same lines carry the same suggestion, which fixes them all. */
  suggestion?: Suggestion;
  /** Edits elsewhere in the change that must go with the suggestion, such as the name in the rollback. */
  companions?: Suggestion[];
  /** The other place of a collision, and the like. */
  related?: (Place & { label: string })[];
  /** Pages that the finding refers to, such as other pull requests. */
  links?: { label: string; url: string }[];
  /** Identifies this finding in a later run, even if its line has moved. */
  fingerprint: string;
}

/** A finding's suggestion with the edits that must go with it, or none. */
export const editsOf = ({ suggestion, companions = [] }: Finding): Suggestion[] =>
  suggestion ? [suggestion, ...companions] : [];

export interface Name extends Place {
  dialect: string;
  /** Schema-qualified only outside the default schema. For a sequence, the owning table or null. */
  table: string | null;
  kind: ListedKind;
  name: string;
}

export interface Unanalyzed extends Place {
  reason: string;
  /** Nothing in the file could be read. */
  whole?: boolean;
}

/** A name that depends on a version, or on when the database was built. */
export interface VersionImpact extends Place {
  dialects: string[];
  table: string | null;
  /** `label` is such as `Migration[7.0]` or `deployed`. The name is null where the object does not exist. */
  sides: [ImpactSide, ImpactSide];
}

export interface ImpactSide {
  label: string;
  name: string | null;
  fails?: boolean;
  /** A phrase to show in place of the name, such as `never runs this migration`. */
  outcome?: string;
}

export interface NamesReport {
  version: 1;
  names: Name[];
  unanalyzed: Unanalyzed[];
  /** Sentences on what was detected or assumed. */
  notes: string[];
}

export interface CheckReport extends NamesReport {
  /** Errors first, then by file and line. */
  findings: Finding[];
  /** Findings that an ignore comment silenced. */
  ignored: (Finding & { reason: string })[];
  versionImpact: VersionImpact[];
  /** The migration files under review. */
  migrations: string[];
  /** Changed files that look like migrations and were not checked. */
  skipped: string[];
  dialects: string[];
}

export function emptyReport(): CheckReport {
  return {
    version: 1,
    findings: [],
    names: [],
    unanalyzed: [],
    ignored: [],
    versionImpact: [],
    migrations: [],
    skipped: [],
    dialects: [],
    notes: [],
  };
}
