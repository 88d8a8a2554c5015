import * as prism from "@ruby/prism/src/nodes.js";
import { UNKNOWN } from "../../support/unknown.js";
import { assign } from "./assignments.js";
import { send } from "./dispatch.js";
import { endsInRaise } from "./exceptions.js";
import { on } from "./handlers.js";
import type { Interpreter } from "./interpreter.js";
import { evaluateList } from "./literals.js";
import type { Scope } from "./scope.js";
import { Jump } from "../runtime/signals.js";
import { not, Proc, RubyModule, some, truth, type Value } from "./values.js";

function dependsOn(node: prism.Node, { frame: { file } }: Scope): string {
  return `it depends on a condition at ${file.source.path}:${file.source.lineAt(file.span(node.location).start)}`;
}

/** Takes the branch that the condition chooses, or both where that is not known. */
function choose(vm: Interpreter, test: Value, reason: () => string, then: () => Value, otherwise?: () => Value): Value {
  const known = truth(test);
  if (known !== undefined) return known ? then() : (otherwise?.() ?? null);
  return vm.oneOf(reason(), [otherwise ?? null, then]);
}

function evaluateCase(vm: Interpreter, node: prism.CaseNode, scope: Scope): Value {
  const subject = vm.evaluate(node.predicate, scope);
  const from = (at: number): Value => {
    const clause = node.conditions[at];
    if (!(clause instanceof prism.WhenNode)) return vm.evaluate(node.elseClause, scope);
    const patterns = evaluateList(vm, clause.conditions, scope);
    const tests = node.predicate
      ? patterns.map((pattern) => send(vm, pattern, { name: "===", args: [subject] }))
      : patterns;
    return choose(
      vm,
      some(tests),
      () => dependsOn(clause, scope),
      () => vm.evaluate(clause.statements, scope),
      () => from(at + 1),
    );
  };
  return from(0);
}

/** Repeats `step` until it returns false, or until it is uncertain whether the loop goes on. */
export function repeat(vm: Interpreter, step: () => boolean): null {
  const reason = vm.uncertainty.reason;
  for (let passes = 1; step(); passes++) {
    vm.budget.spend(1);
    if (vm.uncertainty.reason !== reason || (reason && passes > 100)) break;
  }
  return null;
}

function evaluateLoop(vm: Interpreter, node: prism.WhileNode | prism.UntilNode, scope: Scope): Value {
  const loop = {};
  const body = () => {
    const inner = { ...scope, loop };
    return vm.uncertainty.until(inner, () => vm.evaluate(node.statements, inner));
  };
  return vm.uncertainty.until(loop, () => {
    if (node.isBeginModifier()) body();
    return repeat(vm, () => {
      const value = vm.evaluate(node.predicate, scope);
      const test = node instanceof prism.UntilNode ? not(value) : value;
      if (truth(test) === undefined) vm.uncertainty.branch(dependsOn(node, scope), body);
      else if (truth(test)) body();
      return truth(test) === true;
    });
  });
}

function jump(vm: Interpreter, target: object, node: { arguments_: prism.ArgumentsNode | null }, scope: Scope): never {
  const values = evaluateList(vm, node.arguments_?.arguments_ ?? [], scope);
  vm.budget.spend(10);
  const value = values.length > 1 ? values : (values[0] ?? null);
  if (target === scope.frame) scope.frame.returned?.push(value);
  throw new Jump(target, value);
}

export const controlFlow = [
  ...on([prism.StatementsNode], (vm, node, scope) => {
    let value: Value = null;
    for (const statement of node.body) value = vm.evaluate(statement, scope);
    return value;
  }),
  ...on([prism.ParenthesesNode], (vm, node, scope) => vm.evaluate(node.body, scope)),
  ...on([prism.ElseNode], (vm, node, scope) => vm.evaluate(node.statements, scope)),
  ...on([prism.IfNode, prism.UnlessNode], (vm, node, scope) => {
    const value = vm.evaluate(node.predicate, scope);
    const [test, other] = node instanceof prism.IfNode ? [value, node.subsequent] : [not(value), node.elseClause];
    const then = () => vm.evaluate(node.statements, scope);
    const otherwise = other ? () => vm.evaluate(other, scope) : undefined;
    const reason = () => dependsOn(node.predicate, scope);
    // A branch that raises is tried first, so that the other is then known to run.
    return otherwise && endsInRaise(node.statements)
      ? choose(vm, not(test), reason, otherwise, then)
      : choose(vm, test, reason, then, otherwise);
  }),
  ...on([prism.AndNode, prism.OrNode], (vm, node, scope) => {
    const decisive = node instanceof prism.OrNode;
    const left = vm.evaluate(node.left, scope);
    if (truth(left) !== undefined) return truth(left) === decisive ? left : vm.evaluate(node.right, scope);
    const right = vm.uncertainty.branch(dependsOn(node, scope), () => vm.evaluate(node.right, scope));
    return right === decisive ? right : UNKNOWN;
  }),
  ...on([prism.CaseNode], evaluateCase),
  ...on([prism.CaseMatchNode], (vm, node, scope) => {
    vm.evaluate(node.predicate, scope);
    for (const clause of [...node.conditions, node.elseClause]) {
      const body = clause instanceof prism.InNode ? clause.statements : clause;
      vm.host.aside(() => vm.uncertainty.branch(dependsOn(node, scope), () => vm.evaluate(body, scope)));
    }
    return UNKNOWN;
  }),
  ...on([prism.WhileNode, prism.UntilNode], evaluateLoop),
  ...on([prism.ForNode], (vm, node, scope) => {
    const loop = {};
    const block = new Proc(([item = null]) => {
      const inner = { ...scope, loop };
      assign(vm, node.index, item, inner);
      return vm.uncertainty.until(inner, () => vm.evaluate(node.statements, inner));
    });
    return vm.uncertainty.until(loop, () =>
      send(vm, vm.evaluate(node.collection, scope), { name: "each", args: [], block }),
    );
  }),
  ...on([prism.ReturnNode], (vm, node, scope) => jump(vm, scope.frame, node, scope)),
  ...on([prism.NextNode], (vm, node, scope) => jump(vm, scope, node, scope)),
  ...on([prism.BreakNode], (vm, node, scope) => jump(vm, scope.loop ?? scope, node, scope)),
  ...on([prism.DefinedNode], (vm, { value }, scope) => {
    const isConstant = value instanceof prism.ConstantReadNode || value instanceof prism.ConstantPathNode;
    const found = isConstant ? vm.evaluate(value, scope) : UNKNOWN;
    if (!(found instanceof RubyModule)) return UNKNOWN;
    return !found.foreign || vm.host.defines?.(found.name) ? "constant" : UNKNOWN;
  }),
  ...on([prism.MatchWriteNode], (vm, node, scope) => {
    for (const target of node.targets) assign(vm, target, UNKNOWN, scope);
    return vm.evaluate(node.call, scope);
  }),
];
