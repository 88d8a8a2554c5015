import { fromOutline, GAP, Unknown, UNKNOWN } from "../../../support/unknown.js";
import type { Interpreter } from "../interpreter.js";
import { nameOf, oneOf, OneOf, outlineOf, Range, RubyHash, Sym, toArray, type Call, type Value } from "../values.js";
import { isCheap, matchMethod } from "./regexp.js";

type Transform = (text: string) => string;

/** Methods that leave a `GAP` in place, and so work on a partly known string too. */
const TRANSFORMS = new Map<string, Transform>([
  ...["to_s", "to_str", "+@", "-@", "dup", "freeze", "html_safe", "strip_heredoc"].map(
    (name) => [name, (text: string) => text] as const,
  ),
  ["downcase", (text) => text.toLowerCase()],
  ["upcase", (text) => text.toUpperCase()],
  ["capitalize", (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()],
  ["strip", (text) => text.trim()],
  ["lstrip", (text) => text.trimStart()],
  ["rstrip", (text) => text.trimEnd()],
  ["squish", (text) => text.trim().replace(/\s+/g, " ")],
  ["dasherize", (text) => text.replaceAll("_", "-")],
  ["demodulize", (text) => text.split("::").at(-1) ?? text],
]);
export const INFLECTIONS = ["singularize", "pluralize", "underscore", "camelize", "tableize", "classify"] as const;

export function stringMethod(vm: Interpreter, receiver: string | Sym | Unknown, call: Call): Value | undefined {
  const { name, args } = call;
  if (receiver instanceof OneOf && !call.block) {
    const results = receiver.choices.map((choice) =>
      choice === null
        ? undefined
        : stringMethod(vm, choice instanceof Sym ? choice : fromOutline(outlineOf(choice)), call),
    );
    return results.every((result) => result !== undefined) ? oneOf(results) : undefined;
  }
  if (receiver instanceof Unknown && receiver.outline === undefined) return undefined;
  const text = outlineOf(receiver);
  const [first = null] = args;
  vm.budget.spend(text.length >> 4);
  const transformed = args.length ? undefined : TRANSFORMS.get(name)?.(text);
  if (transformed !== undefined) {
    return receiver instanceof Sym && !name.startsWith("to_s") ? new Sym(transformed) : fromOutline(transformed);
  }
  if (name === "+") return fromOutline(vm.sized(text + outlineOf(first)));
  if (name === "%") return format(text, first instanceof RubyHash ? [first] : toArray(first));
  if (name === "chomp" && !args.length) return fromOutline(text.replace(/\r?\n$/, ""));
  if (receiver instanceof Unknown || call.block) return undefined;
  const inflection = INFLECTIONS.find((each) => each === name);
  if (inflection) return args.length || text.length > 1000 ? UNKNOWN : vm.host.inflector[inflection](text);
  if (first instanceof RegExp && !isCheap(first, text)) return UNKNOWN;
  if (/^g?sub$|^remove$/.test(name))
    return substitute(vm, text, first, name === "remove" ? "" : args[1], name !== "sub");
  if (first instanceof RegExp) return name === "split" ? text.split(first) : matchMethod(first, text, name);
  if (!args.length) return withoutArguments(text, name);
  if (args.every((arg) => typeof arg === "string")) return withStrings(text, name, args);
  return slice(vm, text, name, args);
}

function withoutArguments(text: string, name: string): Value | undefined {
  switch (name) {
    case "to_sym":
    case "intern":
      return new Sym(text);
    case "name":
      return text;
    case "to_i":
      return Number.parseInt(text) || 0;
    case "to_f":
      return Number.parseFloat(text) || 0;
    case "length":
    case "size":
      return Array.from(text).length;
    case "bytesize":
      return Buffer.byteLength(text);
    case "empty?":
      return text === "";
    case "split":
      return text.split(/\s+/).filter(Boolean);
    case "lines":
    case "each_line":
      return text.split(/(?<=\n)/);
    default:
      return undefined;
  }
}

function withStrings(text: string, name: string, args: string[]): Value | undefined {
  const [other = "", second] = args;
  switch (name) {
    case "include?":
      return text.includes(other);
    case "match?":
      return /^\w+$/.test(other) ? text.includes(other) : UNKNOWN;
    case "start_with?":
    case "starts_with?":
      return args.some((prefix) => text.startsWith(prefix));
    case "end_with?":
    case "ends_with?":
      return args.some((suffix) => text.endsWith(suffix));
    case "casecmp?":
      return text.toLowerCase() === other.toLowerCase();
    case "casecmp":
      return text.toLowerCase() === other.toLowerCase() ? 0 : text.toLowerCase() < other.toLowerCase() ? -1 : 1;
    case "delete_prefix":
      return text.startsWith(other) ? text.slice(other.length) : text;
    case "delete_suffix":
    case "chomp":
      return text.endsWith(other) ? text.slice(0, text.length - other.length) : text;
    case "tr":
      return other.length === 1 && second?.length === 1 ? text.split(other).join(second) : UNKNOWN;
    case "split": {
      const parts = other === " " ? text.trim().split(/\s+/) : text.split(other);
      return parts.slice(0, parts.findLastIndex(Boolean) + 1);
    }
    default:
      return undefined;
  }
}

function slice(vm: Interpreter, text: string, name: string, [first, second]: Value[]): Value | undefined {
  const characters = Array.from(text);
  const substring = (start: number, length: number) => characters.slice(start).slice(0, length).join("");
  if (name === "[]" || name === "slice") {
    if (first instanceof Range) return first.pick(characters).join("");
    if (typeof first === "number") return substring(first, typeof second === "number" ? second : 1);
  }
  if (typeof first !== "number" || first < 0) return undefined;
  if (name === "first") return substring(0, first);
  if (name === "last") return first ? substring(-first, first) : "";
  if (name === "truncate") {
    const omission = second instanceof RubyHash ? second.size === 1 && second.get(new Sym("omission")) : "...";
    if (typeof omission !== "string") return UNKNOWN;
    return characters.length > first ? substring(0, first - omission.length) + omission : text;
  }
  if (name !== "*" && !(name === "rjust" && typeof second === "string")) return undefined;
  vm.budget.spend((first * (name === "*" ? text.length : 1)) / 16);
  return name === "*" ? text.repeat(first) : text.padStart(first, nameOf(second));
}

function substitute(
  vm: Interpreter,
  text: string,
  pattern: Value,
  replacement: Value | undefined,
  all: boolean,
): Value {
  if (typeof replacement !== "string" || !(typeof pattern === "string" || pattern instanceof RegExp)) return UNKNOWN;
  const template = replacement
    .replaceAll("$", "$$$$")
    .replace(/\\(\d)/g, (_, group: string) => (group === "0" ? "$&" : `$${group}`));
  const replace = (subject: string, by: string) =>
    !all
      ? subject.replace(pattern, by)
      : subject.replaceAll(typeof pattern === "string" ? pattern : new RegExp(pattern, `${pattern.flags}g`), by);
  const matches = replace(text, "__").length - replace(text, "_").length;
  vm.budget.spend((matches * template.length * (template.includes("$") ? text.length : 1)) / 16);
  return replace(text, template);
}

/** Ruby's `format`, for `%s`, `%d`, `%02d` and named references. */
export function format(template: string, args: readonly Value[]): Value {
  const pending = [...args];
  const [named] = args;
  const text = template.replace(
    /%(?:%|\{(\w+)\}|(?:<(\w+)>)?(0\d)?([-+ #.\d]*[a-zA-Z]))/g,
    (directive, ...groups: (string | undefined)[]) => {
      const [braced, angled, padding, conversion = "s"] = groups;
      if (directive === "%%") return "%";
      const key = braced ?? angled;
      const value =
        key === undefined ? pending.shift() : named instanceof RubyHash ? named.get(new Sym(key)) : undefined;
      if (value === undefined || !/^[sd]$/.test(conversion) || outlineOf(value).length > 10_000) return GAP;
      return outlineOf(value).padStart(Number(padding ?? 0), "0");
    },
  );
  return fromOutline(text);
}
