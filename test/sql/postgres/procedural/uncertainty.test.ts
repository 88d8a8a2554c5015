import { expect, test } from "vitest";
import { simulate } from "../simulate.js";

const TABLES = "CREATE TABLE t (a int); CREATE INDEX x ON t (a); CREATE TABLE u (a int); CREATE INDEX y ON u (a);";
const block = (body: string) => `DO $$ DECLARE q text; BEGIN ${body}; END $$;`;
const maybe = (sql: string) => block(`IF random() > 0.5 THEN ${sql}; END IF`);
const PROBE = "CREATE INDEX x ON u (a);\nDROP INDEX nothing;";
const COLLISION = "1: collision";
const MISS = "2: not-found";

test.each([
  [block("EXECUTE format('ALTER TABLE %I ADD COLUMN note text', n)"), [COLLISION, MISS]],
  [block("EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY', n)"), [COLLISION, MISS]],
  [block("EXECUTE format('CREATE TRIGGER g AFTER INSERT ON %I EXECUTE FUNCTION f()', n)"), [COLLISION, MISS]],
  [block("EXECUTE format('ALTER TABLE %I ADD COLUMN id serial', n)"), [COLLISION]],
  [block("EXECUTE 'CREATE INDEX ON ' || n || ' (a)'"), [COLLISION]],
  [block("EXECUTE format('CREATE TABLE %I (a int UNIQUE)', n)"), [COLLISION]],
  [block("EXECUTE format('ALTER TABLE t ADD COLUMN %I %s', n, m)"), [COLLISION]],
  [block("EXECUTE format('CREATE TABLE %I.v (a int UNIQUE)', n)"), [COLLISION]],
  [block("EXECUTE 'DROP INDEX ' || n"), [MISS]],
  [block("EXECUTE CASE WHEN n THEN 'DROP INDEX y' ELSE 'CREATE INDEX z ON u (a)' END"), [COLLISION, MISS]],
  [block("q := 'SELECT 1'; IF n THEN q := 'DROP INDEX y'; END IF; EXECUTE q"), [COLLISION, MISS]],
  [block("q := 'SELECT 1'; SELECT 1, n INTO m, q FROM t; EXECUTE q"), []],
  [block(`q := 'SELECT 1'; ${"q := q || q; ".repeat(40)} EXECUTE q`), []],
  [block("q := format('ALTER TABLE %I DROP CONSTRAINT %I', n, m); EXECUTE q"), [MISS]],
  [block("EXECUTE format('ALTER INDEX %I RENAME TO %I', n, m)"), []],
  [block("EXECUTE 'ALTER TABLE t ' || n"), []],
  [block("EXECUTE format('ALTER TABLE %I ADD a int, %s', n, m)"), []],
  [block("q := 'SELECT 1'; SELECT n INTO q FROM t; EXECUTE q"), []],
  [maybe("CREATE INDEX z ON t (a); DROP INDEX y; ALTER TABLE u RENAME a TO b"), [COLLISION, MISS]],
  ["ALTER TABLE schema_migrations ADD note text;", [COLLISION, MISS]],
  ["ALTER TABLE auth.users ADD note text;", [COLLISION, MISS]],
  ["ALTER TABLE pruned ADD note text;", [COLLISION]],
])("after %s, these are still certain: %j", (sql, errors) => {
  expect(simulate([TABLES, sql, PROBE]).errors).toEqual(errors);
});

test.each([
  [maybe("DROP INDEX x"), "DROP INDEX x;"],
  [maybe("ALTER INDEX x RENAME TO z"), "DROP INDEX x;"],
  [maybe("ALTER INDEX x RENAME TO z"), "CREATE INDEX z ON t (a);"],
  [maybe("ALTER TABLE t DROP a"), "DROP INDEX x;"],
  [`CREATE INDEX ON t (a); ${maybe("DROP INDEX t_a_idx")} CREATE INDEX ON t (a);`, "DROP INDEX t_a_idx1;"],
  [`${maybe("CREATE INDEX z ON t (a)")} CREATE INDEX IF NOT EXISTS z ON u (a); DROP TABLE t;`, "DROP INDEX z;"],
  ["ALTER TABLE schema_migrations ADD note text;", "DROP INDEX unique_schema_migrations;"],
])("after %s, %s may pass", (before, sql) => {
  expect(simulate([TABLES, before, sql])).toMatchObject({ errors: [], guesses: [expect.any(String)] });
});

test("code that was not analyzed counts even before the first table", () => {
  expect(simulate([block("EXECUTE n"), TABLES, "DROP INDEX z;"])).toMatchObject({
    errors: [],
    guesses: ["1: not-found"],
  });
});

test("dynamic SQL whose text is known is run", () => {
  const run = simulate([TABLES, block("q := 'u'; EXECUTE format('DROP INDEX %I; CREATE INDEX ON %s (a)', 'x', q)")]);
  expect(run).toMatchObject({ names: ["u.u_a_idx", "u.y"], unanalyzed: [], uncertain: [] });
});

test("a template with quotes of its own may stand inside a quoted schema", () => {
  const schema = '{{ index .Options "Schema" }}';
  const run = simulate([`CREATE TABLE ${schema}.t (a int UNIQUE);`, `ALTER TABLE "${schema}"."t" DROP CONSTRAINT b;`]);
  expect(run).toMatchObject({ errors: ["1: not-found"], unanalyzed: [] });
});
