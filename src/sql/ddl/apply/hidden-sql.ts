import type { Database } from "../../../database/database.js";
import { isObject, type Kind, type Table } from "../../../database/model.js";
import { siteOf, type Scope } from "./scope.js";
import { sessionOf } from "./session.js";

/** What SQL that is not followed may do, judged by its words. */
interface Reach {
  tables: Table[] | "every table";
  /** The names of the tables that it creates. */
  creates: string[];
  /** It drops indexes or constraints, and makes none. */
  onlyDrops: boolean;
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
/** The statement is cut off before it says what it changes. */
const ON_ANYTHING =
  /'\s*(?:CREATE|ALTER|DROP|RENAME)\s*'|\bsp_rename\b|'\s*RENAME\s+(?!TABLE|COLUMN|INDEX|KEY|TO|CONSTRAINT)\w/i;
const ANY_STATEMENT =
  /\b(?:SELECT|INSERT|UPDATE|DELETE|MERGE|TRUNCATE|GRANT|REVOKE|CREATE|ALTER|DROP|SET|COMMENT|ANALYZE|DO|DBCC|PRINT|EXEC|USE|KILL|RENAME)\b/i;

const ANYTHING: Reach = { tables: "every table", creates: [], onlyDrops: false };

/** Judges by the pieces that dynamic SQL is put together from. Undefined where it changes no name. */
export function reachOfStrings(db: Database, strings: string): Reach | undefined {
  return ANY_STATEMENT.test(strings) ? reachOfText(db, strings) : ANYTHING;
}

/** Judges by the text of the routine, of the routines that it mentions, and of its arguments. */
export function reachOfCall(db: Database, name: string, strings: string): Reach | undefined {
  const { routines } = sessionOf(db);
  const called = new Set(name.split(".").filter((part) => routines.has(part)));
  const given = db.catalog.tablesNamed(wordsOf(strings));
  if (!called.size) return given.length ? { ...ANYTHING, tables: given } : ANYTHING;
  for (const routine of called) {
    for (const word of wordsOf(routines.get(routine) ?? "")) if (routines.has(word)) called.add(word);
  }
  const text = [...called].map((routine) => routines.get(routine)).join(" ; ");
  const reach = reachOfText(db, `${text} ; ${strings}`);
  if (reach?.tables !== "every table" || !given.length) return reach;
  // A routine that is handed a table's name builds its statement for that table.
  return { ...reach, tables: [...given, ...db.catalog.tablesNamed(wordsOf(text))] };
}

/** Says that the statement is not followed, and keeps what it may have done from causing a fault later. */
export function passOver(scope: Scope, reason: string, reach: Reach, strings: string): void {
  const { db, schemas, statement } = scope;
  const site = siteOf(scope, statement);
  db.log.unanalyzed(site, reason, reach.tables);
  for (const name of reach.creates) {
    db.table(schemas.resolve({ qualifiers: [], name: { ...statement, text: db.dialect.foldUnquoted(name) } }), site);
  }
  // A name that is handed to a drop is most likely free afterwards.
  for (const word of reach.onlyDrops ? wordsOf(strings) : []) {
    for (const named of [...db.catalog.named(word)])
      if (isObject(named) && named.table.uncertainty) db.catalog.remove(named);
  }
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}_$#]+/gu) ?? [];

function reachOfText(db: Database, text: string): Reach | undefined {
  if (ON_ANYTHING.test(text)) return ANYTHING;
  const relations = [...text.matchAll(ON_RELATION)].map(([, verb = "", noun = "", name, after]) => ({
    action: `${verb} ${noun}`.toUpperCase(),
    name,
    after,
  }));
  const indexes = [...text.matchAll(ON_INDEX)].map(([, , index, next, table, after]) => ({
    action: "ALTER TABLE",
    name: table ?? index,
    after: table ? after : next,
  }));
  const all = (kind: Kind) => db.catalog.tables().filter((table) => table.kind === kind);
  const [tables, creates]: [Table[][], string[]] = [[], []];
  let [isUnbounded, isList] = [false, false];
  for (const { action, name = "", after = "" } of [...relations, ...indexes]) {
    if (name.startsWith("#") || action === "ALTER SEQUENCE") continue;
    const named = db.catalog.tablesNamed([name]);
    // A name at the end of a string may go on in a variable.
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
  if (!tables.length) return undefined;
  if (isList) tables.push(db.catalog.tablesNamed(wordsOf(text)));
  const onlyDrops =
    /\bDROP\b/i.test(text) && !/\bADD\b|\bCREATE\s+(?:\w+\s+){0,2}(?:INDEX|TABLE|SEQUENCE)\b/i.test(text);
  return { tables: isUnbounded ? "every table" : tables.flat(), creates, onlyDrops };
}
