import { expect, test } from "vitest";
import { APPLICATION, migration, onPosts, PATH } from "../frameworks/laravel/support.js";
import { rails, sql } from "../rules/support.js";
import { checkFiles } from "../support/check-files.js";

const ENDLESS = migration(`for ($i = 0; ; $i++) Schema::table('posts', fn ($table) => $table->index('title', "i$i"));`);
const CLEAN = { [PATH]: migration(onPosts("$table->index('title', 'by_title');")) };
const laravel = (head, others = {}) => ({ base: APPLICATION, head, others, dialects: ["sqlite"] });
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const onSqlite = { merged: "CREATE TABLE t (a int);", dialects: ["sqlite"] };

test.each([
  ["a PHP loop", laravel({ [PATH]: ENDLESS }), "steps"],
  ["a Ruby loop", rails({ added: 'i = 0\nloop { add_index :t, :a, name: "i#{i += 1}" }' }), "steps"],
  ["thousands of indexes", sql({ ...onSqlite, added: lines(5000, (at) => `CREATE INDEX i${at} ON t (a);`) }), "steps"],
  ["a large PHP file", laravel({ [PATH]: migration(`$a = [${"1,".repeat(300_000)}];`) }), "512 KiB"],
  ["a large Ruby file", rails({ added: `a = [${"1,".repeat(800_000)}]` }), "1536 KiB"],
  ["too many statements", sql({ added: "SELECT 1;".repeat(200_001) }), "200000 statements"],
])("%s is given up, and leaves no names behind", async (_what, change, limit) => {
  const { unanalyzed, names, findings, verdict } = await checkFiles(change);
  const [file] = Object.keys(change.head);
  expect(unanalyzed).toEqual([expect.objectContaining({ file, whole: true, reason: expect.stringContaining(limit) })]);
  expect([...names, ...findings]).toEqual([]);
  expect(verdict.text).toContain("Passed in part");
});

test("a failure before the limit is still reported", async () => {
  const { findings } = await checkFiles(rails({ added: "create_table :t\nloop { add_index :t, :id }" }));
  expect(findings).toMatchObject([{ severity: "error", rule: "name-collision" }]);
});

test("a branch that is endless or large costs only its own check", async () => {
  const branch = (count, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [PATH.replace("000000", `1${at}`), text]));
  const others = {
    endless: branch(20, ENDLESS),
    large: branch(150, migration(`$a = [${"1,".repeat(2000)}];`)),
    plain: branch(1, migration(onPosts("$table->index('slug', 'by_title');"))),
  };
  const { findings, notes } = await checkFiles(laravel(CLEAN, others));
  expect(findings).toMatchObject([{ rule: "pending-conflict", message: expect.stringContaining("Once plain is") }]);
  expect(notes.filter((note) => note.startsWith("Conflicts"))).toEqual([
    expect.stringMatching(/with endless may be missed: .* budget/),
    expect.stringMatching(/with large were not checked: the limit is 500 kB/),
  ]);
});
