import type { SqlSource } from "../../sql-source.js";
import { Statement } from "../parse/statement.js";
import { is, isName, type Token } from "../parse/tokens.js";

export interface Branch {
  /** Absent for `ELSE`. Empty where the branch has no whole condition, as in `CASE x WHEN 1`. */
  condition?: string;
  steps: BlockStatement[];
}

export interface Handler {
  /** Names such as `duplicate_object`, or SQLSTATE codes. */
  conditions: string[];
  steps: BlockStatement[];
}

export interface Block {
  type: "block";
  steps: BlockStatement[];
  handlers: Handler[];
  tokens: readonly Token[];
}

export type BlockStatement =
  | Block
  /** `query` is the same statement as plain SQL, if it is a query, and `into` are the variables that it fills. */
  | { type: "sql"; statement: Statement; query?: string; into: string[] }
  | { type: "assign"; statement: Statement; variable: string; expression: string }
  | { type: "dynamic"; statement: Statement }
  | { type: "choice"; branches: Branch[] }
  | { type: "loop"; steps: BlockStatement[] }
  | { type: "return" | "exit" | "raise" };

export class BlockSyntaxError extends Error {}

const MAX_NESTING = 100;
const ENDS_OF_STEPS = ["end", "elsif", "elseif", "else", "when", "exception"];
const QUIET_LEVELS = ["debug", "log", "info", "notice", "warning"];
const WITHOUT_EFFECT = ["null", "assert", "close", "move", "commit"];

/** Reads the control flow of PL/pgSQL. libpg-query can too, but it gives no locations and needs to know every type. */
export class BlockParser {
  #at = 0;
  #nesting = 0;
  /** Not editable inside `IF`: the condition repeats the name, and an edit would change only one of the two. */
  #source: SqlSource;

  constructor(
    source: SqlSource,
    private readonly tokens: readonly Token[],
  ) {
    this.#source = source;
  }

