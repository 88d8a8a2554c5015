import { expect, test } from "vitest";
import { fixed, rendered, sql } from "./support.js";

test("reports SQLite's prefix", async () => {
  const change = sql({
    added: ["CREATE TABLE t (a int);", "CREATE INDEX sqlite_lookup ON t (a);"],
    dialects: ["postgresql", "sqlite"],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-reserved migrations/2_added.up.sql:2
    This migration fails on SQLite: the index name \`sqlite_lookup\` is reserved.
    SQLite reserves names that start with \`sqlite_\`.
    Name it \`idx_t_a\`.
    migrations/2_added.up.sql:2-2 => CREATE INDEX idx_t_a ON t (a);"
  `);
  await fixed(change);
});

test("reports an index called PRIMARY", async () => {
  const change = sql({ added: ["CREATE TABLE t (a int);", "CREATE INDEX `primary` ON t (a);"], dialects: ["mysql"] });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error name-reserved migrations/2_added.up.sql:2
    This migration fails on MySQL: the index name \`primary\` is reserved.
    \`PRIMARY\` is reserved for the primary key.
    Name it \`idx_t_a\`.
    migrations/2_added.up.sql:2-2 => CREATE INDEX \`idx_t_a\` ON t (a);"
  `);
  await fixed(change);
});
