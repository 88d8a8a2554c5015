import type { Dialect } from "../dialect.js";
import type { Kind, ObjectRequest, Table } from "../model.js";

const CONSTRAINTS: readonly Kind[] = ["primary_key", "unique", "foreign_key", "check", "default"];
const PREFIXES: Partial<Record<Kind, string>> = {
  primary_key: "PK",
  unique: "UQ",
  foreign_key: "FK",
  check: "CK",
  default: "DF",
};

export function sqlserver(version: string | undefined, label: string): Dialect {
  return {
    id: "sqlserver",
    label,
    title: "SQL Server",
    version: version ?? "2022",
    defaultSchema: "dbo",
    limit: { length: 128, unit: "characters" },
    overLimit: "reject",
    namespaces: [
      { kinds: ["table", "view", "sequence", "trigger", ...CONSTRAINTS], scope: "schema", caseSensitive: false },
      { kinds: ["user_defined_type"], scope: "schema", caseSensitive: false },
      { kinds: ["index", "primary_key", "unique"], scope: "table", caseSensitive: false },
    ],
    caseSensitiveColumns: false,
    shrinksIndexes: false,
    allowsRenameToSameName: true,
    randomNames: /^(?:PK|UQ|FK|CK|DF)__.*__[\dA-F]{8}(?:[\dA-F]{8})?$/i,
    foldUnquoted: (identifier) => identifier,
    reserved: (kind, name) =>
      (CONSTRAINTS.includes(kind) || kind === "trigger") && name.startsWith("#")
        ? "The name of a constraint or trigger cannot start with `#`."
        : undefined,
    generateName: (request, table) => ({ name: pattern(request, table), naming: { by: "server", form: "random" } }),
    // NOT NULL is a property of the column, even where it is given a name.
    beforeCreate: (_db, _table, request) => (request.kind === "not_null" ? undefined : request),
  };
}

/** Each `?` is a hexadecimal digit. The table and the column share 14 characters, 9 to 5 when both are long. */
function pattern({ kind, columns }: ObjectRequest, { name: table }: Table): string {
  const prefix = PREFIXES[kind] ?? "IX";
  if (kind === "primary_key" || kind === "unique") return `${prefix}__${table.slice(0, 8)}__${"?".repeat(16)}`;
  const column = columns.length === 1 ? columns[0] : undefined;
  if (column === undefined) return `${prefix}__${table.slice(0, 16)}__????????`;
  const tablePart = table.slice(0, Math.max(9, 14 - column.length));
  return `${prefix}__${tablePart}__${column.slice(0, 14 - tablePart.length)}__????????`;
}
