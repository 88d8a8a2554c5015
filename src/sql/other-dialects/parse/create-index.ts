import type { Addition, Path } from "../statements.js";
import type { Cursor } from "./cursor.js";
import { readFilters, readKeys, readMethod } from "./index-keys.js";

/** Reads from after `CREATE`. Gives undefined, with the cursor unmoved, where something else is created. */
export function readCreateIndex(
  statement: Cursor,
  start: number,
  orReplace: boolean,
): { table: Path; addition: Addition } | undefined {
  const cursor = statement.copy();
  cursor.acceptOne("ONLINE", "OFFLINE", "PRIMARY", "SELECTIVE", "JSON");
  const unique = cursor.accept("UNIQUE");
  let using = readMethod(cursor);
  // SQL Server's full-text index has no name.
  if (!cursor.accept("INDEX") || (using === "fulltext" && cursor.is("ON"))) return undefined;
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  if (cursor.is("ON")) cursor.fail("a name");
  const { qualifiers, name } = cursor.path();
  using ??= readMethod(cursor);
  readMethod(cursor);
  cursor.expect("ON");
  if (cursor.family === "oracle" && cursor.accept("CLUSTER")) return undefined;
  const table = cursor.path();
  if (cursor.family === "sqlite") table.qualifiers = qualifiers;
  if (cursor.family === "oracle" && cursor.atName) cursor.skip();
  const keys = readFilters(cursor, using === "columnstore" && !cursor.is("(") ? { columns: [] } : readKeys(cursor));
  const options = cursor.text;
  if (/\bINDEXTYPE\b/i.test(options)) using = "domain";
  const addition: Addition = {
    type: "add-object",
    start,
    end: cursor.range.end,
    request: { kind: "index", name: name.text, ...keys, unique, using, ifNotExists },
    replaces: orReplace || /\bDROP_EXISTING\b(?! ?= ?OFF)/i.test(options),
    places: { name, removal: "statement" },
  };
  return { table: { qualifiers: table.qualifiers, name: table.name }, addition };
}
