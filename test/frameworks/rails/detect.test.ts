import { describe, expect, test } from "vitest";
import { namesOf } from "../../support/check-files.js";
import { filled, setsIn } from "../../support/sets-in.js";

const migrations = (...paths: string[]) => filled("class A < ActiveRecord::Migration[7.1]\nend\n", ...paths);
const lock = (...gems: string[]) => `GEM\n  specs:\n${gems.map((gem) => `    ${gem}\n`).join("")}`;
const ONE = migrations("db/migrate/20240101000000_a.rb");
const APP = { ...ONE, "config/database.yml": "development:\n  adapter: postgresql\n" };

describe("Active Record's version", () => {
  test.each([
    ["Gemfile.lock", lock("actiontext (7.1.3)\n      activerecord (= 7.0.0)", "activerecord (7.1.3)"), "7.1.3"],
    ["gems.locked", lock("activerecord (6.1.7.4)").replaceAll("\n", "\r\n"), "6.1.7.4"],
    ["Gemfile.lock", "GIT\n  branch: main\n  specs:\n    activerecord (8.2.0.alpha)\n", "8.2.0.alpha"],
    ["Gemfile", 'gem "rails", "~> 7.1"', "7.2.3"],
    ["Gemfile", '# gem "rails", "6.0"\ngem "rails-i18n", "~> 6.0"\ngem "rails", "~> 7.1.2", ">= 7.1.3.4"', "7.1.6"],
    ["Gemfile", "gem 'rails', '7.0.4'", "7.0.4"],
    ["Gemfile", 'gem "rails", "~> 9.0.1"', "9.0.1"],
    ["Gemfile", 'gem "rails", github: "rails/rails",\n  branch: "7-0-stable"', "7.0.10"],
    ["Gemfile", 'gem "rails", git: "https://example.com/rails.git", tag: "v7.1.1"', "7.1.1"],
    ["shop.gemspec", 's.add_dependency("activerecord", [">= 6.1", "< 8.0"])', "7.2.3"],
  ])("%s with %j gives %s", async (path, text, version) => {
    const { sets } = await setsIn({ ...APP, [path]: text });
    expect(sets[0].framework).toMatchObject({ version, source: { path } });
  });

  test("the lock file wins over the Gemfile, and gives its line", async () => {
    const files = { ...APP, "Gemfile.lock": lock("activerecord (7.1.0)"), Gemfile: 'gem "rails", "~> 7.1"' };
    expect((await setsIn(files)).sets[0].framework).toEqual({
      version: "7.1.0",
      source: { path: "Gemfile.lock", line: 3 },
    });
    expect((await setsIn(files, { railsVersion: "8.0.1" })).sets[0].framework).toEqual({ version: "8.0.1" });
  });

  test("a note says when nothing gives it", async () => {
    const [set] = (await setsIn(APP)).sets;
    expect(set.framework).toBeUndefined();
    expect((await namesOf(APP)).notes.join()).toContain("The version of Rails was not found, so 8.1.3 was assumed.");
  });
});

