/** Gives up on a file that exceeded a limit. The message names the limit. */
export class OverBudget extends Error {}

/** Gives up on all the files that share a budget. */
export class OverSharedBudget extends Error {}

export const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 300;

/** Bounds the time, memory and stack that one file may take. The interpreter and the database both count steps. */
export class Budget {
  #steps = 0;
  #depth = 0;

  constructor(
    private readonly limit = MAX_STEPS,
    /** A budget that pays for every step too. */
    private readonly shared?: Budget,
  ) {}

  /** Counts steps at a point where the work cannot be stopped. */
  count(steps: number): void {
    this.#steps += steps;
    this.shared?.count(steps);
  }

  spend(steps: number): void {
    this.count(steps);
    if (this.shared?.isSpent) throw new OverSharedBudget();
    if (this.#steps > this.limit) throw new OverBudget(`the code takes more than ${this.limit} steps to evaluate`);
  }

  get isSpent(): boolean {
    return this.#steps > this.limit || this.shared?.isSpent === true;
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
