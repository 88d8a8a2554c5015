import type { A_Expr, BoolExpr, FuncCall, Node, SelectStmt, SubLink, TypeCast } from "libpg-query";
import { schemaOf } from "../../../../database/catalog.js";
import { isBuiltInType } from "../../../../database/dialects/postgresql/known-types.js";
import { whyMayNotExist } from "../../../../database/uncertainty.js";
import { as, constantOf, itemsOf, lastString, qualified, strings, typeOf } from "../../parse/nodes.js";
import { parse } from "../../parse/parser.js";
import { namesInString, type Session } from "../../session.js";
import type { Value } from "./system-views.js";

/** What a query gave: the rows that it surely has, and whether it may have more. */
export interface Answer {
  rows: Value[][];
  isComplete: boolean;
}

export interface Scope {
  session: Session;
  /** The value of a column or variable, given as the parts of its dotted name. */
  read(name: readonly string[]): Value;
  select(query: SelectStmt, outer: Scope): Answer;
}

const TEXT_TYPES = ["text", "name", "varchar", "sql_identifier"];
const SQL_TYPE_WORDS = /^(?:(?:small|big)?int(?:eger)?|boolean|real|float|dec(?:imal)?|character)$|[ [(]/i;

/** Evaluates as the server would, and returns undefined for whatever the simulation does not know. */
export function evaluate(node: Node | undefined, scope: Scope): Value {
  if (!node) return undefined;
  if ("A_Const" in node) return constantOf(node);
  if ("ColumnRef" in node) return scope.read(strings(node.ColumnRef.fields));
  if ("BoolExpr" in node) return logic(node.BoolExpr, scope);
  if ("A_Expr" in node) return operation(node.A_Expr, scope);
  if ("TypeCast" in node) return cast(node.TypeCast, scope);
  if ("FuncCall" in node) return call(node.FuncCall, scope);
  if ("SubLink" in node) return subquery(node.SubLink, scope);
  if ("SQLValueFunction" in node && node.SQLValueFunction.op === "SVFOP_CURRENT_SCHEMA")
    return scope.session.db.searchPath[0];
  if (!("NullTest" in node)) return undefined;
  const value = evaluate(node.NullTest.arg, scope);
  return value === undefined ? undefined : (value === null) === (node.NullTest.nulltesttype === "IS_NULL");
}

export const exists = ({ rows, isComplete }: Answer): boolean | undefined =>
  rows.length > 0 || (isComplete ? false : undefined);

const not = (value: Value): Value => (typeof value === "boolean" ? !value : value);

function some(values: readonly Value[]): Value {
  if (values.includes(true)) return true;
  if (values.includes(undefined)) return undefined;
  return values.includes(null) ? null : false;
}

function logic({ boolop, args = [] }: BoolExpr, scope: Scope): Value {
  const values = args.map((arg) => evaluate(arg, scope));
  if (boolop === "NOT_EXPR") return not(values[0]);
  return boolop === "OR_EXPR" ? some(values) : not(some(values.map(not)));
}

/** A string that is compared with a name is truncated like a name. */
function equal(left: Value, right: Value, { session: { db } }: Scope): Value {
  if (left === null || right === null) return null;
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === "string" && typeof right === "string")
    return /[{]/.test(left + right) ? undefined : db.stored(left) === db.stored(right);
  return typeof left === typeof right || left === 0 || right === 0 ? left === right : undefined;
}

function operation({ kind, name, lexpr, rexpr }: A_Expr, scope: Scope): Value {
  const operator = lastString(name);
  const left = evaluate(lexpr, scope);
  if (kind === "AEXPR_IN" || (kind === "AEXPR_OP_ANY" && operator === "=")) {
    const items = as(rexpr, "A_ArrayExpr")?.elements ?? (kind === "AEXPR_IN" ? itemsOf(rexpr) : [undefined]);
    const isIn = some(items.map((item) => equal(left, evaluate(item, scope), scope)));
    return operator === "=" ? isIn : not(isIn);
  }
  const right = evaluate(rexpr, scope);
  if (kind === "AEXPR_OP" && operator === "=") return equal(left, right, scope);
  if (kind === "AEXPR_OP" && operator === "<>") return not(equal(left, right, scope));
  if (typeof left === "string" && typeof right === "string" && operator === "||") return left + right;
  if (kind !== "AEXPR_OP" || typeof left !== "number" || typeof right !== "number") return undefined;
  return { "<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right }[operator];
}

function cast({ arg, typeName }: TypeCast, scope: Scope): Value {
  const value = evaluate(arg, scope);
  const type = typeOf(typeName);
  if (typeof value === "object" && value && TEXT_TYPES.includes(type)) {
    const isPlain =
      scope.session.findRelation({ name: value.name }) === value && /^[a-z_]+_[a-z\d_]+$/.test(value.name);
    return isPlain ? value.name : undefined;
  }
  if (typeof value !== "string") return type === "regclass" || type === "oid" || value === null ? value : undefined;
  if (type === "regclass") return relation(value, scope) ?? undefined;
  if (type === "regtype") return typeNamed(value, scope) ?? undefined;
  if (type === "regnamespace") return namesInString(value)[0];
  return TEXT_TYPES.includes(type) ? value : undefined;
}

function call({ funcname, args = [] }: FuncCall, scope: Scope): Value {
  const name = lastString(funcname);
  if (name === "current_schema") return scope.session.db.searchPath[0];
  const value = evaluate(args[0], scope);
  if (name === "pg_table_is_visible" && typeof value === "object" && value)
    return scope.session.db.searchPath.includes(schemaOf(value));
  if (typeof value !== "string") return undefined;
  if (name === "to_regclass") return relation(value, scope);
  if (name === "to_regtype") return typeNamed(value, scope);
  if (name === "quote_ident") return identifier(value);
  if (name === "format")
    return format(
      value,
      args.slice(1).map((arg) => evaluate(arg, scope)),
    );
  return name === "lower" ? value.toLowerCase() : undefined;
}

const quoted = (text: string, quote: string) => quote + text.replaceAll(quote, quote + quote) + quote;

/** As `quote_ident`. Only a name that needs them gets quotes, which `%I_idx` relies on. */
const identifier = (name: string) =>
  /^[a-z_][a-z\d_]*$/.test(name) && "node" in parse(`TABLE ${name}`) ? name : quoted(name, '"');

function format(template: string, values: readonly Value[]): string | undefined {
  const specifiers = /%(?:(\d+)\$)?([sIL%])/g;
  if (template.replace(specifiers, "").includes("%") || values.some((value) => typeof value !== "string"))
    return undefined;
  let next = 0;
  return template.replace(specifiers, (_, position: string | undefined, type: string) => {
    if (type === "%") return type;
    next = position ? Number(position) : next + 1;
    const value = (values[next - 1] ?? "") as string;
    return type === "s" ? value : type === "I" ? identifier(value) : quoted(value, "'");
  });
}

function typeNamed(text: string, { session }: Scope): Value {
  const wanted = qualified(namesInString(text));
  const found = session.findType(wanted);
  if (found) return whyMayNotExist(found) ? undefined : found;
  // `to_regtype` also reads SQL's own spellings, such as `integer`.
  const mayBeBuiltIn = isBuiltInType(wanted.name) || (wanted.schema === undefined && SQL_TYPE_WORDS.test(text));
  return mayBeBuiltIn || session.whyTypeMayExist(wanted) ? undefined : null;
}

function relation(text: string, { session }: Scope): Value {
  const wanted = qualified(namesInString(text));
  const found = session.findRelation(wanted);
  if (found) return whyMayNotExist(found) ? undefined : found;
  return session.whyRelationMayExist(wanted) ? undefined : null;
}

function subquery({ subLinkType, subselect, testexpr, operName }: SubLink, scope: Scope): Value {
  const answer = scope.select(as(subselect, "SelectStmt") ?? {}, scope);
  if (subLinkType === "EXISTS_SUBLINK") return exists(answer);
  if (!answer.isComplete) return undefined;
  if (subLinkType === "EXPR_SUBLINK")
    return answer.rows.length > 1 ? undefined : answer.rows.length ? answer.rows[0]?.[0] : null;
  if (subLinkType !== "ANY_SUBLINK" || (operName && lastString(operName) !== "=")) return undefined;
  const left = evaluate(testexpr, scope);
  return some(answer.rows.map(([value]) => equal(left, value, scope)));
}
