import type { Path } from "../statements.js";
import type { Token } from "./tokenizer.js";

const PART = /\[((?:[^\]]|\]\])*)\](?=\.|$)|"([^"]*)"(?=\.|$)|([^.]*)/y;
const LONGEST = 1000;

/** The name in a string, as `OBJECT_ID` and `sp_rename` read it. Its range is inside the string's quotes. */
export function pathInString(token: Token): Path {
  const text = token.text.slice(0, LONGEST).trimEnd();
  const qualifiers: string[] = [];
  for (let at = 0; ; at = PART.lastIndex + 1) {
    PART.lastIndex = at;
    const [whole = "", bracketed, quoted, bare] = PART.exec(text) ?? [];
    const part = bracketed?.replaceAll("]]", "]") ?? quoted ?? bare ?? "";
    const start = token.start + 1 + at;
    if (at + whole.length >= text.length) return { qualifiers, name: { text: part, start, end: start + whole.length } };
    qualifiers.push(part);
  }
}
