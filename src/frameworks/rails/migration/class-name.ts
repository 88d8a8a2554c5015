import type { Database } from "../../../database/database.js";
import type { Application } from "../application/application.js";
import type { ClassSyntax } from "./migration-class.js";
import type { Sources } from "../application/sources.js";

/** Reports a file that does not define the class that Rails derives from its name. */
export function reportMisnamedClass(
  db: Database,
  application: Application,
  syntax: ClassSyntax,
  expected: string,
): void {
  const { name, nameSpan } = syntax;
  const isNested = name === expected;
  const { sources, unreadAcronyms } = application;
  const differsInCase = !isNested && name.toLowerCase() === expected.toLowerCase();
  const isCommon = differsInCase && isEstablished(sources, syntax, expected);
  if (isCommon && unreadAcronyms) return;
  const byGem = isCommon ? "other migrations use the same spelling, so a gem may declare the acronym" : undefined;
  const isMentionedOnce = nameSpan.file.text.split(name).length === 2;
  db.log.record(
    {
      type: "bad-version",
      problem: `Rails derives the class \`${expected}\` from the file's name, but the file defines \`${name}\`${isNested ? " only inside a module" : ""}.`,
      remedy: isNested ? "Move the class to the top level." : `Rename the class to \`${expected}\`.`,
      edits: !isNested && isMentionedOnce ? [{ ...nameSpan, text: expected }] : undefined,
    },
    nameSpan,
    differsInCase ? (unreadAcronyms ?? byGem) : undefined,
  );
}

/** Whether other migrations spell the same words in the same way, which shows that some gem declares the acronyms. */
function isEstablished({ files }: Sources, { name, nameSpan }: ClassSyntax, expected: string): boolean {
  const spellings = [...expected.matchAll(/[A-Z][a-z\d]*/g)].flatMap(({ 0: word, index }) => {
    const written = name.slice(index, index + word.length);
    return written === word ? [] : [new RegExp(`^\\s*class \\w*${written}\\w* *<.*Migration`, "m")];
  });
  const others = files.filter((file) => file !== nameSpan.file);
  return spellings.length > 0 && spellings.every((spelling) => others.some(({ text }) => spelling.test(text)));
}
