import { Jump, Raised } from "./signals.js";
import { equals, UNKNOWN, type Value } from "./values.js";

/** Tracks whether the code that is being evaluated is sure to run. */
export class Uncertainty {
  #branch: string | undefined;
  /** Jumps that may have been taken: all code up to their targets is conditional. */
  #exits: { target: object; reason: string }[] = [];
  /** Actions that make the current branch's assignments unknown. */
  #afterBranch: (() => void)[] | undefined;

  /** Why the current code may not run. */
  get reason(): string | undefined {
    return this.#branch ?? this.#exits[0]?.reason;
  }

  /** Runs code that may not run. Its assignments are unknown afterwards, and its jumps are conditional. */
  branch(reason: string, work: () => Value): Value {
    const outerReason = this.#branch;
    const outerActions = this.#afterBranch;
    const actions: (() => void)[] = (this.#afterBranch = []);
    this.#branch ??= reason;
    try {
      return work();
    } catch (error) {
      // After `raise if …` the rest runs whenever the migration passes, so a raise adds no uncertainty.
      if (error instanceof Jump) this.#exits.push({ target: error.target, reason });
      else if (!(error instanceof Raised)) throw error;
      return UNKNOWN;
    } finally {
      this.#branch = outerReason;
      this.#afterBranch = outerActions;
      for (const action of actions) action();
    }
  }

  /** Registers a conditional change. `forget` makes its result unknown when the branch ends. */
  changed(forget: () => void): void {
    this.#afterBranch?.push(forget);
  }

  assign(variables: Map<string, Value>, name: string, value: Value): void {
    if (this.#afterBranch && equals(variables.get(name) ?? null, value) !== true) {
      this.changed(() => variables.set(name, UNKNOWN));
    }
    variables.set(name, value);
  }

  /** Clears the conditional jumps to this target, and tells whether there were any. */
  arriveAt(target: object): boolean {
    const before = this.#exits.length;
    if (before) this.#exits = this.#exits.filter((exit) => exit.target !== target);
    return this.#exits.length < before;
  }
}
