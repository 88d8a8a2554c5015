import { expect, test } from "vitest";
import type { SourceEditor } from "../../../src/source/site.js";
import { play } from "./support/play.js";

/** The SQL after an edit to the last constraint that it makes, or to its last index if there is none. */
function edited(dialect: string, sql: string, edit: (editor: SourceEditor) => ReturnType<SourceEditor["setName"]>) {
  const created = play(dialect, sql).events.filter(
    (event) => event.type === "created" && !event.subject.object?.parent,
  );
  const editor = created.at(-1)?.site.editor;
  return (editor && edit(editor))?.reduce(
    (text, { start, end, text: next }) => text.slice(0, start) + next + text.slice(end),
    sql,
  );
}

test.each([
  ["mysql", "CREATE INDEX `old` ON t (a)", "CREATE INDEX `new` ON t (a)"],
  ["mysql", "ALTER TABLE t ADD KEY(a)", "ALTER TABLE t ADD KEY new (a)"],
  ["mysql", "ALTER TABLE t ADD CONSTRAINT c UNIQUE KEY k (a)", "ALTER TABLE t ADD CONSTRAINT c UNIQUE KEY new (a)"],
  [
    "mysql",
    "alter table t add foreign key (a) references p (id)",
    "alter table t add constraint new foreign key (a) references p (id)",
  ],
  ["mysql", "ALTER TABLE t ADD CONSTRAINT CHECK (a > 0)", "ALTER TABLE t ADD CONSTRAINT new CHECK (a > 0)"],
  ["mysql", "CREATE TABLE t (a int UNIQUE)", undefined],
  ["mariadb", "CREATE TABLE t (a int CHECK (a > 0))", undefined],
  ["sqlserver", "CREATE TABLE [t] (a int DEFAULT 0)", "CREATE TABLE [t] (a int CONSTRAINT [new] DEFAULT 0)"],
  ["sqlserver", "EXEC(N'CREATE INDEX old ON t (a)')", "EXEC(N'CREATE INDEX new ON t (a)')"],
  ["sqlserver", "EXEC('CREATE INDEX old ON t (a) WHERE a = ''x''')", undefined],
  ["oracle", "CREATE INDEX app.old ON app.t (a)", "CREATE INDEX app.new ON app.t (a)"],
])("on %s, names %s", (dialect, sql, expected) => {
  expect(edited(dialect, sql, (editor) => editor.setName("new"))).toBe(expected);
});

test.each([
  ["sqlite", "SELECT 1;\nCREATE INDEX i ON t (a);\n", "SELECT 1;\n"],
  ["mysql", "CREATE TABLE t (a int, KEY i (a))", "CREATE TABLE t (a int)"],
  ["mysql", "ALTER TABLE t ADD KEY i (a), ADD b int", "ALTER TABLE t ADD b int"],
  ["sqlserver", "IF @x = 1 CREATE INDEX i ON t (a)\nSELECT 1", undefined],
  ["oracle", "ALTER TABLE t ADD b int ADD CONSTRAINT c CHECK (b > 0)", "ALTER TABLE t ADD b int"],
])("on %s, removes from %j", (dialect, sql, expected) => {
  expect(edited(dialect, sql, (editor) => editor.remove?.())).toBe(expected);
});
