import { visible } from "./printable.js";

/** Longer than any real name or sentence, and short enough that none fills a comment. */
const MAX_CHARACTERS = 1000;

/** Words that GitHub turns into a mention, a reference, a link or an emoji, with or without backslashes. */
const LIVE_WORD = /@|#\d|GH-\d|:\/\/|www\.|:[\w+-]+:/i;

const clipped = (text: string): string =>
  visible(text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text);

/** Any text as inline code, also in a table's cell. */
export function code(text: string): string {
  const shown = clipped(text);
  if (shown && !/[`|]|##\[/.test(shown)) return `\`${shown}\``;
  return `<code>${shown.replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}

/** One line of a message. Text between backticks becomes code, and nothing else becomes markup. */
export function prose(line: string, asCode = code): string {
  const parts = clipped(line.trim()).split(/`([^`]+)`/);
  const pieces = parts.flatMap((part, at) => (at % 2 ? [asCode(part)] : part.split(/(\s+)/).map(word))).filter(Boolean);
  // Two code spans that touch would read as one run of backticks, and their text would come out as markup.
  const joined = pieces.map((piece, at) =>
    piece.startsWith("`") && pieces[at - 1]?.endsWith("`") ? ` ${piece}` : piece,
  );
  return joined
    .join("")
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}

function word(text: string): string {
  if (!LIVE_WORD.test(text)) return text.replace(/[\\`*_[\]<>&|~#$]|!$/g, "\\$&");
  const punctuation = /[.,;)]{0,3}$/.exec(text)?.[0] ?? "";
  return code(text.slice(0, text.length - punctuation.length)) + punctuation;
}

/** A code block whose fence is longer than any run of backticks within. */
export function fenced(language: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text ? `${text}\n` : ""}${fence}`;
}

export const link = (markdown: string, url: string | undefined): string => (url ? `[${markdown}](${url})` : markdown);

export const bullets = (items: string[]): string => items.map((item) => `- ${item}`).join("\n");

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

export const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

/** Joins blocks, leaving out the empty ones. */
export const blocks = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("\n\n");
