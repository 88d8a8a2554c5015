/** Control characters other than the tab, line separators, and the marks that reorder text. */
const INVISIBLE = /(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Escapes invisible characters, including line ends. */
export const visible = (text: string): string =>
  text.replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Escapes workflow commands, which the Actions runner finds at a leading `::` and at `##[` anywhere. */
export const withoutCommands = (line: string): string => line.replaceAll("##[", "##\\[").replace(/^(\s*)::/, "$1\\::");

/** One line that is safe to print to a terminal or a job's log. */
export const printable = (text: string): string => withoutCommands(visible(text));
