import { Jump, Raised } from "./signals.js";
import { UNKNOWN, type Unknown } from "../../support/unknown.js";

/** How a branch ended. */
export interface Outcome<Value> {
  value: Value | Unknown;
  /** The branch raised an exception that nothing catches, so a migration that passes did not take it. */
  raised: boolean;
}

/** Tracks whether the code that is being evaluated is sure to run. `Value` is the language's type of values. */
export class Uncertainty<Value> {
  #branch: string | undefined;
  /** Jumps that may have been taken: all code up to their targets is conditional. */
  #exits: { target: object; reason: string }[] = [];
  /** Actions that make the current branch's changes unknown. */
  #afterBranch: (() => void)[] | undefined;

  /** Why the current code may not run. */
  get reason(): string | undefined {
    return this.#branch ?? this.#exits[0]?.reason;
  }

  /** Runs code that may not run. What it changes is unknown afterwards, and its jumps are conditional. */
  branch(reason: string, work: () => Value): Value | Unknown {
    return this.attempt(reason, work).value;
  }

  /** The same as `branch`, with the way in which the code ended. */
  attempt(reason: string, work: () => Value): Outcome<Value> {
    const outerReason = this.#branch;
    const outerActions = this.#afterBranch;
    const actions: (() => void)[] = (this.#afterBranch = []);
    this.#branch ??= reason;
    try {
      return { value: work(), raised: false };
    } catch (error) {
      if (error instanceof Jump) this.#exits.push({ target: error.target, reason });
      else if (!(error instanceof Raised)) throw error;
      return { value: UNKNOWN, raised: error instanceof Raised };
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
    let value: Value | Unknown = UNKNOWN;
    let jumpedBecause: string | undefined;
    try {
      value = work();
    } catch (error) {
      const reason = this.#reasonOfJumpTo(target);
      if (error instanceof Jump && error.target === target) value = error.value as Value;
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
