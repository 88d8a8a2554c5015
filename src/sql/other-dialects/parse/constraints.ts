import type { ObjectKind } from "../../../database/model.js";
import type { Range } from "../../sql-site.js";
import type { Addition, Name } from "../statements.js";
import type { Cursor } from "./cursor.js";
import { readFilters, readKeys, readMethod, wordsIn } from "./index-keys.js";

type Body = Pick<Addition, "request" | "target"> & { indexName?: Name | undefined; nameGoesAt?: number | undefined };

const STARTS = ["CONSTRAINT", "PRIMARY", "UNIQUE", "FOREIGN", "CHECK"];

/** Whether a constraint or an index starts here, and not a column. */
export function atConstraint(cursor: Cursor): boolean {
  if (cursor.is(...STARTS)) return true;
  if (cursor.family === "sqlserver") return cursor.is("INDEX", "DEFAULT");
  if (cursor.family !== "mysql") return false;
  return (
    cursor.is("KEY", "INDEX", "FULLTEXT", "SPATIAL") || (cursor.is("VECTOR") && /^(KEY|INDEX)$/.test(cursor.key(1)))
  );
}

/** Reads one constraint or index, of a table or of `column`. Consumes only `CONSTRAINT name` if none follows. */
export function readConstraint(cursor: Cursor, element: Range, column?: string): Addition | undefined {
  const { start } = cursor.range;
  const hasKeyword = cursor.accept("CONSTRAINT");
  const guarded = hasKeyword && cursor.accept("IF", "NOT", "EXISTS");
  const label = hasKeyword && !cursor.is(...STARTS, "REFERENCES") ? cursor.name() : undefined;
  const bodyStart = cursor.range.start;
  const body = readBody(cursor, column, !!label);
  if (!body) return undefined;
  const { request, target, indexName, nameGoesAt } = body;
  const name = request.kind === "foreign_key" ? label : (indexName ?? label);
  const places: Addition["places"] = { name };
  if (nameGoesAt !== undefined) places.insert = { at: nameGoesAt };
  else if (canBeNamed(cursor, request.kind, column !== undefined)) {
    places.insert = hasKeyword ? { at: bodyStart } : { at: start, keyword: "CONSTRAINT" };
  }
  return {
    type: "add-object",
    ...element,
    request: {
      ...request,
      name: name?.text,
      ifNotExists: guarded || request.ifNotExists,
      onColumn: column !== undefined,
    },
    target,
    places,
  };
}

function canBeNamed({ family, input }: Cursor, kind: ObjectKind, onColumn: boolean): boolean {
  if (family !== "mysql") return true;
  if (kind === "primary_key") return false;
  return !onColumn || kind === (input.dialect.id === "mysql" ? "check" : "foreign_key");
}

function readBody(cursor: Cursor, column: string | undefined, isLabelled: boolean): Body | undefined {
  const own = column === undefined ? [] : [column];
  const { family } = cursor;
  if (cursor.accept("PRIMARY", "KEY") || (family === "mysql" && column && cursor.accept("KEY"))) {
    return readKey(cursor, "primary_key", column);
  }
  if (cursor.accept("UNIQUE")) {
    if (family === "mysql") cursor.acceptOne("KEY", "INDEX");
    return readKey(cursor, "unique", column);
  }
  if (cursor.is("FOREIGN", "REFERENCES")) return readForeignKey(cursor, own);
  if (cursor.accept("CHECK")) {
    cursor.accept("NOT", "FOR", "REPLICATION");
    const condition = cursor.group();
    return {
      request: { kind: "check", columns: [...new Set([...own, ...wordsIn(condition)])], expression: condition.text },
    };
  }
  if (family === "sqlserver" && cursor.accept("DEFAULT")) {
    if (column) return { request: { kind: "default", columns: own } };
    cursor.accept("NEXT", "VALUE", "FOR");
    cursor.until("FOR");
    cursor.expect("FOR");
    return { request: { kind: "default", columns: [cursor.name().text] } };
  }
  // Oracle names every NOT NULL, but only an explicit name can cause an error.
  if ((family === "oracle" || family === "sqlite") && isLabelled && cursor.key(1) === "NULL" && cursor.is("NOT")) {
    return { request: { kind: "not_null", columns: own } };
  }
  if (!atConstraint(cursor) || cursor.is(...STARTS) || (family === "mysql" && column)) return undefined;
  const using = readMethod(cursor);
  cursor.acceptOne("KEY", "INDEX");
  return readKey(cursor, "index", column, using);
}

function readKey(cursor: Cursor, kind: ObjectKind, column: string | undefined, using?: string): Body {
  const isMySql = cursor.family === "mysql";
  const ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
  const takesName = isMySql ? !column : kind === "index";
  const nameGoesAt = takesName && kind !== "primary_key" ? cursor.range.start : undefined;
  const indexName = takesName && !cursor.is("(", "USING") ? cursor.name() : undefined;
  const unique = kind !== "index" || cursor.accept("UNIQUE");
  const method = isMySql && column ? undefined : readMethod(cursor);
  using ??= kind === "index" ? method : undefined;
  const hasKeys = cursor.is("(") || (!column && using !== "columnstore");
  const keys = hasKeys ? readKeys(cursor) : { columns: column ? [column] : [] };
  return { request: { kind, ...readFilters(cursor, keys), unique, using, ifNotExists }, indexName, nameGoesAt };
}

function readForeignKey(cursor: Cursor, own: string[]): Body {
  let columns = own;
  let ifNotExists = false;
  let indexName: Name | undefined;
  if (!cursor.is("REFERENCES")) {
    cursor.expect("FOREIGN", "KEY");
    ifNotExists = cursor.accept("IF", "NOT", "EXISTS");
    if (cursor.family === "mysql" && !cursor.is("(")) indexName = cursor.name();
    if (cursor.is("(") || !own.length) columns = cursor.names();
  }
  cursor.expect("REFERENCES");
  const target = { table: cursor.path(), columns: cursor.is("(") ? cursor.names() : [] };
  const actions: string[] = [];
  while (cursor.is("ON") && /^(DELETE|UPDATE)$/.test(cursor.key(1))) {
    const length = /^(SET|NO)$/.test(cursor.key(2)) ? 4 : 3;
    const action = Array.from({ length }, (_, ahead) => cursor.key(ahead)).join(" ");
    if (!action.endsWith("NO ACTION")) actions.push(action);
    cursor.at += length;
  }
  if (cursor.accept("DEFERRABLE")) actions.push(cursor.accept("INITIALLY", "DEFERRED") ? "DEFERRED" : "DEFERRABLE");
  const modifiers = actions.sort().join(", ") || undefined;
  return {
    request: { kind: "foreign_key", columns, modifiers, ifNotExists, nameParts: indexName && [indexName.text] },
    target,
  };
}
