import { expect, test } from "vitest";
import { namesOf } from "../../../support/check-files.js";
import { APPLICATION, check, LONG, migration, onPosts, PATH, verdictsOf } from "../support.js";

const reasonsOf = ({ unanalyzed }) => unanalyzed.map(({ reason }) => reason);
const DUPLICATE = onPosts("$table->index('slug');");
const MISSING = (table) => `Schema::table('${table}', fn ($table) => $table->dropIndex('never_made'));`;

test.each([
  ["a package's macro", onPosts("$table->nestedSet();"), "`nestedSet()` is not defined"],
  ["a blueprint handed to a package", onPosts("NestedSet::columns($table);"), "`columns()` is not defined"],
  ["a macro of DB", "DB::dropKeyIfExists('posts', 'a');", "`dropKeyIfExists()` is not defined"],
  ["an unknown name", onPosts("$table->index('title', Names::next());"), "the arguments of `index()`"],
  ["partly known SQL", "DB::statement('create index '.Names::next().' on posts (title)');", "the SQL of `statement()`"],
])("%s is listed, and makes only its own table uncertain", async (_, code, reason) => {
  const report = await check(migration(`${code}\n${MISSING("posts")}`));
  expect(reasonsOf(report)).toEqual([expect.stringContaining(reason), expect.stringContaining("could not be checked")]);
  expect(verdictsOf(report)).toEqual([]);
  expect(verdictsOf(await check(migration(`${code}\n${MISSING("users")}`)))).toEqual(["error name-not-found"]);
});

test.each(
  [
    ["<?php\n\nfoo(;", "PHP syntax error: unexpected ';'"],
    ["no PHP at all", "the file defines no migration class"],
    [migration("while (true) {}"), "steps to evaluate"],
    [migration("$this->up();"), "deeper than 300 levels"],
    [migration("$s = 'x'; for (;;) { $s .= $s; }"), "steps to evaluate"],
    [migration("$a = [1]; for (;;) { $a = [...$a, ...$a]; }"), "steps to evaluate"],
    [migration(`$a = ${"[".repeat(50_000)};`), "nested too deeply"],
    [migration(`/* ${" ".repeat(3 << 20)} */`), "larger than the limit"],
    [migration("eval('1;');"), "`eval` cannot be analyzed"],
    [migration("Artisan::call('migrate', ['--path' => 'x']);"), "`call()` is not defined"],
    [migration("migration('start')->down();"), "`down()` is not defined"],
    [migration("throw new Exception;"), "the migration raises an exception"],
  ].map(([text, reason]) => [reason, text]),
)("a file that cannot be evaluated says: %s", async (reason, text) => {
  expect(reasonsOf(await check(text))).toEqual([expect.stringContaining(reason)]);
});

test("changes to rows are skipped without a word", async () => {
  const rows = `User::query()->chunk(100, function ($users) {
    foreach ($users as $user) {
        DB::statement("update posts set title = '{$user->name}' where user_id = {$user->id}");
    }
});`;
  const report = await check(migration(`${rows}\n${DUPLICATE}`));
  expect([reasonsOf(report), verdictsOf(report)]).toEqual([[], ["error name-collision"]]);
});

test("an unknown condition is listed, and its two branches never meet", async () => {
  const branches = (body) => `if (Feature::active('a')) {\n${body}\n} else {\n${body}\n}`;
  for (const up of [branches(onPosts("$table->index('title');")), onPosts(branches("$table->index('title');"))]) {
    const report = await check(migration(up));
    expect([reasonsOf(report), verdictsOf(report)]).toEqual([[expect.stringContaining("may or may not run")], []]);
  }
});

test("env() gives a name, but decides no condition", async () => {
  const base = { "config/shop.php": "<?php return ['on' => env('ON', false), 'table' => env('TABLE', 'posts')];" };
  const named = `Schema::table(config('shop.table'), fn ($table) => $table->index('slug'));`;
  expect(verdictsOf(await check(migration(named), { base }))).toEqual(["error name-collision"]);
  const guarded = await check(migration(`if (config('shop.on')) { ${onPosts("$table->index('title');")} }`), { base });
  expect(reasonsOf(guarded)).toEqual([expect.stringContaining("may or may not run")]);
});

