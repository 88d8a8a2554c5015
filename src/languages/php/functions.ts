import { createHash } from "node:crypto";
import { posix } from "node:path";
import { fromOutline, GAP, Unknown, UNKNOWN } from "../../support/unknown.js";
import { compareVersions } from "../../support/version.js";
import { callValue, callWith } from "./calls.js";
import type { Interpreter } from "./interpreter.js";
import { equals, numberOf, operate } from "./operators.js";
import {
  arrayOf,
  assuming,
  keyOf,
  orUnknown,
  outlineOf,
  PhpArray,
  some,
  textOf,
  truth,
  type Call,
  type Value,
} from "./values.js";
import { assign, itemOf } from "./variables.js";

type BuiltIn = (args: Value[], vm: Interpreter, call: Call) => Value | undefined;

/** A function of strings and numbers, all of which must be known. */
const ofTexts =
  (compute: (...texts: string[]) => Value | undefined): BuiltIn =>
  (args) => {
    const texts = args.map(textOf);
    return texts.length && texts.every((text) => text !== undefined) ? compute(...texts) : UNKNOWN;
  };

/** A change to a string that also makes sense of a partly known one. */
const ofOutline =
  (change: (text: string, characters: string) => string): BuiltIn =>
  ([text = null, characters = " \t\r\n"]) =>
    fromOutline(change(outlineOf(text), outlineOf(characters)));

/** A function whose first argument is an array. */
const ofArray =
  (compute: (array: PhpArray, rest: Value[], vm: Interpreter) => Value | undefined): BuiltIn =>
  ([first, ...rest], vm) => {
    const array = arrayOf(first);
    if (array) vm.sized(array);
    return array && compute(array, rest, vm);
  };

const isOfType =
  (test: (value: Value) => boolean): BuiltIn =>
  ([value = null]) =>
    value instanceof Unknown ? UNKNOWN : test(value);

/** PHP changes the case of ASCII letters only. */
export const lowerCase = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const digest = (algorithm: string, text: string) => createHash(algorithm).update(text).digest("hex");
const listOf = (value: Value): Value[] => arrayOf(value)?.values ?? [value];

