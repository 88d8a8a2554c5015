import { expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";

const START = `-- +goose Up
CREATE TABLE kites (id int, size int);
CREATE TABLE flyers (id int);
CREATE INDEX by_size ON kites (size);
CREATE FUNCTION rebuild() RETURNS void LANGUAGE plpgsql AS $$ BEGIN DROP INDEX by_size; END $$;`;

async function severityAfter(code, others = {}) {
  const base = { "migrations/1_start.sql": START, "migrations/2_code.go": `package migrations\n${code}\n`, ...others };
  const head = { "migrations/3_again.sql": "-- +goose Up\nCREATE INDEX by_size ON kites (id);\n" };
  const { findings } = await checkFiles({ base, head, dialects: ["postgresql"] });
  return findings.map(({ severity }) => severity).join();
}

test.each([
  'tx.Exec("UPDATE kites SET size = $1", 0)',
  'tx.Exec("ALTER TABLE flyers DROP COLUMN id")',
  'tx.Exec(fmt.Sprintf("CREATE INDEX %s ON %s (id)", name, table))',
  "// DROP INDEX by_size\nqueue.Send()",
  'func upAddIndex(tx *sql.Tx) { query := "DELETE FROM flyers"; tx.Exec(query) }',
])("%s cannot have removed the index", async (code) => {
  expect(await severityAfter(code)).toBe("error");
});

test.each([
  'tx.Exec("DROP INDEX by_size")',
  "tx.Exec(`\n  ALTER TABLE kites\n  DROP COLUMN size`)",
  'tx.Exec("DROP " +\n "INDEX by_size")',
  'tx.Exec("DROP INDEX " + name)',
  'tx.Exec(fmt.Sprintf("DROP INDEX %s", name))',
  'tx.Exec(verb + " INDEX " + name)',
  'sb.WriteString("DROP INDEX "); sb.WriteString(name)',
  'tx.Exec("SELECT rebuild()")',
  'tx.Exec("CALL tidy()")',
  'tidy(tx, "kites")',
  "db.Migrator().DropIndex(&Kite{}, name)",
  "tx.ExecContext(ctx, schemaV2)",
  "//go:embed scripts\nvar scripts embed.FS",
  'run(tx, "absent.sql")',
])("%s may have removed the index", async (code) => {
  expect(await severityAfter(code)).toBe("warning");
});

test.each([
  ["UPDATE @schema.kites SET size = 0", "error"],
  ["DROP INDEX @schema.by_size", "warning"],
])("a file that the code names is read too: %s", async (sql, severity) => {
  expect(await severityAfter('run(tx, dir + "extra.sql")', { "scripts/extra.sql": sql })).toBe(severity);
});
