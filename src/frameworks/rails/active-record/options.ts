import { nameOf, RubyHash, Sym, toArray, truth, type Value } from "../../../languages/ruby/values.js";
import { Unknown } from "../../../support/unknown.js";
import { knownName, knownNames, NotKnown, symbol } from "./command.js";

/** What one step of a call tells a later one. It travels with the options, but the migration never wrote it. */
export interface Hints {
  /** `name:` is a default name, made from the columns or else from `namedAfter`. */
  hasDefaultName?: boolean;
  namedAfter?: string;
  /** The reference from which the foreign key's table was guessed. */
  inferredFrom?: string;
  /** The table's name without the configured prefix and suffix. */
  writtenTable?: string | undefined;
  /** The options that were written inside the list of columns. */
  amongColumns?: RubyHash;
  inBulk?: boolean;
  inTableBlock?: boolean;
  // The flags of Rails' compatibility.rb.
  skipsOptionValidation?: boolean;
  skipsColumnMatch?: boolean;
  usesLegacyTableName?: boolean;
  usesLegacyIndexName?: boolean;
  usesLegacyReferenceIndexName?: boolean;
}

/** A call's keyword arguments. Reading one that is not known throws `NotKnown`, so an unread one does no harm. */
export class Options {
  static readonly NONE = new Options(new Map(), false);

  private constructor(
    private readonly values: ReadonlyMap<string, Value>,
    /** The call may have further options, which are unknown. */
    readonly open: boolean,
    readonly hints: Hints = {},
  ) {}

  /** Anything but a hash gives no options, as `index: true` does. */
  static from(value: Value | undefined): Options {
    if (value instanceof Unknown) return new Options(new Map(), true);
    if (!(value instanceof RubyHash)) return Options.NONE;
    return new Options(new Map(value.pairs().map(([key, item]) => [nameOf(key) ?? "", item])), value.open);
  }

  keys(): string[] {
    return [...this.values.keys()];
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  get(key: string): Value | undefined {
    if (this.open && !this.values.has(key)) throw new NotKnown("an option");
    return this.values.get(key);
  }

  /** Reads an option that changes no name, and never throws. */
  peek(key: string): Value | undefined {
    return this.values.get(key);
  }

  flag(key: string, fallback = false): boolean {
    const value = this.get(key);
    const known = value === undefined ? fallback : truth(value);
    if (known === undefined) throw new NotKnown(`\`${key}:\``);
    return known;
  }

  text(key: string): string | undefined {
    const value = this.get(key) ?? null;
    return value === null ? undefined : knownName(value, `\`${key}:\``);
  }

  names(key: string): string[] | undefined {
    const value = this.get(key) ?? null;
    return value === null ? undefined : knownNames(value, `\`${key}:\``);
  }

  with(changes: Record<string, Value> | Options): Options {
    const entries = changes instanceof Options ? changes.values : Object.entries(changes);
    return new Options(
      new Map([...this.values, ...entries]),
      this.open || (changes instanceof Options && changes.open),
      changes instanceof Options ? { ...this.hints, ...changes.hints } : this.hints,
    );
  }

  hint(hints: Hints): Options {
    return new Options(this.values, this.open, { ...this.hints, ...hints });
  }

  without(...keys: string[]): Options {
    return new Options(new Map([...this.values].filter(([key]) => !keys.includes(key))), this.open, this.hints);
  }

  only(...keys: string[]): Options {
    return new Options(new Map([...this.values].filter(([key]) => keys.includes(key))), false);
  }

  /** An option's value as Ruby code, for a message. */
  code(key: string): string {
    const value = this.values.get(key) ?? null;
    if (value instanceof Sym) return symbol(value.name);
    return value === null ? "nil" : typeof value === "object" ? "…" : JSON.stringify(value);
  }

  /** The given options as text, for comparing two objects. Undefined when none is set. */
  describe(...keys: string[]): string | undefined {
    const set = keys.filter((key) => truth(this.values.get(key) ?? null) !== false);
    return set.map((key) => `${key}: ${inspect(this.values.get(key) ?? null)}`).join(", ") || undefined;
  }
}

function inspect(value: Value, depth = 0): string {
  if (value instanceof Sym) return value.name;
  if (value === null || typeof value !== "object") return String(value);
  const isList = (Array.isArray(value) || value instanceof RubyHash) && depth < 3;
  return isList
    ? `[${toArray(value)
        .map((item) => inspect(item, depth + 1))
        .join(" ")}]`
    : "?";
}
