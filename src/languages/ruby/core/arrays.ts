import { fromOutline, Unknown, UNKNOWN } from "../../../support/unknown.js";
import { callConditionally, callProc, send } from "../dispatch.js";
import type { Interpreter } from "../interpreter.js";
import {
  equals,
  every,
  nameOf,
  not,
  outlineOf,
  Range,
  RubyHash,
  some,
  SOME_ITEMS,
  toArray,
  truth,
  type Call,
  type Proc,
  type Value,
} from "../values.js";

const CHANGES_AN_ARRAY = /^(\[\]=|insert|delete\w*|keep_if|clear|replace|fill|pop|shift|\w+!)$/;
export const UNKNOWN_LOOP = "it is in a loop over values that are not known";

export function arrayMethod(vm: Interpreter, items: Value[], call: Call): Value | undefined {
  vm.budget.spend(items.length >> 2);
  const changed = change(vm, items, call);
  if (changed !== undefined) return changed;
  if (call.block) return iterate(vm, items, call, call.block);
  const value = combine(vm, items, call);
  return value !== undefined || items.includes(SOME_ITEMS) ? value : query(items, call);
}

function change(vm: Interpreter, items: Value[], { name, args, block }: Call): Value | undefined {
  const forget = () => items.splice(0, items.length, SOME_ITEMS);
  const last = items.at(-1);
  let result: Value = items;
  if (name === "<<" || name === "push" || name === "append") items.push(...args);
  else if (name === "concat") for (const item of vm.sized(args.flatMap(toArray))) items.push(item);
  else if (name === "unshift" || name === "prepend") items.unshift(...args);
  else if (name === "extract_options!")
    result = last instanceof RubyHash ? (items.pop() ?? null) : last instanceof Unknown ? UNKNOWN : new RubyHash();
  else if (/^(pop|shift)$/.test(name) && !args.length && !items.includes(SOME_ITEMS))
    result = (name === "pop" ? items.pop() : items.shift()) ?? null;
  else if (!CHANGES_AN_ARRAY.test(name)) return undefined;
  else {
    forget();
    result = callConditionally(vm, block, UNKNOWN_LOOP);
  }
  vm.uncertainty.changed(forget);
  return result;
}

function iterate(vm: Interpreter, array: Value[], { name, args }: Call, block: Proc): Value | undefined {
  // One placeholder already stands for any number of items.
  const items = array.filter((item, at) => item !== SOME_ITEMS || array[at - 1] !== SOME_ITEMS);
  const visit = (item: Value, ...more: Value[]) =>
    item === SOME_ITEMS ? callConditionally(vm, block, UNKNOWN_LOOP) : callProc(vm, block, [item, ...more]);
  const results = () => items.map((item) => visit(item));
  const mapped = () => results().map((result, at) => (items[at] === SOME_ITEMS ? SOME_ITEMS : result));
  const keep = (wanted: boolean) =>
    results().flatMap((result, at) =>
      truth(result) === undefined ? [SOME_ITEMS] : truth(result) === wanted ? [items[at] ?? null] : [],
    );
  const [first = null] = args;
  switch (name) {
    case "each":
      results();
      return array;
    case "reverse_each":
      items.toReversed().forEach((item) => visit(item));
      return array;
    case "each_with_index":
    case "with_index":
      return items.map((item, at) => visit(item, typeof first === "number" ? at + first : at));
    case "each_with_object":
      items.forEach((item) => visit(item, first));
      return items.includes(SOME_ITEMS) ? UNKNOWN : first;
    case "each_slice":
    case "each_cons":
      return send(vm, arrayMethod(vm, items, { name, args }) ?? UNKNOWN, { name: "each", args: [], block });
    case "inject":
    case "reduce": {
      const [start = null, ...rest] = [...args.slice(0, 1), ...items];
      return items.includes(SOME_ITEMS)
        ? undefined
        : rest.reduce<Value>((result, item) => callProc(vm, block, [result, item]), start);
    }
    case "map":
    case "collect":
      return mapped();
    case "flat_map":
      return mapped().flatMap((result) => (result === null || result instanceof RubyHash ? [result] : toArray(result)));
    case "filter_map":
      return mapped().flatMap((result) => (truth(result) === undefined ? [SOME_ITEMS] : truth(result) ? [result] : []));
    case "select":
    case "filter":
    case "find_all":
      return keep(true);
    case "reject":
      return keep(false);
    case "find":
    case "detect":
      return itemOf(keep(true), 0);
    case "any?":
      return some(results());
    case "all?":
      return every(results());
    case "none?":
      return not(some(results()));
    case "to_h":
      return toHash(mapped());
    case "index_with":
      return toHash(mapped().map((result, at) => [items[at] ?? null, result]));
    default:
      return undefined;
  }
}

