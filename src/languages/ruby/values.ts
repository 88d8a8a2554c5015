import type { BlockNode, CallNode, DefNode, LambdaNode } from "@ruby/prism/src/nodes.js";
import { GAP, Unknown, UNKNOWN } from "../../support/unknown.js";
import type { Scope } from "./scope.js";

/** Strings are immutable here: a method that changes one assigns the variable that held it. */
export type Value =
  | null
  | boolean
  | number
  | string
  | Sym
  | RegExp
  | Range
  | Value[]
  | RubyHash
  | Proc
  | RubyModule
  | Instance
  | HostObject
  | Unknown;

/** A range of whole numbers, either end of which may be open. */
export class Range {
  constructor(
    readonly first: number | null,
    readonly last: number | null,
    readonly excludesLast: boolean,
  ) {}

  /** What the range picks from a string's characters or an array, where negative numbers count from the end. */
  pick<Item>(items: readonly Item[]): Item[] {
    const last = this.last ?? items.length;
    return items.slice(this.first ?? 0, (last < 0 ? items.length + last : last) + (this.excludesLast ? 0 : 1));
  }
}

export class Sym {
  constructor(readonly name: string) {}
}

/** A value that depends on a run-time condition, and is known to be one of a few strings, symbols or nil. */
export class OneOf extends Unknown {
  constructor(readonly choices: readonly Value[]) {
    super();
  }
}

const MOST_CHOICES = 8;

/** The value of an expression that has one of these values. */
export function oneOf(values: readonly Value[]): Value {
  if (values.length === 1) return values[0] ?? null;
  if (values.length > MOST_CHOICES ** 2) return UNKNOWN;
  const all = values.flatMap((value) => (value instanceof OneOf ? value.choices : [value]));
  const choices = all.filter((value, at) => !all.slice(0, at).some((earlier) => equals(earlier, value) === true));
  const [only = UNKNOWN] = choices;
  if (choices.length <= 1) return only;
  const isText = (value: Value) =>
    value === null || nameOf(value) !== undefined || (value instanceof Unknown && value.outline !== undefined);
  return choices.length <= MOST_CHOICES && choices.every(isText) ? new OneOf(choices) : UNKNOWN;
}

export class RubyHash {
  readonly #pairs = new Map<unknown, [Value, Value]>();
  /** Whether the hash may hold further, unknown pairs. */
  open = false;
  /** Whether the hash was written as keyword arguments. */
  keywords = false;

  constructor(pairs: Iterable<readonly [Value, Value]> = []) {
    for (const [key, value] of pairs) this.set(key, value);
  }

  get size(): number {
    return this.#pairs.size;
  }

