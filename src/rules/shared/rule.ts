import type { TemplateKind } from "../../config/templates.js";
import type { Simulation } from "../../simulation/simulation.js";
import type { Site, Span } from "../../source/site.js";
import type { Fix } from "../../suggest/fix.js";
import type { Advisor } from "./advisor.js";
import type { Level, RuleDefaults } from "../../findings/levels.js";

/** What a team may set. */
export interface Policy {
  /** Levels that differ from the rules' defaults. */
  rules: Partial<Record<string, Level>>;
  naming: Partial<Record<TemplateKind, string>>;
}

export interface Context {
  policy: Policy;
  /** Every simulation of the same set, this one included. */
  peers: readonly Simulation[];
}

/** A fault as one dialect shows it. */
export interface Sighting {
  site: Site;
  /**
   * What it is about, alike on every dialect and free of line numbers. Sightings with one site and key are one fault,
   * which only the most severe rule reports.
   */
  key: string;
  /** Why this is a guess, as a clause. It makes the finding at most a warning. */
  uncertainty?: string | undefined;
  /** The code may not run, perhaps because of the dialect. That is a doubt unless every dialect shows the fault. */
  conditional?: boolean | undefined;
  /** The migration fails here, which raises a rule's warning to an error. */
  fails?: boolean | undefined;
}

export type Seen<Detail> = Sighting & Detail & { simulation: Simulation };

/** One fault on all the dialects that show it. */
export interface Problem<Detail> {
  /** One for each such dialect, in the configured order. */
  seen: [Seen<Detail>, ...Seen<Detail>[]];
  /** Every simulation of the same migrations, whether it shows the fault or not. */
  peers: readonly Simulation[];
  /** The same for every rule that finds fault with this name in this place. */
  place: string;
  /** Such as `PostgreSQL and MySQL`. */
  dialects: string;
  /** When it is not, the message gets a line that says why. */
  certain: boolean;
}

export interface Advice {
  /** One statement a line: the consequence, then the causes. Names and code stand between backticks. */
  lines: (string | undefined)[];
  fix?: Fix | undefined;
  related?: { span: Span; label: string }[] | undefined;
}

/** A rule is pure, and knows no framework or dialect by name. */
export interface Rule<Detail = object> extends RuleDefaults {
  find(simulation: Simulation, context: Context): Iterable<Sighting & Detail>;
  advise(problem: Problem<Detail>, advisor: Advisor): Advice;
}