describe("dialects", () => {
  test.each([
    ["anchors", "default: &d\n  adapter: mysql2\n  pool: <%= ENV.fetch('N') { 5 } %>\ntest:\n  <<: *d", "mysql"],
    ["unused anchors", "a: &a\n  adapter: mysql2\nb: &b\n  adapter: postgis\ntest:\n  <<: *b", "postgresql"],
    ["environments", "test:\n  adapter: sqlite3\nproduction:\n  adapter: trilogy", "sqlite+mysql"],
    ["a URL", "production:\n  url: postgres://u@localhost/app", "postgresql"],
    ["a default in ERB", 'test:\n  adapter: <%= ENV.fetch("DB", "oracle_enhanced") %>', "oracle"],
    ["a block in ERB", 'test:\n  url: <%= ENV.fetch("URL") { "mysql2://localhost/a" } %>', "mysql"],
    [
      "branches",
      "test:\n<% if x %>\n  adapter: sqlserver\n<% else %>\n  adapter: sqlite3\n<% end %>",
      "sqlite+sqlserver",
    ],
    ["broken YAML", "test:\n  <<: *missing\n  adapter: mysql2\n : [", "mysql"],
    [
      "a connection without migrations",
      "test:\n  main:\n    adapter: postgresql\n  crm:\n    adapter: mysql2",
      "postgresql",
    ],
    ["no adapter", "test:\n  adapter: <%= adapter %>", "postgresql+mysql+sqlite?"],
  ])("database.yml with %s", async (_, yaml, dialects) => {
    expect((await setsIn({ ...ONE, "config/database.yml": yaml })).lines).toEqual([`db/migrate rails 1 ${dialects}`]);
  });

  test.each([
    [{ "config/database.yml.example": "test:\n  adapter: mysql2" }, "mysql"],
    [{ ...APP, "config/database.example.yml": "test:\n  adapter: mysql2" }, "postgresql"],
    [{ "db/config.yml": "test:\n  adapter: sqlite3" }, "sqlite"],
    [{ "Gemfile.lock": lock("pg (1.5.4-x86_64-linux)") }, "postgresql"],
    [{ Gemfile: 'gem "pg"\ngem "mysql2"' }, "postgresql+mysql?"],
    [{ "db/schema.rb": '  enable_extension "plpgsql"' }, "postgresql"],
    [
      {
        "config/database.yml": 'test:\n  adapter: sqlite3\nproduction:\n  url: <%= ENV["DATABASE_URL"] %>',
        "Gemfile.lock": lock("pg (1.5.4)", "sqlite3 (2.0.0)"),
      },
      "sqlite+postgresql",
    ],
    [
      {
        "config/database.yml": "test:\n  adapter: postgresql\nproduction:\n  adapter: sqlite3",
        "Gemfile.lock": lock("pg (1.5.4)"),
      },
      "postgresql",
    ],
  ])("%j", async (files, dialects) => {
    expect((await setsIn({ ...ONE, ...files })).lines).toEqual([`db/migrate rails 1 ${dialects}`]);
  });
});

describe("several databases", () => {
  const files = {
    ...migrations("db/migrate/1_a.rb", "db/post_migrate/2_b.rb", "db/migrate/2024/3_c.rb", "db/zoo/1_a.rb"),
    ...migrations("db/events_migrate/1_a.rb"),
    ...filled("", "db/schema.rb", "db/animals_schema.rb", "db/seeds/1_users.rb", "db/migrate/support.rb"),
    "config/database.yml": `production:
      primary: { adapter: postgresql }
      replica: { adapter: mysql2, replica: true }
      animals: { adapter: sqlite3, migrations_paths: [db/zoo] }
      events: { adapter: clickhouse, migrations_paths: db/events_migrate }`,
  };

  test("each has its folders, dialect and dump", async () => {
    const { sets, lines, skipped } = await setsIn(files);
    expect(lines).toEqual(["db/migrate rails 3 postgresql", "db/zoo rails 1 sqlite"]);
    expect(sets.map(({ dump }) => dump)).toEqual(["db/schema.rb", "db/animals_schema.rb"]);
    expect(skipped).toEqual([expect.stringMatching(/^`db\/events_migrate` was not checked: it is for clickhouse/)]);
  });

  test("configured dialects all apply to the primary, and not to a database of another kind", async () => {
    const { lines, skipped } = await setsIn(files, { dialects: "postgresql@15, mysql" });
    expect(lines).toEqual(["db/migrate rails 3 postgresql@15+mysql"]);
    expect(skipped.join()).toContain("`db/zoo` was not checked: it is for SQLite");
  });

  test("db/migrate belongs to the first database that names no folder", async () => {
    const yaml = "test:\n  zoo: { adapter: sqlite3, migrations_paths: db/zoo }\n  main: { adapter: mysql2 }";
    const { lines } = await setsIn({
      ...migrations("db/migrate/1_a.rb", "db/zoo/1_a.rb"),
      "config/database.yml": yaml,
    });
    expect(lines).toEqual(["db/migrate rails 1 mysql", "db/zoo rails 1 sqlite"]);
  });

  test("a glob over all of them keeps them apart", async () => {
    expect((await setsIn(files, { migrations: "db/*" })).lines).toEqual((await setsIn(files)).lines);
  });
});

describe("the dump", () => {
  const both = { ...APP, ...filled("", "db/schema.rb", "db/structure.sql") };

  test.each([
    [{ "config/application.rb": "# config.active_record.schema_format = :sql" }, "db/schema.rb"],
    [{ "config/application.rb": "config.active_record.schema_format = :sql" }, "db/structure.sql"],
    [{ "config/database.yml": "test:\n  schema_format: sql" }, "db/structure.sql"],
    [{ "config/database.yml": "test:\n  schema_dump: own.rb", "db/own.rb": "" }, "db/own.rb"],
    [{ "config/database.yml": "test:\n  schema_dump: false" }, undefined],
  ])("%j", async (files, dump) => expect((await setsIn({ ...both, ...files })).sets[0].dump).toBe(dump));

  test("makes a set of a history that was pruned to nothing", async () => {
    const { sets } = await setsIn({ "db/schema.rb": "" }, { migrations: "db/migrate" });
    expect(sets).toMatchObject([{ name: "db/migrate", files: [], dump: "db/schema.rb" }]);
  });
});

