import { KEYS } from "../../../database/model.js";
import type { Path, Step } from "../statements.js";
import { readClauses } from "./alter-table.js";
import { readCreate, readModifiers, readTableKind } from "./create.js";
import type { Cursor } from "./cursor.js";
import { OTHER_OBJECTS } from "./vocabulary.js";

/** Reads a statement that starts with CREATE, ALTER, DROP or RENAME. */
export function readChange(cursor: Cursor): Step[] {
  if (cursor.is("CREATE")) return readCreate(cursor);
  return cursor.is("ALTER") ? readAlter(cursor) : cursor.is("DROP") ? readDrop(cursor) : readRename(cursor);
}

function readAlter(cursor: Cursor): Step[] {
  const { range, family } = cursor;
  cursor.expect("ALTER");
  readModifiers(cursor);
  if (cursor.accept("TABLE")) {
    const ifExists = cursor.accept("IF", "EXISTS");
    return [{ type: "alter-table", table: cursor.path(), ifExists, actions: readClauses(cursor) }];
  }
  if (cursor.accept("INDEX")) {
    if (cursor.is("ALL")) return [];
    const ifExists = cursor.accept("IF", "EXISTS");
    const path = cursor.path();
    const search = { ...range, kinds: family === "oracle" ? (["index"] as const) : KEYS, name: path.name, ifExists };
    if (cursor.accept("ON")) {
      return [{ type: "alter-table", table: cursor.path(), actions: [{ type: "mention-object", ...search }] }];
    }
    if (!cursor.accept("RENAME", "TO"))
      return [{ type: "alter-object", path, action: { type: "mention-object", ...search } }];
    return [{ type: "alter-object", path, action: { type: "rename-object", ...search, to: cursor.name() } }];
  }
  if (family === "sqlserver" && cursor.accept("VIEW")) {
    // ALTER VIEW drops the view's indexes.
    const flags = { ifNotExists: false, replaces: true, temporary: false, selects: true };
    return [{ type: "create-table", kind: "view", table: cursor.path(), ...flags, actions: [] }];
  }
  if (cursor.key(2) === "TRANSFER" && cursor.accept("SCHEMA")) {
    const schema = cursor.peek()?.text ?? "";
    cursor.at += 2;
    if (cursor.key(1) === ":" && !cursor.accept("OBJECT", ":", ":")) return [];
    return [{ type: "transfer", table: cursor.path(), schema }];
  }
  if (!OTHER_OBJECTS.has(cursor.key()) && !cursor.is("VIEW", "SEQUENCE")) cursor.fail("a kind of object");
  return [];
}

function readDrop(cursor: Cursor): Step[] {
  const { range, family } = cursor;
  cursor.expect("DROP");
  const { temporary } = readModifiers(cursor);
  const kind = cursor.accept("TABLES") ? "table" : readTableKind(cursor);
  const noun = kind ?? cursor.acceptOne("INDEX", "SEQUENCE", ...(family === "mysql" ? ["DATABASE", "SCHEMA"] : []));
  if (!noun) {
    if (!OTHER_OBJECTS.has(cursor.key()) && !cursor.is("PREPARE")) cursor.fail("a kind of object");
    return [];
  }
  const ifExists = cursor.accept("IF", "EXISTS");
  if (noun === "DATABASE" || noun === "SCHEMA") return [{ type: "drop-database", name: cursor.peek()?.text ?? "" }];
  if (cursor.done) cursor.fail("a name");
  // In MySQL's DROP INDEX, commas only separate options.
  const parts = noun === "INDEX" && family !== "sqlserver" ? [cursor] : cursor.split();
  return parts.map((part): Step => {
    const path = part.path();
    if (kind) return { type: "drop-table", kinds: temporary ? [] : [kind], table: path };
    const drop = { type: "drop-object", ...range, name: path.name, ifExists } as const;
    // Like a table, a sequence may predate the migrations.
    if (noun === "SEQUENCE") return { type: "alter-object", path, action: { ...drop, kinds: ["sequence"] } };
    if (family === "oracle" || family === "sqlite")
      return { type: "alter-object", path, action: { ...drop, kinds: ["index"] } };
    const table = part.accept("ON") ? part.path() : family === "sqlserver" && ownerOf(path);
    return table ? { type: "alter-table", table, actions: [{ ...drop, kinds: KEYS }] } : part.fail("`ON`");
  });
}

/** The table in `table.index`. */
export function ownerOf({ qualifiers, name }: Path): Path | undefined {
  const text = qualifiers.at(-1);
  return text ? { qualifiers: qualifiers.slice(0, -1), name: { ...name, text } } : undefined;
}

function readRename(cursor: Cursor): Step[] {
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
