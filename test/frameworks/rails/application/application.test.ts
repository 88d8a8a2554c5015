import { expect, test } from "vitest";
import { checkFiles } from "../../../support/check-files.js";
import { allNames, check, madeBy, migration, PATH, verdictsOf } from "../support.js";

const application = (body) => `module Shop\n  class Application < Rails::Application\n    ${body}\n  end\nend\n`;

test("table name affixes come from application.rb", async () => {
  const files = {
    "config/application.rb": application(
      'config.active_record.table_name_prefix = "a_"\nconfig.active_record.table_name_suffix = "_z"',
    ),
    [PATH]: migration("create_table(:posts) { |t| t.string :slug, index: true }"),
  };
  expect(await allNames(files, ["sqlite"])).toEqual(["index_a_posts_z_on_slug"]);
});

test("a model's own prefix is not the application's", async () => {
  const files = {
    "config/initializers/blog.rb": 'Blog::Record.table_name_prefix = "blog_"',
    [PATH]: migration("create_table(:posts) { |t| t.string :slug, index: true }"),
  };
  expect(await allNames(files, ["sqlite"])).toEqual(["index_posts_on_slug"]);
});

test("without plural table names, a reference points at the singular table", async () => {
  const base = { "config/application.rb": application("config.active_record.pluralize_table_names = false") };
  const body =
    "create_table :topic\nadd_reference :posts, :topic, foreign_key: true\nremove_foreign_key :posts, :topic";
  expect(verdictsOf(await check(migration(body, { method: "up" }), { base }))).toEqual([]);
});

test("inflections of one application do not reach the next", async () => {
  const files = {
    [PATH]: migration(
      "create_join_table(:staff_bonuses, :cacti) { |t| }\nadd_index :cacti, \"#{'cacti'.singularize}_id\"",
    ),
  };
  const inflections = "ActiveSupport::Inflector.inflections(:en) { |inflect| inflect.singular(/(cact)i$/i, '\\1us') }";
  expect(await allNames({ ...files, "config/initializers/inflections.rb": inflections }, ["sqlite"])).toEqual([
    "index_cacti_on_cactus_id",
  ]);
  expect(await allNames(files, ["sqlite"])).toEqual(["index_cacti_on_cacti_id"]);
});

test.each([
  "module ActiveRecord::ConnectionAdapters::SchemaStatements\n  def index_name(table, options) = super[0, 60]\nend",
  "module Short\n  def max_index_name_size = 40\nend\nActiveSupport.on_load(:active_record) { ActiveRecord::ConnectionAdapters::AbstractAdapter.prepend(Short) }",
  "ActiveRecord::ConnectionAdapters::PostgreSQLAdapter.class_eval do\n  def index_name(*) = 'x'\nend",
])("an override of index names is reported, and default names raise no error (%#)", async (patch) => {
  const report = await check(migration(`add_index :posts, :${"c".repeat(60)}`), {
    base: { "config/initializers/names.rb": patch },
  });
  expect(verdictsOf(report)).toEqual([]);
  expect(report.notes.join()).toContain("config/initializers/names.rb overrides");
});

test("a search library's own index_name is no override", async () => {
  const base = { "config/initializers/search.rb": "module Searchable\n  def index_name = 'posts'\nend" };
  expect(verdictsOf(await check(migration(`add_index :posts, :${"c".repeat(60)}`), { base }))).toEqual([
    "error name-too-long 3",
  ]);
});

test("methods that an initializer adds to migrations, connections and tables are analyzed", async () => {
  const patch = `
    module Keys
      def add_key(table, column) = add_index(table, column, name: "#{table}_#{column}_key")
    end
    ActiveRecord::ConnectionAdapters::AbstractAdapter.include(Keys)
    class ActiveRecord::ConnectionAdapters::TableDefinition
      def tenant = references(:tenant)
    end
    ActiveRecord::Migration.include(Module.new { def slugged(table) = add_key(table, :slug) })`;
  const text = migration("create_table(:tags, id: false) { |t| t.tenant }\nslugged :posts");
  const report = await check(text, { base: { "config/initializers/migrations.rb": patch } });
  expect([madeBy(report), report.unanalyzed]).toEqual([["index_tags_on_tenant_id", "posts_slug_key"], []]);
});

test("where nothing gives the gem's version, a missing migration version is an error only if other migrations have one", async () => {
  const head = { [PATH]: migration("create_table :tags", { base: "ActiveRecord::Migration" }) };
  const beside = { "db/migrate/1_start.rb": migration("", { name: "Start" }) };
  expect(verdictsOf(await checkFiles({ base: {}, head, dialects: ["sqlite"] }))).toEqual([]);
  expect(verdictsOf(await checkFiles({ base: beside, head, dialects: ["sqlite"] }))).toEqual([
    "error migration-version 1",
  ]);
});

test("a newer gem is treated as the newest known, with a note", async () => {
  const base = { "Gemfile.lock": "GEM\n  specs:\n    activerecord (9.0.1)\n" };
  const report = await check(migration("add_index :posts, :title", { base: "ActiveRecord::Migration[9.0]" }), { base });
  expect([verdictsOf(report), report.notes.join()]).toEqual([[], expect.stringContaining("Rails 9.0.1 is newer")]);
});

test.each([
  ["NAMES = %w[a b]", "MigrationHelp::NAMES.pop"],
  ['NAMES = { slug: "b" }', "MigrationHelp::NAMES.delete(:slug)"],
  ['@name = "b"; def self.take; name, @name = @name, "a"; name; end', "MigrationHelp.take"],
])("every run starts from the initializer's %s", async (definition, name) => {
  const base = { "config/initializers/help.rb": `module MigrationHelp\n${definition}\nend\n` };
  const report = await check(migration(`add_index :posts, :title, name: ${name}`), {
    base,
    dialects: ["mysql", "sqlite"],
  });
  expect(madeBy(report)).toEqual(["b", "b"]);
});
