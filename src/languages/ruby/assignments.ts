import * as prism from "@ruby/prism/src/nodes.js";
import { Unknown, UNKNOWN } from "../../support/unknown.js";
import { defineConstant, lookUpConstant } from "./constants.js";
import { send } from "./dispatch.js";
import { on } from "./handlers.js";
import type { Interpreter } from "./interpreter.js";
import { evaluateList } from "./literals.js";
import { scopeAt, type Scope } from "./scope.js";
import { RubyModule, SOME_ITEMS, truth, type Value } from "./values.js";

interface Place {
  get(): Value;
  set(value: Value): void;
}

type Variable = prism.Node & { name: string; depth?: number };

/** Local, instance, class and global variables, told apart by their sigils. */
function variablesOf(vm: Interpreter, { name, depth }: Variable, scope: Scope): Map<string, Value> {
  if (depth !== undefined) return scopeAt(scope, depth).locals;
  const { self } = scope;
  const isOwn = name.startsWith("@") && !name.startsWith("@@");
  return isOwn && self && typeof self === "object" && "variables" in self ? self.variables : vm.root.variables;
}

/** An unset local is nil. Any other variable may have been set by code that was not read. */
function read(vm: Interpreter, node: Variable, scope: Scope): Value {
  const value = variablesOf(vm, node, scope).get(node.name);
  if (value !== undefined) return value;
  return node.depth === undefined ? UNKNOWN : null;
}

function placeOf(vm: Interpreter, node: prism.Node, scope: Scope): Place | undefined {
  if ("receiver" in node) {
    const call = node as prism.IndexTargetNode | prism.CallTargetNode | prism.CallOrWriteNode;
    const receiver = vm.evaluate(call.receiver, scope);
    const args = "arguments_" in call ? evaluateList(vm, call.arguments_?.arguments_ ?? [], scope) : [];
    const name = "arguments_" in call ? "[]" : "readName" in call ? call.readName : call.name.slice(0, -1);
    return {
      get: () => send(vm, receiver, { name, args }),
      set: (value) => send(vm, receiver, { name: `${name}=`, args: [...args, value] }),
    };
  }
  if (!("name" in node) || typeof node.name !== "string") return undefined;
  const variable = node as Variable;
  if (/^\p{Lu}/u.test(variable.name)) {
    const owner = scope.frame.nesting[0] ?? vm.root;
    return {
      get: () => owner.constants.get(variable.name) ?? null,
      set: (value) => defineConstant(vm, owner, variable.name, value),
    };
  }
  const variables = variablesOf(vm, variable, scope);
  return {
    get: () => variables.get(variable.name) ?? null,
    set: (value) => vm.uncertainty.assign(variables, variable.name, value),
  };
}

/** Assigns to a variable, an index or a list of them. */
export function assign(vm: Interpreter, target: prism.Node, value: Value, scope: Scope): void {
  if (target instanceof prism.RequiredParameterNode) {
    scope.locals.set(target.name, value);
  } else if (target instanceof prism.MultiTargetNode || target instanceof prism.MultiWriteNode) {
    const items = Array.isArray(value) ? value : [value];
    const known = !(value instanceof Unknown) && !items.includes(SOME_ITEMS);
    const item = (at: number) => (known ? (items[at] ?? null) : UNKNOWN);
    const restEnd = Math.max(target.lefts.length, items.length - target.rights.length);
    target.lefts.forEach((left, at) => assign(vm, left, item(at), scope));
    if (target.rest instanceof prism.SplatNode && target.rest.expression) {
      assign(vm, target.rest.expression, known ? items.slice(target.lefts.length, restEnd) : UNKNOWN, scope);
    }
    target.rights.forEach((right, at) => assign(vm, right, item(restEnd + at), scope));
  } else {
    placeOf(vm, target, scope)?.set(value);
  }
}

function assignIf(vm: Interpreter, wanted: boolean, node: prism.Node & { value: prism.Node }, scope: Scope): Value {
  const place = placeOf(vm, node, scope);
  const current = place?.get() ?? null;
  if (truth(current) !== wanted) return current;
  const value = vm.evaluate(node.value, scope);
  place?.set(value);
  return value;
}

export const assignments = [
  ...on(
    [
      prism.LocalVariableReadNode,
      prism.InstanceVariableReadNode,
      prism.ClassVariableReadNode,
      prism.GlobalVariableReadNode,
    ],
    read,
  ),
  ...on([prism.ItLocalVariableReadNode], (_vm, _node, scope) => scope.locals.get("_1") ?? null),
  ...on(
    [
      prism.LocalVariableWriteNode,
      prism.InstanceVariableWriteNode,
      prism.ClassVariableWriteNode,
      prism.GlobalVariableWriteNode,
      prism.ConstantWriteNode,
      prism.MultiWriteNode,
    ],
    (vm, node, scope) => {
      const value = vm.evaluate(node.value, scope);
      assign(vm, node, value, scope);
      return value;
    },
  ),
  ...on([prism.ShareableConstantNode], (vm, node, scope) => vm.evaluate(node.write, scope)),
  ...on([prism.ConstantReadNode, prism.ConstantPathNode], lookUpConstant),
  ...on([prism.ConstantPathWriteNode], (vm, { target, value: written }, scope) => {
    const owner = target.parent ? vm.evaluate(target.parent, scope) : vm.root;
    const value = vm.evaluate(written, scope);
    if (owner instanceof RubyModule && target.name) defineConstant(vm, owner, target.name, value);
    return value;
  }),
  ...on(
    [
      prism.LocalVariableOrWriteNode,
      prism.InstanceVariableOrWriteNode,
      prism.ClassVariableOrWriteNode,
      prism.ConstantOrWriteNode,
      prism.IndexOrWriteNode,
      prism.CallOrWriteNode,
    ],
    (vm, node, scope) => assignIf(vm, false, node, scope),
  ),
  ...on(
    [
      prism.LocalVariableAndWriteNode,
      prism.InstanceVariableAndWriteNode,
      prism.IndexAndWriteNode,
      prism.CallAndWriteNode,
    ],
    (vm, node, scope) => assignIf(vm, true, node, scope),
  ),
  ...on(
    [
      prism.LocalVariableOperatorWriteNode,
      prism.InstanceVariableOperatorWriteNode,
      prism.ClassVariableOperatorWriteNode,
      prism.IndexOperatorWriteNode,
      prism.CallOperatorWriteNode,
    ],
    (vm, node, scope) => {
      const place = placeOf(vm, node, scope);
      const value = send(vm, place?.get() ?? null, {
        name: node.binaryOperator,
        args: [vm.evaluate(node.value, scope)],
      });
      place?.set(value);
      return value;
    },
  ),
];
