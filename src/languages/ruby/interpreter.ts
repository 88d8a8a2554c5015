import type { CallNode, Node } from "@ruby/prism/src/nodes.js";
import { UNKNOWN } from "../../support/unknown.js";
import { Budget } from "../../support/budget.js";
import type { Span } from "../../source/site.js";
import type { LanguageHost } from "../runtime/evaluation.js";
import { assignments } from "./assignments.js";
import { calls } from "./calls.js";
import { controlFlow } from "./control-flow.js";
import type { INFLECTIONS } from "./core/strings.js";
import { definitions } from "./definitions.js";
import { exceptions, type Rescuer } from "./exceptions.js";
import type { Handler } from "./handlers.js";
import { literals } from "./literals.js";
import type { RubyFile } from "./parse.js";
import type { Frame, Scope } from "./scope.js";
import { RubyUncertainty, type RubyOutcome } from "./uncertainty.js";
import { Instance, RubyModule, type Call, type Value } from "./values.js";

/** What the program runs against. The interpreter knows Ruby, and the host knows the framework. */
export interface Host extends LanguageHost {
  /** The methods that the framework adds to strings. */
  inflector: Record<(typeof INFLECTIONS)[number], (word: string) => string>;
  /** Whether the framework surely defines this class or module. */
  defines?(path: string): boolean;
  /** The superclass of one of the framework's exception classes. */
  superclassOf?(exception: string): string | undefined;
  /** Answers a call that neither the program nor Ruby's core defines. */
  methodMissing(receiver: Value, call: Call): Value;
  /** A constant of the framework whose value is known. */
  knownConstant?(path: string): Value | undefined;
  /** The file that defines a constant, or that a `require` names. */
  fileOfConstant(path: string): RubyFile | undefined;
  requiredFile(feature: string, relativeTo: RubyFile | undefined): RubyFile | undefined;
}

const HANDLERS = new Map<unknown, Handler>([
  ...literals,
  ...assignments,
  ...controlFlow,
  ...exceptions,
  ...definitions,
  ...calls,
]);

/** Evaluates the part of Ruby that migrations are written in. Nothing is executed: a run-time value is `Unknown`. */
export class Interpreter {
  readonly root = new RubyModule("");
  readonly main = new Instance(this.root);
  readonly budget: Budget;
  readonly uncertainty = new RubyUncertainty();
  /** The calls in progress, the outermost first. */
  readonly stack: { node: CallNode; file: RubyFile }[] = [];
  /** The methods in progress. */
  readonly running: Node[] = [];
  /** The `begin` blocks in progress, the outermost first. */
  readonly rescuers: Rescuer[] = [];
  /** The `begin` blocks whose `rescue` clause is running. */
  readonly handling: Rescuer[] = [];
  /** How often each call in the source has run. */
  readonly visits = new Map<Node, number>();
  readonly #loaded = new Set<RubyFile>();

  constructor(
    readonly host: Host,
    /** Constants and methods that were defined before, by the application's initializers. */
    readonly inherited?: RubyModule,
  ) {
    this.budget = host.budget ?? new Budget();
    if (inherited) this.root.included.push(inherited);
  }

  /** Runs a file's top level, once. */
  load(file: RubyFile): void {
    if (this.#loaded.has(file)) return;
    this.#loaded.add(file);
    const frame: Frame = { file, nesting: [] };
    const scope: Scope = { frame, self: this.main, definee: this.root, locals: new Map() };
    // A file's top level is in no method, whichever one made it load.
    const running = this.running.splice(0);
    try {
      this.uncertainty.until(frame, () => this.evaluate(file.program.statements, scope));
    } finally {
      this.running.push(...running);
    }
  }

  evaluate(node: Node | null, scope: Scope): Value {
    if (!node) return null;
    const handler = HANDLERS.get(node.constructor);
    if (!handler) return this.#skip(node, scope);
    this.budget.enter();
    try {
      return handler(this, node, scope);
    } finally {
      this.budget.leave();
    }
  }

  /** Charges for a value's size, so that the step budget bounds memory too. */
  sized<Sized extends Value>(value: Sized): Sized {
    if (typeof value === "string") this.budget.spend(value.length >> 4);
    else if (Array.isArray(value)) this.budget.spend(value.length);
    return value;
  }

  /** Runs exclusive branches, of which the last one's schema changes are kept. Null is a branch that does nothing. */
  oneOf(reason: string, branches: readonly ((() => Value) | null)[]): Value {
    const outcomes: RubyOutcome[] = [];
    for (const [at, branch] of branches.entries()) {
      const run = () => outcomes.push(this.uncertainty.attempt(reason, branch ?? (() => null)));
      const isLast = at === branches.length - 1;
      // A migration that passes took none of the branches that raise.
      if (isLast && branch && outcomes.every(({ raised }) => raised)) return branch();
      if (isLast || !branch) run();
      else this.host.aside(run);
    }
    return this.uncertainty.join(outcomes);
  }

  /** The innermost call in progress. */
  here(): Span | undefined {
    const top = this.stack.at(-1);
    return top?.file.span(top.node.location);
  }

  /** Unsupported syntax has an unknown value, and is reported only if it holds a call, which might change the schema. */
  #skip(node: Node, scope: Scope): Value {
    const pending = [node];
    for (let next = pending.pop(); next; next = pending.pop()) {
      this.budget.spend(1);
      if ("messageLoc" in next) {
        this.host.unsupported(scope.frame.file.span(node.location), "this Ruby syntax");
        break;
      }
      for (const child of next.compactChildNodes()) pending.push(child);
    }
    return UNKNOWN;
  }
}
