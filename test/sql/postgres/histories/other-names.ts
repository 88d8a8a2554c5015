import type { Relation } from "./schema.js";
import { literal, type Words } from "./words.js";

export const TRIGGER_FUNCTION = "CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END'";

const oldType = (w: Words) =>
  w.path((w.random.chance(0.85) && w.random.pick(w.schema.types)) || { schema: "public", name: w.newTable() });

const attachedTo = (w: Words, table: Relation, kind: string) =>
  w.oldName(table.attachments.filter(([, each]) => each === kind).map(([name]) => name));

export const createType = (w: Words): string =>
  w.oneOf(`CREATE TYPE ${w.newPath()} AS ENUM ('a')`, `CREATE DOMAIN ${w.newPath()} AS int`);

export function createAttachment(w: Words, table: Relation): string {
  const on = `ON ${w.path(table)}`;
  const column = w.quote(w.random.pick(table.columns));
  const other = w.path(w.random.pick(w.relations("rp")));
  const event = w.oneOf("INSERT", "INSERT OR DELETE", `UPDATE OF ${column}`);
  const level = w.oneOf("STATEMENT", "ROW", "ROW", `ROW WHEN (twice(1) > 0)`);
  const condition = w.oneOf("true", `${column} > 0`, `twice(${column}) > 0`, `EXISTS (SELECT FROM ${other})`);
  return w.oneOf(
    `CREATE ${w.maybe(0.2, "OR REPLACE ")}TRIGGER ${w.quote(w.newName())} AFTER ${event} ${on} FOR EACH ${level} EXECUTE FUNCTION touch()`,
    `CREATE POLICY ${w.quote(w.newName())} ${on} USING (${condition})`,
  );
}

/** A statement about a type, trigger or policy. */
export function otherName(w: Words, table: Relation): string {
  const kind = w.oneOf("TRIGGER", "POLICY");
  const attachment = `${w.quote(attachedTo(w, table, kind))} ON ${w.path(table)}`;
  const guard = w.maybe(0.3, "IF EXISTS ");
  return w.random.weighted([
    [4, createType(w)],
    [2, `DROP TYPE ${guard}${oldType(w)}${w.maybe(0.5, " CASCADE")}`],
    [2, `ALTER TYPE ${oldType(w)} ${w.oneOf(`RENAME TO ${w.quote(w.newTable())}`, "SET SCHEMA audit")}`],
    [1, w.oneOf(`COMMENT ON TYPE ${oldType(w)} IS 'x'`, `ALTER TYPE ${oldType(w)} RENAME VALUE 'a' TO 'b'`)],
    [10, createAttachment(w, table)],
    [2, `DROP ${kind} ${guard}${attachment}`],
    [2, `ALTER ${kind} ${attachment} RENAME TO ${w.quote(w.newName())}`],
    [1, `COMMENT ON ${kind} ${attachment} IS 'x'`],
    [1, `ALTER TABLE ${w.path(table)} DISABLE TRIGGER ${w.quote(attachedTo(w, table, "TRIGGER"))}`],
    [1, `ALTER POLICY ${w.quote(attachedTo(w, table, "POLICY"))} ON ${w.path(table)} USING (true)`],
    [1, `DROP FUNCTION touch CASCADE; ${TRIGGER_FUNCTION}`],
  ]);
}

export function otherCatalogQuery(w: Words, table: Relation): string {
  const trigger = literal(attachedTo(w, table, "TRIGGER"));
  const policy = literal(attachedTo(w, table, "POLICY"));
  return w.oneOf(
    `pg_type WHERE typname = ${literal(w.newTable())}${w.maybe(0.3, " AND typtype = 'e'")}`,
    `pg_trigger WHERE tgname = ${trigger}${w.maybe(0.5, ` AND tgrelid = ${literal(w.path(table))}::regclass`)}`,
    `information_schema.triggers WHERE trigger_name = ${trigger}`,
    `pg_policies WHERE policyname = ${policy} AND tablename = ${literal(table.name)}`,
    `pg_policy WHERE polname = ${policy}`,
  );
}
