import { alterClause, columnDefinition, indexKey, tableConstraint } from "./clauses.js";
import { createAttachment, createType, otherCatalogQuery, otherName, TRIGGER_FUNCTION } from "./other-names.js";
import type { Relation } from "./schema.js";
import { literal, type Words } from "./words.js";

const DOMAIN = "CREATE DOMAIN amount AS int";
const FUNCTION = "CREATE FUNCTION twice(bigint) RETURNS bigint IMMUTABLE LANGUAGE sql AS 'SELECT $1 * 2'";
export const PRELUDE = `CREATE SCHEMA audit; ${DOMAIN}; ${FUNCTION}; ${TRIGGER_FUNCTION};`;

/** One migration: mostly one statement, at times inside a block, a savepoint or another search path. */
export function migration(w: Words): string {
  const tables = w.relations("rp").filter(({ columns }) => columns.length);
  if (!tables.length) return createTable(w);
  const table = w.random.pick(tables);
  const one = () => statement(w, w.random.chance(0.7) ? table : w.random.pick(tables));
  const change = () =>
    w.random.pick([createIndex, alterTable, alterTable, dropObject, rename, createType, createAttachment])(w, table);
  return w.random.weighted<() => string>([
    [40, one],
    [
      3,
      () => `DO $$ BEGIN IF ${guard(w, table)} THEN ${change()}; ${w.maybe(0.3, `ELSE ${change()};`)} END IF; END $$`,
    ],
    [3, () => `DO $$ BEGIN ${change()}; ${w.maybe(0.4, `${change()};`)} ${handlers(w, w.maybe(0.2, change()))} END $$`],
    [
      1,
      () =>
        `DO $do$ DECLARE n int; BEGIN SELECT count(*) INTO n FROM ${catalogQuery(w, table)}; IF n > 0 THEN RETURN; END IF; ${change()}; END $do$`,
    ],
    [1, () => `DO $$ BEGIN EXECUTE ${w.oneOf(literal(change()), `format('%s', ${literal(change())})`)}; END $$`],
    [1, () => `SAVEPOINT s; ${one()}; ${w.oneOf("ROLLBACK TO", "RELEASE")} s; ${change()}`],
    [1, () => `SET search_path TO audit, public; ${w.random.pick([createTable, createIndex, dropObject])(w, table)}`],
    [
      1,
      () => `CREATE TEMP TABLE ${w.quote(table.name)} (LIKE ${w.path(table)} INCLUDING ALL); ${createIndex(w, table)}`,
    ],
  ])();
}

function statement(w: Words, table: Relation): string {
  const hasPartitioned = w.relations("p").length > 0;
  return w.random.weighted<(w: Words, table: Relation) => string>([
    [7, createTable],
    [10, createIndex],
    [16, alterTable],
    [8, rename],
    [3, dropObject],
    [hasPartitioned ? 9 : 0, partition],
    [5, derivedTable],
    [16, otherName],
    [2, sequence],
    [2, mention],
    [3, sweepingChange],
  ])(w, table);
}

function createTable(w: Words): string {
  const columns = w.newColumns(w.random.between(2, 4));
  const isPartitioned = w.random.chance(0.25);
  const elements = [
    ...columns.map((name, at) =>
      isPartitioned && at ? `${w.quote(name)} int` : columnDefinition(w, name, columns.slice(0, at)),
    ),
    ...Array.from({ length: w.random.pick([0, 1, 1, 2]) }, () => tableConstraint(w, columns)),
  ];
  const partitioning = isPartitioned ? ` PARTITION BY RANGE (${w.quote(columns[0])})` : "";
  return `CREATE TABLE ${w.maybe(0.15, "IF NOT EXISTS ")}${w.newPath()} (${elements.join(", ")})${partitioning}`;
}

function createIndex(w: Words, table: Relation): string {
  const target = (w.random.chance(0.15) && w.random.pick(w.relations("m"))) || table;
  const { columns } = target;
  const name = w.maybe(0.4, `${w.maybe(0.3, "IF NOT EXISTS ")}${w.quote(w.newName())} `);
  const keys = Array.from({ length: w.random.pick([1, 1, 1, 2, 3]) }, () => indexKey(w, columns));
  const rest =
    w.maybe(0.1, ` INCLUDE (${w.list(w.some(columns))})`) + w.maybe(0.1, ` WHERE ${w.quote(columns[0])} > 0`);
  return `CREATE ${w.maybe(0.35, "UNIQUE ")}INDEX ${name}ON ${w.maybe(0.05, "ONLY ")}${w.path(target)} (${keys.join(", ")})${rest}`;
}

