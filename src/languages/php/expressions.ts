import { posix } from "node:path";
import { Raised } from "../runtime/signals.js";
import { Unknown, UNKNOWN } from "../../support/unknown.js";
import type { Node, Of } from "./ast.js";
import { evaluateCall, evaluateNew, makeClosure } from "./calls.js";
import type { Interpreter } from "./interpreter.js";
import { cast, equals, operate } from "./operators.js";
import { baseName } from "./parse.js";
import { choose, dependsOn } from "./statements.js";
import {
  arrayOf,
  assumed,
  concatenate,
  every,
  keyOf,
  Likely,
  likely,
  not,
  orUnknown,
  PhpArray,
  some,
  toBoolean,
  truth,
  type Scope,
  type Value,
} from "./values.js";
import { assign, cellOf, read } from "./variables.js";

const CONSTANTS = new Map<string, Value>([
  ["PHP_EOL", "\n"],
  ["DIRECTORY_SEPARATOR", "/"],
]);

/** Gives undefined for a node that is no expression. */
export function evaluateExpression(vm: Interpreter, node: Node, scope: Scope): Value | undefined {
  switch (node.kind) {
    case "call":
      return evaluateCall(vm, node, scope);
    case "new":
      return evaluateNew(vm, node, scope);
    case "string":
    case "nowdoc":
    case "boolean":
      return node.value;
    case "number":
      return Number(node.value.replaceAll("_", "").replace(/^0(?=[0-7]+$)/, "0o"));
    case "nullkeyword":
      return null;
    case "identifier":
      return node.name;
    case "name":
      return orUnknown(vm.constants.get(baseName(node.name)) ?? CONSTANTS.get(baseName(node.name)));
    case "magic":
      return magicConstant(node.value.toUpperCase(), scope);
    case "encapsed": {
      const text = vm.sized(concatenate(node.value.map((part) => vm.evaluate(part, scope))));
      return node.type === "shell" ? UNKNOWN : text;
    }
    case "encapsedpart":
      return vm.evaluate(node.expression, scope);
    case "array":
      return vm.sized(evaluateArray(vm, node, scope));
    case "closure":
    case "arrowfunc":
      return makeClosure(vm, node, scope);
    case "variable":
    case "propertylookup":
    case "nullsafepropertylookup":
    case "staticlookup":
    case "offsetlookup":
      return read(vm, node, scope);
    case "assign": {
      const operator = node.operator.slice(0, -1);
      const value = operator ? binary(vm, operator, node, scope) : vm.evaluate(node.right, scope);
      return assign(vm, node.left, value, scope);
    }
    case "assignref": {
      const cell = cellOf(vm, node.right, scope);
      if (!cell || node.left.kind !== "variable" || typeof node.left.name !== "string")
        return assign(vm, node.left, assign(vm, node.right, UNKNOWN, scope), scope);
      scope.variables.set(node.left.name, cell);
      return cell.value;
    }
    case "pre":
    case "post": {
      const before = vm.evaluate(node.what, scope);
      const after = assign(vm, node.what, operate(node.type, before, 1), scope);
      return node.kind === "pre" ? after : before;
    }
    case "unary": {
      const value = vm.evaluate(node.what, scope);
      return node.type === "!" ? not(value) : operate(node.type, 0, value);
    }
    case "bin":
      return binary(vm, node.type, node, scope);
    case "cast":
      return cast(node.type, vm.evaluate(node.expr, scope));
    case "silent":
      return vm.evaluate(node.expr, scope);
    case "clone":
      return vm.evaluate(node.what, scope);
    case "isset":
      return every(node.variables.map((variable) => not(equals(probe(vm, variable, scope), null, true))));
    case "empty":
      return not(probe(vm, node.expression, scope));
    case "retif": {
      const test = vm.evaluate(node.test, scope);
      const then = () => (node.trueExpr ? vm.evaluate(node.trueExpr, scope) : test);
      const why = () => dependsOn(node, scope);
      return choose(vm, test, why, then, () => vm.evaluate(node.falseExpr, scope));
    }
    case "match":
      return evaluateMatch(vm, node, scope);
    default:
      return undefined;
  }
}

/** `isset`, `empty` and `??` expect a variable that was never assigned. Elsewhere such a variable is unknown. */
function probe(vm: Interpreter, node: Node, scope: Scope): Value {
  const isUnassigned =
    node.kind === "variable" &&
    typeof node.name === "string" &&
    node.name !== "this" &&
    !scope.variables.has(node.name);
  return isUnassigned ? null : vm.evaluate(node, scope);
}

/** Paths are absolute, with the repository as the root. */
function magicConstant(name: string, { namespace, owner }: Scope): Value {
  const path = `/${namespace.file.path}`;
  if (name === "__DIR__") return posix.dirname(path);
  if (name === "__CLASS__") return orUnknown(owner?.name);
  return name === "__FILE__" ? path : UNKNOWN;
}

function evaluateArray(vm: Interpreter, { items }: Of<"array">, scope: Scope): Value {
  const array = new PhpArray();
  let isKnown = true;
  for (const item of items) {
    if (item.kind !== "entry") continue;
    const key = item.key ? keyOf(vm.evaluate(item.key, scope)) : undefined;
    const value = vm.evaluate(item.value, scope);
    const spread = item.unpack ? arrayOf(value) : undefined;
    if (spread) array.merge(spread);
    else if (item.unpack || (item.key && key === undefined)) isKnown = false;
    else array.set(key, value);
  }
  return isKnown ? array : UNKNOWN;
}

function binary(vm: Interpreter, operator: string, node: Of<"bin" | "assign">, scope: Scope): Value {
  const left = operator === "??" ? probe(vm, node.left, scope) : vm.evaluate(node.left, scope);
  const right = () => vm.evaluate(node.right, scope);
  const conditionally = () => vm.uncertainty.branch(dependsOn(node, scope), right);
  if (operator === "??") {
    if (!(left instanceof Unknown)) return left ?? right();
    const fallback = conditionally();
    return left instanceof Likely && assumed(left) === null ? likely(fallback) : left;
  }
  const isOr = operator === "||" || operator === "or";
  if (isOr || operator === "&&" || operator === "and") {
    if (truth(left) === undefined) return (isOr ? some : every)([left, conditionally()]);
    return truth(left) === isOr ? isOr : toBoolean(right());
  }
  if (operator !== "instanceof") return vm.sized(operate(operator, left, right()));
  if (typeof left !== "object" || left === null || left instanceof PhpArray) return false;
  // The host knows the classes of its own objects.
  return vm.host.callMethod(left, {
    name: "instanceof",
    args: [node.right.kind === "name" ? node.right.name : UNKNOWN],
  });
}

function evaluateMatch(vm: Interpreter, node: Of<"match">, scope: Scope): Value {
  const subject = vm.evaluate(node.cond, scope);
  const tryFrom = (at: number): Value => {
    const arm = node.arms[at];
    if (!arm) {
      const fallback = node.arms.find(({ conds }) => !conds);
      if (!fallback) throw new Raised(scope.namespace.span(node));
      return vm.evaluate(fallback.body, scope);
    }
    const matches = some((arm.conds ?? []).map((cond) => equals(subject, vm.evaluate(cond, scope), true)));
    const why = () => dependsOn(node, scope);
    return choose(
      vm,
      matches,
      why,
      () => vm.evaluate(arm.body, scope),
      () => tryFrom(at + 1),
    );
  };
  return tryFrom(0);
}
