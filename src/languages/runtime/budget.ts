import { OverBudget } from "./signals.js";

/** A syntax tree takes about a hundred times the memory of its source. */
export const MAX_MEBIBYTES = 3;
const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 300;

/** Bounds the time, memory and stack that the evaluation of one file may take. */
export class Budget {
  #steps = 0;
  #depth = 0;

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) throw new OverBudget(`the code takes more than ${MAX_STEPS} steps to evaluate`);
  }

  /** Takes one step, one level deeper. The caller must `leave` in a `finally`. */
  enter(): void {
    this.spend(1);
    if (this.#depth >= MAX_DEPTH) throw new OverBudget(`the code nests or recurses deeper than ${MAX_DEPTH} levels`);
    this.#depth++;
  }

  leave(): void {
    this.#depth--;
  }
}