test("a fault in a helper of another file is reported at the migration's call", async () => {
  const helper = `<?php namespace App; class Keys { static function add($table) { $table->index('title', '${LONG}'); } }`;
  const { findings } = await check(migration(onPosts("\\App\\Keys::add($table);")), {
    base: { "app/Keys.php": helper },
  });
  expect(findings).toMatchObject([{ rule: "name-too-long", file: PATH, line: 11 }]);
  expect(findings[0].suggestion).toBeUndefined();
});

test.each([
  `$table->index('title', '${LONG}'); // namecheck:ignore name-too-long`,
  `# namecheck:ignore name-too-long\n$table->string('a')\n    ->index('${LONG}');`,
  `/* namecheck:ignore name-too-long */ $table->index('title', '${LONG}');`,
])("an ignore comment applies: %s", async (code) => {
  expect(verdictsOf(await check(migration(onPosts(code))))).toEqual([]);
});

test.each([
  "$table->unsignedBigInteger('editor_id')->constrained('users');",
  "$table->foreignId('editor_id')->constrained('users')->index();",
  "$table->foreignId('editor_id')->constrained('users')->unique();",
  "$table->index('title')->name('by_title');",
])("a call that does nothing, or something else, is a warning: %s", async (code) => {
  expect(verdictsOf(await check(migration(onPosts(code))))).toEqual(["warning ignored-option"]);
});

test("a caught failure that rolls a PostgreSQL migration back is a warning", async () => {
  const text = migration(`try { ${DUPLICATE} } catch (Throwable) {}`);
  const { findings } = await check(text, { dialects: ["postgresql", "mysql"] });
  expect(findings).toMatchObject([{ severity: "warning", message: expect.stringContaining("silently rolled back") }]);
});

test("a migration that rolls back by itself goes on after a caught failure", async () => {
  const up = `try { DB::beginTransaction(); ${DUPLICATE} } catch (Throwable) { DB::rollBack(); }`;
  const report = await check(migration(`${up}\n${onPosts("$table->index('title');")}`), { dialects: ["postgresql"] });
  expect(verdictsOf(report)).toEqual([]);
});

test.each([
  ["SQL from a file", "DB::unprepared(file_get_contents(database_path('drop.sql')));"],
  ["another migration's class", "(new IndexSlug)->down();"],
  ["a required file", "(require 'steps/drop.php')->down();"],
  ["a static variable", "static $names = ['slug']; Schema::table('posts', fn ($table) => $table->dropIndex($names));"],
])("%s is followed", async (_, drop) => {
  const members = `{ function up() {} function down() { ${onPosts("$table->dropIndex(['slug']);")} } }`;
  const base = {
    "database/drop.sql": "ALTER TABLE posts DROP INDEX posts_slug_index;",
    "database/migrations/2024_01_01_000001_index_slug.php": `<?php\nclass IndexSlug ${members}`,
    "database/migrations/steps/drop.php": `<?php return new class ${members};`,
  };
  const report = await check(migration(`${drop}\n${DUPLICATE}`), { base });
  expect([reasonsOf(report), verdictsOf(report)]).toEqual([[], []]);
});

test("before 5.6, the index of morphs() starts with the id", async () => {
  const files = { [PATH]: migration(onPosts("$table->morphs('owner');")) };
  const { names } = await namesOf(files, { dialects: ["sqlite"], laravelVersion: "5.5" });
  expect(names).toMatchObject([{ name: "posts_owner_id_owner_type_index" }]);
});

test("SQL Server names primary keys, and its unique() is an index", async () => {
  const head = { [PATH]: migration(onPosts("$table->primary('title');\n$table->unique('slug');")) };
  const { names } = await namesOf({ ...APPLICATION, ...head }, { dialects: ["sqlserver"] });
  expect(names).toContainEqual(expect.objectContaining({ name: "posts_title_primary", kind: "primary_key" }));
  expect(names).toContainEqual(expect.objectContaining({ name: "posts_slug_unique", kind: "index" }));
});
