import type { Span } from "../../../source/site.js";
import type { Value } from "./values.js";

/** `return`, `next` or `break`, on its way to the frame, scope or loop that it leaves. */
export class Jump extends Error {
  constructor(
    readonly target: object,
    readonly value: Value,
  ) {
    super("jump");
  }
}

/** Ruby's `raise`. */
export class Raised extends Error {
  constructor(readonly span: Span) {
    super("raise");
  }
}

/** Ends an evaluation that exceeded a limit. The message names the limit. */
export class OverBudget extends Error {}
