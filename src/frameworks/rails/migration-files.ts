import type { Event } from "../../database/events.js";
import type { Migration } from "../../migrations/history.js";
import type { UnreadableFile } from "../../source/file-tree.js";
import { topOf } from "../../source/site.js";
import { SourceFile } from "../../source/source-file.js";
import { nameOf } from "../../source/tree-paths.js";
import { groupBy } from "../../support/collections.js";
import type { Inflector } from "./application/inflector.js";

/** Rails looks for files with this glob, `[0-9]*_*.rb`, and refuses to run at all if one lacks the legal form. */
const FOUND = /^\d.*_.*\.rb$/;
const LEGAL = /^\d+_[_a-z\d]*\.?[_a-z\d]*\.rb$/;

/** A file that Rails takes for a migration. */
export interface MigrationFile {
  file: SourceFile | UnreadableFile;
  version: string;
  /** The name part of the file name, such as `create_users`. */
  name: string;
  /** The class that Rails loads from the file. Undefined if the file's name is illegal. */
  className: string | undefined;
}

/** Sorted in the order in which Rails runs them. */
export function migrationFiles(files: readonly (SourceFile | UnreadableFile)[], inflector: Inflector): MigrationFile[] {
  return files
    .filter(({ path }) => FOUND.test(nameOf(path)))
    .map((file) => {
      const [, version = "", name = ""] = /^0*(\d+)[^_]*_([^.]*)/.exec(nameOf(file.path)) ?? [];
      return { file, version, name, className: LEGAL.test(nameOf(file.path)) ? inflector.camelize(name) : undefined };
    })
    .sort(
      (left, right) =>
        left.version.length - right.version.length ||
        (`${left.version} ${left.file.path}` < `${right.version} ${right.file.path}` ? -1 : 1),
    );
}

const declaredClass = ({ text }: SourceFile): string | undefined =>
  /^[ \t]*class\s+(?:::)?(\w+)\s*<.*Migration/m.exec(text)?.[1];

/** Reports the files whose names Rails refuses, or skips. */
export function misnamedFiles(files: readonly SourceFile[], inflector: Inflector): Event[] {
  return files.flatMap((file): Event[] => {
    const written = nameOf(file.path);
    if (LEGAL.test(written)) return [];
    const className = declaredClass(file);
    const number = /^\D?(\d[\d-]*\d|\d)/.exec(written)?.[1]?.replaceAll("-", "");
    const words = className ?? written.replace(/^[\d_-]+|\.rb$/gi, "").replace(/\W+/g, "_");
    const legal = `${number ?? "<timestamp>"}_${inflector.underscore(words)}.rb`;
    const fault = { type: "bad-version", remedy: `Rename the file to \`${legal}\`.`, site: topOf(file) } as const;
    if (FOUND.test(written)) {
      const problem = `Rails runs no migration while one has the illegal file name \`${written}\`. Only lower-case letters, digits and \`_\` may follow the number.`;
      return [{ ...fault, problem }];
    }
    // A base class of other migrations may lie among them.
    if (className && files.some((other) => other !== file && other.text.includes(className))) return [];
    const problem = "Rails skips this file without an error, because its name does not have the form `NUMBER_name.rb`.";
    return [{ ...fault, problem, uncertainty: "something else may run the file" }];
  });
}

/** Reports repeated numbers and class names. Installing an engine's migrations gives each a new number. */
export function repeatedFiles(entries: readonly MigrationFile[], isInstalled: boolean): Event[] {
  // A finding's fingerprint holds the `problem` sentence, so rewording one would repeat posted comments.
  const numbers = repeats(entries, "version", (shared) => ({
    problem: `Rails runs no migration while two have the number \`${shared}\`.`,
    remedy: "Give this file a new number.",
  }));
  const names = repeats(entries, "name", (shared) => ({
    problem: isInstalled
      ? `Installing the engine's migrations skips the second one with the name \`${shared}\`.`
      : `Rails runs no migration while two have the name \`${shared}\`.`,
    remedy: "Rename this file and its class.",
  }));
  return isInstalled ? names : [...numbers, ...names];
}

function repeats(
  entries: readonly MigrationFile[],
  key: "version" | "name",
  wording: (shared: string) => { problem: string; remedy: string },
): Event[] {
  const groups = groupBy(entries, (entry) => (key === "name" ? (entry.className ?? entry.name) : entry.version));
  return [...groups.values()].flatMap((group) =>
    group.flatMap((entry): Event[] => {
      const other = group.find((each) => each !== entry)?.file;
      if (!(entry.file instanceof SourceFile && other instanceof SourceFile)) return [];
      return [{ type: "bad-version", ...wording(entry[key]), other: topOf(other), site: topOf(entry.file) }];
    }),
  );
}

/** Advises a file name whose number lies `offset` after the highest of `others`. */
export function renumber({ file }: Migration, others: readonly Migration[], offset: number): string {
  const [, digits = "", rest = ""] = /^(\d*)(.*)/.exec(nameOf(file.path)) ?? [];
  const highest = others.map(({ version }) => BigInt(version)).reduce((most, each) => (each > most ? each : most), 0n);
  const time = Date.parse(String(highest).replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$|.*/, "$1-$2-$3T$4:$5:$6Z"));
  const number =
    String(highest).length === 14 && !Number.isNaN(time)
      ? new Date(time + offset * 1000).toISOString().replace(/\..*|\D/g, "")
      : String(highest + BigInt(offset)).padStart(digits.startsWith("0") ? digits.length : 0, "0");
  return `Rename it to \`${number}${rest}\`.`;
}
