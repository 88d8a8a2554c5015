import { Unknown, UNKNOWN } from "../../support/unknown.js";
import { arrayMethod } from "./core/arrays.js";
import { hashMethod } from "./core/hashes.js";
import { kernelMethod } from "./core/kernel.js";
import { moduleMethod } from "./core/modules.js";
import { numberMethod } from "./core/numbers.js";
import { objectMethod } from "./core/objects.js";
import { regexpMethod } from "./core/regexp.js";
import { stringMethod } from "./core/strings.js";
import type { Interpreter } from "./interpreter.js";
import { bindBlockParameters, bindParameters, currentArguments } from "./parameters.js";
import type { Frame, Scope } from "./scope.js";
import {
  HostObject,
  Instance,
  isMethodName,
  oneOf,
  Proc,
  Range,
  RubyHash,
  RubyModule,
  SOME_ITEMS,
  Sym,
  toArray,
  type Call,
  type Method,
  type Value,
} from "./values.js";

export function send(vm: Interpreter, receiver: Value, call: Call): Value {
  // Most calls go to the framework or to Ruby's core, and listing the receiver's ancestors for those would be wasted.
  return sendAmong(vm, receiver, isMethodName(call.name) ? modulesOf(vm, receiver) : [], call);
}

/** Looks in these modules, then in Ruby's core, then asks the host. */
export function sendAmong(vm: Interpreter, receiver: Value, modules: readonly RubyModule[], call: Call): Value {
  const at = modules.findIndex((module) => module.methods.has(call.name));
  const method = modules[at]?.methods.get(call.name);
  if (method) return invoke(vm, receiver, method, call, modules.slice(at + 1));
  const value = coreMethod(vm, receiver, call);
  if (value !== undefined) return vm.sized(value);
  const common = objectMethod(vm, receiver, call);
  if (common !== undefined) return common;
  return receiver instanceof HostObject ? receiver.receive(call) : vm.host.methodMissing(receiver, call);
}

export function definesMethod(vm: Interpreter, receiver: Value, name: string): boolean {
  return isMethodName(name) && modulesOf(vm, receiver).some((module) => module.methods.has(name));
}

function modulesOf(vm: Interpreter, receiver: Value): readonly RubyModule[] {
  if (receiver instanceof HostObject) return receiver.mixins;
  if (receiver instanceof Instance)
    return [...receiver.extended, receiver.type, vm.root].flatMap((module) => module.ancestors());
  return receiver instanceof RubyModule ? receiver.singletonAncestors() : [];
}

function coreMethod(vm: Interpreter, receiver: Value, call: Call): Value | undefined {
  if (typeof receiver === "number") return numberMethod(vm, receiver, call);
  if (typeof receiver === "string" || receiver instanceof Sym || receiver instanceof Unknown)
    return stringMethod(vm, receiver, call);
  if (Array.isArray(receiver)) return arrayMethod(vm, receiver, call);
  if (receiver instanceof Range)
    return arrayMethod(vm, toArray(receiver), call.name === "===" ? { ...call, name: "include?" } : call);
  if (receiver instanceof RubyHash) return hashMethod(vm, receiver, call);
  if (receiver instanceof RegExp) return regexpMethod(receiver, call);
  if (receiver instanceof Proc)
    return /^(call|yield|\[\]|===)$/.test(call.name) ? callProc(vm, receiver, call.args) : undefined;
  const value = receiver instanceof RubyModule ? moduleMethod(vm, receiver, call) : undefined;
  if (value !== undefined) return value;
  // Kernel's methods are private: `t.format` is no call of `format`.
  return receiver && !call.node?.receiver ? kernelMethod(vm, call) : undefined;
}

function invoke(vm: Interpreter, self: Value, { body }: Method, call: Call, remaining: readonly RubyModule[]): Value {
  if (body instanceof Proc) return callProc(vm, body, call.args, self);
  const { node, scope: home } = body;
  const method = { call, remaining, arguments: () => currentArguments(node.parameters, scope) };
  const returned: Value[] = [];
  const frame: Frame = { file: home.frame.file, nesting: home.frame.nesting, method, returned };
  const scope: Scope = { frame, self, definee: home.definee, locals: new Map() };
  if (node.parameters) bindParameters(vm, node.parameters, call.args, call.block, scope);
  // Recursion over values that are not known would never reach its base case.
  if (vm.running.includes(node) && vm.uncertainty.reason) return UNKNOWN;
  vm.running.push(node);
  try {
    vm.uncertainty.until(frame, () => returned.push(vm.evaluate(node.body, scope)));
    return oneOf(returned);
  } finally {
    vm.running.pop();
  }
}

/** `self` is given for `instance_eval` and similar methods. */
export function callProc(vm: Interpreter, proc: Proc, args: Value[], self?: Value): Value {
  vm.budget.spend(1);
  if (typeof proc.code === "function") return proc.code(self === undefined ? args : [self, ...args]);
  const { node, scope: outer } = proc.code;
  const scope: Scope = {
    frame: proc.isLambda ? { ...outer.frame, returned: undefined } : outer.frame,
    self: self === undefined ? outer.self : self,
    definee: self instanceof RubyModule ? self : outer.definee,
    locals: new Map(),
    outer,
    loop: proc,
  };
  bindBlockParameters(vm, node.parameters, args, scope);
  const run = () => vm.uncertainty.until(scope, () => vm.evaluate(node.body, scope));
  return proc.isLambda ? vm.uncertainty.until(scope.frame, run) : run();
}

/** Evaluates a block that unread code may call any number of times, with any arguments. */
export function callConditionally(vm: Interpreter, block: Proc | undefined, reason: string): Unknown {
  if (block) vm.uncertainty.branch(reason, () => callProc(vm, block, [SOME_ITEMS]));
  return UNKNOWN;
}
