import type { Dialect } from "../dialect.js";
import { lowerAscii } from "../lookup.js";
import type { Kind } from "../model.js";

/** Constraint names are only labels, which `CREATE TABLE` never compares. */
const NAMESPACE: readonly Kind[] = ["table", "view", "index"];

export function sqlite(version: string | undefined, label: string): Dialect {
  return {
    id: "sqlite",
    label,
    title: "SQLite",
    version: version ?? "3",
    defaultSchema: "main",
    overLimit: "reject",
    namespaces: [
      { kinds: NAMESPACE, scope: "schema", caseSensitive: false },
      { kinds: ["trigger"], scope: "schema", caseSensitive: false },
    ],
    caseSensitiveColumns: false,
    shrinksIndexes: false,
    foldsOnlyAscii: true,
    foundInAnyCase: ["check", "not_null", "foreign_key", "unique", "primary_key"],
    foldUnquoted: (identifier) => identifier,
    reserved: (kind, name) =>
      (NAMESPACE.includes(kind) || kind === "trigger") && /^sqlite_/i.test(name)
        ? "SQLite reserves names that start with `sqlite_`."
        : undefined,
    conflicting(db, named, name, found) {
      // Recent versions support ADD CHECK, and refuse a name that another constraint of the table has.
      if (named.kind !== "check" || named.onColumn || db.statement?.createsTable !== false) return found;
      return named.table.objects.find((other) => other.kind !== "index" && lowerAscii(other.name) === lowerAscii(name));
    },
    generateName: () => ({ name: "", naming: { by: "server" } }),

    beforeCreate(db, table, request) {
      // CREATE INDEX IF NOT EXISTS still fails when a table or view has the name.
      const holder = request.ifNotExists && db.catalog.findInNamespace(request.kind, request.name ?? "", table);
      return holder && holder.kind !== request.kind ? { ...request, ifNotExists: false } : request;
    },
  };
}