/** The methods that work even when some items are not known. */
function combine(vm: Interpreter, items: Value[], { name, args }: Call): Value | undefined {
  const [first = null] = args;
  const isIn = (list: Value[], value: Value) => some(list.map((item) => equals(item, value)));
  const keep = (test: (item: Value, at: number) => Value) => {
    vm.budget.spend((items.length * (items.length + toArray(first).length)) >> 4);
    return items.flatMap((item, at) =>
      truth(test(item, at)) === undefined ? [SOME_ITEMS] : test(item, at) ? [item] : [],
    );
  };
  switch (name) {
    case "dup":
    case "clone":
    case "to_a":
    case "each":
    case "map":
      return [...items];
    case "+":
      return [...items, ...toArray(first)];
    case "-":
      return keep((item) => not(isIn(toArray(first), item)));
    case "without":
    case "excluding":
      return keep((item) => not(isIn(args.flat(), item)));
    case "&":
      return keep((item) => isIn(toArray(first), item));
    case "uniq":
      return keep((item, at) => not(isIn(items.slice(0, at), item)));
    case "compact":
      return items.flatMap((item) => (item === null ? [] : truth(item) === undefined ? [SOME_ITEMS] : [item]));
    case "flatten":
      return flatten(vm, items, typeof first === "number" ? first : 20);
    case "reverse":
      return items.toReversed();
    case "include?":
    case "member?":
    case "cover?":
      return isIn(items, first);
    case "exclude?":
      return not(isIn(items, first));
    case "any?":
    case "none?":
      return args.length ? UNKNOWN : name === "any?" ? some(items) : not(some(items));
    case "join":
    case "*": {
      if (typeof first === "number") return UNKNOWN;
      const parts = flatten(vm, items, 20).map(outlineOf);
      vm.budget.spend(parts.reduce((sum, part) => sum + part.length + outlineOf(first).length, 0) / 16);
      return fromOutline(parts.join(outlineOf(first)));
    }
    case "to_h":
      return toHash(items);
    default:
      return undefined;
  }
}

function query(items: Value[], { name, args: [first, second] }: Call): Value | undefined {
  if (first instanceof Range) return name === "[]" ? first.pick(items) : undefined;
  if (typeof first === "number") {
    if (name === "[]" && typeof second === "number") return items.slice(first).slice(0, second);
    if (name === "[]" || name === "at" || name === "fetch") return itemOf(items, first);
    if (name === "first" || name === "take") return items.slice(0, first);
    if (name === "each_cons" && first >= 1 && first <= 16)
      return items.slice(first - 1).map((_, at) => items.slice(at, at + first));
    if (name === "drop") return items.slice(first);
    if (name === "last") return items.slice(Math.max(0, items.length - first));
    if (name === "each_slice" && first >= 1)
      return items.flatMap((_, at) => (at % first ? [] : [items.slice(at, at + first)]));
  }
  if (
    Array.isArray(first) &&
    !first.includes(SOME_ITEMS) &&
    second === undefined &&
    items.length * first.length < 10_000
  ) {
    if (name === "zip") return items.map((item, at) => [item, first[at] ?? null]);
    if (name === "product") return items.flatMap((item) => first.map((other) => [item, other]));
  }
  if (first !== undefined) return undefined;
  if (name === "first" || name === "second" || name === "last")
    return itemOf(items, { first: 0, second: 1, last: -1 }[name]);
  if (name === "size" || name === "length" || name === "count") return items.length;
  if (name === "empty?") return items.length === 0;
  if (name === "each_with_index") return items.map((item, at) => [item, at]);
  if (name !== "sort" || items.some((item) => nameOf(item) === undefined)) return undefined;
  return items.toSorted((left, right) => (outlineOf(left) < outlineOf(right) ? -1 : 1));
}

const itemOf = (items: Value[], at: number): Value => (items.at(at) === SOME_ITEMS ? UNKNOWN : (items.at(at) ?? null));

function flatten(vm: Interpreter, items: Value[], depth: number): Value[] {
  return vm.sized(items).flatMap((item) => (Array.isArray(item) && depth > 0 ? flatten(vm, item, depth - 1) : [item]));
}

function toHash(pairs: Value[]): RubyHash {
  return new RubyHash(
    pairs.map((pair) => (Array.isArray(pair) ? [pair[0] ?? null, pair[1] ?? null] : [UNKNOWN, UNKNOWN])),
  );
}
