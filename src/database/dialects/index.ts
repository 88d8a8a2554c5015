import { closest, distance } from "fastest-levenshtein";
import { CannotRunError } from "../../support/errors.js";
import type { Dialect, DialectId } from "../dialect.js";
import { mariadb } from "./mariadb.js";
import { mysql } from "./mysql.js";
import { oracle } from "./oracle.js";
import { postgresql } from "./postgresql.js";
import { sqlite } from "./sqlite.js";
import { sqlserver } from "./sqlserver.js";

interface Entry {
  id: DialectId;
  make: (version: string | undefined, label: string) => Dialect;
  /** Rails adapters, Prisma providers and everyday names. */
  aliases: readonly string[];
}

const DIALECTS: readonly Entry[] = [
  { id: "postgresql", make: postgresql, aliases: ["postgres", "postgis", "pg", "pgsql", "jdbcpostgresql"] },
  { id: "mysql", make: mysql, aliases: ["mysql2", "trilogy", "mysql2rgeo", "mysql2spatial", "jdbcmysql"] },
  { id: "mariadb", make: mariadb, aliases: [] },
  { id: "sqlite", make: sqlite, aliases: ["sqlite3", "libsql", "turso", "litedb", "spatialite", "jdbcsqlite3"] },
  { id: "sqlserver", make: sqlserver, aliases: ["mssql", "sql_server", "jdbcmssql"] },
  { id: "oracle", make: oracle, aliases: ["oracle_enhanced"] },
];

/** Reads `name` or `name@version`, in any letter case. */
export function parseDialect(text: string): Dialect {
  const [name = "", ...versions] = text
    .toLowerCase()
    .split("@")
    .map((part) => part.trim());
  const entry = DIALECTS.find(({ id, aliases }) => id === name || aliases.includes(name.replaceAll("-", "_")));
  if (!entry) {
    const ids = DIALECTS.map(({ id }) => id);
    const nearest = closest(name, ids);
    const hint = distance(name, nearest) <= 3 ? ` Did you mean "${nearest}"?` : "";
    throw new CannotRunError(
      `Unknown dialect ${JSON.stringify(text.trim())}.${hint} The dialects are ${ids.join(", ")}.`,
    );
  }
  if (!versions.length) return entry.make(undefined, entry.id);
  // Oracle's releases carry letters: 11g, 19c, 23ai.
  const version = /^(\d+(?:\.\d+)*)(?:[cgi]|ai)?$/.exec(versions.join("@"))?.[1];
  if (!version) {
    throw new CannotRunError(
      `The version in dialect ${JSON.stringify(text.trim())} is not a number such as 15 or 8.4.`,
    );
  }
  return entry.make(version, `${entry.id}@${versions.join("")}`);
}
