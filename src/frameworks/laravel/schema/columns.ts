import { statementSite } from "../edits/editor.js";
import type { Origin } from "../migration-run.js";
import { isIndexCommand, type Build } from "./build.js";
import type { Column } from "./definitions.js";

export function addColumn(context: Build, column: Column, name: string): void {
  const { db, table, blueprint } = context;
  const { id } = db.dialect;
  const site = column.origin.span;
  if (db.findColumn(table, name)) return;
  const increments = column.is("autoIncrement") && column.type === "integer";
  const isIdentity = id === "postgresql" && column.get("generatedAs") !== null;
  db.addColumn(table, { name, notNull: !column.is("nullable"), autoIncrement: increments || isIdentity }, site);
  const columns = [name];
  if (column.type === "enum" && (id === "postgresql" || id === "sqlserver"))
    db.create(table, { kind: "check", columns, onColumn: true }, site);
  addDefault(context, column, name);
  const hasOwnPrimary = blueprint.entries.some(
    (entry) => isIndexCommand(entry) && entry.action.type === "addIndex" && entry.action.kind === "primary",
  );
  if (increments && !hasOwnPrimary) db.create(table, { kind: "primary_key", columns, unique: true }, site);
}

/** `change()` keeps the column's indexes and keys. */
export function changeColumn(context: Build, column: Column, name: string): void {
  const { db, table, release, rebuilds } = context;
  const site = column.origin.span;
  rebuilds?.rebuild(site);
  const isStated = !release.usesDoctrine || column.attributes.has("nullable");
  const isReplaced = (kind: string) =>
    kind === "default" ? !release.usesDoctrine : kind === "not_null" && column.is("nullable");
  for (const object of table.objects) if (isReplaced(object.kind) && object.columns[0] === name) db.drop(object, site);
  if (isStated && !column.is("nullable") && db.dialect.id === "postgresql")
    db.create(table, { kind: "not_null", columns: [name] }, site);
  if (!release.usesDoctrine) addDefault(context, column, name);
}

/** On SQL Server a default is a constraint. */
function addDefault({ db, table }: Build, column: Column, name: string): void {
  if (db.dialect.id === "sqlserver" && (column.get("default") !== null || column.is("useCurrent")))
    db.create(table, { kind: "default", columns: [name], onColumn: true }, column.origin.span);
}

export function dropColumns(context: Build, origin: Origin, columns: readonly string[]): void {
  const { db, table, rebuilds } = context;
  const site = statementSite(context, origin);
  rebuilds?.beforeColumnChange(origin.span);
  db.inStatement({ createsTable: false, before: table.objects, requests: [] }, () => {
    for (const column of columns) db.dropColumn(table, column, site);
  });
}
