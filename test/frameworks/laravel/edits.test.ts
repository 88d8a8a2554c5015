import { expect, test } from "vitest";
import { check, fixed, lockOf, LONG, migration, onPosts, verdictsOf } from "./support.js";

const C = "c".repeat(56);
const NEW = /(idx|uniq|fk)_\w+/g;
const withDown = (up, down) => migration(onPosts(up), { down: onPosts(down) });

test.each([
  [
    `$table->index('${C}');`,
    `$table->dropIndex(['${C}']);`,
    `$table->index('${C}', 'NEW');`,
    "$table->dropIndex('NEW');",
  ],
  [
    `$table->string("${C}")->unique();`,
    `$table->dropUnique(["${C}"]);`,
    `$table->string("${C}")->unique("NEW");`,
    '$table->dropUnique("NEW");',
  ],
  [`$table->index(columns: '${C}');`, "", `$table->index(columns: '${C}', name: 'NEW');`, ""],
  [`$table->index(\n    '${C}',\n);`, "", `$table->index(\n    '${C}',\n    'NEW',\n);`, ""],
  [`$table->index('${C}', null, 'btree') /* é😀 */ ;`, "", `$table->index('${C}', 'NEW', 'btree') /* é😀 */ ;`, ""],
  [
    `$table->morphs('${C}');`,
    `$table->dropMorphs('${C}');`,
    `$table->morphs('${C}', 'NEW');`,
    `$table->dropMorphs('${C}', 'NEW');`,
  ],
  [
    `$table->foreignId('${C}')->constrained('users');`,
    `$table->dropConstrainedForeignId('${C}');`,
    `$table->foreignId('${C}')->constrained('users', indexName: 'NEW');`,
    `$table->dropForeign('NEW');\n$table->dropColumn('${C}');`,
  ],
])("a long name is replaced in up() and down(): %s", async (up, down, fixedUp, fixedDown) => {
  for (const dialects of [["mysql"], ["postgresql"]]) {
    const text = await fixed(withDown(up, down), { dialects });
    expect(text.replace(NEW, "NEW")).toBe(withDown(fixedUp, fixedDown));
    expect(verdictsOf(await check(text, { dialects }))).toEqual([]);
  }
});

test("before 10.8, a foreign key with a name needs a statement of its own", async () => {
  const base = { "composer.lock": lockOf("9.52.22") };
  const text = await fixed(
    migration(onPosts(`$table->foreignId('${C}')\n    ->constrained('users')\n    ->cascadeOnDelete();`)),
    { base },
  );
  expect(text.replace(NEW, "NEW")).toBe(
    migration(
      onPosts(
        `$table->foreignId('${C}');\n$table->foreign('${C}', 'NEW')->references('id')->on('users')\n    ->cascadeOnDelete();`,
      ),
    ),
  );
});

test("a renamed foreign key can still be dropped on SQLite", async () => {
  const options = { dialects: ["mysql", "sqlite"] };
  const text = await fixed(
    withDown(`$table->foreignId('${C}')->constrained('users');`, `$table->dropForeign(['${C}']);`),
    options,
  );
  expect(text.replace(NEW, "NEW")).toContain(`$table->dropForeign(['${C}'])->index('NEW');`);
  expect(verdictsOf(await check(text, options))).toEqual([]);
});

test.each([
  ["postgresql", "$table->dropUnique('slug');", "$table->dropIndex(['slug']);"],
  ["mysql", "$table->string('slug')->index()->change();", "$table->string('slug')->change();"],
  ["mysql", "$table->dropColumn('user_id');", "$table->dropForeign(['user_id']);\n$table->dropColumn('user_id');"],
  ["sqlite", "$table->dropColumn('slug');", "$table->dropIndex(['slug']);\n$table->dropColumn('slug');"],
  ["sqlite", "$table->dropForeign('posts_user_id_foreign');", "$table->dropForeign(['user_id']);"],
  [
    "postgresql",
    "$table->dropIndex('posts_user_id_foreign');",
    "if (in_array(Schema::getConnection()->getDriverName(), ['mysql', 'mariadb'])) {\n    $table->dropIndex('posts_user_id_foreign');\n}",
  ],
])("on %s, %s is corrected", async (dialect, before, after) => {
  expect(await fixed(migration(onPosts(before)), { dialects: [dialect] })).toBe(migration(onPosts(after)));
});

test("a call that runs more than once is not edited", async () => {
  const text = migration(onPosts(`foreach (['title', '${LONG}'] as $column) {\n    $table->unique($column);\n}`));
  expect(verdictsOf(await check(text))).toEqual(["error name-too-long"]);
  expect(await fixed(text)).toBe(text);
});
