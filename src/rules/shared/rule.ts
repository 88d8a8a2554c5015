import type { TemplateKind } from "../../config/templates.js";
import type { Level, RuleDefaults } from "../../findings/levels.js";
import type { Finding, Severity } from "../../findings/report.js";
import type { Simulation } from "../../simulation/simulation.js";
import type { Site, Span } from "../../source/site.js";
import type { Fix } from "../../suggest/fix.js";
import type { Group } from "../../support/collections.js";
import type { Advisor } from "./advisor.js";

/** The settings that affect rules. */
export interface Policy {
  /** Levels that differ from the rules' defaults. */
  rules: Partial<Record<string, Level>>;
  naming: Partial<Record<TemplateKind, string>>;
}

export interface Context {
  policy: Policy;
  /** The simulations of the same set on every dialect, this one included. */
  peers: readonly Simulation[];
}

/** What a rule found on one dialect. */
export interface Violation {
  site: Site;
  /**
   * Identifies the object or lookup, alike on every dialect and without line numbers. Violations with the same site
   * and key become one finding. Fingerprints are hashes of keys, so a released key must not change.
   */
  key: string;
  /** Why the violation is uncertain, as a clause. An uncertain finding is at most a warning. */
  uncertainty?: string | undefined;
  /** The code may not run on this dialect. That counts as uncertainty unless every dialect has the violation. */
  conditional?: boolean | undefined;
  /** A sentence on the circumstances, which the message gets after the causes. */
  note?: string | undefined;
  /** The uncertainty is too great for a finding, so the line is listed as not analyzed. */
  isUndecided?: boolean | undefined;
  /** The migration fails here, which raises a rule's warning to an error. */
  fails?: boolean | undefined;
}

/** A finding before it is worded: the same violation on every dialect that has it. */
export interface DraftFinding<Detail = object> {
  rule: Rule;
  severity: Severity;
  /** One for each affected dialect, in the configured order. */
  violations: Group<Violation & Detail & { simulation: Simulation }>;
  /** The simulations of the same migrations on every dialect, affected or not. */
  peers: readonly Simulation[];
  /** Identifies the name and its position, whichever rule reports it. */
  place: string;
  /** Such as `PostgreSQL and MySQL`. */
  dialects: string;
  /** Why the finding is uncertain. The message gets a line that says so. */
  uncertainty: string | undefined;
}

export interface Advice {
  /** One sentence a line: the consequence, then the causes. Names and code stand between backticks. */
  lines: (string | undefined)[];
  fix?: Fix | undefined;
  related?: { span: Span; label: string }[] | undefined;
  links?: Finding["links"] | undefined;
}

/** A rule is pure, and knows no framework or dialect by name. */
export interface Rule<Detail = object> extends RuleDefaults {
  /** What the rule reports, in one sentence of plain text. */
  summary: string;
  find(simulation: Simulation, context: Context): Iterable<Violation & Detail>;
  advise(draft: DraftFinding<Detail>, advisor: Advisor): Advice;
}
