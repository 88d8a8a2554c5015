import type { IntoClause, Node, SelectStmt, ViewStmt } from "libpg-query";
import type { Table } from "../../../database/model.js";
import type { Execution } from "../execution.js";
import { columnNameOf, columnsIn, needsOf } from "./expressions.js";
import { all, as, descendants, nameOf, strings } from "../parse/nodes.js";
import { TEMP_SCHEMA } from "../session.js";

type Query = NonNullable<Table["query"]>;

export function createView(run: Execution, node: ViewStmt): void {
  const query = queryOf(run, node.query);
  const isTemporary = node.view?.relpersistence === "t" || query.tables.some(({ schema }) => schema === TEMP_SCHEMA);
  const wanted = run.newName(node.view, isTemporary);
  const replaced = node.replace ? run.findTable(wanted) : undefined;
  const isReplaced = replaced?.kind === "view" || replaced?.assumed;
  const view = isReplaced ? replaced : run.db.createTable(wanted, run.site, { kind: "view" });
  if (!view) return;
  addColumns(run, view, as(node.query, "SelectStmt"), strings(node.aliases), query);
  setQuery(run, view, query);
}

/** `CREATE TABLE AS`, `SELECT INTO` and `CREATE MATERIALIZED VIEW`. None of them copies an index or a constraint. */
export function createFromQuery(
  run: Execution,
  into: IntoClause,
  select: Node | undefined,
  options: { kind: "table" | "materialized_view"; ifNotExists: boolean },
): void {
  const query = queryOf(run, select);
  const table = run.db.createTable(run.newName(into.rel), run.site, options);
  if (!table) return;
  addColumns(run, table, as(select, "SelectStmt"), strings(into.colNames), query);
  if (options.kind === "materialized_view") setQuery(run, table, query);
}

/** The first `SELECT` of a union names the columns, and holds the `INTO`. */
export function leftmost(select: SelectStmt | undefined): SelectStmt | undefined {
  while (select?.larg) select = select.larg;
  return select;
}

function queryOf(run: Execution, tree: Node | undefined): Query {
  const ownNames = descendants(tree, "CommonTableExpr").map(({ ctename }) => ctename);
  const relations = descendants(tree, "RangeVar").filter(
    ({ schemaname, relname }) => schemaname ?? !ownNames.includes(relname),
  );
  const tables = [...new Set(relations.flatMap((relation) => run.findTable(nameOf(relation)) ?? []))];
  const joinedOn = descendants(tree, "JoinExpr").flatMap(({ usingClause }) => strings(usingClause));
  const columns = [...columnsIn(tree), ...joinedOn].flatMap((name) => (name === "*" ? columnNames(tables) : name));
  const missing = relations.map(nameOf).filter((relation) => !run.findTable(relation));
  const needs = [...needsOf(tree), ...missing.map(({ name }) => name)];
  return { tables, columns, needs, isGrouped: /\bgroup\s+by\b/i.test(run.statement.text) };
}

const columnNames = (tables: readonly Table[]) => tables.flatMap(({ columns }) => columns.map(({ name }) => name));

function addColumns(
  run: Execution,
  table: Table,
  select: SelectStmt | undefined,
  aliases: string[],
  query: Query,
): void {
  const sources = query.tables.flatMap(({ columns }) => columns);
  const columns = all(leftmost(select)?.targetList, "ResTarget").flatMap(({ name, val }) => {
    const reference = as(val, "ColumnRef") && columnsIn(val)[0];
    if (reference === "*") return sources;
    return {
      name: name ?? columnNameOf(val) ?? "?column?",
      type: sources.find((each) => each.name === reference)?.type,
    };
  });
  columns.forEach(({ name, type }, at) => run.db.addColumn(table, { name: aliases[at] ?? name, type }, run.site));
}

function setQuery({ db: { catalog } }: Execution, view: Table, query: Query): void {
  catalog.update(view, { query });
  for (const table of query.tables) {
    const others = (table.readers ?? []).filter((reader) => reader !== view && catalog.has(reader));
    catalog.update(table, { readers: [...others, view] });
  }
}
