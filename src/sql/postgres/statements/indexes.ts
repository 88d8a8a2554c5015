import type { IndexElem, IndexStmt, Node } from "libpg-query";
import type { ObjectRequest } from "../../../database/model.js";
import type { Execution } from "../execution.js";
import { columnNameOf, columnsIn, needsOf } from "./expressions.js";
import { all, as, lastString, nameOf } from "../parse/nodes.js";
import type { Statement } from "../parse/statement.js";
import { is } from "../parse/tokens.js";

interface IndexClauses {
  keys: readonly IndexElem[];
  /** The index of a token in front of the keys' opening bracket. */
  from: () => number;
  include: readonly string[];
  where: Node | undefined;
  method: string | undefined;
  nullsNotDistinct: boolean | undefined;
}

export function createIndex(run: Execution, node: IndexStmt): void {
  const { statement, db } = run;
  const table = run.table(nameOf(node.relation));
  const on = () => statement.seek("on");
  const nameToken = () => statement.tokens[on() - 1];
  const definition = indexDefinition(statement, {
    keys: all(node.indexParams, "IndexElem"),
    from: on,
    include: all(node.indexIncludingParams, "IndexElem").map(({ name }) => name ?? ""),
    where: node.whereClause,
    method: node.accessMethod,
    nullsNotDistinct: node.nulls_not_distinct,
  });
  run.needsColumns(table, [...(definition.computed ? [] : definition.columns), ...(definition.uses ?? [])]);
  const site = run.siteOf(statement, () => ({
    ...(node.idxname ? { name: nameToken() } : { insert: { at: statement.tokens[on()]?.start ?? statement.end } }),
    removal: "statement",
  }));
  const name = node.idxname && run.written(node.idxname, nameToken);
  const { unique, if_not_exists: ifNotExists } = node;
  const only = !node.relation?.inh;
  db.create(table, { kind: "index", name, unique, ifNotExists, only, ...definition }, site);
}

/** What an index and an exclusion constraint have in common. */
export function indexDefinition(statement: Statement, clauses: IndexClauses): Omit<ObjectRequest, "kind"> {
  const { keys, include, where, method } = clauses;
  if (keys.every(isPlain) && !include.length && !where && !clauses.nullsNotDistinct) {
    return { columns: keys.map(({ name = "" }) => name), using: method === "btree" ? undefined : method };
  }
  const plainNames = keys.map(({ name, expr }) => name ?? (as(expr, "ColumnRef") && columnNameOf(expr)));
  const computed = plainNames.includes(undefined);
  const keyNames = keys.map(({ name, expr }) => name ?? columnNameOf(expr));
  const texts = computed ? keyTexts(statement, clauses.from()) : [];
  const expressions = [...keys.filter((_, at) => !plainNames[at]).map(({ expr }) => expr), where];
  const hasExpressions = computed || where !== undefined;
  const uses = [...(hasExpressions ? columnsIn(expressions) : []), ...include];
  const operatorClasses = keys.map(({ opclass, collation }) =>
    `${lastString(collation)} ${lastString(opclass)}`.trim(),
  );
  const nulls = clauses.nullsNotDistinct ? "nulls not distinct" : "";
  const keyOptions = keys.map((key, at) => [operatorClasses[at], ...orderOf(key)].filter(Boolean).join(" "));
  const listed = (options: string[]) => (options.some(Boolean) ? options.join(", ") : "");
  const joined = (...parts: string[]) => parts.filter(Boolean).join("; ") || undefined;
  return {
    columns: plainNames.map((name, at) => name ?? texts[at] ?? "expr"),
    nameParts: [...keyNames.map((name) => name ?? "expr"), ...include],
    keyNames,
    computed: computed || undefined,
    uses: uses.length ? uses : undefined,
    include: include.length ? include : undefined,
    needs: [...needsOf(expressions), ...keys.map(({ opclass }) => lastString(opclass)).filter(Boolean)],
    where: where && predicateText(statement, clauses.from()),
    using: method === "btree" ? undefined : method,
    modifiers: joined(listed(keyOptions), include.length ? `include (${include.join(", ")})` : "", nulls),
    traits: joined(listed(operatorClasses), nulls),
  };
}

const isPlain = (key: IndexElem) => key.name !== undefined && !key.opclass && !key.collation && !orderOf(key).length;

/** Leaves out what is the default, so that `ASC` makes no difference. */
function orderOf({ ordering, nulls_ordering: nulls }: IndexElem): string[] {
  if (ordering === "SORTBY_DESC") return nulls === "SORTBY_NULLS_LAST" ? ["desc nulls last"] : ["desc"];
  return nulls === "SORTBY_NULLS_FIRST" ? ["nulls first"] : [];
}

/** An expression is a call or stands in brackets, so it ends with its first pair of them. */
function keyTexts(statement: Statement, from: number): string[] {
  return statement.list(statement.seek("(", from) + 1).map(([start, end]) => {
    if (is(statement.tokens[start], "(")) return statement.bracketedText(start);
    return statement.textOf(start, Math.min(end, statement.seek(")", statement.seek("(", start) + 1) + 1));
  });
}

function predicateText(statement: Statement, from: number): string {
  const start = statement.seek("where", from) + 1;
  const end = statement.seek(",", start);
  const isBracketed = is(statement.tokens[start], "(") && statement.seek(")", start + 1) === end - 1;
  return isBracketed ? statement.bracketedText(start) : statement.textOf(start, end);
}
