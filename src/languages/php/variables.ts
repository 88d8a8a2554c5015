import { Unknown, UNKNOWN } from "../../support/unknown.js";
import type { Node, Of } from "./ast.js";
import { classNameOf, classOf, memberName } from "./calls.js";
import type { Interpreter } from "./interpreter.js";
import {
  arrayOf,
  assuming,
  HostObject,
  Instance,
  keyOf,
  PhpArray,
  type Cell,
  type Scope,
  type Value,
} from "./values.js";

type Place = Of<"variable" | "propertylookup" | "nullsafepropertylookup" | "staticlookup" | "offsetlookup">;

function cellIn(cells: Map<string, Cell>, name: string): Cell {
  const cell = cells.get(name) ?? { value: null };
  cells.set(name, cell);
  return cell;
}

/** The variable or property that a node names, which is made if need be. */
export function cellOf(vm: Interpreter, node: Node, scope: Scope): Cell | undefined {
  if (node.kind === "byref") return cellOf(vm, node.what, scope);
  if (node.kind === "variable") return typeof node.name === "string" ? cellIn(scope.variables, node.name) : undefined;
  if (node.kind === "staticlookup") return staticCell(vm, node, scope);
  if (node.kind !== "propertylookup") return undefined;
  const object = vm.evaluate(node.what, scope);
  const name = memberName(vm, node.offset, scope);
  const properties = object instanceof Instance || object instanceof HostObject ? object.properties : undefined;
  return properties && name ? cellIn(properties, name) : undefined;
}

function staticCell(vm: Interpreter, { what, offset }: Of<"staticlookup">, scope: Scope): Cell | undefined {
  const isProperty = offset.kind === "variable" && typeof offset.name === "string";
  const name = isProperty ? `$${offset.name as string}` : memberName(vm, offset, scope);
  return classOf(vm, what, scope)?.staticCell(name ?? "");
}

export function read(vm: Interpreter, node: Place, scope: Scope): Value {
  switch (node.kind) {
    case "variable":
      if (typeof node.name !== "string") return UNKNOWN;
      return node.name === "this" ? (scope.self ?? UNKNOWN) : valueOf(scope.variables.get(node.name));
    case "staticlookup":
      if (node.offset.kind === "identifier" && node.offset.name === "class")
        return classNameOf(vm, node.what, scope) ?? UNKNOWN;
      return valueOf(staticCell(vm, node, scope));
    case "offsetlookup": {
      const container = vm.evaluate(node.what, scope);
      const offset = node.offset ? vm.evaluate(node.offset, scope) : UNKNOWN;
      return assuming([container, offset], ([array = null, key = null]) => itemOf(array, key));
    }
    default: {
      const object = vm.evaluate(node.what, scope);
      const name = memberName(vm, node.offset, scope) ?? "";
      if (!(object instanceof Instance)) return object === null ? null : UNKNOWN;
      const isUnset = !object.properties.has(name) && object.isConstructed && object.type.declaresProperty(name);
      return isUnset ? null : valueOf(object.properties.get(name));
    }
  }
}

const valueOf = (cell: Cell | undefined): Value => (cell ? cell.value : UNKNOWN);

export function itemOf(container: Value, offset: Value): Value {
  const key = keyOf(offset);
  const array = arrayOf(container);
  if (container === null) return null;
  return array && key !== undefined ? (array.entries.get(key) ?? null) : UNKNOWN;
}

export function assign(vm: Interpreter, target: Node, value: Value, scope: Scope): Value {
  if (target.kind === "list" || target.kind === "array") {
    for (const [at, item] of target.items.entries()) {
      if (item.kind !== "entry") continue;
      assign(vm, item.value, itemOf(value, item.key ? vm.evaluate(item.key, scope) : at), scope);
    }
  } else if (target.kind === "offsetlookup") {
    changeArray(vm, target, scope, (array, key) => array.set(key, value));
  } else {
    const cell = cellOf(vm, target, scope);
    if (cell) vm.store(cell, value);
  }
  return value;
}

export function unset(vm: Interpreter, target: Node, scope: Scope): void {
  if (target.kind === "offsetlookup") changeArray(vm, target, scope, (array, key) => array.entries.delete(key ?? ""));
  else assign(vm, target, null, scope);
}

function changeArray(
  vm: Interpreter,
  { what, offset }: Of<"offsetlookup">,
  scope: Scope,
  change: (copy: PhpArray, key: string | number | undefined) => unknown,
): void {
  if (what.kind === "variable") cellOf(vm, what, scope);
  const old = vm.evaluate(what, scope);
  const key = offset ? keyOf(vm.evaluate(offset, scope)) : undefined;
  if (old instanceof Unknown) return;
  const isKnown = (old === null || old instanceof PhpArray) && (!offset || key !== undefined);
  const copy = new PhpArray(arrayOf(old)?.entries);
  change(copy, key);
  vm.budget.spend(copy.entries.size >> 3);
  assign(vm, what, isKnown ? copy : UNKNOWN, scope);
}
