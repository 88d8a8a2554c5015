import type { SourceFile } from "../../../source/source-file.js";

/** Comment lines are matched only to skip them. */
const CONSTANT = /^[ \t]*#.*|(\b(?:include|extend|prepend)[ (]+|\s<\s*)?(?:::)?\b([A-Z]\w*(?:::[A-Z]\w*)*)/gm;
const REQUIRE = /^[^#\n]*?\b(?:require\w*|load)\b.{0,200}?([\w/-]{1,200})(?:\.rb)?["']\)*[ \t\r]*$/gm;

/** A constant or a `require` that may lead to another file. */
export interface Mention {
  /** The keys of the last parts of that file's path. */
  keys: string[];
  how: "required" | "mixed in" | "inherited" | "named";
  /** The constant's name, if Ruby can only find it at the top level. */
  topLevel: string | undefined;
}

/** `DBHelpers` and `db_helpers.rb` have the same key, whatever acronyms the application declares. */
export const keyOf = (name: string): string => name.replace(/^\d+_|\.rb$|[_-]/g, "").toLowerCase();

const known = new WeakMap<SourceFile, Map<string, Mention>>();

/** A file's mentions, found in its text without parsing. Equal mentions have the same key in every file. */
export function mentionsIn(file: SourceFile): Map<string, Mention> {
  let mentions = known.get(file);
  if (!mentions) known.set(file, (mentions = findMentions(file.text)));
  return mentions;
}

function findMentions(text: string): Map<string, Mention> {
  const mentions = new Map<string, Mention>();
  const isNested = /^[ \t]*module /m.test(text);
  for (const [, lead, path] of text.matchAll(CONSTANT)) {
    if (!path) continue;
    const how = !lead ? "named" : lead.includes("<") ? "inherited" : "mixed in";
    if (mentions.has(`${how} ${isNested} ${path}`)) continue;
    const names = path.split("::");
    const keys = names.map(keyOf);
    for (const [at, name] of names.entries()) {
      const topLevel = at === 0 && !isNested ? name : undefined;
      mentions.set(`${how} ${isNested} ${names.slice(0, at + 1).join("::")}`, {
        keys: keys.slice(0, at + 1),
        how,
        topLevel,
      });
    }
  }
  for (const [, path = ""] of /require|load/.test(text) ? text.matchAll(REQUIRE) : []) {
    mentions.set(path, { keys: path.split("/").filter(Boolean).map(keyOf), how: "required", topLevel: undefined });
  }
  return mentions;
}

export function hasPathEnding(path: string, keys: readonly string[]): boolean {
  const parts = path.split("/").slice(-keys.length);
  return keys.every((key, at) => keyOf(parts[at] ?? "") === key);
}

/** False for a file that keeps its definitions inside other modules, such as `Shop::Store` when `Store` is wanted. */
export function mayDefineAtTopLevel({ text }: SourceFile, name: string): boolean {
  const outermost = Array.from(text.matchAll(/^(?:class|module) +(?:::)?(\w+)/gm), ([, each]) => each);
  return (
    !outermost.length ||
    outermost.includes(name) ||
    new RegExp(`^${name} *=|(class|module) +::${name}\\b`, "m").test(text)
  );
}
