import { UNKNOWN } from "../../support/unknown.js";
import { nodesIn, type FunctionNode, type Node, type Of } from "./ast.js";
import { PhpClass, type Declared } from "./classes.js";
import { callBuiltIn } from "./functions.js";
import type { Interpreter } from "./interpreter.js";
import { baseName, isClass, namespacesOf } from "./parse.js";
import {
  argument,
  arrayOf,
  assumed,
  Closure,
  HostObject,
  Instance,
  newScope,
  orUnknown,
  PhpArray,
  textOf,
  type Call,
  type Scope,
  type Value,
} from "./values.js";
import { cellOf } from "./variables.js";

export const memberName = (vm: Interpreter, offset: Node, scope: Scope): string | undefined =>
  offset.kind === "identifier" ? offset.name : textOf(vm.evaluate(offset, scope));

/** The full name of the class before a `::` or after a `new`. */
export function classNameOf(vm: Interpreter, node: Node, scope: Scope): string | undefined {
  if (node.kind === "name") return scope.namespace.resolve(node.name);
  if (node.kind === "parentreference") return scope.owner?.parent?.name ?? scope.owner?.foreignBase;
  return node.kind.endsWith("reference") ? classOf(vm, node, scope)?.name : nameIn(vm.evaluate(node, scope));
}

const nameIn = (value: Value): string | undefined =>
  value instanceof Instance ? value.type.name : textOf(value)?.replace(/^\\/, "");

export function classOf(vm: Interpreter, node: Node, scope: Scope): PhpClass | undefined {
  if (node.kind === "selfreference") return scope.owner;
  if (node.kind === "staticreference") return scope.called;
  if (node.kind === "variable" && node.name === "this" && scope.self instanceof Instance) return scope.self.type;
  if (isClass(node)) return new PhpClass(vm, node, scope.namespace);
  const name = classNameOf(vm, node, scope);
  return name ? vm.findClass(name) : undefined;
}

export function makeClosure(vm: Interpreter, node: Of<"closure" | "arrowfunc">, scope: Scope): Closure {
  const variables: Scope["variables"] = new Map();
  if (node.kind === "arrowfunc") for (const [name, { value }] of scope.variables) variables.set(name, { value });
  for (const used of node.kind === "closure" ? node.uses : []) {
    const shared = used.byref ? cellOf(vm, used, scope) : undefined;
    if (typeof used.name === "string") variables.set(used.name, shared ?? { value: vm.evaluate(used, scope) });
  }
  vm.budget.spend(variables.size >> 3);
  return new Closure({ node, scope: { ...scope, variables } });
}

export function evaluateCall(vm: Interpreter, node: Of<"call">, scope: Scope): Value {
  const { name, target } = calleeOf(vm, node.what, scope);
  if (node.arguments[0]?.kind === "variadicplaceholder") return new Closure((call) => target({ ...call, name }));
  return perform(vm, callFrom(vm, name, node, scope), target);
}

export function evaluateNew(vm: Interpreter, node: Of<"new">, scope: Scope): Value {
  const type = classOf(vm, node.what, scope);
  const name = type?.name ?? classNameOf(vm, node.what, scope) ?? "";
  return perform(vm, callFrom(vm, `new ${baseName(name)}`, node, scope), (call) =>
    type ? instantiate(vm, type, call) : vm.host.construct(name, call),
  );
}

export function instantiate(vm: Interpreter, type: PhpClass, call: Call): Instance {
  const instance = type.allocate();
  instance.isConstructed = !type.foreignBase || vm.host.hasPlainConstructor(type.foreignBase);
  const constructor = type.methods.get("__construct");
  if (constructor) invokeMethod(vm, constructor, type, instance, call);
  return instance;
}

function perform(vm: Interpreter, call: Call & { node: Node }, target: (call: Call) => Value): Value {
  vm.visits.set(call.node, (vm.visits.get(call.node) ?? 0) + 1);
  vm.stack.push(call);
  try {
    return target(call);
  } finally {
    vm.stack.pop();
  }
}

function callFrom(vm: Interpreter, name: string, node: Of<"call" | "new">, scope: Scope): Call & { node: Node } {
  const args: Value[] = [];
  let named: Map<string, Value> | undefined;
  let isOpen = false;
  for (const arg of node.arguments) {
    if (arg.kind === "namedargument") (named ??= new Map()).set(arg.name, vm.evaluate(arg.value, scope));
    else if (arg.kind !== "variadic") args.push(vm.evaluate(arg, scope));
    else {
      const spread = arrayOf(vm.sized(vm.evaluate(arg.what, scope)));
      isOpen ||= !spread;
      for (const [key, value] of spread?.entries ?? [[0, UNKNOWN] as const]) {
        if (typeof key === "string") (named ??= new Map()).set(key, value);
        else args.push(value);
      }
    }
  }
  return { name, args, named, isOpen, node, scope };
}

