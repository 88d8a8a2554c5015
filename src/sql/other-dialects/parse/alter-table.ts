import { KEYS, type ObjectKind } from "../../../database/model.js";
import type { Range } from "../../sql-site.js";
import type { Action, Addition, Search } from "../statements.js";
import { atConstraint } from "./constraints.js";
import { readEngine } from "./create.js";
import { Cursor } from "./cursor.js";
import { readColumn, readElement, readList, readUsingIndex } from "./table-elements.js";
import { QUIET_CLAUSES } from "./vocabulary.js";

export const CONSTRAINTS: readonly ObjectKind[] = [
  "check",
  "foreign_key",
  "unique",
  "primary_key",
  "default",
  "not_null",
];

/** The words after ADD, DROP or MODIFY in clauses about storage or system versioning. */
const STORAGE =
  /^(?:(?:SUB)?PARTITION |SYSTEM VERSIONING|PERIOD FOR|SUPPLEMENTAL LOG|LOB \(|DEFAULT ATTRIBUTES|UNUSED COLUMNS)/;

const KEEPS_INDEX = /\bKEEP INDEX\b/i;

/** Reads what follows the table's name. */
export function readClauses(cursor: Cursor): Action[] {
  if (cursor.family === "sqlserver") return readTransactClause(cursor);
  if (cursor.accept("WAIT")) cursor.skip();
  cursor.accept("NOWAIT");
  if (cursor.family === "oracle") return readList(splitAtVerbs(cursor), readClause, true);
  // Commas in ORDER BY or in a partition list do not separate clauses.
  const parts = cursor.split();
  const last = parts.findIndex((part) => part.is("ORDER") || part.key(1) === "PARTITION");
  return readList(last < 0 ? parts : parts.slice(0, last + 1), readClause, true);
}

/** Oracle puts no commas between clauses. */
function splitAtVerbs(cursor: Cursor): Cursor[] {
  const parts: Cursor[] = [];
  while (!cursor.done) {
    const from = cursor.at;
    do {
      cursor.skip();
      cursor.until("ADD", "MODIFY", "DROP", "ENABLE", "DISABLE");
    } while (!atClauseEnd(cursor));
    parts.push(new Cursor(cursor.input, from, cursor.at));
  }
  return parts;
}

/** `DROP INDEX`, and an ENABLE or DISABLE that names no constraint, belong to the clause before them. */
function atClauseEnd(cursor: Cursor): boolean {
  if (cursor.done) return true;
  if (!cursor.is("ENABLE", "DISABLE")) return cursor.key(1) !== "INDEX";
  const noun = cursor.key(cursor.key(1).endsWith("VALIDATE") ? 2 : 1);
  return ["CONSTRAINT", "PRIMARY", "UNIQUE"].includes(noun);
}

/** In T-SQL, one ADD or DROP applies to a whole list. */
function readTransactClause(cursor: Cursor): Action[] {
  const { range } = cursor;
  if (cursor.accept("WITH")) cursor.skip();
  if (cursor.accept("ADD")) return readList(cursor.split(), (part) => readElement(part), true);
  if (cursor.acceptOne("CHECK", "NOCHECK") && cursor.accept("CONSTRAINT")) {
    if (cursor.is("ALL")) return [];
    return cursor.split().map((part) => ({ type: "mention-object", ...range, kinds: CONSTRAINTS, name: part.name() }));
  }
  if (!cursor.accept("DROP")) return readClause(cursor);
  let noun = "CONSTRAINT";
  let ifExists = false;
  return cursor.split().flatMap((part): Action[] => {
    const own = part.range;
    if (part.accept("PERIOD", "FOR")) return [];
    noun = part.acceptOne("CONSTRAINT", "COLUMN", "INDEX") ?? noun;
    ifExists ||= part.accept("IF", "EXISTS");
    if (noun === "COLUMN") return [{ type: "drop-column", ...own, name: part.name().text }];
    return [{ type: "drop-object", ...own, kinds: noun === "INDEX" ? KEYS : CONSTRAINTS, ifExists, name: part.name() }];
  });
}

function readClause(cursor: Cursor): Action[] {
  const { range } = cursor;
  if (cursor.is("ADD", "DROP", "MODIFY") && STORAGE.test(`${cursor.key(1)} ${cursor.key(2)}`)) return [];
  if (cursor.accept("ADD")) return readAdd(cursor, range);
  if (cursor.accept("DROP") || cursor.accept("SET", "UNUSED")) return readDrop(cursor, range);
  if (cursor.accept("RENAME")) return readRename(cursor, range);
  if (cursor.is("MODIFY", "CHANGE")) return readChange(cursor, range);
  if (cursor.family === "oracle" && cursor.is("ENABLE", "DISABLE")) {
    const clause = cursor.copy();
    cursor.skip();
    cursor.acceptOne("VALIDATE", "NOVALIDATE");
    return readState(cursor, range, clause);
  }
  if (cursor.accept("ALTER")) return cursor.is("INDEX", "KEY", "CHECK", "CONSTRAINT") ? readMention(cursor, range) : [];
  if (!QUIET_CLAUSES.has(cursor.key())) cursor.fail("a clause of ALTER TABLE");
  return readEngine(cursor);
}

function readAdd(cursor: Cursor, range: Range): Action[] {
  if (atConstraint(cursor)) return readElement(cursor, range);
  cursor.accept("COLUMN");
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  const actions = cursor.is("(")
    ? cursor
        .group()
        .split()
        .flatMap((part) => readElement(part))
    : readElement(cursor, range);
  return actions.map((action) => (action.type === "add-column" ? { ...action, ifNotExists } : action));
}

function readChange(cursor: Cursor, range: Range): Action[] {
  const renames = cursor.acceptOne("MODIFY", "CHANGE") === "CHANGE";
  if (cursor.is("CONSTRAINT", "PRIMARY", "UNIQUE")) return readState(cursor, range, cursor.copy());
  cursor.accept("COLUMN");
  const ifExists = cursor.accept("IF", "EXISTS");
  const from = renames ? cursor.name().text : undefined;
  const parts = cursor.is("(") ? cursor.group().split() : [cursor];
  return parts.map((part) => {
    const definition = readColumn(part, part === cursor ? range : part.range);
    return { type: "change-column", ...definition, from: from ?? definition.column.name, ifExists };
  });
}

/** Reads a noun and a name, as in `FOREIGN KEY IF EXISTS name`. Gives undefined at any other word. */
function readSearch(cursor: Cursor, range: Range): Search | undefined {
  if (cursor.accept("PRIMARY", "KEY")) return { ...range, kinds: ["primary_key"] };
  if (cursor.accept("UNIQUE")) return { ...range, kinds: ["unique"], columns: cursor.names() };
  let kinds: readonly ObjectKind[];
  if (cursor.accept("FOREIGN", "KEY")) kinds = ["foreign_key"];
  else if (cursor.accept("CHECK")) kinds = ["check"];
  else if (cursor.accept("CONSTRAINT")) kinds = CONSTRAINTS;
  else if (cursor.accept("INDEX") || (cursor.family === "mysql" && cursor.accept("KEY"))) kinds = KEYS;
  else return undefined;
  const ifExists = cursor.accept("IF", "EXISTS");
  // MySQL allows `table.name` here.
  return { ...range, kinds, ifExists, name: cursor.path().name };
}

function readMention(cursor: Cursor, range: Range): Action[] {
  const search = readSearch(cursor, range);
  return search ? [{ type: "mention-object", ...search }] : [];
}

/** Reads a constraint whose state Oracle changes. `clause` holds the ENABLE or DISABLE, before or after it. */
function readState(cursor: Cursor, range: Range, clause: Cursor): Action[] {
  const search = readSearch(cursor, range);
  if (!search) return [];
  const keepsIndex = KEEPS_INDEX.test(clause.text);
  const indexes: Addition[] = [];
  while (!cursor.done) if (!readUsingIndex(cursor, indexes)) cursor.skip();
  clause.until("ENABLE", "DISABLE");
  if (clause.done) return [...indexes, { type: "mention-object", ...search }];
  const type = clause.is("ENABLE") ? "enable-object" : "disable-object";
  return [...indexes, { type, ...search, keepsIndex }];
}

function readDrop(cursor: Cursor, range: Range): Action[] {
  const keepsIndex = KEEPS_INDEX.test(cursor.text);
  const search = readSearch(cursor, range);
  if (search) return [{ type: "drop-object", ...search, keepsIndex }];
  cursor.accept("COLUMN");
  cursor.accept("IF", "EXISTS");
  const names = cursor.is("(") ? cursor.names() : [cursor.name().text];
  return names.map((name) => ({ type: "drop-column", ...range, name }));
}

function readRename(cursor: Cursor, range: Range): Action[] {
  if (cursor.family === "oracle" && cursor.is("PARTITION", "SUBPARTITION")) return [];
  const search = readSearch(cursor, range);
  if (search) {
    cursor.expect("TO");
    return [{ type: "rename-object", ...search, to: cursor.name() }];
  }
  if (!cursor.accept("COLUMN") && cursor.key(1) !== "TO") {
    cursor.acceptOne("TO", "AS", "=");
    return [{ type: "rename-table", ...range, to: cursor.path(), mayStay: true }];
  }
  cursor.accept("IF", "EXISTS");
  const from = cursor.name().text;
  cursor.expect("TO");
  return [{ type: "rename-column", ...range, from, to: cursor.name().text }];
}
