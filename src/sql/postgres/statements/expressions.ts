import type { Node } from "libpg-query";
import { as, descendants, lastString, strings, typeOf } from "../parse/nodes.js";

/** The names of the nodes that read like a function call. */
const KEYWORD_NAMES: Partial<Record<string, string>> = {
  A_ArrayExpr: "array",
  RowExpr: "row",
  CoalesceExpr: "coalesce",
  XmlSerialize: "xmlserialize",
  JsonParseExpr: "json",
  JsonScalarExpr: "json_scalar",
  JsonSerializeExpr: "json_serialize",
  JsonObjectConstructor: "json_object",
  JsonArrayConstructor: "json_array",
};

/** The distinct columns that expressions read. A reference to the whole row is `*`. */
export const columnsIn = (tree: unknown): string[] => [
  ...new Set(descendants(tree, "ColumnRef").map(({ fields = [] }) => as(fields.at(-1), "String")?.sval ?? "*")),
];

/** The functions and types that expressions need, without their schemas. */
export const needsOf = (tree: unknown): string[] => [
  ...descendants(tree, "FuncCall").map(({ funcname }) => `${lastString(funcname)}()`),
  ...descendants(tree, "TypeCast").map(({ typeName }) => typeOf(typeName)),
];

/** What the server calls an expression, as an index's or a query's column. */
export const columnNameOf = (node: Node | undefined): string | undefined => ownName(node) ?? fallbackName(node);

/** A column's or function's name, which shows through casts, subscripts and the ELSE of a CASE. */
function ownName(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ("ColumnRef" in node) return strings(node.ColumnRef.fields).at(-1);
  if ("A_Indirection" in node) return strings(node.A_Indirection.indirection).at(-1) ?? ownName(node.A_Indirection.arg);
  if ("FuncCall" in node) return lastString(node.FuncCall.funcname);
  if ("TypeCast" in node) return ownName(node.TypeCast.arg);
  if ("CollateClause" in node) return ownName(node.CollateClause.arg);
  if ("CaseExpr" in node) return ownName(node.CaseExpr.defresult);
  if ("A_Expr" in node) return node.A_Expr.kind === "AEXPR_NULLIF" ? "nullif" : undefined;
  if ("MinMaxExpr" in node) return node.MinMaxExpr.op === "IS_GREATEST" ? "greatest" : "least";
  if ("JsonFuncExpr" in node) return node.JsonFuncExpr.op?.replace(/_OP$/, "").toLowerCase();
  return KEYWORD_NAMES[Object.keys(node)[0] ?? ""];
}

function fallbackName(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ("TypeCast" in node) return typeOf(node.TypeCast.typeName);
  if ("CaseExpr" in node) return "case";
  return fallbackName(as(node, "CollateClause")?.arg ?? as(node, "A_Indirection")?.arg);
}
