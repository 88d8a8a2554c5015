import { expect, test } from "vitest";
import { check, fixed, LONG, migration, verdictsOf } from "./support.js";

const COLUMN = "previous_billing_schedule_entry_of_the_customer_account";
const expand = (body) => body.replaceAll("COLUMN", COLUMN).replaceAll("LONG", LONG);

test.each([
  ["add_index :posts, :COLUMN", 'add_index :posts, :COLUMN, name: "NEW"'],
  ["add_index('posts', ['COLUMN']) # why", "add_index('posts', ['COLUMN'], name: 'NEW') # why"],
  ["add_index :posts, :COLUMN, :unique => true", 'add_index :posts, :COLUMN, :unique => true, :name => "NEW"'],
  ["add_index :posts, :COLUMN, { unique: true }", 'add_index :posts, :COLUMN, { unique: true, name: "NEW" }'],
  [
    "add_index(\n  :posts,\n  :COLUMN,\n  unique: true,\n)",
    'add_index(\n  :posts,\n  :COLUMN,\n  unique: true,\n  name: "NEW",\n)',
  ],
  ["add_index :posts, :title, name: :LONG", "add_index :posts, :title, name: :NEW"],
  ["say 'é✓'; add_index :posts, :title, name: 'LONG'", "say 'é✓'; add_index :posts, :title, name: 'NEW'"],
  [
    "create_table(:tags) { |t| t.references :COLUMN }",
    'create_table(:tags) { |t| t.references :COLUMN, index: { name: "NEW" } }',
  ],
  [
    "create_table(:tags) { |t| t.string :COLUMN, index: true }",
    'create_table(:tags) { |t| t.string :COLUMN, index: { name: "NEW" } }',
  ],
  [
    "create_table(:tags) { |t| t.string :COLUMN, index: { unique: true }, null: false }",
    'create_table(:tags) { |t| t.string :COLUMN, index: { unique: true, name: "NEW" }, null: false }',
  ],
  ['rename_index :posts, "index_posts_on_slug", "LONG"', 'rename_index :posts, "index_posts_on_slug", "NEW"'],
  [
    "execute <<~SQL\n  CREATE INDEX index_posts_on_slug\n    ON posts (title)\nSQL",
    "execute <<~SQL\n  CREATE INDEX NEW\n    ON posts (title)\nSQL",
  ],
])("%s", async (before, after) => {
  const text = migration(expand(before));
  const name = (await check(text)).findings[0].suggestion.name;
  const result = await fixed(text);
  expect(result).toBe(migration(expand(after).replace("NEW", name)));
  expect(verdictsOf(await check(result))).toEqual([]);
});

test("a name in a constant is changed where it is set", async () => {
  const text = migration("add_index :posts, :title, name: NAME").replace("\n", `\n  NAME = "${LONG}".freeze\n`);
  const result = await fixed(text);
  expect(result).toMatch(/NAME = "\w{1,62}".freeze\n.*\n.*name: NAME/);
  expect(verdictsOf(await check(result))).toEqual([]);
});

test.each([
  "%i[posts users].each { |table| add_index table, :COLUMN }",
  "options = { unique: true }\nadd_index :posts, :COLUMN, options",
  "create_table(:tags) { |t| t.references :COLUMN, :user }",
])("%s gets no edit", async (body) => {
  const { findings } = await check(migration(expand(body)));
  expect(findings[0].rule).toBe("name-too-long");
  expect(findings.filter((finding) => finding.suggestion)).toEqual([]);
});

const REPEAT = "CREATE INDEX index_posts_on_slug ON posts (slug)";

test.each([
  [`execute "${REPEAT}"\nsay "done"`, 'say "done"'],
  [`execute <<~SQL\n  -- again\n  ${REPEAT};\nSQL\nsay "done"`, 'say "done"'],
  [`execute <<~SQL\n  ${REPEAT};\n  SELECT 1;\nSQL`, "execute <<~SQL\n  SELECT 1;\nSQL"],
  [`safety_assured { execute "${REPEAT}" }`, `safety_assured { execute "${REPEAT}" }`],
])("removing a repeated statement leaves no empty SQL: %s", async (before, after) => {
  expect(await fixed(migration(before, { method: "up" }))).toBe(migration(after, { method: "up" }));
});