  parse(): Block {
    this.#skipLabel();
    const block = this.#block();
    if (this.#at < this.tokens.length) throw this.#unexpected();
    return block;
  }

  #block(): Block {
    const from = this.#at;
    const declarations: BlockStatement[] = [];
    while (this.#take("declare")) {
      while (!this.#sees("begin", "declare")) declarations.push(this.#declaration());
    }
    this.#expect("begin");
    const steps = [...declarations, ...this.#steps()];
    const handlers: Handler[] = [];
    if (this.#take("exception")) {
      while (this.#take("when")) {
        const words = this.#upTo("then").filter((token) => !is(token, "or") && !is(token, "sqlstate"));
        handlers.push({ conditions: words.map(({ value }) => value), steps: this.#steps() });
      }
    }
    this.#end();
    return { type: "block", steps, handlers, tokens: this.tokens.slice(from, this.#at) };
  }

  #declaration(): BlockStatement {
    const tokens = this.#upTo(";");
    const equals = tokens.findIndex((token) => is(token, "=") || is(token, "default"));
    const expression = equals < 0 ? "NULL" : this.#text(tokens.slice(equals + 1));
    return { type: "assign", statement: this.#statement(tokens), variable: tokens[0]?.value ?? "", expression };
  }

  #steps(): BlockStatement[] {
    if (++this.#nesting > MAX_NESTING) throw new BlockSyntaxError("it is nested too deeply");
    const steps: BlockStatement[] = [];
    while (!this.#sees(...ENDS_OF_STEPS)) steps.push(...this.#step());
    this.#nesting--;
    return steps;
  }

  #step(): BlockStatement[] {
    this.#skipLabel();
    if (this.#sees("declare", "begin")) return [this.#block()];
    if (this.#take("if")) return [this.#choice(["elsif", "elseif"], true)];
    if (this.#take("case")) return [this.#choice(["when"], !this.#upTo("when").length)];
    if (!this.#sees("loop", "for", "foreach", "while")) return this.#simple(this.#upTo(";"));
    const head = this.#effectsOf(this.#upTo("loop"));
    const steps = this.#steps();
    this.#end();
    return [...head, { type: "loop", steps }];
  }

  #choice(continuations: string[], hasConditions: boolean): BlockStatement {
    const outer = this.#source;
    this.#source = { text: outer.text, locate: (start, end) => outer.locate(start, end), editable: () => false };
    const branches: Branch[] = [];
    do {
      const condition = this.#text(this.#upTo("then"));
      branches.push({ condition: hasConditions ? condition : "", steps: this.#steps() });
    } while (continuations.some((word) => this.#take(word)));
    if (this.#take("else")) branches.push({ steps: this.#steps() });
    this.#end();
    this.#source = outer;
    return { type: "choice", branches };
  }

  #simple(tokens: Token[]): BlockStatement[] {
    const [first, second, third] = tokens;
    const startsWith = (...words: string[]) => words.some((word) => is(first, word));
    if (!first || startsWith(...WITHOUT_EFFECT)) return [];
    if (startsWith("return")) return [{ type: "return" }];
    if (startsWith("exit", "continue")) return [{ type: "exit" }];
    if (startsWith("raise")) return QUIET_LEVELS.some((level) => is(second, level)) ? [] : [{ type: "raise" }];
    const statement = this.#statement(tokens);
    const equals = is(second, "=") ? 1 : is(second, ":") && is(third, "=") ? 2 : 0;
    if (equals)
      return [{ type: "assign", statement, variable: first.value, expression: this.#text(tokens.slice(equals + 1)) }];
    if (startsWith("execute", "open", "fetch", "get") || is(second, ".") || is(second, "["))
      return this.#effectsOf(tokens);

    const at = tokens.findIndex((token, index) => is(token, "into") && !is(tokens[index - 1], "insert"));
    const from = at + (is(tokens[at + 1], "strict") ? 2 : 1);
    let to = from + 1;
    while (is(tokens[to], ",")) to += 2;
    const into =
      at < 0
        ? []
        : tokens
            .slice(from, to)
            .filter(isName)
            .map(({ value }) => value);
    const rest =
      at < 0 ? this.#text(tokens.slice(1)) : `${this.#text(tokens.slice(1, at))} ${this.#text(tokens.slice(to))}`;
    return [{ type: "sql", statement, into, ...(startsWith("select", "perform") && { query: `SELECT ${rest}` }) }];
  }

  /** A statement that is not interpreted may run dynamic SQL, and may set any variable that it names. */
  #effectsOf(tokens: Token[]): BlockStatement[] {
    const execute = tokens.findIndex((token) => is(token, "execute"));
    const statement = this.#statement(tokens);
    // A plain `EXECUTE` sets only the variables after its `INTO`.
    const into = tokens.findIndex((token) => is(token, "into"));
    const targets = execute !== 0 ? tokens : into < 0 ? [] : tokens.slice(into);
    const variables = ["found", ...targets.filter(isName).map(({ value }) => value)];
    const forgotten = variables.map((variable) => ({ type: "assign" as const, statement, variable, expression: "" }));
    return execute < 0
      ? forgotten
      : [{ type: "dynamic", statement: this.#statement(tokens.slice(execute)) }, ...forgotten];
  }

  /** Takes the tokens before a word, and the word. It looks past brackets and `CASE` expressions. */
  #upTo(word: string): Token[] {
    const from = this.#at;
    for (let depth = 0; this.#at < this.tokens.length; this.#at++) {
      if ((depth <= 0 || word === ";") && this.#take(word)) return this.tokens.slice(from, this.#at - 1);
      if (this.#sees(";")) break;
      depth += Number(this.#sees("(", "case")) - Number(this.#sees(")", "end"));
    }
    throw this.#unexpected();
  }

  /** `END`, with what may follow it: `IF`, `LOOP` or `CASE`, and a label. */
  #end(): void {
    this.#expect("end");
    for (let words = 0; words < 2 && isName(this.tokens[this.#at]); words++) this.#at++;
    if (this.#at < this.tokens.length) this.#expect(";");
  }

  #skipLabel(): void {
    if (this.#sees("<") && is(this.tokens[this.#at + 4], ">")) this.#at += 5;
  }

  #sees(...words: string[]): boolean {
    return words.some((word) => is(this.tokens[this.#at], word));
  }

  #take(word: string): boolean {
    const seen = this.#sees(word);
    if (seen) this.#at++;
    return seen;
  }

  #expect(word: string): void {
    if (!this.#take(word)) throw this.#unexpected();
  }

  #unexpected(): BlockSyntaxError {
    const token = this.tokens[this.#at];
    return new BlockSyntaxError(token ? `syntax error at or near "${token.value.slice(0, 40)}"` : "it ends too early");
  }

  #text(tokens: Token[]): string {
    return this.#source.text.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0);
  }

  #statement(tokens: Token[]): Statement {
    return new Statement(this.#source, { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 });
  }
}