  pairs(): [Value, Value][] {
    return Array.from(this.#pairs.values(), ([key, value]) => [key, value]);
  }

  get(key: Value): Value | undefined {
    return this.#pairs.get(identity(key))?.[1];
  }

  set(key: Value, value: Value): void {
    if (key instanceof Unknown) this.open = true;
    else this.#pairs.set(identity(key), [key, value]);
  }

  delete(key: Value): void {
    this.#pairs.delete(identity(key));
  }

  /** A new hash. Merging anything but a hash or nil leaves it open. */
  merge(...others: Value[]): RubyHash {
    const merged = new RubyHash();
    for (const other of [this, ...others]) merged.absorb(other);
    return merged;
  }

  replace(other: Value): void {
    this.#pairs.clear();
    this.open = false;
    this.absorb(other);
  }

  absorb(other: Value): void {
    if (other instanceof RubyHash ? other.open : other !== null) {
      this.open = true;
      // An unknown pair may overwrite any earlier one.
      for (const pair of this.#pairs.values()) pair[1] = UNKNOWN;
    }
    if (other instanceof RubyHash) for (const [key, value] of other.#pairs.values()) this.set(key, value);
  }
}

function identity(key: Value): unknown {
  if (key instanceof Sym) return `:${key.name}`;
  if (typeof key === "string") return `"${key}`;
  return Array.isArray(key) ? `[${key.map((item) => String(Array.isArray(item) || identity(item))).join("\0")}` : key;
}

export class Proc {
  constructor(
    /** Written in Ruby, or made from a symbol or a method. */
    readonly code: { node: BlockNode | LambdaNode; scope: Scope } | ((args: Value[]) => Value),
    readonly isLambda = false,
  ) {}
}

export interface Method {
  /** A proc for `define_method` and `attr_reader`. */
  body: { node: DefNode; scope: Scope } | Proc;
}

const methodNames = new Set<string>();

/** Whether any module that was evaluated has a method of this name. */
export const isMethodName = (name: string): boolean => methodNames.has(name);

class MethodTable extends Map<string, Method> {
  override set(name: string, method: Method): this {
    methodNames.add(name);
    return super.set(name, method);
  }
}

export class RubyModule {
  readonly methods = new MethodTable();
  readonly constants = new Map<string, Value>();
  readonly variables = new Map<string, Value>();
  readonly included: RubyModule[] = [];
  readonly prepended: RubyModule[] = [];
  superclass: RubyModule | undefined;
  #singleton: RubyModule | undefined;

  constructor(
    readonly name: string,
    /** Whether the module's source was not read, so that it may have any method or constant. */
    public foreign = false,
  ) {}

  get singleton(): RubyModule {
    return (this.#singleton ??= new RubyModule(this.name));
  }

  /** The module and its ancestors, in the order of method lookup. */
  ancestors(found: RubyModule[] = [], seen = new Set<RubyModule>()): RubyModule[] {
    if (seen.has(this)) return found;
    seen.add(this);
    for (const module of this.prepended) module.ancestors(found, seen);
    found.push(this);
    for (const module of this.included) module.ancestors(found, seen);
    return this.superclass?.ancestors(found, seen) ?? found;
  }

  /** The modules in which class methods are looked up. */
  singletonAncestors(): RubyModule[] {
    return this.ancestors().flatMap((module) => module.#singleton?.ancestors() ?? []);
  }
}

export class Instance {
  readonly variables = new Map<string, Value>();
  /** The modules that `extend` gave this one object, the latest first. */
  readonly extended: RubyModule[] = [];
  constructor(readonly type: RubyModule) {}
}

export interface Call {
  name: string;
  args: Value[];
  block?: Proc | undefined;
  /** The call's syntax, if the source shows exactly these arguments. */
  node?: CallNode | undefined;
}

/** An object whose methods are written in TypeScript. */
export abstract class HostObject {
  readonly variables = new Map<string, Value>();
  /** Modules that the application mixes into the object, in the order of lookup. */
  mixins: readonly RubyModule[] = [];
  abstract receive(call: Call): Value;
  abstract respondsTo(name: string): boolean | Unknown;
  isA?(className: string): boolean | Unknown;
}

/** A value's truthiness, or undefined when that is not known. */
export function truth(value: Value): boolean | undefined {
  if (value instanceof Unknown) return value.outline === undefined ? undefined : true;
  return value !== null && value !== false;
}

/** The text of a string or a symbol. */
export function nameOf(value: Value | undefined): string | undefined {
  if (typeof value === "string") return value;
  return value instanceof Sym ? value.name : undefined;
}

/** Ruby's `to_s`, with a `GAP` for what is not known. */
export function outlineOf(value: Value): string {
  if (value === null) return "";
  if (typeof value !== "object") return String(value);
  if (value instanceof Sym) return value.name;
  if (value instanceof Unknown) return value.outline ?? GAP;
  return value instanceof RubyModule && value.name ? value.name : GAP;
}

/** A longer range iterates over rows, never over tables, so its items are left unknown. */
const LONGEST_RANGE = 2000;

/** Ruby's `Array()`. */
export function toArray(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof RubyHash) return value.open ? [...value.pairs(), SOME_ITEMS] : value.pairs();
  if (value instanceof Range) {
    const { first, last, excludesLast } = value;
    const length = first === null || last === null ? Infinity : last - first + (excludesLast ? 0 : 1);
    return length > LONGEST_RANGE ? [SOME_ITEMS] : Array.from({ length }, (_, at) => (first ?? 0) + at);
  }
  if (value instanceof Unknown) return [SOME_ITEMS];
  return value === null ? [] : [value];
}

/** The placeholder for any number of unknown items in an array. */
export const SOME_ITEMS = new Unknown();

export function equals(left: Value, right: Value, depth = 0): boolean | Unknown {
  const isOpaque = (value: Value) => value instanceof Unknown || (value instanceof RubyModule && value.foreign);
  if (left instanceof Unknown || right instanceof Unknown || depth > 8) return UNKNOWN;
  if (left === right) return true;
  if (isOpaque(left) || isOpaque(right) || left instanceof Instance) return UNKNOWN;
  if (left instanceof Sym) return right instanceof Sym && left.name === right.name;
  if (left instanceof RubyHash) return right instanceof RubyHash && UNKNOWN;
  if (!Array.isArray(left) || !Array.isArray(right)) return false;
  if (left.includes(SOME_ITEMS) || right.includes(SOME_ITEMS)) return UNKNOWN;
  return left.length === right.length && every(left.map((item, at) => equals(item, right[at] ?? null, depth + 1)));
}

/** Three-valued `any?`. */
export function some(values: readonly Value[]): boolean | Unknown {
  const truths = values.map(truth);
  return truths.includes(true) || (truths.includes(undefined) && UNKNOWN);
}

export const not = (value: Value): boolean | Unknown => (truth(value) === undefined ? UNKNOWN : !truth(value));
export const every = (values: readonly Value[]): boolean | Unknown => not(some(values.map(not)));
