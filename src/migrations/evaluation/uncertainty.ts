import { Jump, Raised } from "./signals.js";
import { UNKNOWN, type Unknown } from "./unknown.js";

/** Tracks whether the code that is being evaluated is sure to run. `Value` is the language's type of values. */
export class Uncertainty<Value> {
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
  branch(reason: string, work: () => Value): Value | Unknown {
    const outerReason = this.#branch;
    const outerActions = this.#afterBranch;
    const actions: (() => void)[] = (this.#afterBranch = []);
    this.#branch ??= reason;
    try {
      return work();
    } catch (error) {
      // After a conditional raise the rest runs whenever the migration passes, so a raise adds no uncertainty.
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

  /** Runs `work` as the target of jumps. The result is unknown if a conditional jump may have ended it. */
  until(target: object, work: () => Value): Value | Unknown {
    let value: Value;
    let mayHaveLeft: boolean;
    try {
      value = work();
    } catch (error) {
      if (!(error instanceof Jump) || error.target !== target) throw error;
      value = error.value as Value;
    } finally {
      const before = this.#exits.length;
      if (before) this.#exits = this.#exits.filter((exit) => exit.target !== target);
      mayHaveLeft = this.#exits.length < before;
    }
    return mayHaveLeft ? UNKNOWN : value;
  }
}
