import { expect, test } from "vitest";
import { checkFiles, namesOf } from "../../support/check-files.js";
import { filled, setsIn } from "../../support/sets-in.js";
import { APPLICATION, lockOf, migration, onPosts, PATH, verdictsOf } from "./support.js";

const create = (table) => migration(`Schema::create('${table}', fn ($table) => $table->string('a')->index());`);
const config = (fallback) => `<?php return [
  // 'default' => 'sqlsrv',
  'default' => ${fallback},
  'connections' => [
    'sqlite' => ['driver' => 'sqlite'],
    'mysql' => ['driver' => 'mysql'],
    'main' => ['driver' => 'pgsql'],
  ],
];`;
const STOCK = { "config/database.php": config("env('DB_CONNECTION', 'sqlite')") };
const phpunit = (line) => `<phpunit><php>${line}</php></phpunit>`;
const ON_SQLITE = '<env name="DB_CONNECTION" value="sqlite"/>';

test.each([
  ["the stock files", { ...STOCK, ".env.example": "DB_CONNECTION=sqlite\n" }, "postgresql+mysql+sqlite?"],
  ["only the tests' database", { ...STOCK, "phpunit.xml": phpunit(ON_SQLITE) }, "postgresql+mysql+sqlite?"],
  [".env.example", { ...STOCK, ".env.example": 'DB_CONNECTION="pgsql" # main\r\n' }, "postgresql"],
  ["a connection's driver", { ...STOCK, ".env.example": "DB_CONNECTION=main" }, "postgresql"],
  ["the config's fallback", { "config/database.php": config("env('DB_CONNECTION', 'mysql')") }, "mysql"],
  ["a fixed default", { "config/database.php": config("'sqlite'"), ".env.example": "DB_CONNECTION=mysql" }, "sqlite"],
  ["phpunit.xml too", { ".env.example": "DB_CONNECTION=mysql", "phpunit.xml": phpunit(ON_SQLITE) }, "mysql+sqlite"],
  ["no comment", { ".env.example": "DB_CONNECTION=mysql", "phpunit.xml": phpunit(`<!-- ${ON_SQLITE} -->`) }, "mysql"],
  ["a dump", { ...STOCK, "database/schema/mariadb-schema.sql": "" }, "mariadb"],
])("dialects come from %s", async (_, files, dialects) => {
  expect((await setsIn({ ...APPLICATION, ...files })).lines).toEqual([`database/migrations laravel 1 ${dialects}`]);
});

test.each([
  [{ "composer.lock": lockOf("10.3.1"), "composer.json": '{"require": {"laravel/framework": "^9.0"}}' }, "10.3.1"],
  [{ "composer.lock": "{}", "composer.json": '{"require": {"laravel\\/framework": "^9.0|^10.2"}}' }, "10.50.3"],
  [{ "composer.lock": "{}", "composer.json": '{"require": {"laravel/framework": "5.8.*"}}' }, "5.8"],
  [{ "composer.lock": lockOf("11.x-dev") }, "11.56.0"],
  [{ "composer.lock": "not JSON" }, undefined],
])("the version in %j", async (files, version) => {
  expect((await setsIn({ ...APPLICATION, ...files })).sets[0].framework?.version).toBe(version);
});

test("a bad version is refused", async () => {
  await expect(setsIn(APPLICATION, { laravelVersion: "latest" })).rejects.toThrow("not a Laravel version");
});

test("registered folders run in one order with the application's, and others are named", async () => {
  const files = {
    ...APPLICATION,
    "modules/Blog/BlogServiceProvider.php": "<?php $this->loadMigrationsFrom(__DIR__.'/./migrations/');",
    "modules/Blog/migrations/2024_01_01_000000_start.php": create("overridden"),
    "modules/Blog/migrations/10_first.php": create("early"),
    "modules/Shop/migrations/2024_01_01_000001_shop.php": create("unregistered"),
    "database/migrations/9_last.php": migration("Schema::rename('early', 'late');"),
    "database/migrations/old/2020_01_01_000000_old.php": create("nested"),
    "database/migrations/tenant/2024_01_01_000000_users.php": create("users"),
  };
  const { lines, skipped } = await setsIn(files, { dialects: ["sqlite"] });
  expect(lines).toEqual(["database/migrations laravel 3 sqlite", "database/migrations/tenant laravel 1 sqlite"]);
  expect(skipped).toEqual([
    expect.stringMatching(/and 1 more like it.*loadMigrationsFrom/),
    expect.stringContaining("has the same name"),
  ]);
  const { names } = await namesOf(files, { dialects: ["sqlite"] });
  expect(names.map(({ table }) => table)).toEqual(["late", "posts", "users"]);
});

