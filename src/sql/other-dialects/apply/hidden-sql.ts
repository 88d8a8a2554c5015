import type { Database } from "../../../database/database.js";
import { isObject, type Kind, type Table } from "../../../database/model.js";
import { keepAsPossible, type Reach } from "../../../database/uncertainty.js";
import { familyOf } from "../parse/grammar.js";
import { reachOf } from "./reach.js";
import { siteOf, type Scope } from "./scope.js";
import { sessionOf } from "./session.js";

/** The possible effects of SQL that is not analyzed, estimated from its text. */
interface Effects {
  tables: Table[] | "every table";
  /** The names of the tables that the SQL creates. */
  creates: string[];
  reach: Reach;
  /** Whether the SQL may create or drop triggers or types. */
  hasTriggers: boolean;
  hasTypes: boolean;
}

const QUOTE = '["`[\\]]?';
const QUALIFIER = String.raw`${QUOTE}[\p{L}\p{N}_$#@{}():&]+${QUOTE}\.{1,2}`;
/** The last part of a qualified name, and the character after it. */
const PATH = String.raw`(?:(?:${QUALIFIER}){0,3}${QUOTE}([\p{L}_#][\p{L}\p{N}_$#]*)${QUOTE}(?=(.?)))?`;
const GUARD = String.raw`(?:IF\s+(?:NOT\s+)?EXISTS\s+)?`;
const VERB = String.raw`\b(CREATE|ALTER|DROP|RENAME)\s+(?:OR\s+\w+\s+)?`;
const RELATION = String.raw`(?:GLOBAL\s+TEMPORARY\s+|MATERIALIZED\s+)?(TABLE|VIEW|SEQUENCE)S?\b`;
const ON_RELATION = new RegExp(String.raw`${VERB}${RELATION}\s*${GUARD}${PATH}`, "gisu");
const ON_INDEX = new RegExp(
  String.raw`${VERB}(?:\w+\s+){0,2}?INDEX\b\s*${GUARD}${PATH}(?:[^;]{0,200}?\bON\s+${PATH})?`,
  "gisu",
);
const ON_TRIGGER = new RegExp(String.raw`${VERB}(?:DEFINER\s*=\s*\S+\s+|\w+\s+)?TRIGGER\b`, "i");
const ON_TYPE = new RegExp(String.raw`${VERB}(?:\w*EDITIONABLE\s+)?TYPE\b`, "i");
/** Matches a string that ends before it names the object that it changes. */
const ON_ANYTHING =
  /'\s*(?:CREATE|ALTER|DROP|RENAME)\s*'|\bsp_rename\b|'\s*RENAME\s+(?!TABLE|COLUMN|INDEX|KEY|TO|CONSTRAINT)\w/i;
const ANY_STATEMENT =
  /\b(?:SELECT|INSERT|UPDATE|DELETE|MERGE|TRUNCATE|GRANT|REVOKE|CREATE|ALTER|DROP|SET|COMMENT|ANALYZE|DO|DBCC|PRINT|EXEC|USE|KILL|RENAME)\b/i;

const ANYTHING: Effects = {
  tables: "every table",
  creates: [],
  reach: "anything",
  hasTriggers: false,
  hasTypes: false,
};

/** Estimates effects from the string literals that dynamic SQL is built from. Undefined when no name can change. */
export function effectsOfStrings(db: Database, strings: string): Effects | undefined {
  return ANY_STATEMENT.test(strings) ? effectsOfText(db, strings) : ANYTHING;
}

/** Estimates effects from a routine's body, the routines that the body mentions, and the call's arguments. */
export function effectsOfCall(db: Database, name: string, strings: string): Effects | undefined {
  const { routines } = sessionOf(db);
  const called = new Set(name.split(".").filter((part) => routines.has(part)));
  const given = db.catalog.tablesNamed(wordsOf(strings));
  if (!called.size) return given.length ? { ...ANYTHING, tables: given } : ANYTHING;
  for (const routine of called) {
    for (const word of wordsOf(routines.get(routine) ?? "")) if (routines.has(word)) called.add(word);
  }
  const text = [...called].map((routine) => routines.get(routine)).join(" ; ");
  const effects = effectsOfText(db, `${text} ; ${strings}`);
  if (effects?.tables !== "every table" || !given.length) return effects;
  // A routine that receives a table's name is assumed to change that table.
  return { ...effects, tables: [...given, ...db.catalog.tablesNamed(wordsOf(text))] };
}

