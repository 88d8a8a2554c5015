import { createHash } from "node:crypto";
import type { Dialect, DialectId } from "../../../database/dialect.js";
import { atLeast } from "../../../support/version.js";

/** The facts of one Active Record adapter. */
export interface Adapter {
  family: "postgresql" | "mysql" | "sqlite" | "sqlserver" | "oracle";
  /** What `adapter_name` gives. */
  name: string;
  /** The longest index or table name, in characters. */
  nameLimit: number;
  /** From Rails 7.1, a default index name of more bytes than this is hashed. */
  hashesPast: number;
  /** The answers to `supports_FEATURE?`, by feature. */
  supports: Partial<Record<string, boolean>>;
  /** The adapter's own shortening of a default index name. */
  shorten?(name: string, table: string, columns: readonly string[]): string;
  /** The name that the server receives after the adapter has quoted it. */
  quoted?(name: string): string;
}

const EVERYWHERE = { foreign_keys: true, check_constraints: true, datetime_with_precision: true, views: true };
const ONLY_POSTGRESQL = [
  "extensions",
  "materialized_views",
  "exclusion_constraints",
  "unique_constraints",
  "validate_constraints",
];
const postgresqlOnly = (supported: boolean) =>
  Object.fromEntries(ONLY_POSTGRESQL.map((feature) => [feature, supported]));

const mysql = ({ id, version }: Dialect): Adapter => ({
  family: "mysql",
  name: "Mysql2",
  nameLimit: 64,
  hashesPast: 62,
  supports: {
    ...EVERYWHERE,
    ...postgresqlOnly(false),
    bulk_alter: true,
    partial_index: false,
    expression_index: id === "mysql" && atLeast(version, "8.0"),
    check_constraints: atLeast(version, id === "mysql" ? "8.0" : "10.2"),
    rename_index: atLeast(version, id === "mysql" ? "5.7" : "10.5"),
  },
});

function oracle({ limit }: Dialect): Adapter {
  const nameLimit = limit?.length ?? 128;
  return {
    family: "oracle",
    name: "OracleEnhanced",
    nameLimit,
    hashesPast: 128,
    supports: { ...EVERYWHERE, check_constraints: false, rename_index: true },
    shorten(name, table, columns) {
      const short = `i_${table}_${columns.join("_")}`;
      const shorter = short.split("_").map((word) => word.slice(0, 3));
      const hashed = `i${createHash("sha1").update(name).digest("hex")}`.slice(0, nameLimit);
      return [name, short, shorter.join("_")].find((each) => each.length <= nameLimit) ?? hashed;
    },
    quoted: (name) => (/^[a-z][a-z_0-9$#]*$/.test(name) ? name.toUpperCase() : name),
  };
}

const ADAPTERS: Record<DialectId, (dialect: Dialect) => Adapter> = {
  postgresql: () => ({
    family: "postgresql",
    name: "PostgreSQL",
    nameLimit: 63,
    hashesPast: 62,
    supports: {
      ...EVERYWHERE,
      ...postgresqlOnly(true),
      bulk_alter: true,
      partial_index: true,
      expression_index: true,
      rename_index: true,
    },
  }),
  mysql,
  mariadb: mysql,
  sqlite: () => ({
    family: "sqlite",
    name: "SQLite",
    nameLimit: 64,
    hashesPast: 62,
    supports: {
      ...EVERYWHERE,
      ...postgresqlOnly(false),
      bulk_alter: false,
      partial_index: true,
      expression_index: true,
    },
  }),
  sqlserver: () => ({
    family: "sqlserver",
    name: "SQLServer",
    nameLimit: 128,
    hashesPast: 62,
    supports: { ...EVERYWHERE, expression_index: false, rename_index: true },
  }),
  oracle,
};

const known = new WeakMap<Dialect, Adapter>();

export function adapterFor(dialect: Dialect): Adapter {
  let adapter = known.get(dialect);
  if (!adapter) known.set(dialect, (adapter = ADAPTERS[dialect.id](dialect)));
  return adapter;
}
