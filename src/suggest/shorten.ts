/** The words of one table or column. */
export type Part = readonly string[];

const JOINING_WORDS = new Set(["and", "or", "of", "the", "on", "in", "to", "for", "with", "by", "per"]);
const SHORTEST_WORD = 3;

/**
 * Ever shorter spellings of a table and its columns, in whole words. `isOptional` tells the parts that may be dropped,
 * which are the columns after the first. A dropped part stays in the list, without words.
 */
export function* shortenings(whole: readonly Part[], isOptional: (at: number) => boolean): Generator<readonly Part[]> {
  let parts = withoutIds(whole);
  yield parts;
  parts = withoutJoiningWords(parts);
  yield parts;
  for (let at = parts.length - 1; at >= 0; at--) {
    const isAfterKeptColumn = isOptional(at) && (isOptional(at - 1) || parts[at - 1]?.length);
    if (isAfterKeptColumn && parts[at]?.length) yield (parts = parts.with(at, []));
  }
  // The last word of a compound name is its noun, so the words before it go first.
  for (;;) {
    const most = Math.max(...parts.map(({ length }) => length));
    if (most < 2) return;
    const at = parts.findIndex(({ length }) => length === most);
    yield (parts = parts.map((words, each) => (each === at ? words.slice(1) : words)));
  }
}

/** Ever shorter spellings that keep every part, and the beginning of each word that means something. */
export function* abbreviations(whole: readonly Part[]): Generator<readonly Part[]> {
  let parts = withoutIds(whole);
  yield parts;
  parts = withoutJoiningWords(parts);
  yield parts;

  // A word with neighbours is easier to guess from its beginning than one that stands alone.
  const compound = longestFirst(parts.filter((words) => words.length > 1));
  for (const word of new Set([...compound, ...longestFirst(parts)])) {
    parts = respell(parts, word, abbreviate(word));
    yield parts;
  }
  for (let [word] = longestFirst(parts); word && lettersOf(word).length > SHORTEST_WORD; [word] = longestFirst(parts)) {
    parts = respell(parts, word, lettersOf(word).slice(0, -1).join(""));
    yield parts;
  }
}

/** `owner_type` next to `owner_id` is one reference, and reads as `owner`. */
function withoutIds(parts: readonly Part[]): Part[] {
  const spelled = new Set(parts.map((words) => words.join("_")));
  return parts.map((words) => {
    const stem = words.slice(0, -1);
    if (stem.length && words.at(-1) === "id") return stem;
    return words.at(-1) === "type" && spelled.has([...stem, "id"].join("_")) ? [] : words;
  });
}

const withoutJoiningWords = (parts: readonly Part[]): Part[] =>
  parts.map((words) => words.filter((word, at) => !(at && at < words.length - 1 && JOINING_WORDS.has(word))));

/** Abbreviates as people do, before the first vowel that follows a consonant past the third letter: `acad`, `subscr`. */
function abbreviate(word: string): string {
  const short = /^[a-z]{3,}?[^aeiouy\d](?=[aeiouy][a-z])/.exec(word)?.[0];
  return short ?? word;
}

const lettersOf = (word: string): string[] => Array.from(word);

const longestFirst = (parts: readonly Part[]): string[] =>
  parts.flat().sort((left, right) => lettersOf(right).length - lettersOf(left).length);

const respell = (parts: readonly Part[], word: string, short: string): Part[] =>
  parts.map((words) => words.map((each) => (each === word ? short : each)));
