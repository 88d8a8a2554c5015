import { KEYS } from "../../../database/model.js";
import type { Path, Search, Instruction } from "../statements.js";
import { readClauses } from "./alter-table.js";
import { readCreate, readModifiers, readTableKind } from "./create.js";
import type { Cursor } from "./cursor.js";
import { OTHER_OBJECTS } from "./vocabulary.js";

/** Reads a statement that starts with CREATE, ALTER, DROP or RENAME. */
export function readChange(cursor: Cursor): Instruction[] {
  if (cursor.is("CREATE")) return readCreate(cursor);
  return cursor.is("ALTER") ? readAlter(cursor) : cursor.is("DROP") ? readDrop(cursor) : readRename(cursor);
}

function readAlter(cursor: Cursor): Instruction[] {
  const { range, family } = cursor;
  cursor.expect("ALTER");
  readModifiers(cursor);
  if (cursor.accept("TABLE")) {
    const ifExists = cursor.accept("IF", "EXISTS");
    return [{ type: "alter-table", table: cursor.path(), ifExists, actions: readClauses(cursor) }];
  }
  if (family === "oracle" && cursor.accept("TRIGGER")) {
    const ifExists = cursor.accept("IF", "EXISTS");
    const path = cursor.path();
    return [alterObject(cursor, path, { ...range, kinds: ["trigger"], name: path.name, ifExists })];
  }
  if (cursor.accept("INDEX")) {
    if (cursor.is("ALL")) return [];
    const ifExists = cursor.accept("IF", "EXISTS");
    const path = cursor.path();
    const search = { ...range, kinds: family === "oracle" ? (["index"] as const) : KEYS, name: path.name, ifExists };
    if (cursor.accept("ON")) {
      return [{ type: "alter-table", table: cursor.path(), actions: [{ type: "mention-object", ...search }] }];
    }
    return [alterObject(cursor, path, search)];
  }
  if (family === "sqlserver" && cursor.accept("VIEW")) {
    // ALTER VIEW drops the view's indexes.
    const flags = { ifNotExists: false, replaces: true, temporary: false, selects: true };
    return [{ type: "create-table", kind: "view", table: cursor.path(), ...flags, actions: [] }];
  }
  if (cursor.key(2) === "TRANSFER" && cursor.accept("SCHEMA")) {
    const schema = cursor.peek()?.text ?? "";
    cursor.at += 2;
    const isType = cursor.accept("TYPE", ":", ":");
    if (cursor.key(1) === ":" && !cursor.accept("OBJECT", ":", ":")) return [];
    return [{ type: "transfer", table: cursor.path(), schema, isType }];
  }
  if (!OTHER_OBJECTS.has(cursor.key()) && !cursor.is("VIEW", "SEQUENCE")) cursor.fail("a kind of object");
  return [];
}

function alterObject(cursor: Cursor, path: Path, search: Search): Instruction {
  const action = cursor.accept("RENAME", "TO")
    ? ({ type: "rename-object", ...search, to: cursor.name() } as const)
    : ({ type: "mention-object", ...search } as const);
  return { type: "alter-object", path, action };
}

function readDrop(cursor: Cursor): Instruction[] {
  const { range, family } = cursor;
  cursor.expect("DROP");
  const { temporary } = readModifiers(cursor);
  const kind = cursor.accept("TABLES") ? "table" : readTableKind(cursor);
  const noun =
    kind ??
    cursor.acceptOne("INDEX", "SEQUENCE", "TRIGGER", ...(family === "mysql" ? ["DATABASE", "SCHEMA"] : ["TYPE"]));
  if (!noun) {
    if (!OTHER_OBJECTS.has(cursor.key()) && !cursor.is("PREPARE")) cursor.fail("a kind of object");
    return [];
  }
  // A type's body has no name of its own, and SQL Server's triggers `ON DATABASE` are in no schema.
  if ((noun === "TYPE" && cursor.is("BODY")) || (noun === "TRIGGER" && cursor.copy().split("ON").length > 1)) return [];
  const ifExists = cursor.accept("IF", "EXISTS");
  if (noun === "DATABASE" || noun === "SCHEMA") return [{ type: "drop-database", name: cursor.peek()?.text ?? "" }];
  if (cursor.done) cursor.fail("a name");
  // In MySQL's DROP INDEX, commas only separate options.
  const parts = noun === "INDEX" && family !== "sqlserver" ? [cursor] : cursor.split();
  return parts.map((part): Instruction => {
    const path = part.path();
    if (kind)
      return {
        type: "drop-table",
        kinds: temporary ? [] : [kind],
        table: path,
        ifExists,
        keepsTable: part.accept("PRESERVE", "TABLE"),
      };
    if (noun === "TYPE") return { type: "drop-type", path, ifExists };
    const drop = { type: "drop-object", ...range, name: path.name, ifExists } as const;
    // Like a table, a sequence may predate the migrations.
    if (noun === "SEQUENCE") return { type: "alter-object", path, action: { ...drop, kinds: ["sequence"] } };
    if (noun === "TRIGGER") return { type: "alter-object", path, action: { ...drop, kinds: ["trigger"] } };
    if (family === "oracle" || family === "sqlite")
      return { type: "alter-object", path, action: { ...drop, kinds: ["index"], asIndex: true } };
    const table = part.accept("ON") ? part.path() : family === "sqlserver" && ownerOf(path);
    if (table) return { type: "alter-table", table, actions: [{ ...drop, kinds: KEYS, asIndex: true }] };
    return part.done ? { type: "drop-index-without-table", path } : part.fail("`ON`");
  });
}

/** The table in `table.index`. */
export function ownerOf({ qualifiers, name }: Path): Path | undefined {
  const text = qualifiers.at(-1);
  return text ? { qualifiers: qualifiers.slice(0, -1), name: { ...name, text } } : undefined;
}

function readRename(cursor: Cursor): Instruction[] {
  cursor.expect("RENAME");
  if (cursor.family === "oracle") {
    const path = cursor.path();
    cursor.expect("TO");
    return [{ type: "rename-any", path, to: cursor.name() }];
  }
  if (cursor.is("USER")) return [];
  if (!cursor.acceptOne("TABLE", "TABLES")) cursor.fail("`TABLE`");
  const ifExists = cursor.accept("IF", "EXISTS");
  return cursor.split().map((part) => {
    const { range } = part;
    const table = part.path();
    part.until("TO");
    part.expect("TO");
    return { type: "alter-table", table, ifExists, actions: [{ type: "rename-table", ...range, to: part.path() }] };
  });
}
