import { Jump, Raised } from "./signals.js";
import { equals, oneOf, UNKNOWN, type Value } from "./values.js";

type Variables = Map<string, Value>;

/** What a branch did to the program's state. */
interface Changes {
  /** The values that the assigned variables had before the branch. */
  before: Map<Variables, Map<string, Value | undefined>>;
  /** Actions that make changed arrays and hashes unknown. */
  forget: (() => void)[];
}

/** How a branch ended. Its assignments have been undone. */
export interface Outcome {
  value: Value;
  /** The branch raised an exception that nothing rescues, so a migration that passes did not take it. */
  raised: boolean;
  assigned: Map<Variables, Variables>;
}

/** Tracks whether the code that is being evaluated is sure to run. */
export class Uncertainty {
  #branch: string | undefined;
  /** Jumps that may have been taken: all code up to their targets is conditional. */
  #exits: { target: object; reason: string }[] = [];
  #changes: Changes | undefined;

  /** Why the current code may not run. */
  get reason(): string | undefined {
    return this.#branch ?? this.#exits[0]?.reason;
  }

  /** Runs code that may run any number of times, or never. Its assignments are unknown afterwards. */
  branch(reason: string, work: () => Value): Value {
    const { value, assigned } = this.attempt(reason, work);
    for (const [variables, values] of assigned)
      for (const [name, each] of values)
        this.assign(variables, name, equals(variables.get(name) ?? null, each) === true ? each : UNKNOWN);
    return value;
  }

  /** Runs one of several exclusive branches, whose outcomes `join` then takes. A jump in it is conditional. */
  attempt(reason: string, work: () => Value): Outcome {
    const outerReason = this.#branch;
    const outerChanges = this.#changes;
    const changes: Changes = (this.#changes = { before: new Map(), forget: [] });
    const outcome: Outcome = { value: UNKNOWN, raised: false, assigned: new Map() };
    this.#branch ??= reason;
    try {
      outcome.value = work();
    } catch (error) {
      if (error instanceof Jump) this.#exits.push({ target: error.target, reason });
      else if (error instanceof Raised) outcome.raised = true;
      else throw error;
    } finally {
      this.#branch = outerReason;
      this.#changes = outerChanges;
      for (const forget of changes.forget) forget();
    }
    for (const [variables, before] of changes.before) outcome.assigned.set(variables, restore(variables, before));
    return outcome;
  }

  /** Gives each variable, and the result, the value that it has after one of the branches. */
  join(all: readonly Outcome[]): Value {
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

  /** Registers a conditional change. `forget` makes its result unknown when the branch ends. */
  changed(forget: () => void): void {
    this.#changes?.forget.push(forget);
  }

  assign(variables: Variables, name: string, value: Value): void {
    const changed = this.#changes?.before;
    if (changed) {
      const before = changed.get(variables) ?? new Map<string, Value | undefined>();
      if (!before.has(name)) changed.set(variables, before.set(name, variables.get(name)));
    }
    variables.set(name, value);
  }

  /** Runs `work` as the target of jumps. The result is unknown if a conditional jump may have ended the work. */
  until(target: object, work: () => Value): Value {
    let value: Value = UNKNOWN;
    let jumpedBecause: string | undefined;
    try {
      value = work();
    } catch (error) {
      const reason = this.#reasonOfJumpTo(target);
      if (error instanceof Jump && error.target === target) value = error.value;
      // In `return if …; raise`, the code after the target still runs when the jump was taken.
      else if (reason && error instanceof Jump) this.#exits.push({ target: error.target, reason });
      else if (!reason || !(error instanceof Raised)) throw error;
    } finally {
      jumpedBecause = this.#reasonOfJumpTo(target);
      if (jumpedBecause) this.#exits = this.#exits.filter((exit) => exit.target !== target);
    }
    return jumpedBecause ? UNKNOWN : value;
  }

  #reasonOfJumpTo(target: object): string | undefined {
    return this.#exits.find((exit) => exit.target === target)?.reason;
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
