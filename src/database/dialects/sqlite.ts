import { lowerAscii } from "../ascii-case.js";
import type { Dialect } from "../dialect.js";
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
    namespaces: [{ kinds: NAMESPACE, scope: "schema", caseSensitive: false }],
    caseSensitiveColumns: false,
    shrinksIndexes: false,
    foldsOnlyAscii: true,
    foundInAnyCase: ["check", "not_null", "foreign_key", "unique", "primary_key"],
    foldUnquoted: (identifier) => identifier,
    reserved: (kind, name) =>
      NAMESPACE.includes(kind) && /^sqlite_/i.test(name)
        ? "SQLite keeps names that start with `sqlite_` for itself."
        : undefined,
    conflicting(db, named, name, found) {
      // Recent versions can add a check to a table, and refuse one whose name the table has.
      if (named.kind !== "check" || named.onColumn || db.statement?.createsTable !== false) return found;
      return named.table.objects.find((other) => other.kind !== "index" && lowerAscii(other.name) === lowerAscii(name));
    },
    generateName: () => ({ name: "", naming: { by: "server" } }),

    beforeCreate(db, table, request) {
      // IF NOT EXISTS forgives another index, and not a table or view.
      const holder = request.ifNotExists && db.catalog.findInNamespace(request.kind, request.name ?? "", table);
      return holder && holder.kind !== "index" ? { ...request, ifNotExists: false } : request;
    },
  };
}
