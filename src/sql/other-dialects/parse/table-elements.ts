import type { Range } from "../../sql-site.js";
import type { Action, Addition, ColumnDefinition } from "../statements.js";
import { atConstraint, readConstraint } from "./constraints.js";
import { readCreateIndex } from "./create-index.js";
import type { Cursor } from "./cursor.js";

/** Words in a column's definition that are followed by a name, which may look like a keyword. */
const BEFORE_A_NAME = ["AFTER", "COLLATE", "CHARSET", "TABLESPACE"];

/** A column or a constraint, as they stand in CREATE TABLE and after ADD. */
export function readElement(cursor: Cursor, range: Range = cursor.range): Action[] {
  if (cursor.accept("PERIOD", "FOR") || cursor.accept("SUPPLEMENTAL", "LOG") || cursor.accept("SCOPE", "FOR"))
    return [];
  if (!atConstraint(cursor)) return [{ type: "add-column", ...readColumn(cursor, range), ifNotExists: false }];
  const first = readConstraint(cursor, range);
  if (!first) cursor.fail("a constraint");
  const additions = [first];
  // SQLite and SQL Server need no comma between two constraints.
  while (!cursor.done) {
    if (readUsingIndex(cursor, additions) || readDisable(cursor, additions)) continue;
    const next = cursor.is("CONSTRAINT", "PRIMARY", "UNIQUE", "FOREIGN", "CHECK") && readConstraint(cursor, range);
    if (next) additions.push(next);
    else cursor.skip();
  }
  return additions;
}

/** Reads a list, and records the text to delete to remove each clause that creates a single object. */
export function readList(parts: Cursor[], read: (part: Cursor) => Action[], isWholeStatement = false): Action[] {
  const ranges = parts.map((part) => part.range);
  return parts.flatMap((part, at) => {
    const previous = ranges[at - 1];
    const own = part.range;
    const next = ranges[at + 1];
    const actions = read(part);
    const [only] = actions;
    if (only?.type === "add-object" && actions.length === 1) {
      if (previous) only.places.removal = { start: previous.end, end: own.end };
      else if (next) only.places.removal = { start: own.start, end: next.start };
      else if (isWholeStatement) only.places.removal = "statement";
    }
    return actions;
  });
}

export function readColumn(cursor: Cursor, range: Range): ColumnDefinition {
  const name = cursor.name().text;
  const hasLength = cursor.key(1) === "(" && cursor.key(3) === ")";
  const type = cursor
    .peek()
    ?.text.toLowerCase()
    .concat(hasLength ? `(${cursor.key(2)})` : "");
  const additions: Addition[] = [];
  let notNull = false;
  let saysNull = false;
  let autoIncrement = false;
  if (cursor.family === "mysql" && (type === "serial" || /\bSERIAL DEFAULT VALUE\b/i.test(cursor.text))) {
    const request = { kind: "unique", columns: [name], unique: true, onColumn: true } as const;
    additions.push({ type: "add-object", ...range, request, places: {} });
    notNull = autoIncrement = true;
  }
  while (!cursor.done) {
    const { at } = cursor;
    if (readUsingIndex(cursor, additions) || readDisable(cursor, additions)) continue;
    const addition = readConstraint(cursor, range, name);
    if (addition) additions.push(addition);
    if (cursor.at > at) continue;
    if (cursor.accept("NOT", "NULL")) notNull = true;
    else if (cursor.accept("NULL")) saysNull = true;
    else if (cursor.acceptOne("AUTO_INCREMENT", "AUTOINCREMENT", "IDENTITY")) autoIncrement = true;
    else {
      cursor.acceptOne(...BEFORE_A_NAME, "DEFAULT");
      cursor.skip();
    }
  }
  const kept =
    cursor.family === "mysql" ? withoutRepeatedKeys(additions, cursor.input.dialect.id === "mariadb") : additions;
  return { ...range, column: { name, type, notNull, autoIncrement }, additions: kept, saysNull };
}

/** On a column, UNIQUE and PRIMARY KEY are flags. MariaDB reads the first only when the second is not set. */
function withoutRepeatedKeys(additions: Addition[], primaryKeyWins: boolean): Addition[] {
  const first = (kind: string) => additions.find(({ request }) => request.kind === kind);
  const unique = primaryKeyWins && first("primary_key") ? undefined : first("unique");
  return additions.filter((addition) => addition.request.kind !== "unique" || addition === unique);
}

/** Oracle builds no index for a constraint that is created with `DISABLE`. */
function readDisable(cursor: Cursor, additions: Addition[]): boolean {
  const last = additions.at(-1);
  if (!last || cursor.family !== "oracle" || !cursor.accept("DISABLE")) return false;
  last.request = { ...last.request, traits: "disabled" };
  return true;
}

/** Oracle's `USING INDEX (CREATE INDEX …)` builds the index before the constraint that it follows. */
export function readUsingIndex(cursor: Cursor, additions: Addition[]): boolean {
  if (cursor.key(3) !== "CREATE" || !cursor.accept("USING", "INDEX")) return false;
  const statement = cursor.group();
  const { start } = statement.range;
  statement.expect("CREATE");
  const addition = readCreateIndex(statement, start, false)?.addition;
  if (addition) additions.splice(-1, 0, { ...addition, places: { name: addition.places.name } });
  return true;
}
