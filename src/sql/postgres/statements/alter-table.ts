import type { AlterTableCmd, AlterTableStmt, AlterTableType, ColumnDef } from "libpg-query";
import { viewsOn } from "../../../database/dialects/postgresql/dependents.js";
import {
  childCopiesOf,
  inheritAll,
  inheritKeys,
  link,
  unlink,
} from "../../../database/dialects/postgresql/inheritance.js";
import { INDEX_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import { isObject, type SchemaObject, type Table } from "../../../database/model.js";
import { changeType, dropColumn, dropNotNull, setExpression } from "./alter-column.js";
import { findAttachment } from "./attachments.js";
import { addColumn, columnSite, createSequences, IDENTITY, identitySequence, sequenceOf } from "./columns.js";
import {
  addConstraint,
  columnConstraints,
  columnsOf,
  distinctKeys,
  listItemRemoval,
  tableConstraint,
  type Declared,
} from "./constraints.js";
import { rankOf } from "./create-table.js";
import type { Execution } from "../execution.js";
import { as, nameOf } from "../parse/nodes.js";
import { lookUpSequences } from "./sequences.js";
import type { EditPlaces, Range } from "../../sql-site.js";
import type { Statement } from "../parse/statement.js";
import { dottedName, is } from "../parse/tokens.js";
import { lookUpColumnType } from "./types.js";

/** The server runs the clauses of one `ALTER TABLE` in these passes, whatever their order in the statement. */
const PASSES = ["drop", "type", "column", "constraint", "not null", "using index", "key", "check", "rest"] as const;
type Pass = (typeof PASSES)[number];

interface Clause {
  run: Execution;
  table: Table;
  command: AlterTableCmd;
  /** `ALTER TABLE ONLY` leaves the children alone. */
  only: boolean;
  range: Range;
  removal: EditPlaces["removal"];
  later: (pass: Pass, work: () => void) => void;
}

const CLAUSES: Partial<Record<AlterTableType, [Pass, (clause: Clause) => void]>> = {
  AT_DropColumn: ["drop", ({ run, table, command, only }) => dropColumn(run, table, command, only)],
  AT_DropConstraint: ["drop", dropConstraint],
  AT_DropNotNull: ["drop", ({ run, table, command, only }) => dropNotNull(run, table, command.name ?? "", only)],
  AT_DropIdentity: ["drop", dropIdentity],
  AT_DropExpression: ["drop", ({ run, table, command }) => setExpression(run, table, command)],
  AT_SetExpression: ["type", ({ run, table, command }) => setExpression(run, table, command)],
  AT_AlterColumnType: ["type", ({ run, table, command }) => changeType(run, table, command)],
  AT_AddColumn: ["column", addColumnClause],
  AT_AddConstraint: ["constraint", addTableConstraint],
  AT_SetNotNull: ["not null", (clause) => setNotNull(clause, clause.command.name ?? "")],
  AT_AddIdentity: ["check", addIdentity],
  AT_ColumnDefault: ["check", ({ run, range }) => lookUpSequences(run, range)],
  AT_ValidateConstraint: ["rest", (clause) => findConstraint(clause, clause.command.name)],
  AT_AlterConstraint: [
    "rest",
    (clause) => findConstraint(clause, as(clause.command.def, "ATAlterConstraint")?.conname),
  ],
  AT_ClusterOn: ["rest", (clause) => findIndex(clause, clause.command.name)],
  AT_ReplicaIdentity: ["rest", (clause) => findIndex(clause, as(clause.command.def, "ReplicaIdentityStmt")?.name)],
  AT_EnableTrig: ["rest", findTrigger],
  AT_EnableAlwaysTrig: ["rest", findTrigger],
  AT_EnableReplicaTrig: ["rest", findTrigger],
  AT_DisableTrig: ["rest", findTrigger],
  AT_AttachPartition: ["rest", attach],
  AT_AddInherit: ["rest", attach],
  AT_DetachPartition: ["rest", detach],
  AT_DropInherit: ["rest", detach],
};

export function alterTable(run: Execution, node: AlterTableStmt): void {
  const { statement } = run;
  const wanted = nameOf(node.relation);
  const found = run.session.findRelation(wanted);
  if (node.objtype === "OBJECT_INDEX" || node.objtype === "OBJECT_SEQUENCE" || (found && isObject(found))) {
    alterObject(run, node);
    return;
  }
  run.onTable(node.relation, node.missing_ok, (table) => {
    const places = node.cmds?.length === 1 ? [] : clausePlaces(statement, node);
    const queues: Partial<Record<Pass, (() => void)[]>> = {};
    const later: Clause["later"] = (pass, work) => void (queues[pass] ??= []).push(work);
    node.cmds?.forEach((each, at) => {
      const command = as(each, "AlterTableCmd");
      const [pass, work] = (command?.subtype && CLAUSES[command.subtype]) ?? [];
      if (!command || !pass || !work) return;
      const { range, removal } = places[at] ?? { range: statement, removal: "statement" };
      later(pass, () => work({ run, table, command, only: !node.relation?.inh, range, removal, later }));
    });
    for (const pass of PASSES) for (const work of queues[pass] ?? []) work();
  });
}

/** Finds each clause's range from the tokens, because the syntax tree has no location for it. */
function clausePlaces(statement: Statement, { relation }: AlterTableStmt): Pick<Clause, "range" | "removal">[] {
  const { tokens } = statement;
  const nameAt = statement.indexAt(relation?.location);
  const afterName = nameAt + dottedName(tokens, nameAt).length * 2 - 1;
  const hasSuffix = is(tokens[afterName], "*") || is(tokens[afterName], ")");
  return statement
    .list(afterName + Number(hasSuffix))
    .map(([from, to]) => ({ range: statement.rangeOf(from, to), removal: listItemRemoval(statement, from, to) }));
}

/** `ALTER INDEX` and `ALTER SEQUENCE`, which may also be written as `ALTER TABLE`. */
function alterObject(run: Execution, node: AlterTableStmt): void {
  const wanted = nameOf(node.relation);
  const isSequence = node.objtype === "OBJECT_SEQUENCE" || run.session.findRelation(wanted)?.kind === "sequence";
  const site = run.siteOf(run.statement, () => ({ name: run.mentions(wanted.name)[0] }));
  const object = run.object(wanted, isSequence ? ["sequence"] : INDEX_KINDS, site, node.missing_ok);
  const attached = as(as(node.cmds?.[0], "AlterTableCmd")?.def, "PartitionCmd")?.name;
  const child = attached && run.object(nameOf(attached), INDEX_KINDS, run.siteOfName(nameOf(attached).name));
  if (child && object && child.table.partitionOf === object.table) run.db.catalog.update(child, { parent: object });
}

function addColumnClause(clause: Clause): void {
  const { run, table, command } = clause;
  const definition: ColumnDef = as(command.def, "ColumnDef") ?? {};
  const { colname: name = "" } = definition;
  if (run.db.findColumn(table, name)) {
    if (command.missing_ok) {
      // The column may be another one, whose name is equal once truncated.
      const caught = run.db.log.catching(
        () => true,
        () => addColumn(run, table, definition),
      );
      if (caught) run.db.log.swallow(caught.rejection, caught.site, caught.uncertainty);
      return;
    }
    run.session.raise("duplicate_column", table.uncertainty);
  } else if (command.missing_ok && table.uncertainty) {
    // Whether the column was there decides whether its constraints are made.
    const conditionally = (work: () => void) => run.db.log.conditionally(`\`${name}\` may exist already`, work);
    const later: Clause["later"] = (pass, work) => clause.later(pass, () => conditionally(work));
    conditionally(() => addColumnClause({ ...clause, command: { ...command, missing_ok: false }, later }));
    return;
  }
  const constraints = columnConstraints(run, definition);
  const sequence = sequenceOf(run, definition);
  lookUpColumnType(run, definition.typeName);
  addColumn(run, table, definition);
  if (sequence) createSequences(run, table, [sequence]);
  const isImplied = sequence !== undefined || constraints.some(({ kind }) => kind === "primary_key");
  if (isImplied && !constraints.some(({ kind }) => kind === "not_null")) {
    const site = columnSite(run, definition);
    clause.later("not null", () => run.db.create(table, { kind: "not_null", columns: [name] }, site));
  }
  schedule(clause, constraints);
  lookUpSequences(run, clause.range);
}

function addTableConstraint(clause: Clause): void {
  const node = as(clause.command.def, "Constraint") ?? {};
  const constraints = tableConstraint(clause.run, node, clause);
  const [declared] = constraints;
  if (declared && node.indexname) clause.later("using index", () => adoptIndex(clause, declared));
  else schedule(clause, constraints);
}

function schedule(clause: Clause, constraints: readonly Declared[]): void {
  const { run, table, only, later } = clause;
  const add = (pass: Pass) => (declared: Declared) => later(pass, () => addConstraint(run, table, declared, only));
  const ofKind = (wanted: string) => constraints.filter(({ kind }) => kind === wanted);
  const notNulls = ofKind("not_null");
  // A column that repeats NOT NULL gets one constraint, under the explicit name if there is one.
  (notNulls.some(({ name }) => name) ? notNulls.filter(({ name }) => name) : notNulls).forEach(add("not null"));
  for (const column of ofKind("primary_key").flatMap(columnsOf)) later("not null", () => setNotNull(clause, column));
  distinctKeys(constraints).forEach(add("key"));
  [...ofKind("check"), ...ofKind("foreign_key")].forEach(add("check"));
}

/** `USING INDEX` turns the index into the constraint, and gives it the constraint's name. */
function adoptIndex(clause: Clause, { kind, name, node, site }: Declared): void {
  const { db } = clause.run;
  const index = findIndex(clause, node.indexname);
  if (!index) return;
  if (kind === "primary_key") for (const column of index.columns) setNotNull(clause, column);
  db.catalog.update(index, { kind });
  if (name !== undefined && db.stored(name) !== index.name) db.rename(index, name, site);
}

function setNotNull({ run, table, only, range }: Clause, column: string): void {
  run.needsColumns(table, [column]);
  const staysHere = only && Boolean(table.children?.length);
  run.db.create(table, { kind: "not_null", columns: [column], only: staysHere }, run.siteOf(range));
}

function dropConstraint(clause: Clause): void {
  const { run, command, only, range, removal } = clause;
  const constraint = findConstraint(clause, command.name, removal);
  if (!constraint) return;
  if (only && !INDEX_KINDS.includes(constraint.kind) && constraint.kind !== "foreign_key") {
    for (const copy of childCopiesOf(constraint)) run.db.catalog.update(copy, { local: true });
  }
  if (constraint.kind === "primary_key" && command.behavior === "DROP_CASCADE") {
    const grouping = viewsOn(run.db, constraint.table).filter(({ query }) => query?.isGrouped);
    for (const view of grouping)
      run.db.log.markUncertain(view, "its `GROUP BY` may depend on a primary key that was dropped", "removes");
  }
  run.db.drop(constraint, run.siteOfName(constraint.name, range, removal));
}

function findConstraint(
  { run, table, command, range }: Clause,
  name = "",
  removal?: EditPlaces["removal"],
): SchemaObject | undefined {
  const written = run.written(name, () => run.mentions(name, range).at(-1));
  return run.constraint(table, written, run.siteOfName(name, range, removal), command.missing_ok);
}

function findIndex({ run, table, range }: Clause, name: string | undefined): SchemaObject | undefined {
  return name === undefined ? undefined : run.indexOn(table, name, range);
}

function findTrigger({ run, table, command: { name = "" } }: Clause): void {
  // The server's own triggers for foreign keys have numbered names.
  if (!name.startsWith("RI_ConstraintTrigger")) findAttachment(run, table, "trigger", name);
}

function addIdentity({ run, table, command, range }: Clause): void {
  const sequence = identitySequence(run, command.name ?? "", as(command.def, "Constraint") ?? {}, run.siteOf(range));
  createSequences(run, table, [sequence]);
}

function dropIdentity({ run, table, command, range }: Clause): void {
  const sequence = table.objects.find(({ traits, columns }) => traits === IDENTITY && columns[0] === command.name);
  if (sequence) run.db.drop(sequence, run.siteOf(range));
}

/** `ATTACH PARTITION` alters the parent, and `INHERIT` alters the child. */
function childAndParent({ run, table, command }: Clause): [child: Table, parent: Table] {
  const partition = as(command.def, "PartitionCmd");
  return partition
    ? [run.table(nameOf(partition.name)), table]
    : [table, run.table(nameOf(as(command.def, "RangeVar")))];
}

function attach(clause: Clause): void {
  const { db, site } = clause.run;
  const [child, parent] = childAndParent(clause);
  const bound = as(clause.command.def, "PartitionCmd")?.bound;
  if (!link(db, child, parent, bound && rankOf(bound))) return;
  inheritAll(db, child, parent, "check", site);
  inheritAll(db, child, parent, "not_null", site);
  if (bound) inheritKeys(db, child, parent, site);
}

function detach(clause: Clause): void {
  const [child, parent] = childAndParent(clause);
  if (child.parents?.includes(parent)) unlink(clause.run.db, child, parent, clause.run.site);
}
