import type { DialectId } from "../database/dialect.js";
import type { Evidence } from "./candidate.js";

const SIMULATED: [DialectId, RegExp][] = [
  ["postgresql", /^(jdbc)?(postgres(ql)?\d*|postgis|pg|pgsql|psql|pgx|pglite|timescale(db)?)$/],
  ["mariadb", /^maria(db)?\d*$/],
  ["mysql", /^(jdbc)?(mysql\d*(rgeo|spatial)?|trilogy|planetscale)$/],
  ["sqlite", /^(jdbc)?(sqlite\d?|libsql|turso|litedb|spatialite|d1)$/],
  ["sqlserver", /^(jdbc)?(sqlserver|mssql|azuresql)$/],
  ["oracle", /^oracle(db)?$/],
];
const OTHER =
  /^(clickhouse|cockroach(db)?|crdb|cassandra|scylla(db)?|spanner|bigquery|snowflake|redshift|duckdb|h2|hsql(db)?|derby|db2|firebird|mongo(db)?|singlestore|starrocks|doris|tidb|vertica|ydb|hana|trino|databricks|nulldb)$/;

/** Reads an adapter, a provider, a driver or a folder's name, such as `mysql2_makara` or `migrations-sqlite`. */
export function databaseNamedBy(text: string, from: string): Evidence | undefined {
  const words = text
    .toLowerCase()
    .replace(/sql[-_]server/, "sqlserver")
    .split(/[^a-z\d]+/);
  const dialects = SIMULATED.filter(([, pattern]) => words.some((word) => pattern.test(word))).map(([id]) => id);
  if (dialects.length) return { dialects, from };
  const unsupported = words.find((word) => OTHER.test(word));
  return unsupported === undefined ? undefined : { unsupported, from };
}

export const dialectsOf = (evidence: Evidence | undefined): DialectId[] =>
  evidence && "dialects" in evidence ? evidence.dialects : [];

/** MySQL and MariaDB share their adapters and their syntax, so a repository rarely tells them apart. */
export const familyOf = (id: DialectId): DialectId => (id === "mariadb" ? "mysql" : id);
