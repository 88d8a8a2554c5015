import { posix } from "node:path";
import { Jump, Raised } from "../runtime/signals.js";
import { UNKNOWN } from "../../support/unknown.js";
import type { Node, Of } from "./ast.js";
import type { Interpreter } from "./interpreter.js";
import { equals } from "./operators.js";
import { assign, unset } from "./variables.js";
import { arrayOf, assumed, Likely, likely, textOf, truth, type Scope, type Value } from "./values.js";

export function dependsOn({ loc }: Node, { namespace: { file } }: Scope): string {
  return `it depends on a condition at ${file.path}:${file.lineAt(loc.start.offset)}`;
}

/** Takes the branch that the condition chooses. Where that is not sure it takes both, and keeps the likelier. */
export function choose(vm: Interpreter, test: Value, why: () => string, then: () => Value, otherwise?: () => Value) {
  const known = truth(test);
  if (known !== undefined) return known ? then() : (otherwise?.() ?? null);
  const [kept, excluded] = truth(assumed(test)) === false ? [otherwise, then] : [then, otherwise];
  let other: Value = null;
  if (excluded) vm.host.aside(() => (other = vm.uncertainty.branch(why(), excluded)));
  const { value, raised } = kept ? vm.uncertainty.attempt(why(), kept) : { value: null, raised: false };
  // A migration that passes did not take a branch that throws.
  if (raised && excluded) return vm.uncertainty.branch(why(), excluded);
  if (equals(value, other, true) === true) return value;
  return test instanceof Likely ? likely(value) : UNKNOWN;
}

