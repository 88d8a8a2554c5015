import * as prism from "@ruby/prism/src/nodes.js";
import { UNKNOWN } from "../../support/unknown.js";
import { pathIn } from "./constants.js";
import { on } from "./handlers.js";
import type { Interpreter } from "./interpreter.js";
import type { Scope } from "./scope.js";
import { nameOf, RubyModule, Sym, type Value } from "./values.js";

function runBody(vm: Interpreter, body: prism.Node | null, module: RubyModule, { frame }: Scope): Value {
  const nesting = [module, ...frame.nesting];
  return vm.evaluate(body, { frame: { file: frame.file, nesting }, self: module, definee: module, locals: new Map() });
}

function openModule(vm: Interpreter, node: prism.ClassNode | prism.ModuleNode, scope: Scope): RubyModule {
  const path = node.constantPath;
  const parent = path instanceof prism.ConstantPathNode && (path.parent ? vm.evaluate(path.parent, scope) : vm.root);
  const owner = parent instanceof RubyModule ? parent : (scope.frame.nesting[0] ?? vm.root);
  const known = owner.constants.get(node.name);
  if (known instanceof RubyModule) return known;
  const module = new RubyModule(pathIn(owner, node.name));
  // Every migration shares what the initializers defined, so one that reopens it gets a layer of its own.
  const shared = owner === vm.root && vm.inherited?.constants.get(node.name);
  if (shared instanceof RubyModule) module.included.push(shared);
  owner.constants.set(node.name, module);
  return module;
}

export const definitions = [
  ...on([prism.ClassNode, prism.ModuleNode], (vm, node, scope) => {
    const parent = node instanceof prism.ClassNode && node.superclass && vm.evaluate(node.superclass, scope);
    const module = openModule(vm, node, scope);
    if (parent) module.superclass ??= parent instanceof RubyModule ? parent : new RubyModule("", true);
    return runBody(vm, node.body, module, scope);
  }),
  ...on([prism.SingletonClassNode], (vm, node, scope) => {
    const owner = vm.evaluate(node.expression, scope);
    return owner instanceof RubyModule ? runBody(vm, node.body, owner.singleton, scope) : UNKNOWN;
  }),
  ...on([prism.DefNode], (vm, node, scope) => {
    const receiver = node.receiver && vm.evaluate(node.receiver, scope);
    const owner = node.receiver ? receiver instanceof RubyModule && receiver.singleton : scope.definee;
    if (owner) owner.methods.set(node.name, { body: { node, scope } });
    return new Sym(node.name);
  }),
  ...on([prism.AliasMethodNode], (vm, node, scope) => {
    aliasMethod(scope.definee, vm.evaluate(node.newName, scope), vm.evaluate(node.oldName, scope));
    return null;
  }),
];

export function aliasMethod(module: RubyModule, newName: Value | undefined, oldName: Value | undefined): void {
  const name = nameOf(oldName) ?? "";
  const method = module
    .ancestors()
    .find((owner) => owner.methods.has(name))
    ?.methods.get(name);
  if (method) module.methods.set(nameOf(newName) ?? "", method);
}
