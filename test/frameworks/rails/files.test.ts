import { describe, expect, test } from "vitest";
import { renumber } from "../../../src/frameworks/rails/migration-files.js";
import { watches } from "../../../src/frameworks/rails/watched-paths.js";
import { applySuggestions, checkFiles } from "../../support/check-files.js";
import { APPLICATION, migration, verdictsOf } from "./support.js";

const checkFile = (name, text, base = {}) =>
  checkFiles({ base: { ...APPLICATION, ...base }, head: { [`db/migrate/${name}`]: text }, dialects: ["sqlite"] });
const named = (name) => migration("add_index :posts, :title", { name });
const acronyms = (code) => ({ "config/initializers/inflections.rb": `ActiveSupport::Inflector.inflections${code}` });

describe("the class", () => {
  const FILE = "20240102000000_add_api_keys.rb";

  test.each([
    ["AddApiKeys", {}, []],
    ["AddAPIKeys", {}, ["error"]],
    ["AddKeys", {}, ["error"]],
    ["AddAPIKeys", acronyms('(:en) { |inflect| inflect.acronym "API" }'), []],
    ["AddAPIKeys", acronyms('.acronym("API")'), []],
    ["AddApiKeys", acronyms(" { |inflect| %w[API PDF].each { inflect.acronym _1 } }"), ["error"]],
    ["AddAPIKeys", acronyms(" { |inflect| Settings.words.each { inflect.acronym _1 } }"), ["warning"]],
    ["AddAPIKeys", { "db/migrate/20240101000001_add_api.rb": migration("", { name: "AddAPI" }) }, ["warning"]],
    ["AddAPIKeys", { "shop.gemspec": "" }, ["warning"]],
    ["AddAPIKeys", { "shop.gemspec": "", "db/migrate/1_add_api.rb": migration("", { name: "AddAPI" }) }, []],
  ])("%s with %j", async (name, base, severities) => {
    const report = await checkFile(FILE, named(name), base);
    expect(verdictsOf(report)).toEqual(severities.map((severity) => `${severity} migration-version 1`));
  });

  test("is renamed by the fix", async () => {
    const files = { [`db/migrate/${FILE}`]: named("AddKeys") };
    expect(Object.values(applySuggestions(files, await checkFile(FILE, named("AddKeys"))))).toEqual([
      named("AddApiKeys"),
    ]);
  });

  test("is not found inside a module", async () => {
    const { findings } = await checkFile(FILE, `module Shop\n${named("AddApiKeys")}end\n`);
    expect(findings).toMatchObject([{ severity: "error", message: expect.stringContaining("inside a module") }]);
  });
});

describe("the file's name", () => {
  test.each([
    ["20240102000000_AddKeys.rb", "error", "20240102000000_add_keys.rb"],
    ["20240102000000_add keys.rb", "error", "20240102000000_add_keys.rb"],
    ["20240102000000-keys.rb", "warning", "20240102000000_add_keys.rb"],
    ["20240102000000_add_keys", "warning", "20240102000000_add_keys.rb"],
    ["add_keys.rb", "warning", "<timestamp>_add_keys.rb"],
  ])("%s", async (name, severity, legal) => {
    const { findings } = await checkFile(name, named("AddKeys"));
    expect(findings).toMatchObject([{ rule: "migration-version", severity, message: expect.stringContaining(legal) }]);
  });

  test("may have an engine's scope", async () => {
    expect((await checkFile("20240102000000_add_keys.shop.rb", named("AddKeys"))).findings).toEqual([]);
  });

  test("does not matter for a base class", async () => {
    const head = { "db/migrate/20240102000000_a.rb": "class A < Keyed\nend\n", "db/migrate/keyed.rb": named("Keyed") };
    expect(verdictsOf(await checkFiles({ base: APPLICATION, head, dialects: ["sqlite"] }))).toEqual([]);
  });
});

test.each([
  ["isolate_namespace Shop", []],
  ['initializer(:paths) { |app| app.config.paths["db/migrate"] << root }', ["error migration-version 1"]],
])("a repeated number in an engine with %s", async (line, verdicts) => {
  const base = { "lib/shop/engine.rb": `module Shop\n  class Engine < Rails::Engine\n    ${line}\n  end\nend\n` };
  expect(verdictsOf(await checkFile("20240101000000_tag_posts.rb", named("TagPosts"), base))).toEqual(verdicts);
});

test.each([
  ["20240101000000_a.rb", "20241231235959", 2, "20250101000001_a.rb"],
  ["007_a.rb", "9", 1, "010_a.rb"],
])("%s is renumbered after %s", (path, version, offset, name) => {
  expect(renumber({ file: { path } }, [{ version: "1" }, { version }], offset)).toBe(`Rename it to \`${name}\`.`);
});

test("helpers and initializers are watched, and ordinary code is not", () => {
  const watched = ["lib/naming.rb", "config/initializers/a.rb", "config/application.rb", "app/models/concerns/a.rb"];
  const others = ["app/models/user.rb", "app/controllers/a.rb", "spec/lib/a_spec.rb", "db/seeds.rb", "lib/tasks/a.rb"];
  expect([...watched, ...others].filter(watches)).toEqual(watched);
});

test("a new table name prefix changes what merged migrations do", async () => {
  const head = { "config/initializers/prefix.rb": 'ActiveRecord::Base.table_name_prefix = "a_"' };
  const { findings } = await checkFiles({ base: APPLICATION, head, dialects: ["sqlite"] });
  expect(findings.map(({ rule }) => rule)).toContain("names-diverge");
});
