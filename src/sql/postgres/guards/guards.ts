import { as } from "../nodes.js";
import { parse } from "../parser.js";
import type { Session } from "../session.js";
import { exists, type Answer, type Scope } from "./evaluate.js";
import { select } from "./select.js";
import type { Value } from "./system-views.js";

/** How many rows one guard may look at. Past that, its answer is not known. */
const MAX_ROWS = 100_000;

/** Answers the questions that a `DO` block asks of the catalog, and keeps the variables that hold the answers. */
export class Guards {
  readonly #variables = new Map<string, Value>();

  constructor(private readonly session: Session) {}

  /** Undefined when the condition's value is not known. */
  holds(condition: string): boolean | undefined {
    const value = this.#valueOf(condition);
    return value === null ? false : typeof value === "boolean" ? value : undefined;
  }

  /** Undefined unless the expression's value is a known string. */
  textOf(expression: string): string | undefined {
    const value = this.#valueOf(expression);
    return typeof value === "string" ? value : undefined;
  }

  /** An empty expression stands for a value that is not known. */
  assign(variable: string, expression: string): void {
    this.#variables.set(variable, expression === "NULL" ? null : this.#valueOf(expression));
  }

  /** Sets `FOUND` and the `INTO` variables after a statement. `query` is absent where its rows cannot be known. */
  selectInto(variables: readonly string[], query: string | undefined): void {
    const answer = query === undefined ? undefined : this.#ask(query);
    const row = answer?.isComplete && answer.rows.length < 2 ? (answer.rows[0] ?? variables.map(() => null)) : [];
    // One variable for several columns is a record.
    variables.forEach((variable, at) =>
      this.#variables.set(variable, row.length === variables.length ? row[at] : undefined),
    );
    this.#variables.set("found", answer && exists(answer));
  }

  forgetAll(): void {
    this.#variables.clear();
  }

  #valueOf(expression: string): Value {
    const answer = expression ? this.#ask(`SELECT ${expression}`) : undefined;
    return answer?.isComplete && answer.rows.length === 1 ? answer.rows[0]?.[0] : undefined;
  }

  #ask(sql: string): Answer | undefined {
    const parsed = parse(sql);
    const query = "node" in parsed ? as(parsed.node, "SelectStmt") : undefined;
    const budget = { rows: MAX_ROWS };
    const scope: Scope = {
      session: this.session,
      read: ([first = "", second]) => this.#variables.get(second === undefined ? first : first ? "" : second),
      select: (inner, outer) => select(inner, outer, budget),
    };
    return query && select(query, scope, budget);
  }
}
