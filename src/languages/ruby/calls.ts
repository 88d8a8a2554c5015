import * as prism from "@ruby/prism/src/nodes.js";
import { Unknown, UNKNOWN } from "../../support/unknown.js";
import { assign } from "./assignments.js";
import { callProc, send, sendAmong } from "./dispatch.js";
import { on } from "./handlers.js";
import type { Interpreter } from "./interpreter.js";
import { anonymous, evaluateList } from "./literals.js";
import type { Scope } from "./scope.js";
import { OneOf, Proc, Sym, type Call, type Value } from "./values.js";

const CHANGES_A_STRING = /^(<<|concat|prepend|replace|insert|clear|\[\]=|\w+!)$/;

function blockOf(vm: Interpreter, node: prism.Node | null, scope: Scope): Proc | undefined {
  if (node instanceof prism.BlockNode) return new Proc({ node, scope });
  if (!(node instanceof prism.BlockArgumentNode)) return undefined;
  const value = node.expression ? vm.evaluate(node.expression, scope) : anonymous(scope, "&");
  if (value instanceof Sym)
    return new Proc(([receiver = null, ...args]) => send(vm, receiver, { name: value.name, args }));
  if (value instanceof Proc || value === null) return value ?? undefined;
  return new Proc((args) => send(vm, UNKNOWN, { name: "call", args }));
}

function evaluateCall(vm: Interpreter, node: prism.CallNode, scope: Scope): Value {
  const { name } = node;
  if (name === "block_given?") return scope.frame.method?.call.block !== undefined;
  const receiver = node.receiver ? vm.evaluate(node.receiver, scope) : scope.self;
  if (receiver === null && node.isSafeNavigation()) return null;
  const args = node.arguments_ ? evaluateList(vm, node.arguments_.arguments_, scope) : [];
  const block = node.arguments_?.isContainsForwarding()
    ? scope.frame.method?.call.block
    : blockOf(vm, node.block, scope);
  const call: Call = { name, args, block, node };
  vm.visits.set(node, (vm.visits.get(node) ?? 0) + 1);
  vm.stack.push({ node, file: scope.frame.file });
  try {
    const isText =
      typeof receiver === "string" ||
      receiver instanceof OneOf ||
      (receiver instanceof Unknown && receiver.outline !== undefined);
    if (isText && CHANGES_A_STRING.test(name)) return changeString(vm, node, receiver, call, scope);
    if (block && node.block instanceof prism.BlockNode)
      return vm.uncertainty.until(block, () => send(vm, receiver, call));
    return send(vm, receiver, call);
  } finally {
    vm.stack.pop();
  }
}

function changeString(vm: Interpreter, node: prism.CallNode, text: Value, call: Call, scope: Scope): Value {
  const name = call.name === "<<" || call.name === "concat" ? "+" : call.name.replace("!", "");
  const changed = send(vm, text, { ...call, name });
  let holder = node.receiver;
  while (holder instanceof prism.CallNode && CHANGES_A_STRING.test(holder.name)) holder = holder.receiver;
  if (holder instanceof prism.LocalVariableReadNode || holder instanceof prism.InstanceVariableReadNode) {
    assign(vm, holder, changed, scope);
  }
  return changed;
}

export const calls = [
  ...on([prism.CallNode], evaluateCall),
  ...on([prism.YieldNode], (vm, node, scope) => {
    const args = evaluateList(vm, node.arguments_?.arguments_ ?? [], scope);
    const block = scope.frame.method?.call.block;
    return block ? callProc(vm, block, args) : UNKNOWN;
  }),
  ...on([prism.SuperNode, prism.ForwardingSuperNode], (vm, node, scope) => {
    const { method } = scope.frame;
    if (!method) return UNKNOWN;
    const args =
      node instanceof prism.SuperNode ? evaluateList(vm, node.arguments_?.arguments_ ?? [], scope) : method.arguments();
    const block = blockOf(vm, node.block, scope) ?? method.call.block;
    return sendAmong(vm, scope.self, method.remaining, { name: method.call.name, args, block });
  }),
];
