import { expect, test } from "vitest";
import { rendered, sql } from "./support.js";

const TABLE = "CREATE TABLE t (a int, b int);";

test("reports a new index that an older one covers", async () => {
  expect(
    await rendered(sql({ merged: [TABLE, "CREATE INDEX by_a_b ON t (a, b);"], added: "CREATE INDEX by_a ON t (a);" })),
  ).toMatchInlineSnapshot(`
    "notice redundant-index migrations/2_added.up.sql:1
    The index on \`t (a)\` slows writes for little gain: the index on \`t (a, b)\`, \`by_a_b\`, serves the same queries.
    Leave it out, unless its smaller size matters."
  `);
});

test("reports an older index that a new one covers", async () => {
  expect(
    await rendered(sql({ merged: [TABLE, "CREATE INDEX by_a ON t (a);"], added: "CREATE INDEX by_a_b ON t (a, b);" })),
  ).toMatchInlineSnapshot(`
    "notice redundant-index migrations/2_added.up.sql:1
    This makes \`by_a\` redundant: the index on \`t (a, b)\` serves the same queries.
    Consider removing it. It comes from \`migrations/1_merged.up.sql:2\`."
  `);
});

test("reports only the later of two equal indexes", async () => {
  const text = await rendered(sql({ added: [TABLE, "CREATE INDEX one ON t (a);", "CREATE INDEX two ON t (a);"] }));
  expect(text.match(/^notice .*/gm)).toEqual(["notice redundant-index migrations/2_added.up.sql:3"]);
});

test.each([
  "CREATE UNIQUE INDEX i ON t (a);",
  "CREATE INDEX i ON t (b);",
  "CREATE INDEX i ON t (a) WHERE b > 0;",
  "CREATE INDEX i ON t USING hash (a);",
  "CREATE INDEX i ON t (a); DROP INDEX by_a_b;",
])("is quiet on %s", async (added) => {
  expect(await rendered(sql({ merged: [TABLE, "CREATE INDEX by_a_b ON t (a, b);"], added }))).toBe("");
});
