import { KEYS, type ObjectRequest, type Table } from "../../../database/model.js";
import type { Site } from "../../../source/site.js";
import type { Addition } from "../statements.js";
import { siteOf, type Scope } from "./scope.js";

export interface Creation {
  request: ObjectRequest;
  site: Site;
}

/** Resolves a request's columns and referenced table. Call it after the statement's columns are added. */
export function creationOf(scope: Scope, table: Table, addition: Addition): Creation {
  const { db, schemas } = scope;
  const { request, target } = addition;
  const site = siteOf(scope, addition, addition.places);
  const columnsAmong = (words: readonly string[]) => words.flatMap((word) => db.findColumn(table, word)?.name ?? []);
  // The server ignores a prefix length that equals the column's length.
  const isWhole = (modifier: string) =>
    table.columns.some(({ name, type = "" }) => modifier === name + type.replace(/^(?:var)?(?:char|binary)/, ""));
  const modifiers = request.modifiers?.split(", ").filter((modifier) => !isWhole(modifier));
  return {
    site,
    request: {
      ...request,
      columns: request.kind === "check" ? [...new Set(columnsAmong(request.columns))] : request.columns,
      uses: request.uses && columnsAmong(request.uses),
      modifiers: modifiers?.join(", ") || undefined,
      references: target && { table: db.referenced(schemas.resolve(target.table), site), columns: target.columns },
    },
  };
}

/** Drops the index that `OR REPLACE` or `DROP_EXISTING` replaces. False when a constraint's index is only rebuilt. */
export function dropReplaced({ db }: Scope, table: Table, { request, site }: Creation): boolean {
  const existing = db.find(table, KEYS, request.name ?? "");
  if (existing && existing.kind !== "index" && db.dialect.id === "sqlserver") return false;
  if (existing) db.drop(existing, site);
  return true;
}
