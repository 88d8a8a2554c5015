import { createHash } from "node:crypto";
import type { TemplateKind } from "../config/templates.js";
import type { Subject } from "../database/events.js";
import { truncate } from "../database/length.js";
import type { Kind } from "../database/model.js";
import { abbreviations, shortenings, type Part } from "./shorten.js";
import { bareTable, withoutRun, wordsOf } from "./words.js";

export type Templates = Partial<Record<TemplateKind, string>>;

const PREFIXES: Partial<Record<Kind, string>> = {
  index: "idx",
  primary_key: "pk",
  unique: "uniq",
  foreign_key: "fk",
  check: "chk",
  exclusion: "excl",
  not_null: "nn",
  default: "df",
  sequence: "seq",
};
const PLACEHOLDER = /\{(\w+)\}/;
const HASH_LENGTH = 8;

/** The team's template for an object, if there is one. */
export function templateFor({ kind, unique }: Subject, templates: Templates): string | undefined {
  const byKind: Partial<Record<string, string>> = templates;
  return (kind === "index" && unique ? templates.unique_index : undefined) ?? byKind[kind];
}

/** A template filled in for one object, in all its spellings from the longest to the shortest. */
export class NamePattern {
  /** The text before, between and after the placeholders. */
  readonly #literals: string[];
  readonly #slots: { placeholder: string; identifiers: readonly string[] }[];
  readonly #isTeams: boolean;

  constructor(subject: Subject, template: string | undefined) {
    const pieces = (template ?? defaultTemplate(subject)).split(PLACEHOLDER);
    this.#isTeams = template !== undefined;
    this.#literals = pieces.filter((_, at) => at % 2 === 0);
    this.#slots = pieces
      .filter((_, at) => at % 2 === 1)
      .map((placeholder) => ({ placeholder, identifiers: identifiersFor(placeholder, subject) }));
  }

  /** The longest spelling within `bytes`. The qualifier distinguishes two objects that would get the same name. */
  fit(bytes: number, qualifier?: string): string {
    for (const values of this.#wholeWordSpellings()) {
      const name = this.#fill(values, qualifier);
      if (Buffer.byteLength(name) <= bytes) return name;
    }
    return this.#hashed(bytes, qualifier);
  }

  /**
   * Whether a name is one of the spellings, with or without a qualifier, in any letter case. Words may be abbreviated
   * freely, but left out only if the name would otherwise be longer than `bytes`.
   */
  accepts(name: string, bytes: number): boolean {
    for (const parts of abbreviations(this.#parts())) if (this.#matches(name, this.#spell(parts))) return true;
    let longer = Infinity;
    for (const values of this.#wholeWordSpellings()) {
      const length = Buffer.byteLength(this.#fill(values));
      if (Buffer.byteLength(name) - length + longer > bytes && this.#matches(name, values)) return true;
      longer = length;
    }
    return letters(name).includes(this.#hash());
  }

  #matches(name: string, values: readonly string[]): boolean {
    const isFree = (at: number) => this.#slots[at]?.placeholder === "any";
    if (values.some((value, at) => !isFree(at) && !letters(name).includes(letters(value)))) return false;
    const pieces = this.#literals.map((literal, at) => {
      const value = values[at];
      if (value === undefined) return escape(literal);
      if (isFree(at)) return `${escape(literal)}.+`;
      // Camel case may be kept, so the underscores inside a value are optional.
      const spelled = value ? value.split("_").map(escape).join("_?") : ".*";
      return `${escape(value ? literal : literal.replace(/_$/, ""))}${spelled}${at === values.length - 1 ? "(_.+)?" : ""}`;
    });
    return new RegExp(`^${pieces.join("")}$`, "iu").test(name);
  }

  #parts(): Part[] {
    return this.#slots.flatMap(({ identifiers }) => identifiers.map(wordsOf));
  }

  /** The value of each placeholder. */
  #spell(parts: readonly Part[]): string[] {
    const rest = [...parts];
    return this.#slots.map((slot) => rest.splice(0, slot.identifiers.length).flat().join("_"));
  }

  *#wholeWordSpellings(): Generator<string[]> {
    if (this.#isTeams) {
      const verbatim = (identifier: string) => (/^\w+$/.test(identifier) ? identifier : wordsOf(identifier).join("_"));
      yield this.#slots.map(({ identifiers }) => identifiers.map(verbatim).join("_"));
    }
    const optional = this.#slots.flatMap(({ identifiers }) => identifiers.map((_, at) => at > 0));
    for (const parts of shortenings(this.#parts(), (at) => optional[at] === true)) yield this.#spell(parts);
  }

  #fill(values: readonly string[], qualifier?: string): string {
    const last = values.length - 1;
    const pieces = this.#literals.map((literal, at) => {
      const value = [values[at], at === last && qualifier].filter(Boolean).join("_");
      return value || at > last ? literal + value : literal.replace(/_$/, "");
    });
    return pieces.join("") + (last < 0 && qualifier ? `_${qualifier}` : "");
  }

  #hash(): string {
    return createHash("sha256").update(this.#parts().flat().join("_")).digest("hex").slice(0, HASH_LENGTH);
  }

  #hashed(bytes: number, qualifier?: string): string {
    const suffix = this.#slots.length ? (this.#literals.at(-1) ?? "") : "";
    const ending = ["", this.#hash(), ...(qualifier ? [qualifier] : [])].join("_") + suffix;
    const shortest = this.#fill([...this.#wholeWordSpellings()].at(-1) ?? []);
    const length = bytes - Buffer.byteLength(ending);
    const beginning = truncate(shortest.slice(0, shortest.length - suffix.length), { length, unit: "bytes" });
    return beginning.replace(/_$/, "") + ending;
  }
}

const letters = (text: string): string => text.toLowerCase().replaceAll("_", "");

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

function defaultTemplate({ kind }: Subject): string {
  return `${PREFIXES[kind] ?? kind}_{table}${kind === "primary_key" ? "" : "_{columns}"}`;
}

function identifiersFor(placeholder: string, subject: Subject): readonly string[] {
  const { table, references } = subject;
  if (placeholder === "table") return [bareTable(table)];
  if (placeholder === "referenced_table") return [bareTable(references?.table ?? null)];
  if (placeholder === "referenced_columns") return references?.columns.length ? references.columns : ["id"];
  return columnsOf(subject).slice(0, placeholder === "column" ? 1 : undefined);
}

/** The words for `{columns}`: an expression's functions and columns or, without columns, the current name's words. */
function columnsOf({ columns, computed, name, naming, table, kind }: Subject): readonly string[] {
  if (columns.length) return computed ? columns.map(withoutCasts) : columns;
  if (naming.by !== "author") return [];
  const words = withoutRun(wordsOf(name), wordsOf(bareTable(table)));
  return [words.filter((word) => word !== PREFIXES[kind] && word !== kind).join("_")];
}

const withoutCasts = (expression: string): string => expression.replace(/::\s*\w+( varying)?|\b(asc|desc)\b/gi, " ");