function calleeOf(vm: Interpreter, what: Node, scope: Scope): { name: string; target: (call: Call) => Value } {
  if (what.kind === "name") return { name: baseName(what.name), target: (call) => callFunction(vm, call) };
  if (what.kind === "propertylookup" || what.kind === "nullsafepropertylookup") {
    const receiver = vm.evaluate(what.what, scope);
    return { name: memberName(vm, what.offset, scope) ?? "", target: (call) => callMethod(vm, receiver, call) };
  }
  if (what.kind !== "staticlookup") {
    const callable = vm.evaluate(what, scope);
    return { name: "the closure", target: (call) => callValue(vm, callable, call) };
  }
  const isRelative = what.what.kind.endsWith("reference");
  const className = classNameOf(vm, what.what, scope) ?? "";
  const type = isRelative ? classOf(vm, what.what, scope) : vm.findClass(className);
  const target = (call: Call): Value => {
    const method = type?.methods.get(call.name.toLowerCase());
    if (type && method)
      return invokeMethod(vm, method, isRelative ? (scope.called ?? type) : type, isRelative ? scope.self : null, call);
    if (type?.node.kind === "enum" && call.name === "cases")
      return PhpArray.of(type.cases.map((name) => orUnknown(type.staticCell(name)?.value)));
    return isRelative && scope.self ? vm.host.callMethod(scope.self, call) : vm.host.callStatic(className, call);
  };
  return { name: memberName(vm, what.offset, scope) ?? "", target };
}

export function callMethod(vm: Interpreter, given: Value, call: Call): Value {
  const receiver = assumed(given);
  if (receiver instanceof HostObject) return receiver.call(call);
  if (receiver === null) return given;
  const method = receiver instanceof Instance ? receiver.type.methods.get(call.name.toLowerCase()) : undefined;
  return receiver instanceof Instance && method
    ? invokeMethod(vm, method, receiver.type, receiver, call)
    : vm.host.callMethod(receiver, call);
}

/** Calls a closure, an invokable object, a function's name or an `[$object, 'method']` pair. */
export function callValue(vm: Interpreter, callable: Value | undefined, call: Call, self?: Value): Value {
  if (callable instanceof Closure) {
    const { code } = callable;
    return typeof code === "function" ? code(call) : invoke(vm, code.node, code.scope, self ?? code.scope.self, call);
  }
  if (typeof callable === "string") return callFunction(vm, { ...call, name: baseName(callable) });
  const [receiver = callable ?? UNKNOWN, name = "__invoke"] = arrayOf(callable)?.values ?? [];
  return callMethod(vm, receiver, { ...call, name: textOf(name) ?? "" });
}

export const callWith = (vm: Interpreter, callable: Value | undefined, ...args: Value[]): Value =>
  callValue(vm, callable, { name: "the callback", args });

function callFunction(vm: Interpreter, call: Call): Value {
  const builtIn = callBuiltIn(vm, call);
  if (builtIn !== undefined) return vm.sized(builtIn);
  const name = call.name.toLowerCase();
  if (!vm.functions.has(name)) vm.functions.set(name, findFunction(vm, name, call.scope));
  const defined = vm.functions.get(name);
  return defined ? callValue(vm, defined, call) : vm.host.callFunction(call);
}

/** A helper is often declared inside `if (! function_exists(…))`, so the whole file is searched. */
function findFunction(vm: Interpreter, name: string, scope: Scope | undefined): Closure | undefined {
  const own = scope?.namespace.file;
  const files = own?.text.toLowerCase().includes(`function ${name}`) ? [own] : [];
  for (const namespace of [...files, ...vm.host.filesOfFunction(name)].flatMap(namespacesOf)) {
    for (const node of namespace.statements.flatMap((statement) => [...nodesIn(statement)])) {
      if (node.kind === "function" && node.name.name.toLowerCase() === name)
        return new Closure({ node, scope: newScope(namespace) });
    }
  }
  return undefined;
}

function invokeMethod(
  vm: Interpreter,
  method: Declared<FunctionNode>,
  called: PhpClass,
  self: Value | undefined,
  call: Call,
) {
  return invoke(vm, method.node, { ...newScope(method.namespace, method.owner), called }, self, call);
}

function invoke(vm: Interpreter, node: FunctionNode, outer: Scope, self: Value | undefined, call: Call): Value {
  const scope: Scope = { ...outer, variables: new Map(outer.variables), self, args: call.args, loops: [] };
  for (const [at, parameter] of node.arguments.entries()) {
    const { name } = parameter.name;
    const written = parameter.byref ? call.node?.arguments[at] : undefined;
    const shared = written && call.scope && cellOf(vm, written, call.scope);
    let value = parameter.variadic ? PhpArray.of(call.args.slice(at)) : argument(call, at, name);
    if (value === undefined) value = parameter.value ? vm.evaluate(parameter.value, scope) : UNKNOWN;
    scope.variables.set(name, shared ?? { value });
    if (parameter.flags && self instanceof Instance) self.properties.set(name, { value });
  }
  return vm.uncertainty.until(scope, () => {
    const value = vm.evaluate(node.body, scope);
    return node.kind === "arrowfunc" ? value : null;
  });
}
