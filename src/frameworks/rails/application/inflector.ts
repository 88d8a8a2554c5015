import * as inflected from "inflected";

type Inflection =
  | { rule: "plural" | "singular"; pattern: RegExp; replacement: string }
  | { rule: "irregular"; singular: string; plural: string }
  | { rule: "uncountable"; words: string[] }
  | { rule: "acronym"; word: string };

let locales = 0;

/** Active Support's English inflections, with one application's own on top. */
export class Inflector {
  /** `inflected` keeps rules globally by locale, so each application gets a locale of its own. */
  readonly #locale = `application-${locales++}`;
  readonly #rules = rulesOf(this.#locale);
  readonly #known = new Map<string, string>();
  /** By their lower-case spelling. */
  readonly #acronyms = new Map<string, string>();

  constructor() {
    const english = rulesOf("en");
    this.#rules.plurals = [...english.plurals];
    this.#rules.singulars = [...english.singulars];
    this.#rules.uncountables = [...english.uncountables];
  }

  add(inflection: Inflection): void {
    this.#known.clear();
    if (inflection.rule === "irregular") this.#rules.irregular(inflection.singular, inflection.plural);
    else if (inflection.rule === "acronym") this.#acronyms.set(inflection.word.toLowerCase(), inflection.word);
    else if (inflection.rule === "uncountable") this.#rules.uncountable(...inflection.words);
    else this.#rules[inflection.rule](inflection.pattern, inflection.replacement);
  }

  pluralize(word: string): string {
    return this.#apply("plurals", word);
  }

  singularize(word: string): string {
    return this.#apply("singulars", word);
  }

  underscore(word: string): string {
    if (!/[A-Z-]|::/.test(word)) return word;
    const known = [...this.#acronyms.values()].filter((acronym) => /^\w+$/.test(acronym)).join("|") || "(?!)";
    const acronyms = new RegExp(String.raw`(?:(?<=([A-Za-z\d]))|\b)(${known})(?=\b|[^a-z])`, "g");
    return word
      .replaceAll("::", "/")
      .replace(
        acronyms,
        (_all, before: string | undefined, acronym: string) => (before ? "_" : "") + acronym.toLowerCase(),
      )
      .replace(/[\w-]+/g, (part) => inflected.underscore(part))
      .toLowerCase();
  }

  camelize(word: string): string {
    return word.replace(/(?:_|^|(\/))([a-z\d]*)/gi, (_all, slash: string | undefined, part: string, at: number) => {
      const rest = at === 0 ? part.slice(1) : part.slice(1).toLowerCase();
      return (slash ? "::" : "") + (this.#acronyms.get(part) ?? part.charAt(0).toUpperCase() + rest);
    });
  }

  tableize(word: string): string {
    return this.pluralize(this.underscore(word));
  }

  classify(word: string): string {
    return this.camelize(this.singularize(word.replace(/.*\./, "")));
  }

  /** The library's own `pluralize` reads the uncountable words of the default locale, whichever it is given. */
  #apply(rules: "plurals" | "singulars", word: string): string {
    let result = this.#known.get(`${rules} ${word}`);
    if (result === undefined) {
      const isUncountable = !word || this.#rules.uncountables.includes(/\b\w+$/.exec(word.toLowerCase())?.[0] ?? "");
      const rule = isUncountable ? undefined : this.#rules[rules].find(([pattern]) => pattern.test(word));
      this.#known.set(`${rules} ${word}`, (result = rule ? word.replace(...rule) : word));
    }
    return result;
  }
}

type Rules = inflected.Inflections & Record<"plurals" | "singulars", [RegExp, string][]> & { uncountables: string[] };

function rulesOf(locale: string): Rules {
  let found: unknown;
  inflected.inflections(locale, (rules) => (found = rules));
  return found as Rules;
}
