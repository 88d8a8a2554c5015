import { expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";
import { setsIn } from "../../support/sets-in.js";
import { APPLICATION, lockOf, migration, onPosts, PATH, verdictsOf } from "./support.js";

const config = (
  other = "[]",
) => `<?php $main = ['driver' => 'mysql', 'host' => env('DB_HOST'), 'database' => env('DB_DATABASE', 'forge')];
return ['default' => env('DB_CONNECTION', 'mysql'), 'connections' => [
  'mysql' => $main, 'testing' => ['driver' => 'sqlite', 'database' => ':memory:'], 'other' => array_merge($main, ${other}),
]];`;
const WITH_TESTS = {
  ...APPLICATION,
  "config/database.php": config(),
  "phpunit.xml":
    '<phpunit><php><env name="APP_ENV" value="testing"/><env name="DB_CONNECTION" value="testing"/></php></phpunit>',
};
const DROP_BY_NAME = onPosts("$table->dropForeign('posts_user_id_foreign');");

test.each([
  ["config('database.default') !== 'testing'", []],
  ["DB::connection()->getName() !== 'testing'", []],
  ["env('DB_CONNECTION') !== 'testing'", []],
  ["! app()->runningUnitTests()", []],
  ["! App::environment('local', 'testing')", []],
  ["env('APP_ENV') !== 'testing'", []],
  ["config('database.default') !== 'sqlite'", ["error name-not-found"]],
])("a drop that fails on the tests' SQLite, if %s", async (guard, verdicts) => {
  const head = { [PATH]: migration(`if (${guard}) {\n${DROP_BY_NAME}\n}`) };
  for (const dialects of [[], ["mysql", "sqlite"]])
    expect(verdictsOf(await checkFiles({ base: WITH_TESTS, head, dialects }))).toEqual(verdicts);
});

test("an audit leaves out a rollback that fails only in the tests, unless their dialect is configured", async () => {
  const change = { base: WITH_TESTS, head: { [PATH]: migration("", { down: DROP_BY_NAME }) } };
  expect(verdictsOf(await checkFiles(change))).toEqual(["warning rollback-fails"]);
  expect(verdictsOf(await checkFiles({ ...change, all: true }))).toEqual([]);
  expect(verdictsOf(await checkFiles({ ...change, base: APPLICATION, all: true }))).toEqual([]);
  expect(verdictsOf(await checkFiles({ ...change, all: true, dialects: ["sqlite"] }))).toEqual([
    "warning rollback-fails",
  ]);
});

test.each([
  ["['username' => 'owner']", 1],
  ["['host' => env('DB_DIRECT_HOST')]", 1],
  ["['database' => env('OTHER_DATABASE', env('DB_DATABASE'))]", 1],
  ["['database' => env('OTHER_DATABASE', 'forge')]", 2],
  ["['prefix' => 'other_']", 2],
  ["['url' => env('OTHER_URL')]", 2],
  ["['driver' => 'pgsql']", 2],
])("a connection that differs by %s makes %i databases", async (difference, count) => {
  const other = migration(onPosts("$table->index('title');"), { members: "protected $connection = 'other';" });
  const { sets } = await setsIn({ ...APPLICATION, "config/database.php": config(difference), [PATH]: other });
  expect(sets).toHaveLength(count);
});

const requiring = (name) => ({ "composer.json": `{"require": {"${name}": "*"}}` });

test.each([
  ["app-modules/shop/database/migrations", requiring("internachi/modular"), true],
  [
    "parts/shop/database/migrations",
    { ...requiring("internachi/modular"), "config/app-modules.php": "<?php return ['modules_directory' => 'parts'];" },
    true,
  ],
  ["Modules/Shop/Database/Migrations", requiring("nwidart/laravel-modules"), true],
  ["parts/Shop/src/db/migrations", { "parts/Shop/module.json": "{}" }, true],
  ["parts/shop/database/migrations", {}, false],
])("an index from %s, with %j, can be dropped", async (folder, files, isRegistered) => {
  const module = {
    [`${folder}/2024_01_01_000001_title.php`]: migration(onPosts("$table->index('title', 'by_title');")),
  };
  const head = { [PATH]: migration(onPosts("$table->dropIndex('by_title');")) };
  const report = await checkFiles({ base: { ...APPLICATION, ...files, ...module }, head, dialects: ["mysql"] });
  expect(report.findings).toEqual([]);
  expect(report.unanalyzed).toHaveLength(isRegistered ? 0 : 1);
});

test("where no database is named, the tests' SQLite is not taken for a deployed one", async () => {
  const widen = { [PATH]: migration(onPosts("$table->text('title')->change();")) };
  const base = { ...APPLICATION, ...widen, "composer.lock": lockOf("10.50.3") };
  const head = { "composer.lock": lockOf("11.56.0") };
  const tests = { "phpunit.xml": '<env name="DB_CONNECTION" value="sqlite"/>' };
  expect(verdictsOf(await checkFiles({ base, head }))).toEqual(["warning names-diverge"]);
  expect(verdictsOf(await checkFiles({ base: { ...base, ...tests }, head }))).toEqual([]);
});
