import { Unknown, UNKNOWN } from "../../../support/unknown.js";
import { callConditionally, callProc } from "../dispatch.js";
import type { Interpreter } from "../interpreter.js";
import { nameOf, RubyHash, SOME_ITEMS, Sym, toArray, type Call, type Value } from "../values.js";
import { arrayMethod, UNKNOWN_LOOP } from "./arrays.js";

export function hashMethod(vm: Interpreter, hash: RubyHash, call: Call): Value | undefined {
  const { name, args, block } = call;
  const [key = null, second] = args;
  const found = key instanceof Unknown ? undefined : hash.get(key);
  const unsure = found === undefined && (hash.open || key instanceof Unknown);
  const orElse = (fallback: () => Value) => (unsure ? UNKNOWN : found === undefined ? fallback() : found);
  const column = (at: 0 | 1) => toArray(hash).map((pair) => (Array.isArray(pair) ? (pair[at] ?? null) : SOME_ITEMS));
  const asArray = (items: Value[], method: string) => arrayMethod(vm, items, { ...call, name: method }) ?? UNKNOWN;
  vm.budget.spend(name.startsWith("[]") ? 0 : hash.size);
  switch (name) {
    case "[]":
      return orElse(() => null);
    case "dig":
      return args.length === 1 ? orElse(() => null) : UNKNOWN;
    case "fetch":
      return orElse(() => (block ? callProc(vm, block, [key]) : second === undefined ? UNKNOWN : second));
    case "key?":
    case "has_key?":
    case "include?":
      return unsure ? UNKNOWN : found !== undefined;
    case "[]=":
    case "store":
      hash.set(key, second ?? null);
      vm.uncertainty.changed(() => hash.set(key, UNKNOWN));
      return second ?? null;
    case "delete":
      hash.delete(key);
      vm.uncertainty.changed(() => hash.set(key, UNKNOWN));
      return orElse(() => null);
    case "keys":
      return column(0);
    case "values":
      return column(1);
    case "values_at":
      return args.map((each) => hashMethod(vm, hash, { name: "[]", args: [each] }) ?? null);
    case "each_key":
      return asArray(column(0), "each");
    case "each_value":
      return asArray(column(1), "each");
    case "transform_values": {
      const keys = column(0);
      const values = toArray(asArray(column(1), "map"));
      return new RubyHash(keys.map((each, at) => [each, values[at] ?? null]));
    }
    case "each_pair":
      return asArray(toArray(hash), "each");
    case "select":
    case "filter":
    case "reject":
      return arrayMethod(vm, toArray(asArray(toArray(hash), name)), { name: "to_h", args: [] });
  }
  if (name.endsWith("!") || /^(update|clear|delete_if|keep_if|replace)$/.test(name))
    return replaceContents(vm, hash, call);
  const derived = block ? undefined : derive(hash, name, args);
  return derived ?? arrayMethod(vm, toArray(hash), call);
}

function derive(hash: RubyHash, name: string, args: Value[]): RubyHash | undefined {
  const from = (pairs: [Value, Value][]) => Object.assign(new RubyHash(pairs), { open: hash.open });
  const keys = new RubyHash(args.flat().map((key) => [key, true]));
  switch (name) {
    case "dup":
    case "clone":
    case "deep_dup":
    case "to_h":
    case "merge":
      return hash.merge(...args);
    case "reverse_merge":
    case "with_defaults":
      return new RubyHash().merge(...args, hash);
    case "slice":
    case "except":
      return keys.open
        ? undefined
        : from(hash.pairs().filter(([key]) => (keys.get(key) === true) === (name === "slice")));
    case "compact":
      return from(hash.pairs().filter(([, value]) => value !== null));
    case "symbolize_keys":
      return from(hash.pairs().map(([key, value]) => [new Sym(nameOf(key) ?? ""), value]));
    default:
      return undefined;
  }
}

function replaceContents(vm: Interpreter, hash: RubyHash, { name, args, block }: Call): Value {
  const forget = () => {
    for (const [key] of hash.pairs()) hash.set(key, UNKNOWN);
    hash.open = true;
  };
  const contents = block ? undefined : derive(hash, name === "update" ? "merge" : name.replace("!", ""), args);
  if (!contents) {
    forget();
    return callConditionally(vm, block, UNKNOWN_LOOP);
  }
  for (const [key] of hash.pairs()) hash.delete(key);
  hash.absorb(contents);
  vm.uncertainty.changed(forget);
  return hash;
}
