import type { SchemaObject } from "../../../database/model.js";
import { firstLine, type Site, type Step } from "../../../source/site.js";
import { statementSite } from "../edits/editor.js";
import type { Origin } from "../migration/migration-run.js";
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
  if (rebuilds && !context.release.usesDoctrine) for (const column of columns) refuseUsedColumn(context, column, site);
  db.inStatement({ createsTable: false, before: table.objects, requests: [] }, () => {
    for (const column of columns) db.dropColumn(table, column, site);
  });
}

/** SQLite drops the column, then reads the table's indexes and foreign keys again, and reports "no such column". */
function refuseUsedColumn({ db, table, release }: Build, column: string, site: Site): void {
  const isUser = ({ kind, columns, uses = [], onColumn }: SchemaObject) =>
    (kind === "index" || (kind === "foreign_key" && !onColumn)) &&
    [...columns, ...uses].some((each) => db.sameColumn(each, column));
  const label = db.catalog.label(table);
  for (const user of table.objects.filter(isUser)) {
    const { name, columns, unique } = user;
    const isIndex = user.kind === "index";
    const step: Step = isIndex
      ? { type: "drop-index", table: label, name, columns, unique }
      : { type: "drop-foreign-key", table: label, name, columns };
    const code = isIndex || release.keepsCommandOrder ? site.editor?.code?.(step) : undefined;
    const obstacle = {
      why: `SQLite cannot drop \`${column}\` while ${isIndex ? `the index \`${name}\`` : "a foreign key"} uses it, and reports that there is no such column.`,
      remedy: code ? `Add \`${code}\` before it.` : "Upgrade to Laravel 11.15, which can drop a foreign key on SQLite.",
      get edits() {
        const statement = columns.length === 1 && code ? site.editor?.statement?.() : undefined;
        const indent = statement?.file.text.slice(statement.file.lineStart(firstLine(statement)), statement.start);
        return statement && [{ ...statement, end: statement.start, text: `${code ?? ""}\n${indent ?? ""}` }];
      },
    };
    const lookup = { kinds: ["column"], table: label, name: column, obstacle } as const;
    db.log.notFound(lookup, site, user.uncertainty);
  }
}
