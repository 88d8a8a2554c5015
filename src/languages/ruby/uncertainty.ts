import { UNKNOWN } from "../../support/unknown.js";
import { Uncertainty, type Outcome } from "../runtime/uncertainty.js";
import { equals, oneOf, type Value } from "./values.js";

type Variables = Map<string, Value>;
type EarlierValues = Map<string, Value | undefined>;

export interface RubyOutcome extends Outcome<Value> {
  /** What the branch assigned. The variables themselves have their earlier values again. */
  assigned: Map<Variables, Variables>;
}

/** Adds Ruby's variables to the tracking of conditional code. */
export class RubyUncertainty extends Uncertainty<Value> {
  /** The values that variables had before the current branch assigned them. */
  #before: Map<Variables, EarlierValues> | undefined;

  /** Runs code that may run any number of times, or never. Its assignments are unknown afterwards. */
  override branch(reason: string, work: () => Value): Value {
    const { value, assigned } = this.attempt(reason, work);
    for (const [variables, values] of assigned)
      for (const [name, each] of values)
        this.assign(variables, name, equals(variables.get(name) ?? null, each) === true ? each : UNKNOWN);
    return value;
  }

  /** Runs one of several exclusive branches, whose outcomes `join` then takes. */
  override attempt(reason: string, work: () => Value): RubyOutcome {
    const outer = this.#before;
    const before = (this.#before = new Map<Variables, EarlierValues>());
    try {
      const { value, raised } = super.attempt(reason, work);
      const assigned = new Map([...before].map(([variables, earlier]) => [variables, restore(variables, earlier)]));
      return { value, raised, assigned };
    } finally {
      this.#before = outer;
    }
  }

  /** Gives each variable, and the result, the value that it has after one of the branches. */
  join(all: readonly RubyOutcome[]): Value {
    const outcomes = all.filter(({ raised }) => !raised);
    const joined: [Variables, string, Value][] = [];
    for (const [variables, values] of outcomes.flatMap(({ assigned }) => [...assigned])) {
      for (const name of values.keys()) {
        const choices = outcomes.map(({ assigned }) => {
          const own = assigned.get(variables);
          return (own?.has(name) ? own : variables).get(name);
        });
        joined.push([variables, name, oneOf(choices.map((choice) => (choice === undefined ? UNKNOWN : choice)))]);
      }
    }
    for (const [variables, name, value] of joined) this.assign(variables, name, value);
    return oneOf(outcomes.map(({ value }) => value));
  }

  assign(variables: Variables, name: string, value: Value): void {
    const changed = this.#before;
    if (changed) {
      const before = changed.get(variables) ?? new Map<string, Value | undefined>();
      if (!before.has(name)) changed.set(variables, before.set(name, variables.get(name)));
    }
    variables.set(name, value);
  }
}

/** Puts the earlier values back, and returns the ones that they replace. */
function restore(variables: Variables, before: ReadonlyMap<string, Value | undefined>): Variables {
  const replaced: Variables = new Map();
  for (const [name, value] of before) {
    replaced.set(name, variables.get(name) ?? null);
    if (value === undefined) variables.delete(name);
    else variables.set(name, value);
  }
  return replaced;
}
