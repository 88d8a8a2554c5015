import type { Node } from "@ruby/prism/src/nodes.js";
import type { Interpreter } from "./interpreter.js";
import type { Scope } from "./scope.js";
import type { Value } from "./values.js";

export type Handler<Kind = Node> = (vm: Interpreter, node: Kind, scope: Scope) => Value;

type NodeClass = new (...args: never[]) => Node;

/** Entries for the interpreter's table, which calls a handler only with nodes of its own classes. */
export function on<const Classes extends readonly NodeClass[]>(
  classes: Classes,
  handler: Handler<InstanceType<Classes[number]>>,
): [NodeClass, Handler][] {
  return classes.map((nodeClass) => [nodeClass, handler as Handler]);
}
