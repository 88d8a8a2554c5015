import { NAME_QUERIES } from "../../../engines/support/servers.js";

export interface Engine {
  dialect: string;
  run(sql: string): Promise<unknown>;
  rows(sql: string): Promise<unknown[][]>;
}

export interface Relation {
  schema: string;
  name: string;
  /** As `pg_class.relkind`. */
  kind: string;
  isPartition: boolean;
  columns: string[];
  /** Each with its `pg_constraint.contype`. */
  constraints: [name: string, type: string][];
  attachments: [name: string, kind: "TRIGGER" | "POLICY"][];
  parents: [schema: string, name: string][];
  /** For an index, its table's name. */
  table: string | null;
}

/** What the real server holds. Statements are made from this, so they owe nothing to the simulation. */
export interface Schema {
  names: string[];
  relations: Relation[];
  /** Enums and domains. */
  types: { schema: string; name: string }[];
}

const QUERY = `
  SELECT ARRAY(${NAME_QUERIES.postgresql}), (
    SELECT json_agg(json_build_object(
      'schema', relnamespace::regnamespace, 'name', relname, 'kind', relkind, 'isPartition', relispartition,
      'columns', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum),
      'constraints', ARRAY(SELECT json_build_array(conname, contype) FROM pg_constraint WHERE conrelid = c.oid ORDER BY conname),
      'attachments', ARRAY(SELECT json_build_array(tgname, 'TRIGGER') FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal
                           UNION ALL SELECT json_build_array(polname, 'POLICY') FROM pg_policy WHERE polrelid = c.oid),
      'parents', ARRAY(SELECT json_build_array(p.relnamespace::regnamespace, p.relname)
                       FROM pg_inherits JOIN pg_class p ON p.oid = inhparent WHERE inhrelid = c.oid ORDER BY inhseqno),
      'table', (SELECT t.relname FROM pg_index JOIN pg_class t ON t.oid = indrelid WHERE indexrelid = c.oid)
    ) ORDER BY c.oid)
    FROM pg_class c WHERE c.oid >= 16384 AND relnamespace <> 'pg_toast'::regnamespace), (
    SELECT json_agg(json_build_object('schema', typnamespace::regnamespace, 'name', typname) ORDER BY oid)
    FROM pg_type WHERE oid >= 16384 AND typtype IN ('e', 'd') AND typname <> 'amount')`;

/** Call it once for each session. */
export const prepare = (engine: Engine) =>
  engine.run(`SET client_min_messages = error; SET enable_seqscan = off; PREPARE schema_now AS ${QUERY}`);

export async function readSchema(engine: Engine): Promise<Schema> {
  const [[names, relations, types]] = await engine.rows("EXECUTE schema_now");
  return {
    names: [...new Set(names as string[])].sort(),
    relations: (relations ?? []) as Relation[],
    types: (types ?? []) as Schema["types"],
  };
}