function alterTable(w: Words, table: Relation): string {
  const clauses = Array.from({ length: w.random.pick([1, 1, 1, 2, 3]) }, () => alterClause(w, table));
  return `ALTER TABLE ${w.maybe(0.05, "IF EXISTS ")}${w.maybe(0.05, "ONLY ")}${w.path(table)} ${clauses.join(", ")}`;
}

function rename(w: Words, table: Relation): string {
  const alter = `ALTER TABLE ${w.path(table)} RENAME`;
  const name = w.quote(w.newName());
  return w.oneOf(
    `${alter} TO ${w.quote(w.newTable())}`,
    `${alter} ${w.quote(w.random.pick(table.columns))} TO ${w.quote(w.newColumns(1)[0])}`,
    `${alter} CONSTRAINT ${w.quote(w.oldName(table.constraints.map(([each]) => each)))} TO ${name}`,
    w.oneOf(
      `ALTER INDEX ${w.oldPath("iI")}`,
      `ALTER INDEX IF EXISTS ${w.oldPath("iI")}`,
      `ALTER SEQUENCE ${w.oldPath("S")}`,
    ) + ` RENAME TO ${name}`,
  );
}

function dropObject(w: Words): string {
  const guard = w.maybe(0.3, "IF EXISTS ");
  if (w.random.chance(0.2)) return `DROP SEQUENCE ${guard}${w.oldPath("S")} CASCADE`;
  return `DROP INDEX ${guard}${w.oldPath("iI")}${w.maybe(0.2, `, ${w.oldPath("iI")}`)}${w.maybe(0.5, " CASCADE")}`;
}

function partition(w: Words, table: Relation): string {
  const parent = w.random.pick(w.relations("p"));
  const from = w.random.between(-2, 12);
  const bounds = w.random.chance(0.1) ? "DEFAULT" : `FOR VALUES FROM (${from}) TO (${from + 1})`;
  const attach = (child: string) => `ALTER TABLE ${w.path(parent)} ATTACH PARTITION ${child} ${bounds}`;
  const child = w.random.pick(w.relations("rp").filter(({ isPartition }) => isPartition));
  const name = w.newPath();
  const own = w.maybe(0.2, ` (${tableConstraint(w, parent.columns)})`);
  const nested = w.maybe(0.2, ` PARTITION BY RANGE (${w.quote(parent.columns[0])})`);
  const [schema, parentName] = child?.parents[0] ?? [];
  return w.random.weighted([
    [6, `CREATE TABLE ${name} PARTITION OF ${w.path(parent)}${own} ${bounds}${nested}`],
    [
      2,
      `CREATE TABLE ${name} (LIKE ${w.path(parent)} ${w.oneOf("INCLUDING CONSTRAINTS", "INCLUDING ALL")}); ${attach(name)}`,
    ],
    [1, attach(w.path(table))],
    [child ? 2 : 0, child && `ALTER TABLE ${w.path({ schema, name: parentName })} DETACH PARTITION ${w.path(child)}`],
  ]);
}

function derivedTable(w: Words, table: Relation): string {
  const source = w.random.pick(w.relations("rpvm").filter(({ columns }) => columns.length));
  const targets = w.oneOf("*", w.list(w.some(source.columns)), `twice(${w.quote(source.columns[0])}) AS a`);
  const query = `SELECT ${targets} FROM ${w.path(source)}`;
  const other = w.path(w.random.pick(w.relations("rp")));
  const including = w.oneOf(
    "",
    " INCLUDING ALL",
    " INCLUDING ALL",
    " INCLUDING INDEXES",
    " INCLUDING ALL EXCLUDING INDEXES",
  );
  const more = w.maybe(0.4, `, ${tableConstraint(w, table.columns)}`);
  const [schema, name] = table.parents[0] ?? [];
  return w.random.weighted([
    [4, `CREATE TABLE ${w.newPath()} (LIKE ${w.path(table)}${including}${more})`],
    [
      4,
      `CREATE TABLE ${w.newPath()} (${columnDefinition(w, w.newColumns(1)[0], [])}${more}) INHERITS (${w.path(table)}${w.maybe(0.2, `, ${other}`)})`,
    ],
    [1, `ALTER TABLE ${w.path(table)} ${name ? `NO INHERIT ${w.path({ schema, name })}` : `INHERIT ${other}`}`],
    [
      4,
      `CREATE ${w.oneOf("VIEW", "OR REPLACE VIEW", "MATERIALIZED VIEW", "MATERIALIZED VIEW", "TABLE")} ${w.newPath()} AS ${query}`,
    ],
    [1, w.oneOf(query.replace(" FROM ", ` INTO ${w.newPath()} FROM `), `CREATE TYPE ${w.newPath()} AS (a int)`)],
  ]);
}

