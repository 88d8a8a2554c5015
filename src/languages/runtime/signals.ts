import type { Span } from "../../source/site.js";

/** A `return`, `break` or the like, on its way to the function or loop that it leaves. */
export class Jump extends Error {
  constructor(
    readonly target: object,
    readonly value: unknown,
  ) {
    // Jumps are frequent, and capturing a stack trace would be most of their cost.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super("jump");
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** An exception that the evaluated code raises. */
export class Raised extends Error {
  constructor(readonly span: Span) {
    super("raise");
  }
}

/** Ends an evaluation that cannot go on. The message is the reason that users read. */
export class NotAnalyzed extends Error {}

/** Gives up on a whole file, as for a syntax error. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}
