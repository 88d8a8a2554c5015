import type { AlterTableCmd } from "libpg-query";
import { attachmentsReading, viewsOn } from "../../../database/dialects/postgresql/dependents.js";
import { keyBehind } from "../../../database/dialects/postgresql/foreign-keys.js";
import {
  familyOf,
  propagateToChildren,
  childCopiesOf,
  isInheritable,
} from "../../../database/dialects/postgresql/inheritance.js";
import { INDEX_KINDS } from "../../../database/dialects/postgresql/kinds.js";
import { indexColumnNames } from "../../../database/dialects/postgresql/names.js";
import type { SchemaObject, Table } from "../../../database/model.js";
import type { Execution } from "../execution.js";
import { columnsIn, needsOf } from "./expressions.js";
import { as, typeOf } from "../parse/nodes.js";
import { lookUpColumnType } from "./types.js";

export function dropColumn(run: Execution, table: Table, command: AlterTableCmd, only: boolean): void {
  const { db, site } = run;
  const name = command.name ?? "";
  if (!command.missing_ok) run.needsColumns(table, [name]);
  for (const child of only ? (table.children ?? []) : []) {
    const columns = child.columns.map((column) => (column.name === name ? { ...column, inherited: false } : column));
    db.catalog.update(child, { columns });
  }
  // A child that keeps the column keeps its constraints on it.
  for (const object of familyOf(table).flatMap(({ objects }) => objects)) {
    if (object.parent && isInheritable(object) && object.columns.includes(name))
      db.catalog.update(object, { local: true });
  }
  if (command.behavior === "DROP_CASCADE") dropColumnAndViews(run, table, name);
  else db.dropColumn(table, name, site);
}

export function dropColumnAndViews(run: Execution, table: Table, name: string): void {
  run.db.dropColumn(table, name, run.site);
  for (const member of familyOf(table)) if (!run.db.findColumn(member, name)) dropReadersOfColumn(run, member, name);
}

/** The query of a view or policy is not resolved, so a column that two of its tables have may be either's. */
function dropReadersOfColumn({ db, site }: Execution, table: Table, name: string): void {
  const withSubqueries = (table.attachments ?? []).filter(({ reads }) => reads);
  for (const policy of [...withSubqueries, ...attachmentsReading(db, table)]) {
    db.catalog.update(policy, { uncertainty: policy.uncertainty ?? `it may have been dropped with \`${name}\`` });
  }
  for (const view of viewsOn(db, table)) {
    if (!view.query?.columns.includes(name) || !db.catalog.has(view)) continue;
    const isAmbiguous = view.query.tables.some((other) => other !== table && db.findColumn(other, name));
    if (isAmbiguous)
      db.log.conditionally(`\`${view.name}\` may have been dropped with \`${name}\``, () => db.dropTable(view, site));
    else db.dropTable(view, site);
  }
}

export function dropNotNull(run: Execution, table: Table, column: string, only: boolean): void {
  run.needsColumns(table, [column]);
  const constraint = table.objects.find(({ kind, columns }) => kind === "not_null" && columns[0] === column);
  if (!constraint) return;
  if (only) for (const copy of childCopiesOf(constraint)) run.db.catalog.update(copy, { local: true });
  run.db.drop(constraint, run.site);
}

/** A generated column depends on what its expression reads, and with `DROP EXPRESSION` on nothing. */
export function setExpression({ db: { catalog } }: Execution, table: Table, { name, def }: AlterTableCmd): void {
  const dependencies = { uses: columnsIn(def), needs: needsOf(def) };
  for (const member of familyOf(table)) {
    catalog.update(member, {
      columns: member.columns.map((column) => (column.name === name ? { ...column, ...dependencies } : column)),
    });
  }
}

/** Rebuilds the column's indexes. They keep their names, except on partitions, where names are generated again. */
export function changeType(run: Execution, table: Table, command: AlterTableCmd): void {
  const { db, site } = run;
  const name = command.name ?? "";
  const { typeName } = as(command.def, "ColumnDef") ?? {};
  const type = typeOf(typeName);
  lookUpColumnType(run, typeName);
  run.needsColumns(table, [name]);
  const family = familyOf(table);
  const rebuilt = family.flatMap((member) => {
    const columns = member.columns.map((column) => (column.name === name ? { ...column, type } : column));
    db.catalog.update(member, { columns });
    return rebuildIndexes(run, member, name);
  });
  const referrers = family.flatMap((member) => db.catalog.referrers(member));
  const dependent = referrers.filter(({ key }) => key && [...key.columns, ...(key.uses ?? [])].includes(name));
  for (const foreignKey of dependent) db.catalog.update(foreignKey, { key: undefined });
  for (const copy of rebuilt.flatMap(childCopiesOf)) db.drop(copy, site);
  for (const index of rebuilt) {
    db.catalog.update(index, { only: false });
    propagateToChildren(db, index, site);
  }
  for (const foreignKey of dependent) db.catalog.update(foreignKey, { key: keyBehind(db, foreignKey) });
}

/** Rebuilt indexes become the table's newest, and pick up their columns' current names. */
function rebuildIndexes({ db }: Execution, table: Table, column: string): SchemaObject[] {
  const affected = table.objects.filter(
    ({ kind, parent, columns, uses }) =>
      INDEX_KINDS.includes(kind) && !parent && (columns.includes(column) || uses?.includes(column)),
  );
  const rebuilt = [
    ...affected.filter(({ kind }) => kind !== "index"),
    ...affected.filter(({ kind }) => kind === "index"),
  ];
  db.catalog.update(table, { objects: [...table.objects.filter((object) => !rebuilt.includes(object)), ...rebuilt] });
  for (const index of rebuilt) {
    const keys = index.columns.map((key, at) =>
      db.findColumn(table, key) ? key : ((index.keyNames ?? index.nameParts)?.[at] ?? "expr"),
    );
    db.catalog.update(index, {
      nameParts: indexColumnNames({ ...index, nameParts: [...keys, ...(index.include ?? [])] }),
    });
  }
  return rebuilt;
}
