import { KEYS, type Kind } from "../../../database/model.js";
import type { Path, Probe } from "../statements.js";
import { CATALOG_VIEWS, OBJECTS, TYPE_CODES } from "./catalog-views.js";
import type { Cursor } from "./cursor.js";
import { pathInString } from "./quoted-path.js";
import type { Token } from "./tokenizer.js";

const SCHEMA_COLUMN = /^(?:\w+_SCHEMA|SCHEMA_ID|(?:\w+_)?OWNER)$/;
const OWN_SCHEMA = /^(?:DATABASE|SCHEMA|SCHEMA_NAME|SCHEMA_ID|DB_NAME|USER|SYS_CONTEXT)$/;

const constant = (cursor: Cursor | undefined): Token | undefined => cursor?.constant();

/** The arguments, if the cursor holds only a call of this function. */
export function argumentsOf(cursor: Cursor, name: string): Cursor[] | undefined {
  const call = cursor.copy();
  if (!call.accept(name) || !call.is("(")) return undefined;
  const values = call.group().split();
  return call.done ? values : undefined;
}

const plain = ({ text, start, end }: Token): Path => ({ qualifiers: [], name: { text, start, end } });

/** A name as a condition gives it: `'t'`, `UPPER('t')`, `SCHEMA_ID('s')` or `OBJECT_ID('s.t')`. */
function readName(cursor: Cursor): Path | undefined {
  const object = constant(argumentsOf(cursor, "OBJECT_ID")?.[0]);
  if (object) return pathInString(object);
  const upper = constant(argumentsOf(cursor, "UPPER")?.[0]);
  if (upper) return plain({ ...upper, text: upper.text.toUpperCase() });
  const token = constant(argumentsOf(cursor, "SCHEMA_ID")?.[0] ?? cursor);
  return token && plain(token);
}

/** T-SQL functions that return NULL for a missing object. */
export function readFunctionProbe(cursor: Cursor): Probe | undefined {
  const exact = { anySchema: false, partial: false };
  const [object, type] = argumentsOf(cursor, "OBJECT_ID") ?? [];
  const name = constant(object);
  if (name) {
    const kind = TYPE_CODES.TYPE?.[constant(type)?.text.trim().toUpperCase() ?? ""];
    return type && !kind ? undefined : { kinds: kind ? [kind] : OBJECTS, name: pathInString(name), ...exact };
  }
  const typeName = constant(argumentsOf(cursor, "TYPE_ID")?.[0]);
  if (typeName) return { kinds: ["user_defined_type"], name: pathInString(typeName), ...exact };
  const length = argumentsOf(cursor, "COL_LENGTH");
  const index = argumentsOf(cursor, "INDEXPROPERTY");
  const [owner, second] = length ?? index ?? argumentsOf(cursor, "COLUMNPROPERTY") ?? [];
  const table = constant(length ? owner : owner && argumentsOf(owner, "OBJECT_ID")?.[0]);
  const member = constant(second);
  return (
    table && member && { kinds: index ? KEYS : "column", name: plain(member), table: pathInString(table), ...exact }
  );
}

/** Reads `SELECT COUNT(…) FROM view WHERE …`. Any other query gives undefined. */
export function readCountProbe(query: Cursor): Probe | undefined {
  if (!query.accept("SELECT", "COUNT")) return undefined;
  query.skip();
  return query.is("FROM", "INTO", "AS") ? readQueryProbe(query) : undefined;
}

/** Reads `FROM view WHERE column = value AND …`. Any other query gives undefined. */
export function readQueryProbe(query: Cursor): Probe | undefined {
  query.until("FROM");
  if (!query.accept("FROM") || !query.atName) return undefined;
  const { qualifiers, name: viewName } = query.path();
  const own = viewName.text.toUpperCase();
  const view =
    CATALOG_VIEWS.get(`${qualifiers.join(".").toUpperCase()}.${own}`) ??
    (qualifiers.length < 2 ? CATALOG_VIEWS.get(own) : undefined);
  const alias = query.until("WHERE").tokens;
  if (!view || !query.accept("WHERE") || alias.some(({ key }) => key === "JOIN" || key === ",")) return undefined;
  const conditions = query.until("OR", "UNION", "GROUP", "HAVING", "EXCEPT");
  if (!query.done) return undefined;

  const found: { name?: Path; table?: Path; schema?: string } = {};
  let { kinds } = view;
  let anySchema = true;
  let partial = false;
  for (const condition of conditions.split("AND").map(withoutParentheses)) {
    if (condition.key(1) === ".") condition.at += 2;
    const column = condition.peek()?.text.toUpperCase() ?? "";
    // A variable hides the column of the same name.
    if (query.input.variables.get(column)) return undefined;
    condition.skip();
    const operator = condition.acceptOne("=", "IN");
    const value = operator === "=" ? readName(condition) : undefined;
    const types =
      operator && kinds !== "column" && readKinds(column, operator === "IN" ? condition.group().split() : [condition]);
    if (types && kinds !== "column") kinds = kinds.filter((kind) => types.includes(kind));
    else if (value && view.name.includes(column)) found.name = value;
    else if (value && view.table.includes(column)) found.table = value;
    else if (value && SCHEMA_COLUMN.test(column)) found.schema = value.name.text;
    else if (operator && SCHEMA_COLUMN.test(column) && isOwnSchema(condition)) anySchema = false;
    else partial = true;
    if (value && condition.is("OBJECT_ID")) anySchema = false;
  }
  const { name, table, schema } = found;
  if (!name || (kinds === "column" && !table)) return undefined;
  const holder = table ?? name;
  if (schema !== undefined) holder.qualifiers = [schema];
  return { kinds, name, table, anySchema: anySchema && schema === undefined, partial };
}

function withoutParentheses(condition: Cursor): Cursor {
  const rest = condition.copy();
  const inside = rest.is("(") ? rest.group() : undefined;
  return inside && rest.done && inside.copy().split("OR").length === 1 ? inside : condition;
}

const isOwnSchema = (value: Cursor): boolean =>
  OWN_SCHEMA.test(value.key()) || value.input.variables.get(value.copy().variable())?.type === "current-database";

function readKinds(column: string, values: Cursor[]): Kind[] | undefined {
  const kinds = values.map((value) => TYPE_CODES[column]?.[constant(value)?.text.trim().toUpperCase() ?? ""]);
  return kinds.every((kind) => kind !== undefined) ? kinds : undefined;
}