function trimmed(text: string, characters: string, sides: "start" | "end" | "both"): string {
  let start = 0;
  let end = text.length;
  while (sides !== "end" && start < end && characters.includes(text.charAt(start))) start++;
  while (sides !== "start" && start < end && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function sliceOf<Items extends { slice(start: number, end?: number): Items }>(items: Items, start = "0", length = "") {
  return items.slice(Number(start)).slice(0, length ? Number(length) : undefined);
}

function sprintf([format = null, ...args]: Value[], vm: Interpreter): Value {
  let next = 0;
  const pattern = /%(?:(\d+)\$)?(0\d)?([-+.'\d]*)(.)/g;
  const text = outlineOf(format).replace(pattern, (_, at?: string, zeros?: string, flags?: string, type?: string) => {
    if (type === "%") return "%";
    const value = vm.sized(args[at ? Number(at) - 1 : next++] ?? null);
    return flags || (type !== "s" && type !== "d") ? GAP : outlineOf(value).padStart(Number(zeros ?? 0), "0");
  });
  return fromOutline(text);
}

function replace([search = null, replacement = null, subject = null]: Value[], vm: Interpreter): Value {
  let text = outlineOf(subject);
  for (const [at, each] of listOf(search).entries()) {
    const old = textOf(each);
    if (old === undefined) return UNKNOWN;
    const pieces = old ? text.split(old) : [text];
    text = joined(pieces, outlineOf(arrayOf(replacement) ? itemOf(replacement, at) : replacement), vm);
  }
  return fromOutline(text);
}

/** Charges before it joins, because the result may be far longer than its parts. */
function joined(pieces: readonly string[], glue: string, vm: Interpreter): string {
  vm.budget.spend(Math.floor(pieces.reduce((sum, piece) => sum + piece.length + glue.length, 0) / 16));
  return pieces.join(glue);
}

function implode([glue = null, pieces = null]: Value[], vm: Interpreter): Value {
  const array = arrayOf(pieces) ?? arrayOf(glue);
  const separator = outlineOf(arrayOf(pieces) ? glue : pieces);
  return array ? fromOutline(joined(array.values.map(outlineOf), separator, vm)) : UNKNOWN;
}

/** Keeps the keys. The result is unknown if any test is. */
export function filter(array: PhpArray, test: (value: Value, key: Value) => Value): Value {
  const tested = [...array.entries].map(([key, value]) => ({ key, value, passes: test(value, key) }));
  const results = tested.map(({ passes }) => passes);
  return assuming(results, (known) =>
    known.some((passes) => truth(passes) === undefined)
      ? UNKNOWN
      : new PhpArray(tested.filter((_, at) => truth(known[at] ?? null)).map(({ key, value }) => [key, value])),
  );
}

export const contains = (array: PhpArray, wanted: Value, isStrict = false): Value =>
  some(array.values.map((item) => equals(item, wanted, isStrict)));

const hasKey = (array: PhpArray | undefined, key: Value = null): Value | undefined =>
  keyOf(key) === undefined ? UNKNOWN : array?.entries.has(keyOf(key) ?? "");

const COMPARISONS: Partial<Record<string, string>> = { lt: "<", le: "<=", gt: ">", ge: ">=", eq: "==", ne: "!=" };

const BUILT_INS = new Map<string, BuiltIn>(
  Object.entries({
    sprintf,
    vsprintf: ([format = null, args = null], vm) => arrayOf(args) && sprintf([format, ...listOf(args)], vm),
    str_replace: replace,
    implode,
    join: implode,
    strtolower: ofOutline(lowerCase),
    mb_strtolower: ofOutline((text) => text.toLowerCase()),
    strtoupper: ofOutline((text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())),
    ucfirst: ofOutline((text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase())),
    trim: ofOutline((text, characters) => trimmed(text, characters, "both")),
    ltrim: ofOutline((text, characters) => trimmed(text, characters, "start")),
    rtrim: ofOutline((text, characters) => trimmed(text, characters, "end")),
    strlen: ofTexts((text) => Buffer.byteLength(text)),
    mb_strlen: ofTexts((text) => Array.from(text).length),
    substr: ofTexts((text, start, length) =>
      Buffer.from(sliceOf(Uint8Array.from(Buffer.from(text)), start, length)).toString(),
    ),
    mb_substr: ofTexts((text, start, length) => sliceOf(Array.from(text), start, length).join("")),
    explode: ofTexts((glue, text = "", limit) => (glue && !limit ? PhpArray.of(text.split(glue)) : UNKNOWN)),
    str_contains: ofTexts((text, part) => text.includes(part)),
    str_starts_with: ofTexts((text, part) => text.startsWith(part)),
    str_ends_with: ofTexts((text, part) => text.endsWith(part)),
    strpos: ofTexts((text, part, from = "0") => text.includes(part, Number(from)) && text.indexOf(part, Number(from))),
    md5: ofTexts((text) => digest("md5", text)),
    sha1: ofTexts((text) => digest("sha1", text)),
    hash: ofTexts((name, text = "") => (/^(md5|sha1|sha256|sha512)$/.test(name) ? digest(name, text) : UNKNOWN)),
    dirname: ofTexts((path, levels = "1") =>
      posix.join(path, "../".repeat(Math.min(Math.abs(Number(levels)) || 1, 99)), "."),
    ),
    version_compare: ofTexts((left, right = "", operator) =>
      operator ? operate(COMPARISONS[operator] ?? operator, compareVersions(left, right), 0) : UNKNOWN,
    ),
    is_null: isOfType((value) => value === null),
    is_string: isOfType((value) => typeof value === "string"),
    is_int: isOfType(Number.isInteger),
    is_numeric: isOfType((value) => value !== null && typeof value !== "boolean" && numberOf(value) !== undefined),
    is_array: isOfType((value) => value instanceof PhpArray),
    count: ofArray((array) => array.entries.size),
    array_keys: ofArray((array, rest) => (rest.length ? UNKNOWN : PhpArray.of([...array.entries.keys()]))),
    array_values: ofArray((array) => PhpArray.of(array.values)),
    array_reverse: ofArray((array) => new PhpArray().merge(new PhpArray([...array.entries].reverse()))),
    array_column: ofArray((array, [key = null, ...rest]) =>
      rest.length ? UNKNOWN : PhpArray.of(array.values.map((row) => itemOf(row, key))),
    ),
    array_filter: ofArray((array, [test, mode], vm) =>
      mode ? UNKNOWN : filter(array, (value) => (test ? callWith(vm, test, value) : value)),
    ),
    array_merge(args, vm) {
      const arrays = args.map((arg) => arrayOf(vm.sized(arg)));
      const isKnown = arrays.every((array) => array !== undefined);
      return isKnown ? arrays.reduce((all, array) => all.merge(array), new PhpArray()) : UNKNOWN;
    },
    array_map([callback, items, ...rest], vm) {
      const entries = rest.length ? undefined : arrayOf(items)?.entries;
      return entries && new PhpArray([...entries].map(([key, value]) => [key, callWith(vm, callback, value)]));
    },
    in_array([wanted = null, items = null, isStrict], vm) {
      const array = arrayOf(vm.sized(items));
      return array && contains(array, wanted, isStrict === true);
    },
    array_key_exists: ([key, items]) => hasKey(arrayOf(items), key),
    range([from = null, to = null, ...rest], vm) {
      if (typeof from !== "number" || typeof to !== "number" || rest.length || !(from <= to)) return UNKNOWN;
      vm.budget.spend(to - from);
      return PhpArray.of(Array.from({ length: to - from + 1 }, (_, at) => from + at));
    },
    func_get_args: (_args, _vm, { scope }) => PhpArray.of(scope?.args ?? []),
    call_user_func: ([callable, ...args], vm, { name }) => callValue(vm, callable, { name, args }),
    define([name, value = null], vm) {
      vm.constants.set(textOf(name) ?? "", value);
      return true;
    },
  } satisfies Record<string, BuiltIn>),
);

/** Functions that are not modelled and write to an argument, by its position. */
const WRITES_FIRST = /^(array_(push|pop|shift|unshift|splice|walk)|[uakr]{0,2}sort|shuffle)$/;
const WRITES_THIRD = /^preg_match(_all)?$/;

/** Gives undefined for a function that is not modelled, or not for these arguments. */
export function callBuiltIn(vm: Interpreter, call: Call): Value | undefined {
  const name = call.name.toLowerCase();
  const written = call.node?.arguments[WRITES_FIRST.test(name) ? 0 : WRITES_THIRD.test(name) ? 2 : -1];
  if (written && call.scope) {
    const array = name === "array_push" ? arrayOf(call.args[0]) : undefined;
    const pushed = array && vm.sized(new PhpArray(array.entries).merge(PhpArray.of(call.args.slice(1))));
    assign(vm, written, orUnknown(pushed), call.scope);
  }
  const builtIn = call.named ? undefined : BUILT_INS.get(name);
  if (!builtIn) return undefined;
  const outcome = { isModelled: true };
  const value = assuming(call.args, (args) => {
    const result = builtIn(args, vm, call);
    outcome.isModelled = result !== undefined;
    return orUnknown(result);
  });
  return outcome.isModelled ? value : undefined;
}
