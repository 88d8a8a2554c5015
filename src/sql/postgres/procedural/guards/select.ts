import type { Node, RangeVar, SelectStmt } from "libpg-query";
import { registryOf } from "../../../../database/dialects/postgresql/registry.js";
import { contentsOf, isObject, type Named } from "../../../../database/model.js";
import { whyMayNotExist } from "../../../../database/uncertainty.js";
import { all, as, constantOf, descendants, lastString, strings } from "../../parse/nodes.js";
import type { Session } from "../../session.js";
import { knowsAllRows } from "./completeness.js";
import { evaluate, type Answer, type Scope } from "./evaluate.js";
import { systemViewOf, type Row, type Value } from "./system-views.js";

interface Candidate {
  row: Row;
  isSure: boolean;
}

const UNKNOWN: Answer = { rows: [], isComplete: false };

/** Answers a query on the system catalogs from the simulated one. It supports inner joins, filters and `count(*)`. */
export function select(query: SelectStmt, outer: Scope, budget: { rows: number }): Answer {
  const sources: RangeVar[] = [];
  const filters = conjuncts(query.whereClause);
  const pending = [...(query.fromClause ?? [])];
  for (const item of pending) {
    const join = as(item, "JoinExpr");
    if ("RangeVar" in item) sources.push(item.RangeVar);
    else if (join?.jointype !== "JOIN_INNER" || !join.larg || !join.rarg || join.usingClause || join.isNatural)
      return UNKNOWN;
    else {
      pending.push(join.larg, join.rarg);
      filters.push(...conjuncts(join.quals));
    }
  }
  const isGrouped = query.groupClause ?? query.havingClause ?? query.distinctClause ?? query.limitOffset;
  if (query.larg ?? query.withClause ?? query.valuesLists ?? isGrouped) return UNKNOWN;

  const scopeOf = (bound: readonly Row[]): Scope => ({ ...outer, read: (name) => read(name, sources, bound, outer) });
  let isComplete = knowsAllRows(outer.session, sources, filters, (column, source) =>
    pinnedValue(column, source, filters, outer),
  );
  let joined = [{ bound: new Array<Row>(), isSure: true }];
  for (const source of sources) {
    const next: typeof joined = [];
    for (const { bound, isSure } of joined) {
      const pinned = (column?: string) => pinnedValue(column, source, filters, scopeOf(bound));
      const candidates = candidatesOf(source, outer.session, pinned);
      if (!candidates || (budget.rows -= candidates.length) < 0) return UNKNOWN;
      for (const candidate of candidates) {
        const scope = scopeOf([...bound, candidate.row]);
        const isRuledOut = filters.some((filter) => [false, null].includes(evaluate(filter, scope) as boolean | null));
        if (!isRuledOut) next.push({ bound: [...bound, candidate.row], isSure: isSure && candidate.isSure });
      }
    }
    joined = next;
  }

  const targets = all(query.targetList, "ResTarget").map(({ val }) => val);
  const rows: Value[][] = [];
  for (const { bound, isSure } of joined) {
    const verdicts = filters.map((filter) => evaluate(filter, scopeOf(bound)));
    if (verdicts.includes(false) || verdicts.includes(null)) continue;
    if (isSure && verdicts.every((verdict) => verdict === true))
      rows.push(targets.map((target) => evaluate(target, scopeOf(bound))));
    else isComplete = false;
  }
  if (!sources.length || !descendants(targets, "FuncCall").length) return { rows, isComplete };
  // Any other call might be an aggregate as well, which gives one row where the filters leave none.
  const count = as(targets[0], "FuncCall");
  const countsRows =
    count && lastString(count.funcname) === "count" && (count.agg_star ?? constantOf(count.args?.[0]) === 1);
  return countsRows && isComplete && targets.length === 1 ? { rows: [[rows.length]], isComplete } : UNKNOWN;
}

function conjuncts(node: Node | undefined): Node[] {
  const logic = as(node, "BoolExpr");
  if (logic?.boolop === "AND_EXPR") return (logic.args ?? []).flatMap(conjuncts);
  return node ? [node] : [];
}

const aliasOf = ({ alias, relname }: RangeVar) => alias?.aliasname ?? relname;

function read(name: readonly string[], sources: readonly RangeVar[], bound: readonly Row[], outer: Scope): Value {
  const [column = "", qualifier] = name.toReversed();
  if (qualifier !== undefined) {
    const at = sources.findIndex((source) => aliasOf(source) === qualifier);
    return at < 0 ? outer.read(name) : bound[at]?.[column];
  }
  const row = bound.find((each) => column in each);
  // An outer query's column of this name would lose to one of a source here, known or not.
  return row ? row[column] : outer.read(["", column]);
}

/** The value that a filter demands of a column, which spares looking at every row. */
function pinnedValue(column: string | undefined, source: RangeVar, filters: readonly Node[], scope: Scope): Value {
  const isColumn = (node: Node | undefined) => {
    const [name, qualifier = aliasOf(source)] = strings(as(node, "ColumnRef")?.fields).reverse();
    return name !== undefined && name === column && qualifier === aliasOf(source);
  };
  for (const { kind, name, lexpr, rexpr } of all(filters, "A_Expr")) {
    if (kind !== "AEXPR_OP" || lastString(name) !== "=") continue;
    const value = isColumn(lexpr) ? evaluate(rexpr, scope) : isColumn(rexpr) ? evaluate(lexpr, scope) : undefined;
    if (value !== undefined && !(typeof value === "string" && value.includes("{"))) return value;
  }
  return undefined;
}

function candidatesOf(source: RangeVar, session: Session, pinned: (column?: string) => Value): Candidate[] | undefined {
  const { db } = session;
  const { catalog } = db;
  if (source.relname === "pg_namespace") {
    const schemas = new Set([
      db.dialect.defaultSchema,
      ...registryOf(catalog).schemas,
      ...catalog.tables().map(({ schema }) => schema),
    ]);
    return [...schemas].map((schema) => ({ row: { oid: schema, nspname: schema }, isSure: true }));
  }
  const view = systemViewOf(source);
  if (!view) return undefined;
  const named = (value: Value): Named[] | undefined => {
    if (typeof value === "string") return [...catalog.named(db.stored(value))];
    return typeof value === "object" && value ? [value] : undefined;
  };
  const things =
    named(pinned(view.nameColumn) ?? (source.relname === "pg_class" ? pinned("oid") : undefined)) ??
    named(pinned(view.tableColumn))?.flatMap((table) => (isObject(table) ? [] : contentsOf(table))) ??
    catalog.tables().flatMap((table) => [table, ...contentsOf(table)]);
  // Columns have no uncertainty of their own, so the table's applies.
  const isSure = (thing: Named) => !(view.lists === "columns" ? thing.uncertainty : whyMayNotExist(thing));
  return things.flatMap((thing) => view.rows(thing).map((row) => ({ row, isSure: isSure(thing) })));
}
