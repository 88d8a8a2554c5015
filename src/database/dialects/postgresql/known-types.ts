const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);

const BUILT_IN = new Set(
  words(`aclitem bit bool box bpchar bytea char cid cidr circle date daterange float4 float8 gtsvector inet int2
    int2vector int4 int4range int8 int8range interval json jsonb jsonpath line lseg macaddr macaddr8 money name numeric
    numrange oid oidvector path point polygon record refcursor text tid time timestamp timestamptz timetz tsquery tsrange
    tstzrange tsvector txid_snapshot uuid varbit varchar xid xid8 xml`),
);

/** Includes the array and multirange types that the server derives from other types. */
export const isBuiltInType = (name: string): boolean =>
  BUILT_IN.has(name) || /^(?:_|pg_|reg(?:class|config|type|proc)|(?:small|big)?serial\d?$)|multirange/.test(name);

/** The types, operator classes and index methods of well-known extensions. */
export const EXTENSIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ...words(`btree_gin btree_gist fuzzystrmatch moddatetime pg_buffercache pg_prewarm pg_stat_statements pgcrypto
    pgstattuple plpgsql unaccent uuid-ossp`).map((name): [string, string[]] => [name, []]),
  ["bloom", ["bloom"]],
  ["citext", ["citext"]],
  ["cube", ["cube", "earth"]],
  ["earthdistance", ["earth"]],
  ["hstore", ["hstore"]],
  ["intarray", words("query_int gin__int_ops gist__int_ops gist__intbig_ops")],
  ["isn", words("ean13 isbn isbn13 ismn ismn13 issn issn13 upc")],
  ["lo", ["lo"]],
  ["ltree", words("ltree lquery ltxtquery")],
  ["pg_trgm", words("gin_trgm_ops gist_trgm_ops")],
  ["seg", ["seg"]],
]);

/**
 * Supabase creates these schemas and fills them, even where a migration says `CREATE SCHEMA IF NOT EXISTS`. They are
 * among `InternalSchemas` in https://github.com/supabase/cli.
 */
export const PLATFORM_SCHEMAS = words(
  "auth cron extensions graphql graphql_public net pgmq pgsodium realtime storage supabase_functions vault",
);
