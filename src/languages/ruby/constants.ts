import * as prism from "@ruby/prism/src/nodes.js";
import { UNKNOWN } from "../../support/unknown.js";
import type { Interpreter } from "./interpreter.js";
import type { Scope } from "./scope.js";
import { RubyModule, type Value } from "./values.js";

export const pathIn = (owner: RubyModule, name: string): string => (owner.name ? `${owner.name}::${name}` : name);

export function defineConstant(vm: Interpreter, owner: RubyModule, name: string, value: Value): void {
  vm.uncertainty.assign(owner.constants, name, value);
}

export function lookUpConstant(
  vm: Interpreter,
  node: prism.ConstantReadNode | prism.ConstantPathNode,
  scope: Scope,
): Value {
  if (node instanceof prism.ConstantReadNode) return constantIn(vm, [...scope.frame.nesting, vm.root], node.name);
  const owner = node.parent ? vm.evaluate(node.parent, scope) : vm.root;
  return owner instanceof RubyModule && node.name ? constantIn(vm, [owner], node.name) : UNKNOWN;
}

/** Looks in each owner, then autoloads. A constant that no file defines is a foreign module of the last owner. */
export function constantIn(vm: Interpreter, owners: readonly RubyModule[], name: string): Value {
  const found = find(owners, name);
  if (found !== undefined) return found;
  for (const owner of owners) {
    const file = vm.host.fileOfConstant(pathIn(owner, name));
    if (!file) continue;
    vm.load(file);
    const loaded = find(owners, name);
    if (loaded !== undefined) return loaded;
  }
  const owner = owners.at(-1) ?? vm.root;
  const known = vm.host.knownConstant?.(pathIn(owner, name));
  if (known !== undefined) return known;
  const isValue = name.length > 1 && name === name.toUpperCase() && !/^(V\d_\d|SHA\d+|MD5|PG)$/.test(name);
  if (isValue) return UNKNOWN;
  const module = new RubyModule(pathIn(owner, name), true);
  owner.constants.set(name, module);
  return module;
}

function find(owners: readonly RubyModule[], name: string): Value | undefined {
  for (const owner of owners) if (owner.constants.has(name)) return owner.constants.get(name);
  for (const owner of owners) {
    for (const module of owner.ancestors()) if (module.constants.has(name)) return module.constants.get(name);
  }
  return undefined;
}
