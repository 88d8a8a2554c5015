import type { Database } from "../../database/database.js";
import type { Application } from "./application.js";
import type { ClassSyntax } from "./migration-class.js";

/** Reports a file that does not define the class that Rails derives from its name. */
export function reportMisnamedClass(db: Database, application: Application, syntax: ClassSyntax, expected: string): void {
  const { name, nameSpan } = syntax;
  const isNested = name === expected;
  const isMentionedOnce = nameSpan.file.text.split(name).length === 2;
  db.log.record(
    {
      type: "bad-version",
      problem: `Rails derives the class \`${expected}\` from the file's name, but the file defines \`${name}\`${isNested ? " only inside a module" : ""}.`,
      remedy: isNested ? "Move the class to the top level." : `Rename the class to \`${expected}\`.`,
      edits: !isNested && isMentionedOnce ? [{ ...nameSpan, text: expected }] : undefined,
    },
    nameSpan,
    isNested ? undefined : whyAcronymsMayDiffer(application, syntax, expected),
  );
}

/** A gem can declare an acronym too. Another migration that spells the word alike is the sign of that. */
function whyAcronymsMayDiffer(
  { sources, hasUnreadAcronyms }: Application,
  { name, nameSpan }: ClassSyntax,
  expected: string,
): string | undefined {
  if (name.toLowerCase() !== expected.toLowerCase()) return undefined;
  if (hasUnreadAcronyms) return "some of the application's acronyms are only known at run time";
  const spellings = [...expected.matchAll(/[A-Z][a-z\d]*/g)].flatMap(({ 0: word, index }) => {
    const written = name.slice(index, index + word.length);
    return written === word ? [] : [new RegExp(`^\\s*class \\w*${written}\\w* *<.*Migration`, "m")];
  });
  const others = sources.files.filter((file) => file !== nameSpan.file);
  return spellings.length && spellings.every((spelling) => others.some(({ text }) => spelling.test(text)))
    ? "other migrations use the same spelling, so a gem may declare it as an acronym"
    : undefined;
}