/** Estimates the effects of a statement that could not be parsed. */
export function effectsOfWords(db: Database, words: readonly string[] | undefined, hasPlaceholder = false): Effects {
  if (!words) return ANYTHING;
  const text = words.join(" ");
  const { hasTriggers, hasTypes } = kindsIn(text);
  const named = db.catalog.tablesNamed(words);
  // A placeholder may stand for any table or index.
  const isUnbounded = hasPlaceholder && !named.length && /^(?:ALTER|DROP|RENAME|CREATE (?:\w+ )?INDEX)\b/i.test(text);
  const tables = hasTriggers || hasTypes ? [] : isUnbounded ? "every table" : named;
  return { tables, creates: [], reach: reachOf(text), hasTriggers, hasTypes };
}

const kindsIn = (text: string) => ({ hasTriggers: ON_TRIGGER.test(text), hasTypes: ON_TYPE.test(text) });

/** Reports a statement as not analyzed, and prevents its possible effects from causing errors later. */
export function reportUnanalyzed(scope: Scope, reason: string, effects: Effects, strings: string): void {
  const { db, schemas, statement } = scope;
  const site = siteOf(scope, statement);
  const { catalog, log } = db;
  const why = `${site.file.path}:${site.file.lineAt(site.start)} was not analyzed`;
  log.unanalyzed(site, reason, effects.tables, effects.reach);
  if (effects.hasTriggers) log.markUncertain("every table", why, "attachments");
  if (effects.hasTypes) {
    log.markUncertain(
      catalog.tables().filter(({ kind }) => kind === "user_defined_type"),
      why,
    );
    catalog.update(catalog.unknown, { types: why });
  }
  // MySQL silently drops a foreign key's implicit index when another index is added.
  if (effects.reach === "adds") {
    for (const { objects } of effects.tables === "every table" ? catalog.tables() : effects.tables)
      for (const index of objects)
        if (index.parent?.kind === "foreign_key") catalog.update(index, { uncertainty: why });
  }
  for (const name of effects.creates) {
    db.table(schemas.resolve({ qualifiers: [], name: { ...statement, text: db.dialect.foldUnquoted(name) } }), site);
  }
  // A name that is passed to a dynamic DROP is most likely free afterwards.
  for (const word of effects.reach === "removes" ? wordsOf(strings) : []) {
    for (const object of [...catalog.named(word)].filter(isObject)) {
      if (!object.uncertainty) continue;
      keepAsPossible(catalog, object, why);
      catalog.remove(object);
    }
  }
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}_$#]+/gu) ?? [];

function effectsOfText(db: Database, text: string): Effects | undefined {
  if (ON_ANYTHING.test(text)) return ANYTHING;
  const relations = [...text.matchAll(ON_RELATION)].map(([, verb = "", noun = "", name, after]) => ({
    action: `${verb} ${noun}`.toUpperCase(),
    name,
    after,
  }));
  // In MySQL, an index without `ON` is in a clause of ALTER TABLE, whose table is counted already.
  const isClause = ([match]: RegExpMatchArray) =>
    familyOf(db.dialect) === "mysql" &&
    !/\bON\b/i.test(match) &&
    relations.some(({ action }) => action === "ALTER TABLE");
  const indexes = [...text.matchAll(ON_INDEX)]
    .filter((match) => !isClause(match))
    .map(([, , index, next, table, after]) => ({
      action: "ALTER TABLE",
      name: table ?? index,
      after: table ? after : next,
    }));
  const all = (kind: Kind) => db.catalog.tables().filter((table) => table.kind === kind);
  const tables: Table[][] = [];
  const creates: string[] = [];
  let isUnbounded = false;
  let isList = false;
  for (const { action, name = "", after = "" } of [...relations, ...indexes]) {
    if (name.startsWith("#") || action === "ALTER SEQUENCE") continue;
    const named = db.catalog.tablesNamed([name]);
    // A name at the end of a string may continue in a variable.
    const isKnown = named.length > 0 || (name !== "" && !/['".{(]/.test(after));
    if (action.endsWith("VIEW") && !named.some(({ objects }) => objects.length)) {
      // A view without indexes matters only as a name that is taken.
      for (const view of isKnown ? named : all("view")) db.log.markUncertain(view, "dynamic SQL changes it");
      continue;
    }
    tables.push(isKnown ? named : all("holder"));
    isUnbounded ||= !isKnown && !action.endsWith("SEQUENCE");
    isList ||= action === "RENAME TABLE" || after === ",";
    if (action === "CREATE TABLE" && isKnown) creates.push(name);
  }
  const kinds = kindsIn(text);
  if (!tables.length && !kinds.hasTriggers && !kinds.hasTypes) return undefined;
  if (isList) tables.push(db.catalog.tablesNamed(wordsOf(text)));
  return { tables: isUnbounded ? "every table" : tables.flat(), creates, reach: reachOf(text), ...kinds };
}