describe("engines and monorepos", () => {
  const engine = { ...APP, ...migrations("engines/shop/db/migrate/20240202000000_b.rb") };
  const appends = { "engines/shop/lib/shop/engine.rb": 'app.config.paths["db/migrate"] << path' };

  test("an engine joins the application whose paths it adds itself to", async () => {
    expect((await setsIn({ ...engine, ...appends })).lines).toEqual(["db/migrate rails 2 postgresql"]);
    expect((await setsIn(engine)).lines).toHaveLength(2);
  });

  test("an engine whose migrations were copied stays apart", async () => {
    const files = { ...engine, ...appends, ...migrations("db/migrate/20240303000000_b.shop.rb") };
    expect((await setsIn(files)).lines).toEqual([
      "db/migrate rails 2 postgresql",
      "engines/shop/db/migrate rails 1 postgresql",
    ]);
  });

  const monorepo = {
    ...migrations("apps/a/db/migrate/1_a.rb", "apps/b/db/migrate/1_a.rb"),
    "apps/a/Gemfile.lock": lock("activerecord (7.0.8)", "pg (1.0)"),
    "apps/b/Gemfile.lock": lock("activerecord (8.0.1)", "mysql2 (1.0)"),
  };

  test("each application has its own version and dialect", async () => {
    const { sets, lines } = await setsIn(monorepo, { migrations: "apps/*/db/migrate" });
    expect(lines).toEqual(["apps/a/db/migrate rails 1 postgresql", "apps/b/db/migrate rails 1 mysql"]);
    expect(sets.map(({ root, framework }) => [root, framework?.version])).toEqual([
      ["apps/a", "7.0.8"],
      ["apps/b", "8.0.1"],
    ]);
  });

  test.each(["apps/b", "apps/b/db/migrate", "apps/b/app/models"])(
    "from %s only that one is seen",
    async (workingDirectory) => {
      expect((await setsIn(monorepo, { workingDirectory })).lines).toEqual(["apps/b/db/migrate rails 1 mysql"]);
    },
  );

  test("named folders of one application are one set", async () => {
    const files = { ...APP, ...migrations("lib/changes/2_b.rb", "db/other_migrate/3_c.rb") };
    expect((await setsIn(files, { migrations: "db/migrate, lib/changes" })).lines).toEqual([
      "db/migrate rails 2 postgresql",
    ]);
  });
});

describe("what is no migration of the application", () => {
  test.each([
    "spec/dummy/db/migrate/1_a.rb",
    "test/fixtures/plugins/x/db/migrate/1_a.rb",
    "lib/generators/x/templates/db/migrate/1_a.rb",
    "vendor/bundle/gems/x/db/migrate/1_a.rb",
    "node_modules/x/db/migrate/1_a.rb",
    "db/old_migrations/1_a.rb",
  ])("%s is left out with a note, until it is named", async (path) => {
    const files = { ...APP, ...migrations(path) };
    const { lines, skipped } = await setsIn(files);
    expect(lines).toEqual(["db/migrate rails 1 postgresql"]);
    expect(skipped).toHaveLength(1);
    expect((await setsIn(files, { migrations: path })).sets[0].files).toEqual([path]);
  });

  test("a wide glob leaves fixtures out as well", async () => {
    const files = { ...APP, ...migrations("spec/dummy/db/migrate/1_a.rb") };
    expect((await setsIn(files, { migrations: "**/db/migrate" })).lines).toHaveLength(1);
    expect((await setsIn(files, { workingDirectory: "spec/dummy/db" })).sets[0].name).toBe("spec/dummy/db/migrate");
  });

  test("Sequel's migrations, data migrations and SQL files that Ruby reads", async () => {
    expect((await setsIn({ "db/migrate/1_a.rb": "Sequel.migration do\nend" })).lines).toEqual([]);
    const files = { ...APP, ...migrations("db/data/2_b.rb"), "db/migrate/sql/1_view.sql": "" };
    expect((await setsIn(files)).lines).toEqual(["db/migrate rails 1 postgresql"]);
  });
});
