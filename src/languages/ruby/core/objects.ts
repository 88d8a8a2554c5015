import { fromOutline, Unknown, UNKNOWN } from "../../../support/unknown.js";
import { callProc, definesMethod, send } from "../dispatch.js";
import type { Interpreter } from "../interpreter.js";
import {
  equals,
  HostObject,
  Instance,
  nameOf,
  not,
  outlineOf,
  Proc,
  RubyHash,
  RubyModule,
  SOME_ITEMS,
  Sym,
  toArray,
  truth,
  type Call,
  type Value,
} from "../values.js";

/** The methods that every object has, with Active Support's. */
export function objectMethod(vm: Interpreter, receiver: Value, call: Call): Value | undefined {
  const { name, args, block } = call;
  const [first = null] = args;
  switch (name) {
    case "==":
    case "eql?":
    case "equal?":
      return equals(receiver, first);
    case "===":
      return receiver instanceof RubyModule ? isA(first, receiver) : equals(receiver, first);
    case "!=":
      return not(equals(receiver, first));
    case "!":
      return not(receiver);
    case "nil?":
      return truth(receiver) === undefined ? UNKNOWN : receiver === null;
    case "blank?":
      return isBlank(receiver);
    case "present?":
      return not(isBlank(receiver));
    case "presence":
      return isBlank(receiver) instanceof Unknown ? UNKNOWN : isBlank(receiver) ? null : receiver;
    case "in?":
      return send(vm, first, { name: "include?", args: [receiver] });
    case "is_a?":
    case "kind_of?":
    case "instance_of?":
      return isA(receiver, first);
    case "freeze":
    case "itself":
    case "dup":
      return receiver;
    case "to_s":
      return args.length ? UNKNOWN : fromOutline(outlineOf(receiver));
    case "to_a":
      return receiver === null ? [] : undefined;
    case "class":
      return receiver instanceof Instance ? receiver.type : undefined;
    case "extend":
      if (!(receiver instanceof Instance)) return undefined;
      receiver.extended.unshift(...args.filter((mixin) => mixin instanceof RubyModule));
      return receiver;
    case "instance_variable_set":
      if (!(receiver instanceof Instance || receiver instanceof RubyModule)) return undefined;
      vm.uncertainty.assign(receiver.variables, outlineOf(first), args[1] ?? null);
      return args[1] ?? null;
    case "instance_variable_get":
      return UNKNOWN;
    case "respond_to?":
      if (definesMethod(vm, receiver, nameOf(first) ?? "")) return true;
      return receiver instanceof HostObject ? receiver.respondsTo(nameOf(first) ?? "") : undefined;
    case "send":
    case "public_send":
    case "__send__":
    case "try":
    case "try!": {
      const method = nameOf(first);
      if (receiver === null) return null;
      return method === undefined ? undefined : send(vm, receiver, { name: method, args: args.slice(1), block });
    }
    case "method":
      return new Proc((given) => send(vm, receiver, { name: "send", args: [first, ...given] }));
    default:
      return block && withBlock(vm, receiver, call, block);
  }
}

function withBlock(vm: Interpreter, receiver: Value, { name, args }: Call, block: Proc): Value | undefined {
  switch (name) {
    case "tap":
      callProc(vm, block, [receiver]);
      return receiver;
    case "then":
    case "yield_self":
      return callProc(vm, block, [receiver]);
    case "instance_eval":
    case "class_eval":
    case "module_eval":
      return callProc(vm, block, [receiver], receiver);
    case "instance_exec":
    case "class_exec":
      return callProc(vm, block, args, receiver);
    case "with_options": {
      const merger = new OptionMerger(vm, receiver, args[0] ?? null);
      const takesMerger = typeof block.code === "function" || block.code.node.parameters !== null;
      return takesMerger ? callProc(vm, block, [merger]) : callProc(vm, block, [], merger);
    }
    default:
      return undefined;
  }
}

function isBlank(value: Value): boolean | Unknown {
  if (value instanceof Unknown) return UNKNOWN;
  if (typeof value === "string") return value.trim() === "";
  if (!Array.isArray(value) && !(value instanceof RubyHash)) return !truth(value);
  const items = toArray(value);
  return items.length === 0 || (items.every((item) => item === SOME_ITEMS) && UNKNOWN);
}

const CORE_CLASSES = new Map<string, (value: Value) => boolean>([
  ["String", (value) => typeof value === "string"],
  ["Symbol", (value) => value instanceof Sym],
  ["Array", Array.isArray],
  ["Hash", (value) => value instanceof RubyHash],
  ["Integer", Number.isInteger],
  ["NilClass", (value) => value === null],
]);

function isA(value: Value, type: Value): Value {
  if (value instanceof Unknown || !(type instanceof RubyModule)) return UNKNOWN;
  const isCore = CORE_CLASSES.get(type.name)?.(value);
  if (isCore !== undefined) return isCore;
  return value instanceof HostObject ? (value.isA?.(type.name) ?? UNKNOWN) : UNKNOWN;
}

/** The object that `with_options` yields, which adds its options to every call and forwards the call. */
class OptionMerger extends HostObject {
  constructor(
    private readonly vm: Interpreter,
    private readonly target: Value,
    private readonly options: Value,
  ) {
    super();
  }

  receive(call: Call): Value {
    const last = call.args.at(-1);
    const own = last instanceof RubyHash ? last : null;
    const merged = new RubyHash().merge(this.options, own);
    for (const [key, value] of own?.pairs() ?? []) {
      const outer = this.options instanceof RubyHash && this.options.get(key);
      if (outer instanceof RubyHash && value instanceof RubyHash) merged.set(key, outer.merge(value));
    }
    // The source no longer shows all the options, so no edit to the call is safe.
    return send(this.vm, this.target, {
      ...call,
      node: undefined,
      args: [...(own ? call.args.slice(0, -1) : call.args), merged],
    });
  }

  respondsTo(): Unknown {
    return UNKNOWN;
  }
}