export function evaluateStatement(vm: Interpreter, node: Node, scope: Scope): Value {
  switch (node.kind) {
    case "block":
      return vm.run(node.children, scope);
    case "expressionstatement":
      return vm.evaluate(node.expression, scope);
    case "echo":
      return vm.run(node.expressions, scope);
    case "if": {
      const { test, body, alternate } = node;
      const otherwise = alternate ? () => vm.evaluate(alternate, scope) : undefined;
      const why = () => dependsOn(test, scope);
      return choose(vm, vm.evaluate(test, scope), why, () => vm.evaluate(body, scope), otherwise);
    }
    case "switch":
      return evaluateSwitch(vm, node, scope);
    case "foreach":
      return evaluateForeach(vm, node, scope);
    case "for":
      vm.run(node.init, scope);
      return repeat(vm, node, scope, node.test.at(-1), node.increment);
    case "while":
    case "do":
      return repeat(vm, node, scope, node.test, []);
    case "break":
    case "continue": {
      const loop = scope.loops.at(-Number(textOf(vm.evaluate(node.level, scope)) || 1));
      return jump(vm, (node.kind === "break" ? loop?.exit : loop?.next) ?? scope, null);
    }
    case "return":
      return jump(vm, scope, vm.evaluate(node.expr, scope));
    case "throw":
    case "exit":
      vm.budget.spend(10);
      throw new Raised(scope.namespace.span(node));
    case "try":
      return evaluateTry(vm, node, scope);
    case "unset":
      for (const variable of node.variables) unset(vm, variable, scope);
      return null;
    case "static":
      // What a static variable kept from an earlier call is not followed, since it is almost always a cache.
      for (const each of node.variables)
        assign(vm, each.variable ?? each, vm.evaluate(each.defaultValue ?? null, scope), scope);
      return null;
    case "constantstatement":
      for (const { name, value } of node.constants) vm.constants.set(name.name, vm.evaluate(value, scope));
      return null;
    case "class":
      vm.declare(node, scope.namespace);
      return null;
    case "include": {
      const path = textOf(vm.evaluate(node.target, scope));
      const beside = posix.dirname(`/${scope.namespace.file.path}`);
      const file = path ? vm.host.fileAt(posix.resolve(beside, path)) : undefined;
      if (file) return vm.load(file);
      vm.host.unsupported(scope.namespace.span(node), "the included file");
      return UNKNOWN;
    }
    case "eval":
    case "goto":
    case "yield":
    case "yieldfrom":
      vm.host.unsupported(scope.namespace.span(node), `\`${node.kind.replace("from", " from")}\``);
      return UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function jump(vm: Interpreter, target: object, value: Value): never {
  vm.budget.spend(10);
  throw new Jump(target, value);
}

/** Runs a loop. `work` gets a function that runs one pass of the body. */
function inLoop(vm: Interpreter, scope: Scope, work: (pass: (body: Node | null) => Value) => void): null {
  const loop = { exit: {}, next: {} };
  scope.loops.push(loop);
  try {
    vm.uncertainty.until(loop.exit, () => {
      work((body) => vm.uncertainty.until(loop.next, () => vm.evaluate(body, scope)));
      return null;
    });
    return null;
  } finally {
    scope.loops.pop();
  }
}

function evaluateSwitch(vm: Interpreter, node: Of<"switch">, scope: Scope): Value {
  const subject = vm.evaluate(node.test, scope);
  const cases = node.body.children;
  const runFrom = (first: number): Value => {
    const exit = {};
    scope.loops.push({ exit, next: exit });
    try {
      const bodies = first < 0 ? [] : cases.slice(first).flatMap(({ body }) => body ?? []);
      return vm.uncertainty.until(exit, () => vm.run(bodies, scope));
    } finally {
      scope.loops.pop();
    }
  };
  const tryFrom = (at: number): Value => {
    const clause = cases[at];
    if (!clause) return runFrom(cases.findIndex(({ test }) => !test));
    const matches = clause.test ? equals(subject, vm.evaluate(clause.test, scope), false) : false;
    const why = () => dependsOn(node.test, scope);
    return choose(
      vm,
      matches,
      why,
      () => runFrom(at),
      () => tryFrom(at + 1),
    );
  };
  return tryFrom(0);
}

function evaluateForeach(vm: Interpreter, node: Of<"foreach">, scope: Scope): null {
  const source = vm.evaluate(node.source, scope);
  const entries: Iterable<[Value, Value]> = arrayOf(source)?.entries ?? [[UNKNOWN, UNKNOWN]];
  const isSure = arrayOf(source) && !(source instanceof Likely);
  const passes = () =>
    inLoop(vm, scope, (pass) => {
      for (const [key, value] of entries) {
        if (node.key) assign(vm, node.key, key, scope);
        assign(vm, node.value, value, scope);
        pass(node.body);
      }
    });
  if (isSure) passes();
  else vm.uncertainty.branch(dependsOn(node, scope), passes);
  if (node.value.kind === "byref" || (node.value.kind === "variable" && node.value.byref))
    assign(vm, node.source, UNKNOWN, scope);
  return null;
}

/** A pass that may or may not be the last is the last one evaluated. */
function repeat(vm: Interpreter, node: Of<"for" | "while" | "do">, scope: Scope, test: Node | undefined, step: Node[]) {
  return inLoop(vm, scope, (pass) => {
    const { reason } = vm.uncertainty;
    if (node.kind === "do") pass(node.body);
    for (let passes = 0; vm.uncertainty.reason === reason && (!reason || passes < 100); passes++) {
      vm.budget.spend(1);
      const goesOn = truth(test ? vm.evaluate(test, scope) : true);
      const once = () => {
        pass(node.body);
        return vm.run(step, scope);
      };
      if (goesOn === undefined) vm.uncertainty.branch(dependsOn(node, scope), once);
      if (!goesOn) return;
      once();
    }
  });
}

/** A handler runs only when the simulated schema or a `throw` calls for it. */
function evaluateTry(vm: Interpreter, node: Of<"try">, scope: Scope): null {
  const { namespace } = scope;
  // A handler that ends by throwing hides no failure.
  const handlers = node.catches.filter(({ body }) => !isThrow(body.children.at(-1)));
  const classesOf = ({ what }: (typeof handlers)[number]) => what.map(({ name }) => namespace.resolve(name));
  try {
    let handler: (typeof handlers)[number] | undefined;
    try {
      const span = namespace.span(node.body);
      const caught = vm.host.catching(handlers.flatMap(classesOf), span, () => vm.evaluate(node.body, scope));
      handler = handlers.find((each) => caught !== undefined && classesOf(each).includes(caught));
    } catch (error) {
      handler = handlers[0];
      if (!(error instanceof Raised) || !handler) throw error;
    }
    if (handler?.variable) assign(vm, handler.variable, UNKNOWN, scope);
    return vm.run(handler?.body.children ?? [], scope);
  } finally {
    vm.evaluate(node.always, scope);
  }
}

const isThrow = (node: Node | undefined): boolean =>
  (node?.kind === "expressionstatement" ? node.expression : node)?.kind === "throw";
