import type { Site } from "../../../source/site.js";
import type { Database } from "../../database.js";
import type { Column, Table } from "../../model.js";
import { viewsOn } from "./dependents.js";

export function columnAdded(db: Database, table: Table, column: Column, site: Site): void {
  const { name, type, uses, needs } = column;
  for (const child of table.children ?? []) db.addColumn(child, { name, type, uses, needs, inherited: true }, site);
  if (column.autoIncrement) db.create(table, { kind: "sequence", columns: [name] }, site);
  if (column.notNull || column.autoIncrement) db.create(table, { kind: "not_null", columns: [name] }, site);
}

export function columnDropped(db: Database, table: Table, name: string, site: Site): void {
  // A partition key's column can be dropped only by a CASCADE from its type, which drops the table.
  if (table.partitionedBy?.includes(name)) db.dropTable(table, site);
  for (const column of table.columns) if (column.uses?.includes(name)) db.dropColumn(table, column.name, site);
  for (const child of table.children ?? []) {
    const hasOtherSource = child.parents?.some((parent) => db.findColumn(parent, name));
    if (child.partitionOf || (db.findColumn(child, name)?.inherited && !hasOtherSource))
      db.dropColumn(child, name, site);
  }
}

export function columnRenamed(db: Database, table: Table, from: string, to: string, site: Site): void {
  const { catalog } = db;
  const renamed = (column: string) => (column === from ? to : column);
  const inText = (sql: string) =>
    sql.replace(
      /'[^']*'|"((?:[^"]|"")+)"|([\p{L}_][\p{L}\p{N}_$]*)(?![\p{L}\p{N}_$(])/gu,
      (whole, quoted?: string, word?: string) => {
        if ((quoted ?? db.dialect.foldUnquoted(word ?? "")) !== from) return whole;
        return /^[a-z_][a-z\d_]*$/.test(to) ? to : `"${to}"`;
      },
    );
  for (const object of table.objects) {
    if (!object.columns.includes(to) && !object.uses?.includes(to)) continue;
    catalog.update(object, {
      include: object.include?.map(renamed),
      keyNames: object.keyNames?.map((name, at) => {
        // A function's name may equal a column's.
        const key = object.columns[at] ?? "";
        return !name || key.startsWith(`${name}(`) || (key !== to && inText(key) === key) ? name : renamed(name);
      }),
      where: object.where && inText(object.where),
      expression: object.expression && inText(object.expression),
      columns: object.computed
        ? object.columns.map((key) => (db.findColumn(table, key) ? key : inText(key)))
        : object.columns,
    });
  }
  if (table.columns.some((column) => column.uses?.includes(from))) {
    catalog.update(table, { columns: table.columns.map((column) => ({ ...column, uses: column.uses?.map(renamed) })) });
  }
  if (table.partitionedBy) catalog.update(table, { partitionedBy: table.partitionedBy.map(renamed) });
  for (const view of viewsOn(db, table)) {
    const { query } = view;
    if (query?.columns.includes(from)) catalog.update(view, { query: { ...query, columns: [...query.columns, to] } });
  }
  for (const child of table.children ?? []) if (db.findColumn(child, from)) db.renameColumn(child, from, to, site);
}