function sequence(w: Words, table: Relation): string {
  const owner = `OWNED BY ${w.random.chance(0.2) ? "NONE" : `${w.path(table)}.${w.quote(w.random.pick(table.columns))}`}`;
  return w.oneOf(
    `CREATE SEQUENCE ${w.maybe(0.3, "IF NOT EXISTS ")}${w.quote(w.newName())} ${w.maybe(0.5, owner)}`,
    `ALTER SEQUENCE ${w.oldPath("S")} ${w.oneOf(owner, owner, "RESTART", "SET SCHEMA audit")}`,
  );
}

function mention(w: Words, table: Relation): string {
  const constraint = w.quote(w.oldName(table.constraints.map(([name]) => name)));
  return w.oneOf(
    `COMMENT ON INDEX ${w.oldPath("iI")} IS 'x'`,
    `COMMENT ON CONSTRAINT ${constraint} ON ${w.path(table)} IS 'x'`,
    `ALTER INDEX ${w.oldPath("i")} SET (fillfactor = 50)`,
    `REINDEX INDEX ${w.oldPath("i")}`,
    `SELECT setval(${literal(w.oldPath("S"))}, 5)`,
    `INSERT INTO ${w.path(table)} SELECT WHERE false ON CONFLICT ON CONSTRAINT ${constraint} DO NOTHING`,
  );
}

function sweepingChange(w: Words, table: Relation): string {
  const view = w.random.pick(w.relations("vm"));
  return w.random.weighted([
    [5, `DROP TABLE ${w.path(table)}${w.maybe(0.7, " CASCADE")}`],
    [4, `ALTER TABLE ${w.path(table)} SET SCHEMA ${w.oneOf("audit", "public")}`],
    [view ? 2 : 0, view && `DROP ${view.kind === "m" ? "MATERIALIZED " : ""}VIEW ${w.path(view)} CASCADE`],
    [1, "DROP SCHEMA audit CASCADE; CREATE SCHEMA audit"],
    [1, `DROP DOMAIN amount CASCADE; ${DOMAIN}`],
    [1, `DROP FUNCTION twice CASCADE; ${FUNCTION}`],
    [1, "CREATE DOMAIN t_b AS int CHECK (VALUE > 0)"],
  ]);
}

function catalogQuery(w: Words, table: Relation): string {
  if (w.random.chance(0.3)) return otherCatalogQuery(w, table);
  const constraint = literal(w.oldName(table.constraints.map(([name]) => name)));
  const index = literal(w.oldName(w.relations("iI").map(({ name }) => name)));
  const name = literal(table.name);
  return w.oneOf(
    `pg_constraint WHERE conname = ${constraint}${w.maybe(0.5, ` AND conrelid = ${literal(w.path(table))}::regclass`)}`,
    `pg_constraint c JOIN pg_class t ON t.oid = c.conrelid WHERE t.relname = ${name} AND c.contype IN ('p', 'f')`,
    `pg_catalog.pg_indexes WHERE indexname = ${index}${w.maybe(0.5, ` AND tablename = ${name}`)}`,
    `pg_class c, pg_namespace s WHERE s.oid = c.relnamespace AND relname = ${index} AND s.nspname = 'public'`,
    `information_schema.table_constraints WHERE constraint_name = ${constraint} AND table_schema = current_schema()`,
    `information_schema.columns WHERE table_name = ${name} AND column_name = ${literal(w.newColumns(1)[0])}`,
  );
}

function guard(w: Words, table: Relation): string {
  if (w.random.chance(0.2)) return `to_regclass(${literal(w.oldPath("irS"))}) IS ${w.maybe(0.5, "NOT ")}NULL`;
  return `${w.maybe(0.5, "NOT ")}EXISTS (SELECT 1 FROM ${catalogQuery(w, table)})`;
}

function handlers(w: Words, remedy: string): string {
  const conditions = ["duplicate_object", "duplicate_table", "undefined_object", "undefined_table", "SQLSTATE '42P07'"];
  return `EXCEPTION WHEN ${w.random.sample(conditions, w.random.between(1, 4)).join(" OR ")} THEN ${remedy || "NULL"};`;
}
