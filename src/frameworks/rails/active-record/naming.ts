import { createHash } from "node:crypto";
import { compareBytes } from "../../../support/collections.js";
import { truncate } from "../../../database/length.js";
import type { Naming } from "../../../database/model.js";
import type { Value } from "../../../languages/ruby/values.js";
import { knownNames } from "./command.js";
import type { Connection } from "./connection.js";

export interface ChosenName {
  name: string;
  naming: Naming;
}

/** A list of columns, or one string of SQL. */
export type IndexColumns = readonly string[] | string;

export function indexColumns(value: Value | undefined): IndexColumns {
  return typeof value === "string" && /\W/.test(value) ? value : knownNames(value, "a column");
}

const wordsOf = (columns: IndexColumns): readonly string[] =>
  typeof columns === "string" ? [(columns.match(/\w+/g) ?? []).join("_")] : columns;

const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 10);

export const longIndexName = (table: string, columns: IndexColumns): string =>
  `index_${table}_on_${wordsOf(columns).join("_and_")}`;

export const madeFrom = (table: string, columns: IndexColumns): Naming => ({
  by: "framework",
  basis: { table, columns: wordsOf(columns) },
});

/** The connection's own `index_name`. */
export function defaultIndexName(
  connection: Connection,
  written: string,
  columns: IndexColumns,
  long = false,
): ChosenName {
  const { adapter, release } = connection;
  const table = connection.is("postgresql") && release.knowsSchemas ? connection.qualified(written).name : written;
  const full = longIndexName(table, columns);
  const naming = madeFrom(table, columns);
  let name = full;
  if (!long && release.shortensIndexNames && Buffer.byteLength(full) > adapter.hashesPast) {
    const hash = `_${digest(full)}`;
    name =
      truncate(`idx_on_${wordsOf(columns).join("_")}`, { length: adapter.hashesPast - hash.length, unit: "bytes" }) +
      hash;
  }
  name = adapter.shorten?.(name, table, wordsOf(columns)) ?? name;
  return { name, naming: name === full ? naming : { ...naming, form: "hashed", full } };
}

const HASHED = {
  foreign_key: ["fk_rails", "fk"],
  check: ["chk_rails", "chk"],
  unique: ["uniq_rails", "unique"],
  exclusion: ["excl_rails", "excl"],
} as const;

type ConstraintKind = keyof typeof HASHED;

/** A constraint's given name, else the hash of its table and its columns or expression. */
export function constraintName(
  kind: ConstraintKind,
  given: string | undefined,
  table: string,
  of: readonly string[] | string,
): ChosenName {
  if (given !== undefined) return { name: given, naming: { by: "author" } };
  const [prefix, suffix] = HASHED[kind];
  const full = `${table}_${typeof of === "string" ? of : of.join("_and_")}_${suffix}`;
  const basis = { table, columns: typeof of === "string" ? [] : of };
  return { name: `${prefix}_${digest(full)}`, naming: { by: "framework", form: "hashed", full, basis } };
}

export const isHashedConstraintName = (name: string): boolean => /^(fk|chk|uniq|excl)_rails_[0-9a-f]{10}$/i.test(name);

export function joinTableName(first: string, second: string): string {
  return [first, second]
    .sort(compareBytes)
    .join("\0")
    .replace(/^(.*[_.])(.+)\0\1(.+)/, "$1$2_$3")
    .replace("\0", "_");
}

/** The column that refers to a table, such as `person_id` for `people`. */
export function foreignKeyColumn(connection: Connection, table: string, key = "id"): string {
  const name = connection.is("postgresql") ? connection.qualified(table).name : table;
  return `${connection.settings.inflector.singularize(withoutAffixes(connection, name))}_${key}`;
}

export const tableOfReference = ({ settings }: Connection, reference: string): string =>
  settings.pluralizeTableNames ? settings.inflector.pluralize(reference) : reference;

export const withAffixes = ({ settings }: Connection, table: string): string =>
  settings.tableNamePrefix + table + settings.tableNameSuffix;

/** Rails does not anchor the prefix and suffix, so it finds them within a name too. */
export function withoutAffixes({ settings }: Pick<Connection, "settings">, table: string): string {
  const { tableNamePrefix: prefix, tableNameSuffix: suffix } = settings;
  const start = table.indexOf(prefix);
  const end = table.lastIndexOf(suffix);
  return start >= 0 && end > start + prefix.length ? table.slice(start + prefix.length, end) : table;
}
