import { fromOutline, GAP, Unknown, UNKNOWN } from "../../support/unknown.js";
import type { FunctionNode, Of } from "./ast.js";
import type { PhpClass } from "./classes.js";
import type { Namespace } from "./parse.js";

export type Value = null | boolean | number | string | PhpArray | Closure | Instance | HostObject | Unknown;
export type Key = string | number;

/** A value that is not sure, such as the default of `env()`. It serves as a name, but decides no condition. */
export class Likely extends Unknown {
  constructor(readonly value: Value) {
    super();
  }
}

export const likely = (value: Value): Value => (value instanceof Unknown ? value : new Likely(value));
export const assumed = (value: Value): Value => (value instanceof Likely ? value.value : value);

/** Computes with the likely values among the operands. The result is then only likely too. */
export function assuming(operands: readonly Value[], compute: (operands: Value[]) => Value): Value {
  const result = compute(operands.map(assumed));
  return operands.some((operand) => operand instanceof Likely) ? likely(result) : result;
}

/** PHP's ordered map. It is copied before any change, as PHP's arrays are values. */
export class PhpArray {
  readonly entries = new Map<Key, Value>();
  #next = 0;

  constructor(entries: Iterable<readonly [Key | undefined, Value]> = []) {
    for (const [key, value] of entries) this.set(key, value);
  }

  static of(items: readonly Value[]): PhpArray {
    return new PhpArray(items.entries());
  }

  get values(): Value[] {
    return [...this.entries.values()];
  }

  /** Appends where there is no key. */
  set(key: Key | undefined, value: Value): this {
    key ??= this.#next;
    if (typeof key === "number") this.#next = Math.max(this.#next, key + 1);
    this.entries.set(key, value);
    return this;
  }

  /** As spreading and `array_merge` do, it numbers the other's numeric keys anew. */
  merge(other: PhpArray): this {
    for (const [key, value] of other.entries) this.set(typeof key === "number" ? undefined : key, value);
    return this;
  }
}

/** A variable or property. Two names share one where PHP has a reference. */
export interface Cell {
  value: Value;
}

export interface Scope {
  namespace: Namespace;
  variables: Map<string, Cell>;
  /** `$this`. */
  self?: Value;
  /** The classes that `self::` and `static::` mean. */
  owner?: PhpClass | undefined;
  called?: PhpClass | undefined;
  args?: readonly Value[];
  /** The targets of `break` and `continue`, the innermost last. */
  loops: { exit: object; next: object }[];
}

export const newScope = (namespace: Namespace, owner?: PhpClass): Scope => ({
  namespace,
  variables: new Map(),
  owner,
  called: owner,
  loops: [],
});

export class Closure {
  /** Written in PHP, with the variables that it captured, or made by the evaluator. */
  constructor(readonly code: { node: FunctionNode; scope: Scope } | ((call: Call) => Value)) {}
}

export class Instance {
  readonly properties = new Map<string, Cell>();
  /** All the code that sets it up was evaluated, so a declared property that has no value is null. */
  isConstructed = false;

  constructor(readonly type: PhpClass) {}
}

/** An object of the framework, whose methods are modelled. */
export abstract class HostObject {
  abstract call(call: Call): Value;
  /** What `foreach` and the array functions see. */
  items?: PhpArray;
  /** Present if assignments to its properties matter. */
  properties?: Map<string, Cell>;
}

/** An object of which a few methods are modelled. Any other gives an unknown value. */
export class Methods extends HostObject {
  constructor(private readonly methods: Partial<Record<string, (call: Call) => Value | undefined>>) {
    super();
  }

  call(call: Call): Value {
    return orUnknown(Object.hasOwn(this.methods, call.name) ? this.methods[call.name]?.(call) : undefined);
  }
}

export interface Call {
  name: string;
  args: readonly Value[];
  named?: ReadonlyMap<string, Value>;
  /** An unknown array was spread into the arguments. */
  isOpen?: boolean;
  /** Absent for a call that the evaluator makes. */
  node?: Of<"call" | "new">;
  scope?: Scope;
}

/** An argument by its position or its parameter's name. Undefined if it was left out. */
export function argument({ args, named, isOpen }: Call, position: number, name = ""): Value | undefined {
  if (position < args.length) return args[position];
  return named?.has(name) ? named.get(name) : isOpen ? UNKNOWN : undefined;
}

export const argumentsOf = ({ args, named }: Call): Value[] => [...args, ...(named?.values() ?? [])];

/** The value as a string, with a `GAP` for what is not known. */
export function outlineOf(given: Value): string {
  const value = assumed(given);
  if (value === null || value === false) return "";
  if (typeof value !== "object") return value === true ? "1" : String(value);
  return (value instanceof Unknown ? value.outline : undefined) ?? GAP;
}

/** The value as a string, if all of it is known or likely. */
export function textOf(value: Value | undefined): string | undefined {
  const text = outlineOf(value ?? null);
  return text.includes(GAP) ? undefined : text;
}

export const concatenate = (parts: readonly Value[]): Value =>
  assuming(parts, (known) => fromOutline(known.map(outlineOf).join("")));

export function keyOf(value: Value): Key | undefined {
  if (typeof value === "number" || typeof value === "boolean") return Math.trunc(Number(value));
  const text = textOf(value);
  return text !== undefined && /^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

export function arrayOf(given: Value | undefined): PhpArray | undefined {
  const value = assumed(given ?? null);
  return value instanceof PhpArray ? value : value instanceof HostObject ? value.items : undefined;
}

/** Undefined where it is not sure. */
export function truth(value: Value): boolean | undefined {
  if (value instanceof Unknown) return value.outline && /[^0\u{fffc}]/u.test(value.outline) ? true : undefined;
  return value instanceof PhpArray ? value.entries.size > 0 : Boolean(value) && value !== "0";
}

export const orUnknown = (value: Value | undefined): Value => (value === undefined ? UNKNOWN : value);

export const toBoolean = (value: Value): Value => assuming([value], ([known = null]) => orUnknown(truth(known)));

export const not = (value: Value): Value =>
  assuming([toBoolean(value)], ([known]) => (typeof known === "boolean" ? !known : UNKNOWN));

/** Whether any of the tests holds. */
export function some(tests: readonly Value[]): Value {
  if (tests.some((test) => truth(test) === true)) return true;
  return assuming(tests, (known) => known.some(truth) || (known.some((test) => truth(test) === undefined) && UNKNOWN));
}

export const every = (tests: readonly Value[]): Value => not(some(tests.map(not)));
