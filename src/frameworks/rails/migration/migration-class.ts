import { CallNode, ClassNode, IfNode, ModuleNode, StatementsNode, type Node } from "@ruby/prism/src/nodes.js";
import type { Database } from "../../../database/database.js";
import type { Span } from "../../../source/site.js";
import type { RubyFile } from "../../../languages/ruby/parse.js";
import { RubyModule } from "../../../languages/ruby/values.js";
import type { Application } from "../application/application.js";
import type { Sources } from "../application/sources.js";

const BASE = /^ActiveRecord::Migration(?:\[(.+)\]|::Compatibility::V(\d_\d)|(::Current))?$/;

/** The class that `ActiveRecord::Migration[x.y]` returns, or the installed version's class if no version is given. */
export const versionedClass = (migrationVersion: string | undefined): RubyModule =>
  new RubyModule(
    migrationVersion === undefined
      ? "ActiveRecord::Migration::Current"
      : `ActiveRecord::Migration[${migrationVersion}]`,
  );

function baseOf(type: RubyModule): RegExpExecArray | null {
  let match: RegExpExecArray | null = null;
  for (
    let base: RubyModule | undefined = type, depth = 0;
    base && !match && depth < 50;
    base = base.superclass, depth++
  )
    match = BASE.exec(base.name);
  return match;
}

export const isMigration = (type: RubyModule): boolean => baseOf(type) !== null;

/** A class's migration version: `current` for the installed one, `none` for a direct subclass, undefined if unread. */
export function migrationVersionOf(type: RubyModule): string | undefined {
  const match = baseOf(type);
  return match ? (match[1] ?? match[2]?.replace("_", ".") ?? (match[3] ? "current" : "none")) : undefined;
}

/** The migration class as its file declares it. */
export interface ClassSyntax {
  name: string;
  nameSpan: Span;
  base: Span;
  /** The text between the brackets of `Migration[7.1]`. */
  migrationVersion: Span | undefined;
}

const normalized = (name: string): string => name.replaceAll("_", "").toLowerCase();

/** The class that Rails loads for this file name, else the last one that looks like a migration. */
export function findClass(file: RubyFile, nameInFile: string): ClassSyntax | undefined {
  const classes = classesIn(file.program.statements);
  const node =
    classes.findLast((each) => each.superclass && normalized(each.name) === normalized(nameInFile)) ??
    classes.findLast((each) => each.superclass && file.text(each.superclass.location).includes("Migration"));
  if (!node?.superclass) return undefined;
  const { superclass } = node;
  const isVersioned =
    superclass instanceof CallNode &&
    superclass.receiver &&
    /^(::)?ActiveRecord::Migration$/.test(file.text(superclass.receiver.location));
  const argument = isVersioned ? superclass.arguments_?.arguments_[0] : undefined;
  return {
    name: node.name,
    nameSpan: file.span(node.constantPath.location),
    base: file.span(superclass.location),
    migrationVersion: argument && file.span(argument.location),
  };
}

function classesIn(node: Node | null): ClassNode[] {
  if (node instanceof StatementsNode) return node.body.flatMap(classesIn);
  if (node instanceof ModuleNode) return classesIn(node.body);
  // Gems choose the base class by Rails' version.
  if (node instanceof IfNode) return classesIn(node.statements);
  return node instanceof ClassNode ? [node] : [];
}

export function findModule(owner: RubyModule, name: string, depth = 0): RubyModule | undefined {
  const found = owner.constants.get(name);
  if (found instanceof RubyModule) return found;
  const inner = depth < 3 ? [...owner.constants.values()].filter((value) => value instanceof RubyModule) : [];
  return inner.map((module) => findModule(module, name, depth + 1)).find(Boolean);
}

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
