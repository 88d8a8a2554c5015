import type { CreateStmt, Node, PartitionBoundSpec, TableLikeClause } from "libpg-query";
import { copyOf, withSameName } from "../../../database/dialects/postgresql/copies.js";
import { inheritAll, inheritKeys, link } from "../../../database/dialects/postgresql/inheritance.js";
import { INDEX_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import type { ObjectRequest, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import { atLeast } from "../../../support/version.js";
import { addColumn, columnSite, createSequences, IDENTITY, sequenceOf, type SequenceRequest } from "./columns.js";
import {
  addConstraint,
  columnConstraints,
  columnsOf,
  distinctKeys,
  tableConstraint,
  type Declared,
} from "./constraints.js";
import type { Execution } from "../execution.js";
import { columnNameOf, columnsIn } from "./expressions.js";
import { all, as, constantOf, nameOf, qualified, strings } from "../parse/nodes.js";
import { lookUpSequences } from "./sequences.js";
import { deriveFrom, lookUpColumnType } from "./types.js";

/** The bits of `LIKE … INCLUDING`. */
const INCLUDING = { constraints: 1 << 2, generated: 1 << 4, identity: 1 << 5, indexes: 1 << 6 };

/** What the list in a `CREATE TABLE` asks for, gathered so that it can be made in the server's order. */
interface Plan {
  sequences: SequenceRequest[];
  constraints: Declared[];
  notNulls: (ObjectRequest & { site: Site })[];
  likes: { source: Table; options: number }[];
}

export function createTable(run: Execution, node: CreateStmt): void {
  const { db, site } = run;
  const parents = all(node.inhRelations, "RangeVar").map((parent) => run.table(nameOf(parent)));
  const models = all(node.tableElts, "TableLikeClause").map(({ relation }) => run.table(nameOf(relation)));
  const table = db.createTable(run.newName(node.relation), site, { ifNotExists: node.if_not_exists ?? false });
  if (!table) return;

  if (node.partspec) {
    const keys = all(node.partspec.partParams, "PartitionElem");
    db.catalog.update(table, { partitionedBy: keys.flatMap(({ name, expr }) => name ?? columnsIn(expr)) });
  }
  if (node.ofTypename) deriveFrom(run, table, node.ofTypename);
  const rowType = node.ofTypename && run.findTable(qualified(strings(node.ofTypename.names)));
  for (const column of rowType?.columns ?? []) db.addColumn(table, column, site);
  const plan = planOf(run, table, node.tableElts ?? [], models);
  const linked = parents.filter((parent) => link(db, table, parent, node.partbound && rankOf(node.partbound)));
  for (const { name, type, uses, needs } of linked.flatMap(({ columns }) => columns)) {
    db.addColumn(table, { name, type, uses, needs, inherited: true }, site);
  }
  const add = (declared: Declared) => addConstraint(run, table, declared);

  createSequences(run, table, plan.sequences);
  for (const parent of linked) inheritAll(db, table, parent, "check", site);
  if (table.partitionOf) inheritKeys(db, table, table.partitionOf, site);
  plan.constraints.filter(({ kind }) => kind === "check").forEach(add);
  createNotNulls(run, table, plan);
  for (const parent of linked) inheritAll(db, table, parent, "not_null", site);
  distinctKeys(plan.constraints).forEach(add);
  for (const { source, options } of plan.likes) {
    for (const object of source.objects) {
      if (object.kind !== "check" || !(options & INCLUDING.constraints)) continue;
      db.create(table, { ...withSameName(object), only: object.only }, site);
    }
    for (const object of source.objects) {
      if (INDEX_KINDS.includes(object.kind) && options & INCLUDING.indexes) db.create(table, copyOf(object), site);
    }
  }
  plan.constraints.filter(({ kind }) => kind === "foreign_key").forEach(add);
  lookUpSequences(run, run.statement);
}

/** Partitions are visited in the order of their bounds, which decides the counters in their index names. */
export function rankOf(bound: PartitionBoundSpec): (number | string)[] {
  if (bound.is_default) return [Infinity, Infinity];
  if (bound.strategy === "h") return [bound.modulus ?? 0, bound.remainder ?? 0];
  const values = (bound.lowerdatums ?? bound.listdatums ?? []).map((datum) => {
    if (columnNameOf(datum) === "minvalue") return -Infinity;
    const value = constantOf(as(datum, "TypeCast")?.arg ?? datum) ?? Infinity;
    return typeof value === "string" && !/^-?\d+$/.test(value) ? value : Number(value);
  });
  if (bound.lowerdatums) return values;
  return [values.reduce((least, value) => (least === Infinity || value < least ? value : least), Infinity), 0];
}

/** Also adds the columns to the table. */
function planOf(run: Execution, table: Table, elements: readonly Node[], models: Table[]): Plan {
  const plan: Plan = { sequences: [], constraints: [], notNulls: [], likes: [] };
  const declare = (constraints: Declared[]) => {
    for (const declared of constraints) {
      const { kind, name, node, site } = declared;
      if (kind === "not_null")
        plan.notNulls.push({ kind, name, site, columns: columnsOf(declared), only: node.is_no_inherit });
      else plan.constraints.push(declared);
    }
  };
  for (const element of elements) {
    if ("Constraint" in element) declare(tableConstraint(run, element.Constraint));
    if ("TableLikeClause" in element) planLike(run, table, element.TableLikeClause, models.shift() ?? table, plan);
    if (!("ColumnDef" in element)) continue;
    const { colname = "", typeName } = element.ColumnDef;
    const constraints = columnConstraints(run, element.ColumnDef);
    const sequence = sequenceOf(run, element.ColumnDef);
    lookUpColumnType(run, typeName);
    addColumn(run, table, element.ColumnDef);
    declare(constraints);
    if (sequence) plan.sequences.push(sequence);
    if (run.namesNotNull && (sequence || constraints.some(({ kind }) => kind === "primary_key"))) {
      plan.notNulls.push({ kind: "not_null", columns: [colname], site: columnSite(run, element.ColumnDef) });
    }
  }
  return plan;
}

function planLike(run: Execution, table: Table, { options = 0 }: TableLikeClause, source: Table, plan: Plan): void {
  const { db, site } = run;
  if (source.uncertainty) db.log.markUncertain(table, source.uncertainty, "adds");
  for (const { name, type, uses, needs } of source.columns) {
    db.addColumn(table, { name, type, ...(options & INCLUDING.generated ? { uses, needs } : {}) }, site);
    if (options & INCLUDING.identity && isIdentity(source, name, db.dialect.version)) {
      plan.sequences.push({ kind: "sequence", columns: [name], traits: IDENTITY, site });
    }
  }
  for (const object of source.objects) {
    if (object.kind === "not_null") plan.notNulls.push({ ...withSameName(object), only: object.only, site });
  }
  plan.likes.push({ source, options });
}

/** From 17 on, a partition shares its parent's identity columns. */
function isIdentity({ objects, partitionOf }: Table, column: string, version: string): boolean {
  if (objects.some(({ traits, columns }) => traits === IDENTITY && columns[0] === column)) return true;
  return partitionOf !== undefined && atLeast(version, "17") && isIdentity(partitionOf, column, version);
}

/** A column gets one not-null constraint, under the name that any of its declarations gives. */
function createNotNulls(run: Execution, table: Table, { notNulls, constraints }: Plan): void {
  if (!run.namesNotNull) return;
  const keyColumns = constraints.filter(({ kind }) => kind === "primary_key").flatMap(columnsOf);
  const requests: Plan["notNulls"] = [
    ...notNulls,
    ...keyColumns.map((column) => ({ kind: "not_null" as const, columns: [column], site: run.site })),
  ];
  for (const first of requests) {
    const named = requests.find(({ name, columns }) => name !== undefined && columns[0] === first.columns[0]);
    const { site, ...request } = named ?? first;
    run.db.create(table, request, site);
  }
}
