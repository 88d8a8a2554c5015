import { contentsOf } from "../../../database/model.js";
import { dropColumnAndViews } from "./alter-column.js";
import type { Execution } from "../execution.js";

/**
 * Drops the columns, objects and views that depend on a type, or on a function given as `name()`.
 * Dependencies are tracked by unqualified name. Where that is ambiguous, they only become uncertain.
 */
export function dropWhatNeeds(run: Execution, need: string, isAmbiguous: boolean): void {
  const { db, site } = run;
  for (const table of db.catalog.tables()) {
    const isView = table.query?.needs.includes(need) ?? false;
    const objects = contentsOf(table).filter(({ needs }) => needs?.includes(need));
    const columns = table.columns.filter(({ type, needs }) => type === need || needs?.includes(need));
    if (!db.catalog.has(table) || (!isView && !objects.length && !columns.length)) continue;
    const why = `it may depend on the \`${need}\` that was dropped`;
    if (isAmbiguous && (isView || columns.length)) db.log.markUncertain(table, why, "removes");
    else if (isAmbiguous)
      for (const object of objects) db.catalog.update(object, { uncertainty: object.uncertainty ?? why });
    else if (isView || (table.query && columns.length)) db.dropTable(table, site);
    else {
      for (const object of objects) db.drop(object, site);
      for (const { name } of columns) dropColumnAndViews(run, table, name);
    }
  }
}

/** Renames a type or function in its dependents. Where the old name is ambiguous, their tables become uncertain. */
export function renameNeed({ db }: Execution, from: string, to: string, isAmbiguous: boolean): void {
  const { catalog } = db;
  const renamed = (needs: readonly string[]) => needs.map((need) => (need === from ? to : need));
  for (const table of catalog.tables()) {
    const { query } = table;
    const objects = contentsOf(table).filter(({ needs }) => needs?.includes(from));
    const hasColumns = table.columns.some(({ type, needs }) => type === from || needs?.includes(from));
    if (!hasColumns && !objects.length && !query?.needs.includes(from)) continue;
    if (isAmbiguous) db.log.markUncertain(table, `it may depend on the \`${from}\` that was renamed`);
    for (const object of objects) catalog.update(object, { needs: object.needs && renamed(object.needs) });
    catalog.update(table, {
      query: query && { ...query, needs: renamed(query.needs) },
      columns: table.columns.map((column) => ({
        ...column,
        type: column.type === from ? to : column.type,
        needs: column.needs && renamed(column.needs),
      })),
    });
  }
}
