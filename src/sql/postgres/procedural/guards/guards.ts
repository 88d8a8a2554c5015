import { as } from "../../parse/nodes.js";
import { parse, type Parsed } from "../../parse/parser.js";
import type { Session } from "../../session.js";
import type { Statement } from "../../parse/statement.js";
import { exists, type Answer, type Scope } from "./evaluate.js";
import { select } from "./select.js";
import type { Value } from "./system-views.js";

/** How many rows one guard may look at. Past that, its answer is not known. */
const MAX_ROWS = 100_000;
/** A longer string is not kept, because a few assignments can double it until memory runs out. */
const MAX_TEXT_LENGTH = 100_000;

/** The queries of each block. A history may be replayed several times. */
const queries = new WeakMap<Statement, Map<string, Parsed>>();

/** Answers the questions that a `DO` block asks of the catalog, and keeps the variables that hold the answers. */
export class Guards {
  readonly #variables = new Map<string, Value>();
  readonly #queries: Map<string, Parsed>;

  constructor(
    private readonly session: Session,
    block: Statement,
  ) {
    this.#queries = queries.get(block) ?? new Map<string, Parsed>();
    queries.set(block, this.#queries);
  }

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
    this.#set(variable, expression === "NULL" ? null : this.#valueOf(expression));
  }

  /** Sets `FOUND` and the `INTO` variables after a statement. `query` is absent where its rows cannot be known. */
  selectInto(variables: readonly string[], query: string | undefined): void {
    const answer = query === undefined ? undefined : this.#ask(query);
    const row = answer?.isComplete && answer.rows.length < 2 ? (answer.rows[0] ?? variables.map(() => null)) : [];
    // One variable for several columns is a record.
    variables.forEach((variable, at) => this.#set(variable, row.length === variables.length ? row[at] : undefined));
    this.#variables.set("found", answer && exists(answer));
  }

  forgetAll(): void {
    this.#variables.clear();
  }

  #set(variable: string, value: Value): void {
    this.#variables.set(variable, typeof value === "string" && value.length > MAX_TEXT_LENGTH ? undefined : value);
  }

  #valueOf(expression: string): Value {
    const answer = expression ? this.#ask(`SELECT ${expression}`) : undefined;
    return answer?.isComplete && answer.rows.length === 1 ? answer.rows[0]?.[0] : undefined;
  }

  #ask(sql: string): Answer | undefined {
    const parsed = this.#queries.get(sql) ?? parse(sql);
    this.#queries.set(sql, parsed);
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
