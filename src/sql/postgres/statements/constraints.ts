import type { ColumnDef, Constraint } from "libpg-query";
import { keyBehind } from "../../../database/dialects/postgresql/foreign-keys.js";
import { CONSTRAINT_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import type { ObjectKind, ObjectRequest, Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { EditPlaces, Range } from "../../sql-site.js";
import type { Execution } from "../execution.js";
import { columnsIn, needsOf } from "./expressions.js";
import { indexDefinition } from "./indexes.js";
import { all, fingerprint, itemsOf, nameOf, strings } from "../parse/nodes.js";
import type { Statement } from "../parse/statement.js";
import { is } from "../parse/tokens.js";

/** A constraint as a statement declares it. */
export interface Declared {
  kind: ObjectKind;
  node: Constraint;
  /** As written, before truncation. */
  name: string | undefined;
  /** Set for a constraint that is part of a column definition. */
  column: string | undefined;
  site: Site;
}

const KINDS: Partial<Record<string, ObjectKind>> = {
  CONSTR_PRIMARY: "primary_key",
  CONSTR_UNIQUE: "unique",
  CONSTR_EXCLUSION: "exclusion",
  CONSTR_FOREIGN: "foreign_key",
  CONSTR_CHECK: "check",
  CONSTR_NOTNULL: "not_null",
};
const ACTIONS: Partial<Record<string, string>> = { r: "restrict", c: "cascade", n: "set null", d: "set default" };

/** `clause` is the clause of an `ALTER TABLE` that adds it. */
export function tableConstraint(
  run: Execution,
  node: Constraint,
  clause?: { range: Range; removal: EditPlaces["removal"] },
): Declared[] {
  if (clause) return declare(run, node, undefined, clause.range, () => clause.removal);
  const { statement } = run;
  return declare(run, node, undefined, statement.itemAt(node.location), () => {
    const from = statement.indexAt(node.location);
    return listItemRemoval(statement, from, statement.seek(",", from));
  });
}

export function columnConstraints(run: Execution, column: ColumnDef): Declared[] {
  const { statement } = run;
  const nodes = all(column.constraints, "Constraint");
  const named = nodes.filter(({ contype = "" }) =>
    contype === "CONSTR_NOTNULL" ? run.namesNotNull : contype in KINDS,
  );
  return named.flatMap((node) => {
    // In a column definition, `DEFERRABLE` and `INITIALLY …` are separate nodes.
    const later = nodes.slice(nodes.indexOf(node) + 1);
    const next = later.find(({ contype }) => !contype?.startsWith("CONSTR_ATTR_"));
    const attributes = later.slice(0, next && later.indexOf(next)).map(({ contype }) => contype);
    const initdeferred = attributes.includes("CONSTR_ATTR_DEFERRED");
    const deferrable = initdeferred || attributes.includes("CONSTR_ATTR_DEFERRABLE");
    const from = statement.indexAt(node.location);
    const to = next ? statement.indexAt(next.location) : statement.seek(",", from);
    const removal = () => ({ start: statement.rangeOf(from - 1, from).end, end: statement.rangeOf(from, to).end });
    return declare(run, { ...node, deferrable, initdeferred }, column.colname, statement.rangeOf(from, to), removal);
  });
}

/** An item with the comma on one side of it. */
export function listItemRemoval(statement: Statement, from: number, to: number): EditPlaces["removal"] {
  const { start, end } = statement.rangeOf(from, to);
  if (is(statement.tokens[to], ",")) return { start, end: statement.rangeOf(to + 1, to + 2).start };
  return is(statement.tokens[from - 1], ",") ? { start: statement.rangeOf(from - 1, from).start, end } : undefined;
}

export const columnsOf = ({ column, node }: Declared): string[] =>
  column === undefined ? strings(node.fk_attrs ?? node.keys) : [column];

/** The primary key comes first, and a key that repeats an earlier one only lends it a name. */
export function distinctKeys(declared: readonly Declared[]): Declared[] {
  const keys = [
    ...declared.filter(({ kind }) => kind === "primary_key"),
    ...declared.filter(({ kind }) => kind === "unique" || kind === "exclusion"),
  ];
  if (keys.length < 2) return keys;
  const byShape = new Map<string, Declared>();
  for (const key of keys) {
    const { including, exclusions, where_clause, access_method, nulls_not_distinct, deferrable, initdeferred } =
      key.node;
    const flags = [nulls_not_distinct, deferrable, initdeferred].map(Boolean);
    const shape = fingerprint([columnsOf(key), including, exclusions, where_clause, access_method, flags]);
    const first = byShape.get(shape) ?? key;
    byShape.set(shape, first.name === undefined && key.name ? { ...first, name: key.name, site: key.site } : first);
  }
  return [...byShape.values()];
}

/** `only` keeps a key from the partitions that the table has now. */
export function addConstraint(run: Execution, table: Table, declared: Declared, only = false): void {
  const { db } = run;
  const { kind, name, node, site } = declared;
  const request = {
    kind,
    name,
    only: node.is_no_inherit ?? (only && kind !== "check" && kind !== "not_null"),
    ...definitionOf(run, table, declared),
  };
  if (!request.computed) run.needsColumns(table, request.columns);
  if (kind === "primary_key" && table.objects.some((object) => object.kind === kind)) {
    run.session.raise("invalid_table_definition", table.uncertainty);
  }
  const { references } = request;
  // The server tries a foreign key's name before it looks for the key.
  if (references && !keyBehind(db, request) && !(name && db.find(table, CONSTRAINT_KINDS, name))) {
    run.session.raise(
      references.columns.length ? "invalid_foreign_key" : "undefined_object",
      references.table.uncertainty,
    );
  }
  const existing = kind === "check" && name !== undefined ? db.find(table, [kind], name) : undefined;
  if (existing?.parent && !existing.local && String(existing.columns) === String(request.columns)) {
    // A check that repeats an inherited one merges with it.
    db.catalog.update(existing, { local: !table.partitionOf });
  } else db.create(table, request, site);
}

function declare(
  run: Execution,
  node: Constraint,
  column: string | undefined,
  range: Range,
  removal: () => EditPlaces["removal"],
): Declared[] {
  const kind = KINDS[node.contype ?? ""];
  if (!kind) return [];
  const tokenAt = (offset: number) => run.statement.tokens[run.statement.indexAt(node.location) + offset];
  const site = run.siteOf(range, () => ({
    ...(node.conname
      ? { name: tokenAt(1) }
      : { insert: { at: tokenAt(0)?.start ?? range.start, keyword: "CONSTRAINT" } }),
    removal: removal(),
  }));
  return [{ kind, node, column, site, name: node.conname && run.written(node.conname, () => tokenAt(1)) }];
}

function definitionOf(run: Execution, table: Table, declared: Declared): Omit<ObjectRequest, "kind"> {
  const { statement } = run;
  const { kind, node } = declared;
  const from = () => statement.indexAt(node.location);
  const timing = node.initdeferred ? "initially deferred" : node.deferrable ? "deferrable" : undefined;
  if (kind === "not_null") return { columns: columnsOf(declared) };
  if (kind === "check") {
    const isWholeRow = (name: string) => name === "*" || (name === table.name && !run.db.findColumn(table, name));
    const read = columnsIn(node.raw_expr);
    const columns = read.filter((name) => !isWholeRow(name));
    const nameParts = columns.length < read.length ? [] : undefined;
    return { columns, nameParts, expression: statement.bracketedText(from()), needs: needsOf(node.raw_expr) };
  }
  if (kind === "foreign_key") {
    const onDelete = ACTIONS[node.fk_del_action ?? ""];
    const onUpdate = ACTIONS[node.fk_upd_action ?? ""];
    const match = node.fk_matchtype === "f" && "match full";
    const clauses = [match, onDelete && `on delete ${onDelete}`, onUpdate && `on update ${onUpdate}`, timing];
    const modifiers = clauses.filter(Boolean).join(" ") || undefined;
    const wanted = nameOf(node.pktable);
    const target = run.findTable(wanted);
    if (!target) run.lacksTable(wanted);
    const references = { table: target ?? run.db.referenced(wanted, run.site), columns: strings(node.pk_attrs) };
    return { columns: columnsOf(declared), references, modifiers, traits: modifiers };
  }
  const exclusions = node.exclusions?.flatMap(itemsOf);
  const index = indexDefinition(statement, {
    keys: exclusions ? all(exclusions, "IndexElem") : columnsOf(declared).map((name) => ({ name })),
    from,
    include: strings(node.including),
    where: node.where_clause,
    method: node.access_method,
    nullsNotDistinct: node.nulls_not_distinct,
  });
  const modifiers = [index.modifiers, timing].filter(Boolean).join("; ") || undefined;
  return { ...index, modifiers, ...(exclusions ? { expression: statement.bracketedText(from()) } : { unique: true }) };
}
