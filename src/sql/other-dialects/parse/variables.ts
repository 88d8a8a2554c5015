import type { Condition, Probe } from "../statements.js";
import type { Token } from "./tokenizer.js";

/** A string whose text is known, or is one of two that a condition chooses between. */
export type Text =
  { type: "string"; token: Token } | { type: "choice"; condition: Condition; then: Text; otherwise: Text };

export type Value = Text | { type: "count"; probe: Probe } | { type: "current-database" };

export const isText = (value: Value | undefined): value is Text => value?.type === "string" || value?.type === "choice";

const withUnknownConditions = (text: Text): Text =>
  text.type === "string"
    ? text
    : {
        type: "choice",
        condition: { type: "unknown" },
        then: withUnknownConditions(text.then),
        otherwise: withUnknownConditions(text.otherwise),
      };

/** The known values of a script's variables at the parser's position, by upper-case name. */
export class Variables {
  #values: Map<string, Value>;

  constructor(initial: Iterable<[string, Value]> = []) {
    this.#values = new Map(initial);
  }

  get(name: string): Value | undefined {
    return this.#values.get(name);
  }

  set(name: string, value: Value | undefined): void {
    if (value) this.#values.set(name, value);
    else this.#values.delete(name);
  }

  forget(): void {
    this.#values.clear();
  }

  /** Conditions are evaluated where a value is used, so a schema change in between makes them unknown. */
  schemaChanged(): void {
    for (const [name, value] of this.#values) {
      if (value.type === "count") this.#values.delete(name);
      else if (value.type === "choice") this.#values.set(name, withUnknownConditions(value));
    }
  }

  /** Reads branches, of which any one may run. Afterwards, only values that no branch changed are known. */
  branches<Result>(read: (nextBranch: () => void) => Result): Result {
    const before = new Map(this.#values);
    const unchanged = new Map(before);
    const nextBranch = () => {
      for (const [name, value] of unchanged) if (this.#values.get(name) !== value) unchanged.delete(name);
      this.#values = new Map(before);
    };
    const result = read(nextBranch);
    nextBranch();
    this.#values = unchanged;
    return result;
  }
}