test("other PHP migrations are not taken for Laravel's", async () => {
  const phinx = "<?php use Phinx\\Migration\\AbstractMigration; class A extends AbstractMigration {}";
  expect((await setsIn(filled(phinx, "database/migrations/20240101000000_a.php"))).lines).toEqual([]);
});

test("each connection is a database of its own", async () => {
  const base = { ...APPLICATION, "config/database.php": config("'mysql'") };
  const onMain = (up) => migration(up, { members: "protected $connection = 'main';" });
  const head = { [PATH]: onMain("Schema::create('users', fn ($table) => $table->id());") };
  expect((await setsIn({ ...base, ...head })).lines).toEqual([
    "database/migrations (main) laravel 1 postgresql",
    "database/migrations laravel 1 mysql",
  ]);
  expect(verdictsOf(await checkFiles({ base, head }))).toEqual([]);
  const again = {
    "database/migrations/2024_01_03_000000_again.php": create("users").replace("::", "::connection('main')->"),
  };
  expect(verdictsOf(await checkFiles({ base: { ...base, ...head }, head: again }))).toEqual(["error name-collision"]);
});

test("a fresh database loads the dump, and runs only the migrations that it does not list", async () => {
  const dump = `CREATE TABLE \`migrations\` (\`id\` int, \`migration\` varchar(255), \`batch\` int, UNIQUE KEY \`own\` (\`id\`));
CREATE TABLE \`posts\` (\`title\` varchar(255), KEY \`dumped\` (\`title\`));
INSERT INTO \`migrations\` (\`id\`, \`migration\`, \`batch\`) VALUES (1,'2024_01_01_000000_start',1);`;
  const base = {
    "database/schema/mysql-schema.sql": dump,
    "database/migrations/2023_01_01_000000_old.php": create("old"),
  };
  const { names } = await namesOf({ ...APPLICATION, ...base });
  expect(names.map(({ name }) => name)).toEqual(["old_a_index", "dumped"]);
  const head = { [PATH]: migration(onPosts("$table->index('title', 'dumped');")) };
  const pruned = { artisan: "", "database/schema/mysql-schema.sql": dump };
  expect(verdictsOf(await checkFiles({ base: pruned, head }))).toEqual(["error name-collision"]);
});

test("a fault on only some of the guessed dialects is a warning", async () => {
  const head = { [PATH]: migration(onPosts("$table->index('title', 'users');")) };
  const report = await checkFiles({ base: APPLICATION, head });
  expect(verdictsOf(report)).toEqual(["warning name-collision"]);
  expect(report.notes[0]).toContain("No database was detected");
});

test("an upgrade that changes a fresh database's names is reported", async () => {
  const named = "$table->foreignId('editor_id')->constrained('users', 'id', 'posts_editor');";
  const base = { ...APPLICATION, "composer.lock": lockOf("9.52.22"), [PATH]: migration(onPosts(named)) };
  const { findings } = await checkFiles({
    base,
    head: { "composer.lock": lockOf("10.50.3") },
    dialects: ["postgresql"],
  });
  expect(findings).toMatchObject([{ rule: "names-diverge", message: expect.stringContaining("posts_editor") }]);
});

test("an edit to a macro that changes a merged migration's names is reported", async () => {
  const provider = (name) => ({
    "app/Providers/AppServiceProvider.php": `<?php Blueprint::macro('titled', fn () => $this->index('title', '${name}'));`,
  });
  const base = { ...APPLICATION, ...provider("before"), [PATH]: migration(onPosts("$table->titled();")) };
  const { findings } = await checkFiles({ base, head: provider("after"), dialects: ["mysql"] });
  expect(findings.map(({ rule }) => rule)).toEqual(["names-diverge"]);
});
