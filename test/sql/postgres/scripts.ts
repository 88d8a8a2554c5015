const TABLE = "CREATE TABLE t (a int, b int);";

/** SQL that random histories do not make. The server, not this file, says what names each leaves. */
export const SCRIPTS: Record<string, string> = {
  "quotes and comments that hold SQL": String.raw`${TABLE}
    /* CREATE INDEX no ON t (a); /* nested; */ ; */ -- CREATE INDEX no ON t (a);
    COMMENT ON TABLE t IS 'it''s; CREATE INDEX no ON t (a); \';
    COMMENT ON TABLE t IS E'\'; CREATE INDEX no ON t (a);';
    COMMENT ON TABLE t IS $x$ $$; CREATE INDEX no ON t (a); $x$;
    CREATE INDEX "a;b" ON t (a);; CREATE INDEX a$b$ ON t (a); CREATE INDEX U&"\0441" ON t (b) -- no semicolon`,
  "semicolons in rules and atomic bodies": `${TABLE}
    CREATE RULE r AS ON DELETE TO t DO ALSO (NOTIFY a; NOTIFY b);
    CREATE FUNCTION f(x int) RETURNS int BEGIN ATOMIC SELECT 1; SELECT CASE WHEN x > 0 THEN 1 END; END;
    CREATE INDEX ON t (a);`,
  "transactions and savepoints": `${TABLE}
    BEGIN; CREATE INDEX kept ON t (a); SAVEPOINT s; DROP INDEX kept; CREATE INDEX x ON t (a); ROLLBACK TO s;
    CREATE INDEX x ON t (b); SAVEPOINT s; CREATE INDEX y ON t (b); RELEASE s; COMMIT;
    BEGIN; ALTER TABLE t RENAME TO u; ALTER TABLE u ADD UNIQUE (a); ROLLBACK; ALTER TABLE t ADD UNIQUE (b);`,
  "dynamic SQL whose text is known": `${TABLE} CREATE TABLE "order" (a int UNIQUE);
    DO $$ DECLARE n text := 't'; c text; BEGIN
      EXECUTE format('CREATE INDEX %I_by_a ON %1$I (a); CREATE INDEX ON %I (a)', n, 'order');
      SELECT conname INTO c FROM pg_constraint WHERE conrelid = '"order"'::regclass AND contype = 'u';
      EXECUTE 'ALTER TABLE "order" RENAME CONSTRAINT ' || quote_ident(c) || ' TO ' || quote_ident(n) || '_key';
    END $$;`,
  "search paths": `CREATE SCHEMA one; CREATE SCHEMA "Two" CREATE INDEX ON t (a) CREATE TABLE t (a serial);
    BEGIN; SET LOCAL search_path = one; CREATE TABLE t (a int UNIQUE); COMMIT; CREATE TABLE t (a int UNIQUE);
    SELECT set_config('search_path', '"$user", "Two", public', false); CREATE INDEX ON t (a);
    SET SCHEMA 'one'; CREATE INDEX ON t (a); RESET search_path; CREATE INDEX x ON t (a);
    ALTER SCHEMA one RENAME TO three; DROP INDEX three.t_a_idx;`,
  "partitions as pg_dump writes them": `
    CREATE TABLE p (a int NOT NULL, b text) PARTITION BY LIST (b); CREATE TABLE c (a int NOT NULL, b text);
    ALTER TABLE ONLY p ATTACH PARTITION c FOR VALUES IN ('x');
    CREATE INDEX by_a ON ONLY p (a); CREATE INDEX own ON c (a); ALTER INDEX by_a ATTACH PARTITION own;
    CREATE INDEX by_b ON ONLY p (b); CREATE INDEX other ON c (b); ALTER INDEX by_b ATTACH PARTITION other;
    CREATE TABLE d PARTITION OF p DEFAULT; DROP INDEX by_b;`,
  "counters in the order of list and hash bounds": ["LIST", "HASH"]
    .map((strategy, at) => {
      const bound = (value: number) => (at ? `WITH (MODULUS 4, REMAINDER ${value})` : `IN (${value}, ${9 - value})`);
      const partition = (value: number) =>
        `CREATE TABLE ${"p".repeat(60)}${at}${value} PARTITION OF t${at} FOR VALUES ${bound(value)};`;
      return `CREATE TABLE t${at} (a int) PARTITION BY ${strategy} (a); ${[2, 0, 3, 1].map(partition).join("")} CREATE INDEX ON t${at} (a);`;
    })
    .join(""),
  "an enum replaced as Prisma does it, and one dropped with its columns": `
    CREATE TYPE role AS ENUM ('a'); CREATE TYPE mood AS ENUM ('a'); CREATE TABLE t (r role UNIQUE, m mood[] UNIQUE);
    CREATE TYPE role_new AS ENUM ('b'); ALTER TABLE t ALTER r TYPE role_new USING r::text::role_new;
    ALTER TYPE role RENAME TO role_old; ALTER TYPE role_new RENAME TO role; DROP TYPE role_old CASCADE;
    ALTER TYPE mood RENAME TO feeling; DROP TYPE feeling CASCADE; CREATE INDEX role ON t (r);`,
  "ALTER TABLE ONLY does not keep a check from later children": `${TABLE}
    ALTER TABLE ONLY t ADD CHECK (a > 0), ADD CHECK (b > 0) NO INHERIT; CREATE TABLE child () INHERITS (t);`,
  "a child that keeps a dropped column keeps its check": `CREATE TABLE p (a int CHECK (a > 0), b int);
    CREATE TABLE own (a int) INHERITS (p); CREATE TABLE plain () INHERITS (p); ALTER TABLE p DROP a;`,
  "a column that is no longer generated": `CREATE TABLE t (a int, b int GENERATED ALWAYS AS (a + 1) STORED UNIQUE);
    ALTER TABLE t ALTER b DROP EXPRESSION; ALTER TABLE t DROP a CASCADE;`,
  "a copied index has its columns' old names, until it is rebuilt": `${TABLE}
    CREATE INDEX x ON t ((a::text), b); ALTER TABLE t RENAME a TO c; CREATE TABLE before (LIKE t INCLUDING ALL);
    ALTER TABLE t ALTER c TYPE bigint; CREATE TABLE after (LIKE t INCLUDING ALL);`,
  "a dropped column takes the views on a child along": `${TABLE} CREATE TABLE child () INHERITS (t);
    CREATE MATERIALIZED VIEW v AS SELECT * FROM child; CREATE INDEX ON v (b); ALTER TABLE t DROP a CASCADE;`,
  "a NOT NULL that is said twice": `${TABLE} ALTER TABLE t ADD c int NOT NULL CONSTRAINT named NOT NULL;`,
  "a foreign key on two columns": `CREATE TABLE t (a int, b int, UNIQUE (a, b), FOREIGN KEY (b, a) REFERENCES t (a, b));`,
  "a domain's check takes a table's name": `CREATE DOMAIN t_a AS int CHECK (VALUE > 0); CREATE TABLE t (a t_a CHECK (a > 1));`,
  "a check on the whole row": `CREATE TABLE t (a int, CHECK (t IS NOT NULL), CHECK (t.a > 0), CHECK (true));`,
  "control flow in a block": `${TABLE}
    DO $$ <<main>> DECLARE has boolean; name text := 't_a_idx'; BEGIN
      CREATE INDEX ON t (a);
      has := EXISTS (SELECT FROM pg_indexes WHERE indexname = name);
      IF NOT has THEN CREATE INDEX no ON t (a); ELSIF to_regclass('x') IS NULL THEN CREATE INDEX x ON t (a); END IF;
      PERFORM 1 FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid WHERE i.indrelid = 't'::regclass AND i.indisunique;
      CASE WHEN FOUND THEN RAISE NOTICE 'found'; ELSE ALTER TABLE t ADD UNIQUE (b); END CASE;
      BEGIN CREATE INDEX undone ON t (a); ALTER TABLE t ADD a int; EXCEPTION WHEN duplicate_column THEN CREATE INDEX y ON t (a); END;
      IF (SELECT count(*) FROM pg_constraint WHERE conrelid = 't'::regclass AND contype = 'u') = 1 THEN RETURN; END IF;
      CREATE INDEX late ON t (a);
    END main $$;
    DO 'BEGIN IF to_regclass(''z'') IS NULL THEN CREATE INDEX z ON t (a); END IF; END';`,
  "a constraint trigger is mentioned as a constraint": `CREATE TABLE t (a int UNIQUE DEFERRABLE);
    CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
    CREATE CONSTRAINT TRIGGER late AFTER INSERT ON t DEFERRABLE FOR EACH ROW EXECUTE FUNCTION f();
    COMMENT ON CONSTRAINT late ON t IS 'x'; BEGIN; SET CONSTRAINTS late, t_a_key DEFERRED; COMMIT;`,
};
