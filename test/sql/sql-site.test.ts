import { describe, expect, test } from "vitest";
import { parseDialect } from "../../src/database/dialects/index.js";
import { sqlSite } from "../../src/sql/sql-site.js";
import { sqlInFile } from "../../src/sql/sql-source.js";
import type { SourceEditor, TextEdit } from "../../src/source/site.js";
import { SourceFile } from "../../src/source/source-file.js";
import { simulate } from "./postgres/simulate.js";

const BASE = "CREATE TABLE t (a int); CREATE INDEX i ON t (a); ALTER TABLE t ADD CONSTRAINT c CHECK (a > 0);";

const applied = (sql: string, edits: TextEdit[] | undefined) =>
  edits?.reduceRight((text, { start, end, text: inserted }) => text.slice(0, start) + inserted + text.slice(end), sql);

/** Edits the site of the last thing that the SQL does. */
function edited(sql: string, edit: (editor: SourceEditor) => TextEdit[] | undefined) {
  const { editor } = simulate([BASE, sql]).events.at(-1)!.site;
  return applied(sql, editor && edit(editor));
}

describe("edits to PostgreSQL statements", () => {
  test.each([
    ["CREATE INDEX old ON t (a);", "CREATE INDEX fresh ON t (a);"],
    ['/* é😀 */ CREATE INDEX IF NOT EXISTS "Old" ON t (a);', '/* é😀 */ CREATE INDEX IF NOT EXISTS "fresh" ON t (a);'],
    ['CREATE UNIQUE INDEX CONCURRENTLY ON "t"(a);', 'CREATE UNIQUE INDEX CONCURRENTLY "fresh" ON "t"(a);'],
    ["create table é (é int not null unique);", "create table é (é int not null constraint fresh unique);"],
    ["ALTER TABLE t ADD b int, ADD CHECK (b > 0);", "ALTER TABLE t ADD b int, ADD CONSTRAINT fresh CHECK (b > 0);"],
    ["ALTER TABLE t DROP CONSTRAINT t, ADD t int;", "ALTER TABLE t DROP CONSTRAINT fresh, ADD t int;"],
    ["DROP INDEX lost, public.gone;", "DROP INDEX lost, public.fresh;"],
    ["DROP INDEX public.gone CASCADE;", "DROP INDEX public.fresh CASCADE;"],
    ["ALTER INDEX gone RENAME TO j;", "ALTER INDEX fresh RENAME TO j;"],
    ["ALTER INDEX i RENAME TO j;", "ALTER INDEX i RENAME TO fresh;"],
    ["SELECT setval('public.gone', 1);", "SELECT setval('public.fresh', 1);"],
    ["DO $$ BEGIN CREATE INDEX j ON t (a); END $$;", "DO $$ BEGIN CREATE INDEX fresh ON t (a); END $$;"],
    ["DO $$ BEGIN IF to_regclass('j') IS NULL THEN CREATE INDEX j ON t (a); END IF; END $$;", undefined],
    ["CREATE TABLE u (LIKE t INCLUDING ALL);", undefined],
    ["ALTER TABLE t RENAME TO u;", undefined],
  ])("a name is set in %s", (sql, expected) => {
    expect(edited(sql, (editor) => editor.setName("fresh"))).toBe(expected);
  });

  test("a name that would be folded is quoted", () => {
    expect(edited("DROP INDEX gone;", (editor) => editor.setName('Real"Name'))).toBe('DROP INDEX "Real""Name";');
  });

  test.each([
    ["SELECT 1;\r\n  CREATE INDEX j\r\n  ON t (a);\r\nSELECT 2;", "SELECT 1;\r\nSELECT 2;"],
    ["CREATE INDEX j ON t (a); -- why\n", "-- why\n"],
    ["ALTER TABLE t ADD UNIQUE (a), ADD b int;", "ALTER TABLE t ADD b int;"],
    ["CREATE TABLE u (\n  a int,\n  UNIQUE (a)\n);", "CREATE TABLE u (\n  a int\n);"],
    ["CREATE TABLE u (a int UNIQUE DEFERRABLE NOT NULL);", "CREATE TABLE u (a int NOT NULL);"],
    ["DROP INDEX IF EXISTS public.gone, public.gone;", "DROP INDEX IF EXISTS public.gone;"],
  ])("one object is removed from %j", (sql, expected) => {
    expect(edited(sql, (editor) => editor.remove?.())).toBe(expected);
  });

  test("a rename goes before the statement", () => {
    expect(edited("  alter table t rename to u;", (editor) => editor.renameIndexFirst?.("audit.t", "i", "j"))).toBe(
      "  alter index audit.i rename to j;\n  alter table t rename to u;",
    );
  });
});

describe("quoting", () => {
  function rename(path: string, dialect: string, written: string, name: string, editable = true) {
    const source = {
      ...sqlInFile(new SourceFile(path, written)),
      isEmbedded: path.endsWith(".rb"),
      editable: () => editable,
    };
    const range = { start: 0, end: written.length };
    const site = sqlSite(source, parseDialect(dialect), range, () => ({ statement: range, name: range }));
    return applied(written, site.editor?.setName(name));
  }

  test.each([
    ["mysql", "old", "a b", "`a b`"],
    ["sqlserver", "[old]", "a]b", "[a]]b]"],
    ["oracle", "old", "fresh", "fresh"],
  ])("follows %s", (dialect, written, name, expected) => {
    expect(rename("m.sql", dialect, written, name)).toBe(expected);
  });

  test("no new quote goes into a Ruby string, and no edit into SQL whose place is not exact", () => {
    expect(rename("m.rb", "postgresql", '"old"', "Fresh")).toBe('"Fresh"');
    expect(rename("m.rb", "postgresql", "old", "Fresh")).toBeUndefined();
    expect(rename("m.sql", "postgresql", "old", "fresh", false)).toBeUndefined();
  });
});
