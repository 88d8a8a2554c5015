import { distance } from "fastest-levenshtein";
import type { Lookup, Subject } from "../database/events.js";
import { isUnique, OBJECT_KINDS, type Kind } from "../database/model.js";
import { sameColumns } from "./sameness.js";
import { bareTable, findRun, withoutRun, wordsOf } from "./words.js";

const isIndexLike = ({ kind }: Subject) => kind === "index" || kind === "unique";
const is = (wanted: Kind) => (subject: Subject) => subject.kind === wanted;

/** The words in a name that indicate the object's kind. */
const KIND_WORDS: [RegExp, (subject: Subject) => boolean][] = [
  [/^(pkey|pk|primary)$/, is("primary_key")],
  [/^(fkey|fk|foreign)$/, is("foreign_key")],
  [/^(check|chk|ck)$/, is("check")],
  [/^excl$/, is("exclusion")],
  [/^seq$/, is("sequence")],
  [/^(unique|uniq|uq|uk|ux|key)$/, (subject) => isIndexLike(subject) && isUnique(subject)],
  [/^(index|idx|ix)$/, isIndexLike],
];
const isFiller = (word: string) => /^(on|and|by|id)$/.test(word) || KIND_WORDS.some(([words]) => words.test(word));

/**
 * The object that a failed lookup must have meant. A wrong guess would make the user drop the wrong object, so
 * each test is strict, and a test that several objects pass gives nothing.
 */
export function meantBy(lookup: Lookup, candidates: readonly Subject[], { typos = true } = {}): Subject | undefined {
  const { name, columns } = lookup;
  const tests: ((candidate: Subject) => boolean)[] = [];
  if (name !== undefined) {
    const lower = name.toLowerCase();
    tests.push((candidate) =>
      [candidate.name, candidate.written, candidate.naming.full].some((each) => each?.toLowerCase() === lower),
    );
  }
  if (columns?.length) {
    tests.push((candidate) => sameColumns(candidate.columns, columns));
    tests.push((candidate) => sameColumns(candidate.columns.toSorted(), columns.toSorted()));
  }
  if (name !== undefined) {
    tests.push(
      (candidate) => OBJECT_KINDS.some((kind) => kind === candidate.kind) && spellsOut(name, candidate, lookup),
    );
    if (typos) tests.push((candidate) => isTypoOf(name, candidate));
  }
  for (const test of tests) {
    const fitting = candidates.filter((candidate) => candidate.name && test(candidate));
    if (fitting.length) return fitting.length === 1 ? fitting[0] : undefined;
  }
  return undefined;
}

/** Whether a name is made of the object's table, columns and kind, and nothing else. */
function spellsOut(name: string, candidate: Subject, lookup: Lookup): boolean {
  const all = wordsOf(name);
  const table = wordsOf(bareTable(candidate.table));
  const hasTable = findRun(all, table) >= 0;
  if (!hasTable && lookup.table === null) return false;
  // In `index_posts_on_slug`, the table may be one that was renamed since.
  const rest = hasTable ? withoutRun(all, table) : all.toSpliced(1, Math.max(0, all.indexOf("on") - 1));
  const isOfKind = KIND_WORDS.find(([words]) => rest.some((word) => words.test(word)))?.[1];
  if (isOfKind && !isOfKind(candidate)) return false;
  const meaning = (words: readonly string[]) => words.filter((word) => !isFiller(word)).join(" ");
  const columns = candidate.columns.flatMap(wordsOf);
  const referenced = wordsOf(bareTable(candidate.references?.table ?? null));
  if (candidate.kind === "primary_key" || (!meaning(rest) && candidate.kind === "sequence")) {
    return isOfKind !== undefined && !meaning(rest);
  }
  const spellings = [columns, referenced, [...columns, ...referenced]].map(meaning);
  return !candidate.where && meaning(rest) !== "" && spellings.includes(meaning(rest));
}

/** Names that differ in a number or in a short word are no typos of each other, such as `_v1` and `_v2`. */
function isTypoOf(name: string, candidate: Subject): boolean {
  const written = wordsOf(name);
  const real = wordsOf(candidate.name);
  const differing = written.flatMap((word, at) => (word === real[at] ? [] : [[word, real[at] ?? ""] as const]));
  if (written.length !== real.length || differing.length > 1) return false;
  return differing.every(([word, other]) => {
    const isSwap = word.length === other.length && String(Array.from(word).sort()) === String(Array.from(other).sort());
    return other.length > 3 && !/\d/.test(word + other) && distance(word, other) <= (isSwap ? 2 : 1);
  });
}
