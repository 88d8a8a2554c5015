import type { Subject } from "../database/events.js";
import { isAttachmentKind, isUnique } from "../database/model.js";

/** Words that a server adds when it prints a condition back, as a dump has it. */
const PRINTED = new Set(["any", "all", "array", "in", "not", "and", "between", "like", "ilike"]);

const lower = (texts: readonly string[]): string => texts.join("\n").toLowerCase();

/** Normalizes spacing, quoting and letter case outside string literals, and the parentheses around the whole. */
function normalized(sql = ""): string {
  const bare = sql.replace(/'[^']*'|[^']+/g, (piece) =>
    piece.startsWith("'") ? piece : piece.toLowerCase().replace(/[\s"`]/g, ""),
  );
  return /^\(([^()]*)\)$/.exec(bare)?.[1] ?? bare;
}

/** The names and values in a condition, which survive a server's rewriting. */
function vocabulary(sql = ""): string {
  const uncast = sql.toLowerCase().replace(/::\s*(\w+\.)?\w+( varying| precision| with(out)? time zone)?/g, " ");
  const words = (uncast.match(/[\p{L}\p{N}_]+/gu) ?? []).filter((word) => !PRINTED.has(word));
  return [...new Set(words)].sort().join(" ");
}

const family = ({ kind }: Subject): string => (kind === "unique" ? "index" : kind);

export const sameColumns = (left: readonly string[], right: readonly string[]): boolean => lower(left) === lower(right);

function sameShape(left: Subject, right: Subject): boolean {
  return (
    family(left) === family(right) &&
    left.table === right.table &&
    left.using === right.using &&
    left.references?.table === right.references?.table
  );
}

/** Whether `existing` surely does all that `wanted` would, which makes `wanted` a duplicate. */
export function doesAllOf(existing: Subject, wanted: Subject): boolean {
  const texts = (subject: Subject) =>
    [subject.where, subject.expression, subject.modifiers, ...subject.columns, ...(subject.references?.columns ?? [])]
      .map(normalized)
      .join("\n");
  const hasDefinition = wanted.kind === "check" || wanted.kind === "exclusion" || isAttachmentKind(wanted.kind);
  const isDescribed = hasDefinition ? wanted.expression : wanted.object && wanted.columns[0];
  return (
    isDescribed !== undefined &&
    sameShape(existing, wanted) &&
    (wanted.kind === "unique" ? existing.kind === "unique" : isUnique(existing) || !isUnique(wanted)) &&
    texts(existing) === texts(wanted)
  );
}

/** Whether two objects surely differ. Two spellings of one condition are neither duplicates nor different. */
export function differs(existing: Subject, wanted: Subject): boolean {
  if (!sameShape(existing, wanted) || (isUnique(wanted) && !isUnique(existing))) return true;
  if (vocabulary(existing.where) !== vocabulary(wanted.where)) return true;
  if (existing.expression && wanted.expression)
    return vocabulary(existing.expression) !== vocabulary(wanted.expression);
  if (existing.computed || wanted.computed)
    return vocabulary(lower(existing.columns)) !== vocabulary(lower(wanted.columns));
  return wanted.kind !== "check" && !sameColumns(existing.columns, wanted.columns);
}

/** Whether a later migration gives the same name, in so many words, to the same columns. The two are then one object. */
export const isNewVersionOf = (existing: Subject, wanted: Subject): boolean =>
  wanted.naming.by === "author" &&
  (wanted.written ?? wanted.name) === (existing.written ?? existing.name) &&
  wanted.site.file !== existing.site.file &&
  wanted.columns.length > 0 &&
  sameShape(existing, wanted) &&
  sameColumns(existing.columns, wanted.columns);
