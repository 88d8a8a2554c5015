import { expect, test } from "vitest";
import { commentsInSql } from "../../src/sql/comments.js";

test.each([
  ["postgresql", `SELECT '-- no', "/* no */", E'\\' -- no', 'a\\'; -- it's\n/* yes */`, ["-- it's", "/* yes */"]],
  ["postgresql", "COMMENT ON TABLE t IS $$ it's -- no $$; DO $x$ BEGIN -- yes\nEND $x$;", ["-- yes"]],
  ["mysql", "SELECT 'it\\'s -- no', `# no`; # yes", ["# yes"]],
  ["sqlserver", "SELECT [it's -- no] FROM #t -- yes", ["-- yes"]],
  ["oracle", "SELECT q'[it's -- no]' FROM dual -- yes", ["-- yes"]],
] as const)("%s: %s", (dialect, sql, comments) => {
  expect(commentsInSql(sql, dialect).map(({ start, end }) => sql.slice(start, end))).toEqual(comments);
});
