import type { Definition } from "../../../database/model.js";
import type { Cursor } from "./cursor.js";

type Keys = Omit<Definition, "kind" | "references">;

/** Every word of an expression that might be a column. */
export function wordsIn(expression: Cursor): string[] {
  const { tokens, input } = expression;
  const words = tokens
    .filter(({ type }, at) => (type === "word" || type === "quoted") && tokens[at + 1]?.key !== "(")
    .map(({ type, text }) => (type === "word" ? input.dialect.foldUnquoted(text) : text));
  return [...new Set(words)];
}

/** The list of keys in parentheses. */
export function readKeys(cursor: Cursor): Keys {
  const columns: string[] = [];
  const uses: string[] = [];
  const modifiers: string[] = [];
  let computed = false;
  for (const part of cursor.group().split()) {
    const key = part.until("ASC", "DESC", "COLLATE");
    const hasLength = key.family === "mysql" && key.key(1) === "(" && /^\d+$/.test(key.key(2));
    const isColumn = key.atName && key.limit - key.at === (hasLength ? 4 : 1);
    // SQLite lets a column be called `desc`.
    const column = key.done ? part.name().text : isColumn ? key.name().text : key.text;
    if (!key.done && !isColumn) {
      computed = true;
      uses.push(...wordsIn(key).slice(0, 1000));
    }
    columns.push(column);
    if (isColumn && hasLength) modifiers.push(`${column}(${key.key(1)})`);
    if (part.accept("COLLATE")) modifiers.push(`${column} COLLATE ${part.name().text.toUpperCase()}`);
    if (part.accept("DESC")) modifiers.push(`${column} DESC`);
  }
  if (!columns.length) cursor.fail("a column");
  return { columns, ...(computed && { computed, uses }), modifiers: modifiers.join(", ") || undefined };
}

/** The words between an index's name and its keys, or before INDEX. Gives the method that they name. */
export function readMethod(cursor: Cursor): string | undefined {
  let method: string | undefined;
  for (;;) {
    if (cursor.family === "mysql" && cursor.acceptOne("USING", "TYPE")) {
      // InnoDB builds a B-tree whichever type is asked for.
      cursor.skip();
      continue;
    }
    const word = cursor.acceptOne(...METHODS, "CLUSTERED", "NONCLUSTERED");
    if (!word) return method;
    if (word !== "NONCLUSTERED") method = word.toLowerCase();
  }
}

const METHODS = ["FULLTEXT", "SPATIAL", "VECTOR", "COLUMNSTORE", "XML", "BITMAP", "HASH", "MULTIVALUE", "SEARCH"];

/** INCLUDE and WHERE after the keys. */
export function readFilters(cursor: Cursor, keys: Keys): Keys {
  const included = cursor.accept("INCLUDE") ? cursor.names() : [];
  const predicate = cursor.accept("WHERE")
    ? cursor.until(...(cursor.family === "sqlserver" ? ["WITH", "ON"] : []))
    : undefined;
  if (!included.length && !predicate) return keys;
  const modifiers = [keys.modifiers, included.length && `INCLUDE (${included.join(" ")})`].filter(Boolean).join(", ");
  return {
    ...keys,
    uses: [...(keys.uses ?? []), ...included, ...(predicate ? wordsIn(predicate) : [])],
    where: predicate?.text,
    modifiers: modifiers || undefined,
  };
}
