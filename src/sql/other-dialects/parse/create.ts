import type { TableKind } from "../../../database/model.js";
import type { Action, CreateTable, Instruction } from "../statements.js";
import { readCreateIndex } from "./create-index.js";
import type { Cursor } from "./cursor.js";
import { readElement, readList } from "./table-elements.js";
import { OTHER_OBJECTS } from "./vocabulary.js";

/** Consumes the modifiers between CREATE or ALTER and the kind of object. */
export function readModifiers(cursor: Cursor): { replaces: boolean; temporary: boolean } {
  const replaces = cursor.accept("OR", "REPLACE") || cursor.accept("OR", "ALTER");
  let temporary = false;
  for (;;) {
    if (cursor.accept("DEFINER", "="))
      cursor.until("VIEW", "SQL", "TRIGGER", "PROCEDURE", "FUNCTION", "EVENT", "PACKAGE");
    else if (cursor.accept("ALGORITHM", "=") || cursor.accept("SQL", "SECURITY")) cursor.skip();
    // Oracle's global temporary tables outlive the session.
    else if (cursor.accept("GLOBAL", "TEMPORARY")) continue;
    else if (cursor.acceptOne("TEMPORARY", "TEMP")) temporary = true;
    else if (!cursor.acceptOne(...MODIFIERS)) return { replaces, temporary };
  }
}

const MODIFIERS =
  "VIRTUAL NO FORCE NOFORCE EDITIONABLE NONEDITIONABLE EDITIONING PRIVATE AGGREGATE ONLINE IGNORE IMMUTABLE".split(" ");

export function readTableKind(cursor: Cursor): TableKind | undefined {
  if (cursor.accept("TABLE")) return "table";
  if (cursor.accept("VIEW")) return "view";
  return cursor.key(2) !== "LOG" && cursor.accept("MATERIALIZED", "VIEW") ? "materialized_view" : undefined;
}

export function readCreate(cursor: Cursor): Instruction[] {
  const { start } = cursor.range;
  cursor.expect("CREATE");
  const isVirtual = cursor.is("VIRTUAL");
  const modifiers = readModifiers(cursor);
  const index = readCreateIndex(cursor, start, modifiers.replaces);
  if (index) return [{ type: "alter-table", table: index.table, actions: [index.addition] }];
  if (cursor.family === "sqlserver" && cursor.accept("TYPE"))
    return [{ type: "create-type", path: cursor.path(), ifNotExists: false, replaces: false, isIncomplete: false }];
  const kind = readTableKind(cursor);
  if (!kind && !cursor.accept("SEQUENCE")) {
    if (!OTHER_OBJECTS.has(cursor.key()) && !cursor.is("INDEX")) cursor.fail("a kind of object");
    return [];
  }
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  const path = cursor.path();
  // A materialized view on a prebuilt table shares the table's name and indexes, and leaves both when it is dropped.
  if (kind === "materialized_view" && /\bON PREBUILT TABLE\b/i.test(cursor.text)) return [];
  if (!kind) return [{ type: "create-sequence", path, ifNotExists: ifNotExists || modifiers.replaces }];
  const statement: CreateTable = {
    type: "create-table",
    kind,
    table: path,
    ifNotExists,
    ...modifiers,
    selects: true,
    actions: [],
  };
  // SQLite's dumps include its internal tables.
  if (cursor.family === "sqlite" && /^sqlite_(sequence|stat\d)$/.test(path.name.text)) return [];
  return [kind === "table" && !isVirtual ? { ...statement, ...readTableBody(cursor) } : statement];
}

function readTableBody(cursor: Cursor): Pick<CreateTable, "like" | "selects" | "actions"> {
  if (cursor.accept("LIKE") || cursor.accept("(", "LIKE")) return { like: cursor.path(), selects: false, actions: [] };
  const hasElements = cursor.is("(") && !["SELECT", "WITH", "("].includes(cursor.key(1));
  const actions = hasElements ? readList(cursor.group().split(), (part) => readElement(part)) : [];
  const selects = cursor.tokens.some(({ key }) => key === "SELECT" || key === "AS" || key === "OF");
  if (!hasElements && !selects) cursor.fail("a list of columns");
  return { selects, actions: [...readEngine(cursor), ...actions] };
}

export function readEngine(options: Cursor): Action[] {
  const { range } = options;
  options.until("ENGINE");
  if (options.family !== "mysql" || !options.accept("ENGINE")) return [];
  options.accept("=");
  return [{ type: "set-engine", ...range, engine: options.peek()?.text ?? "" }];
}
