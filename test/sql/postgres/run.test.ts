import { describe, expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";
import { simulate } from "./simulate.js";

const TABLES = "CREATE TABLE t (a int); CREATE INDEX x ON t (a); CREATE TABLE u (a int); CREATE INDEX y ON u (a);";
const block = (body: string) => `DO $$ BEGIN ${body} END $$;`;

describe("SQL that cannot be read", () => {
  test("a bad statement is reported at its syntax error, and the rest is checked", () => {
    const run = simulate([
      TABLES,
      "-- é😀\nCREATE INDEX é😀\nON t (a,\n, b;\nCREATE INDEX y ON u (a);\nDROP INDEX é😀;",
    ]);
    expect(run.unanalyzed).toEqual(['4: the statement could not be read: syntax error at or near ","']);
    expect(run.uncertain).toEqual(["t"]);
    expect(run.errors).toEqual(["5: collision"]);
    expect(run.guesses).toEqual(["6: not-found"]);
  });

  test.each([
    ["INSERT INTO t\nVALUES ('open);\nCREATE INDEX z ON t (a);", /^2: .*a quote is never closed/],
    ["SELECT 1;\n/* open\nCREATE INDEX z ON t (a);", /^2: .*a comment is never closed/],
    ["SELECT 1;\n<<<<<<< HEAD\nSELECT 2;", /^2: .*merge conflict marker/],
    ["\\i other.sql\nSELECT 1;", /^1: .*`\\i` is not supported/],
    ["SELECT 1;\nDO $$ BEGIN IF true THEN NULL; END $$;", /^2: the `DO` block could not be read/],
    ["DO LANGUAGE plpython3u $$ pass $$;", /^1: a `DO` block in plpython3u/],
    ["ROLLBACK TO earlier;", /^1: the matching `BEGIN` or `SAVEPOINT`/],
    ["DROP COLLATION nocase CASCADE;", /^1: the objects that this `CASCADE` drops/],
    ["DROP EXTENSION postgis CASCADE;", /^1: the objects that depend on the extension `postgis`/],
  ])("%j is listed, and makes every table uncertain", (sql, reason) => {
    const run = simulate([TABLES, sql]);
    expect(run.unanalyzed).toEqual([expect.stringMatching(reason)]);
    expect(run.uncertain).toEqual(["t", "u"]);
  });

  test.each([
    ["operators", `${"a + ".repeat(20_000)}1`],
    ["subqueries", `${"(SELECT ".repeat(5000)}1${")".repeat(5000)}`],
    ["unions", `(SELECT 1, 2${" UNION SELECT 1, 2".repeat(20_000)})`],
    ["cases", `${"CASE WHEN a THEN ".repeat(5000)}1${" END".repeat(5000)}`],
  ])("deeply nested %s are refused, and later statements still parse", (_, expression) => {
    const run = simulate(`${`CREATE VIEW v AS SELECT ${expression};\n`.repeat(3)}CREATE TABLE t (a int UNIQUE);`);
    expect(run.unanalyzed).toEqual(
      [1, 2, 3].map((line) => `${line}: the statement could not be read: it is nested too deeply`),
    );
    expect(run.names).toEqual(["t.t_a_key"]);
  });

  test("a long list is not deep", () => {
    const values = Array.from({ length: 10_000 }, (_, value) => value);
    expect(simulate(`CREATE TABLE t (a int CHECK (a IN (${values})));`).names).toEqual(["t.t_a_check"]);
  });
});

describe("what tools add", () => {
  test("psql commands and COPY data are skipped, and a dump's empty search path ends with it", () => {
    const dump = [
      "\ufeff\\restrict abc",
      "SELECT pg_catalog.set_config('search_path', '', false);",
      "CREATE TABLE public.t (a text);",
      "COPY public.t (a) FROM stdin;",
      "it's; CREATE INDEX no ON t (a);",
      "\\.",
      "CREATE INDEX x ON public.t (a)",
      "--> statement-breakpoint",
      "CREATE INDEX y ON public.t (a);",
      "\\unrestrict abc",
    ].join("\r\n");
    expect(simulate(dump).unanalyzed).toEqual([]);
    expect(simulate([dump, "DROP INDEX x;"]).names).toEqual(["t.y"]);
  });

  test("a placeholder may stand for a schema", () => {
    const run = simulate([
      "CREATE TABLE ${app}.t (a int UNIQUE);",
      "CREATE INDEX t_a_key ON ${app}.t (a);\nALTER TABLE t DROP CONSTRAINT t_a_key;",
    ]);
    expect(run).toMatchObject({ errors: ["1: collision"], unanalyzed: [], names: [] });
  });

  test.each(["${prefix}_x", "{{ .Prefix }}x", '"${name}"'])("the placeholder in %s makes a name uncertain", (name) => {
    const run = simulate([TABLES, `CREATE INDEX ${name} ON t (a);\nDROP INDEX app_x;`]);
    expect(run).toMatchObject({
      errors: [],
      guesses: ["2: not-found"],
      unanalyzed: ["1: a name contains a placeholder"],
    });
  });

  test("a temporary table is gone in the next migration", () => {
    const sql = "CREATE TEMP TABLE scratch (a int PRIMARY KEY) ON COMMIT DROP;";
    expect(simulate([sql, `${sql} COMMIT; ${sql}`])).toMatchObject({ errors: [], names: [] });
  });

  test("a temporary table lasts through the strings of one Ruby migration, and is never listed", async () => {
    const files = {
      "db/migrate/20240101000000_copy.rb": `class Copy < ActiveRecord::Migration[7.1]
        def up
          execute "CREATE TEMP TABLE scratch (a int PRIMARY KEY)"
          execute "CREATE INDEX scratch_pkey ON scratch (a)"
        end
      end`,
    };
    const { findings, names } = await checkFiles({ base: {}, head: files, dialects: ["postgresql"] });
    expect(findings).toMatchObject([{ rule: "name-collision", line: 4 }]);
    expect(names).toEqual([]);
  });

  test("a schema that no migration creates may hold anything", () => {
    const run = simulate([TABLES, "DROP INDEX auth.users_email_idx;\nDROP INDEX users_email_idx;"]);
    expect(run).toMatchObject({ guesses: ["1: not-found"], errors: ["2: not-found"] });
  });
});

describe("code that is not run", () => {
  test.each([
    ["EXECUTE 'DROP INDEX x ' || behavior;", ["t"]],
    ["EXECUTE 'ALTER TABLE u DROP CONSTRAINT ' || name;", ["u"]],
    ["EXECUTE format('CREATE INDEX %I ON public.u (a)', name);", ["u"]],
    ["EXECUTE format('ALTER TABLE %I ADD UNIQUE (a)', name);", ["t", "u"]],
    ["EXECUTE 'ALTER TABLE u' || suffix || ' ADD UNIQUE (a)';", ["t", "u"]],
    ["EXECUTE pg_catalog.format('UPDATE %I SET a = 1', name);", []],
  ])("%s is listed, and makes only what it may touch uncertain", (body, uncertain) => {
    expect(simulate([TABLES, block(`\n${body}`)])).toMatchObject({
      unanalyzed: ["2: dynamic SQL is not run"],
      uncertain,
    });
  });

  test("a computed GRANT is not listed", () => {
    expect(simulate([TABLES, block("EXECUTE format('GRANT ALL ON %I TO app', name);")]).events).toEqual([]);
  });

  test("a function that executes its argument changes only what the argument does", () => {
    const retry = "CREATE FUNCTION retry(q text) RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE q; END $$;";
    expect(simulate([TABLES, retry, "SELECT retry('DROP INDEX y');"]).uncertain).toEqual(["u"]);
    expect(simulate([TABLES, retry, "SELECT retry('DROP INDEX ' || n) FROM t;"]).uncertain).toEqual(["t", "u"]);
  });

  test("a call is listed only when it reaches DDL", () => {
    const functions = `
      CREATE FUNCTION change() RETURNS void LANGUAGE plpgsql AS $$ BEGIN DROP INDEX x; END $$;
      CREATE PROCEDURE outer_one() LANGUAGE plpgsql AS $$ BEGIN PERFORM change(); END $$;
      CREATE FUNCTION stamp(r regclass) RETURNS void LANGUAGE plpgsql AS $$ BEGIN
        RAISE NOTICE 'drop table u'; EXECUTE format('CREATE TRIGGER s BEFORE UPDATE ON %s EXECUTE PROCEDURE f()', r);
      END $$;`;
    expect(simulate([TABLES, functions, "SELECT stamp('u'), 'change()';\nCALL outer_one();"])).toMatchObject({
      unanalyzed: ["2: `outer_one()` changes the schema, and function bodies are not run"],
      uncertain: ["t"],
    });
  });

  test.each([
    "IF EXISTS (SELECT FROM t) THEN CREATE INDEX x ON t (a); END IF;",
    "IF EXISTS (SELECT FROM pg_indexes WHERE indexname = 'x' AND indexdef LIKE '%b%') THEN CREATE INDEX x ON t (a); END IF;",
    "IF NOT EXISTS (SELECT FROM pg_tables WHERE schemaname = 'auth' AND tablename = 'users') THEN CREATE INDEX x ON t (a); END IF;",
    "IF random() > 0.5 THEN RETURN; END IF; CREATE INDEX x ON t (a);",
    "FOR i IN 1..n LOOP CREATE INDEX x ON t (a); END LOOP;",
    "CREATE ROLE app; CREATE INDEX x ON t (a); EXCEPTION WHEN duplicate_object THEN NULL;",
  ])("a failure that may not be reached is uncertain: %s", (body) => {
    expect(simulate([TABLES, block(body)])).toMatchObject({ errors: [], guesses: ["1: collision"], unanalyzed: [] });
  });

  test("a handler that swallows a collision counts as IF NOT EXISTS", () => {
    const { events } = simulate([TABLES, block("CREATE INDEX x ON u (a); EXCEPTION WHEN duplicate_table THEN NULL;")]);
    expect(events).toMatchObject([{ type: "skipped", subject: { table: "u" }, existing: { table: "t" } }]);
  });
});

test.each([
  ["SELECT a FROM pruned", "DROP TABLE pruned CASCADE"],
  ["SELECT id, a FROM k GROUP BY id", "ALTER TABLE k DROP CONSTRAINT k_pkey CASCADE"],
])("a view on `%s` may have been dropped by `%s`", (query, drop) => {
  const view = `CREATE VIEW v AS ${query};`;
  const run = simulate([`CREATE TABLE k (id int PRIMARY KEY, a int); ${view}`, `${drop}; ${view}`]);
  expect(run).toMatchObject({ errors: [], guesses: ["1: collision"] });
});

describe("what the rules are told", () => {
  const subjects = (sql: string) =>
    simulate(sql).events.flatMap((event) => (event.type === "created" && event.subject.object ? event.subject : []));

  test("an index's definition", () => {
    const sql =
      "CREATE UNIQUE INDEX ON t USING gist (a DESC, lower(b) text_ops, (c + 1)) INCLUDE (d) WHERE (e /* why */ > 0)";
    expect(subjects(sql)).toMatchObject([
      {
        columns: ["a", "lower(b)", "c + 1"],
        uses: ["b", "c", "e", "d"],
        computed: true,
        unique: true,
        using: "gist",
        where: "e > 0",
        modifiers: "desc, text_ops, ; include (d)",
      },
    ]);
  });

  test("how a name came about", () => {
    const long = "t".repeat(60);
    expect(
      subjects(`CREATE TABLE ${long} (a int UNIQUE); CREATE INDEX ON t (a); CREATE INDEX ON t (a);`).map(
        ({ naming }) => naming,
      ),
    ).toEqual([
      { by: "server", form: "truncated", full: `${long}_a_key`, basis: { table: long, columns: ["a"] } },
      { by: "server", basis: { table: "t", columns: ["a"] } },
      { by: "server", form: "counted", full: "t_a_idx", basis: { table: "t", columns: ["a"] } },
    ]);
  });

  test("a truncated name as it was written, wherever it stands", () => {
    const [one, two, three, four] = ["1", "2", "3", "4"].map((start) => `é${start}${"n".repeat(70)}`);
    const { events } = simulate(`CREATE TABLE ${one} (a int CONSTRAINT ${two} UNIQUE);
      CREATE INDEX ${three} ON ${one} (a); ALTER INDEX ${three} RENAME TO "${four}";`);
    expect(events.flatMap((event) => (event.type === "truncated" ? event.written : []))).toEqual([
      one,
      two,
      three,
      four,
    ]);
  });
});
