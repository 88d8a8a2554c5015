import * as prism from "@ruby/prism/src/nodes.js";
import { Unknown, UNKNOWN } from "../../support/unknown.js";
import { assign } from "./assignments.js";
import { on } from "./handlers.js";
import type { Interpreter } from "./interpreter.js";
import { evaluateList } from "./literals.js";
import type { Scope } from "./scope.js";
import { Jump, Raised } from "../runtime/signals.js";
import { Instance, outlineOf, RubyModule, type Value } from "./values.js";

/** The names of an exception's class and its superclasses. Undefined if the class is not known. */
type Exception = readonly string[] | undefined;

interface RescueClause {
  /** Empty for a bare `rescue`. */
  classes: readonly Value[];
  /** Absent if the clause always raises again. */
  run?: (() => Value) | undefined;
}

/** A `begin` block in progress, with the clauses that an exception has been sent to. */
export interface Rescuer {
  clauses: readonly RescueClause[];
  taken: Set<RescueClause>;
  /** Reports the rescued exception, if its clause raises in the end. */
  report?: (() => void) | undefined;
  wantsRetry?: boolean;
}

/** From Ruby's error.c. Any class that neither this nor the host knows is a `StandardError`. */
const SUPERCLASSES: Record<string, string> = {
  StandardError: "Exception",
  ScriptError: "Exception",
  SystemExit: "Exception",
  LoadError: "ScriptError",
  NotImplementedError: "ScriptError",
  NoMethodError: "NameError",
  KeyError: "IndexError",
  StopIteration: "IndexError",
};

export function exceptionNamed(vm: Interpreter, name: string): string[] {
  if (name === "Exception") return [name];
  return [name, ...exceptionNamed(vm, SUPERCLASSES[name] ?? vm.host.superclassOf?.(name) ?? "StandardError")];
}

/** The exception that `raise` makes of its first argument. */
export function exceptionOf(vm: Interpreter, value: Value): Exception {
  const type = value instanceof Instance ? value.type : value;
  if (type instanceof RubyModule)
    return type.ancestors().flatMap(({ name, foreign }) => (foreign ? exceptionNamed(vm, name) : [name]));
  return type instanceof Unknown && type.outline === undefined ? undefined : exceptionNamed(vm, "RuntimeError");
}

function catches({ classes }: RescueClause, exception: Exception): boolean {
  if (!exception) return true;
  if (!classes.length) return exception.includes("StandardError");
  // Inside a module, its classes may be written without its name.
  const isNamed = (name: string) => exception.some((each) => each === name || each.endsWith(`::${name}`));
  return classes.some((type) => !(type instanceof RubyModule) || isNamed(outlineOf(type)));
}

function findClause({ rescuers }: Interpreter, exception: Exception) {
  return rescuers
    .map((rescuer) => ({ rescuer, clause: rescuer.clauses.find((clause) => catches(clause, exception)) }))
    .findLast(({ clause }) => clause?.run);
}

export const isRescued = (vm: Interpreter, exception: Exception): boolean => findClause(vm, exception) !== undefined;

/** A rescued exception is a jump to its `begin` block, so that a conditional one works like a conditional `return`. */
export function raise(vm: Interpreter, exception: Exception, report?: () => void): Value {
  vm.budget.spend(10);
  const { rescuer, clause } = findClause(vm, exception) ?? {};
  if (rescuer && clause) {
    rescuer.taken.add(clause);
    rescuer.report = report;
    throw new Jump(rescuer, null);
  }
  const span = vm.here();
  if (span) throw new Raised(span);
  return UNKNOWN;
}

/** Runs a clause only when the body raises, by a `raise` or by a statement that the simulated database refuses. */
export function rescue(vm: Interpreter, body: () => Value, clauses: RescueClause[], orElse?: () => Value): Value {
  for (;;) {
    const rescuer: Rescuer = { clauses, taken: new Set() };
    const value = vm.uncertainty.until(rescuer.taken, () => attempt(vm, rescuer, body, orElse));
    if (!rescuer.wantsRetry) return value;
    // A retry that is not sure is followed once, and is taken to be the last.
    if (value instanceof Unknown)
      return vm.uncertainty.branch("it runs again after a `retry`", () =>
        rescue(vm, body, clauses.map(ignoring), orElse),
      );
  }
}

const ignoring = (clause: RescueClause): RescueClause => ({ ...clause, run: clause.run && (() => null) });

function attempt(vm: Interpreter, rescuer: Rescuer, body: () => Value, orElse: (() => Value) | undefined): Value {
  const value = vm.uncertainty.until(rescuer, () => {
    vm.rescuers.push(rescuer);
    try {
      return body();
    } finally {
      vm.rescuers.pop();
    }
  });
  const handlers = [...rescuer.taken].flatMap(({ run }) => run ?? []);
  const [first] = handlers;
  if (!first) return orElse ? orElse() : value;
  vm.handling.push(rescuer);
  try {
    if (!(value instanceof Unknown)) return first();
    return vm.oneOf("it depends on whether an exception is raised", [...handlers, orElse ?? (() => UNKNOWN)]);
  } catch (error) {
    if (error instanceof Raised && !vm.uncertainty.reason) rescuer.report?.();
    throw error;
  } finally {
    vm.handling.pop();
  }
}

function retry(vm: Interpreter): Value {
  const rescuer = vm.handling.at(-1);
  if (!rescuer) return UNKNOWN;
  rescuer.wantsRetry = true;
  throw new Jump(rescuer.taken, null);
}

export function endsInRaise(statements: prism.StatementsNode | null): boolean {
  const last = statements?.body.at(-1);
  return last instanceof prism.CallNode && /^(raise|fail|abort)$/.test(last.name);
}

function alwaysRaises({ statements }: prism.RescueNode, { frame }: Scope): boolean {
  if (!statements || !endsInRaise(statements)) return false;
  return !/^[^#"']*\b(return|next|break|retry)\b/m.test(frame.file.text(statements.location));
}

function evaluateBegin(vm: Interpreter, node: prism.BeginNode, scope: Scope): Value {
  const clauses: RescueClause[] = [];
  for (let clause = node.rescueClause; clause; clause = clause.subsequent) {
    const { reference, statements } = clause;
    const run = () => {
      if (reference) assign(vm, reference, UNKNOWN, scope);
      return vm.evaluate(statements, scope);
    };
    clauses.push({
      classes: evaluateList(vm, clause.exceptions, scope),
      run: alwaysRaises(clause, scope) ? undefined : run,
    });
  }
  const orElse = node.elseClause ? () => vm.evaluate(node.elseClause, scope) : undefined;
  try {
    return rescue(vm, () => vm.evaluate(node.statements, scope), clauses, orElse);
  } finally {
    vm.evaluate(node.ensureClause?.statements ?? null, scope);
  }
}

export const exceptions = [
  ...on([prism.BeginNode], evaluateBegin),
  ...on([prism.RetryNode], retry),
  ...on([prism.RescueModifierNode], (vm, node, scope) =>
    rescue(vm, () => vm.evaluate(node.expression, scope), [
      { classes: [], run: () => vm.evaluate(node.rescueExpression, scope) },
    ]),
  ),
];
