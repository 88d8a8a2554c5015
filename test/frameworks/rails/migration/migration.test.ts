import { describe, expect, test } from "vitest";
import { allNames, check, LONG, madeBy, migration, PATH, verdictsOf } from "../support.js";

describe("conditions", () => {
  test.each([
    'connection.adapter_name == "PostgreSQL"',
    "ActiveRecord::Base.connection.adapter_name =~ /postg/i",
    'ActiveRecord::Base.connection_db_config.adapter == "postgresql"',
    "connection.is_a?(ActiveRecord::ConnectionAdapters::PostgreSQLAdapter)",
    'connection.class.name.include?("PostgreSQL")',
    "connection.supports_partial_index?",
    "Database.postgresql?",
  ])("%s chooses by dialect", async (condition) => {
    const report = await check(migration(`add_index :posts, :title if ${condition}`), {
      dialects: ["postgresql", "mysql"],
    });
    expect(report.names.map(({ dialect }) => dialect)).toEqual(["postgresql"]);
  });

  test("a collision under an unknown condition is a warning", async () => {
    const report = await check(migration('add_index :posts, :slug, unique: true if ENV["X"]'));
    expect(verdictsOf(report)).toEqual(["warning name-collision 3"]);
    expect(report.unanalyzed).toMatchObject([{ line: 3, reason: expect.stringContaining("may or may not run") }]);
  });

  test("a collision after a conditional return is a warning", async () => {
    const report = await check(migration("return if Rails.env.test?\nadd_index :posts, :slug, unique: true"));
    expect(verdictsOf(report)).toEqual(["warning name-collision 4"]);
  });

  test("a guard that raises leaves the rest certain", async () => {
    const report = await check(migration('raise "no" if Post.any?\nadd_index :posts, :slug'));
    expect(verdictsOf(report)).toEqual(["error name-collision 4"]);
  });

  test.each([
    'if Post.none?\n  say "fine"\nelse\n  raise "no"\nend',
    'if Post.any?\n  raise "no"\nelse\n  add_index :posts, :title\nend',
    'def sql\n  return "CREATE INDEX a ON posts (title)" if ENV["X"]\n  "SELECT 1"\nend\nexecute sql',
    '[1].each { next if Post.none?; raise "no" }',
    'if ENV["X"]\n  say "x"\nelse\n  add_index :users, :id\nend',
    'if ENV["X"]\n  say "x"\nelse\n  add_index :posts, :title\nend',
    'execute(ENV["X"] ? "CREATE INDEX a ON posts (title)" : "CREATE INDEX a ON posts (user_id)")',
    'sql = +"CREATE INDEX a ON posts (title)"\nsql << " WHERE id > 1" if ENV["X"]\nexecute sql.squish',
    'order = ENV["X"] ? "ASC" : "DESC"\nexecute "CREATE INDEX a ON posts (title #{order})"',
  ])("%s leaves other names certain", async (body) => {
    const text = migration(`${body}\nadd_index :posts, :slug\nremove_index :posts, name: "none"`, { method: "up" });
    expect((await check(text)).findings).toMatchObject([{ severity: "error" }, { severity: "error" }]);
  });

  test.each([
    'if ENV["X"]\n  say "x"\nelse\n  add_index :posts, :title\nend\nremove_index :posts, :title',
    'if ENV["X"]\n  say "x"\nelse\n  remove_index :posts, :slug\nend\nadd_index :posts, :slug',
    'if ENV["X"]\n  say "x"\nelse\n  rename_table :posts, :old\nend\ncreate_table :posts',
    'if ENV["X"]\n  say "x"\nelse\n  tidy :posts\nend\nadd_index :posts, :slug\nremove_index :posts, :title',
    '[1].each { next if ENV["X"]; return }\nadd_index :posts, :slug',
    'execute(ENV["X"] ? "DROP INDEX index_posts_on_slug" : "SELECT 1")\nadd_index :posts, :slug',
    'execute(ENV["X"] ? "SELECT 1" : "DROP INDEX index_posts_on_slug")\nadd_index :posts, :slug',
  ])("%s is no error, and is listed", async (body) => {
    const { findings, unanalyzed } = await check(migration(body, { method: "up" }));
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(unanalyzed).not.toEqual([]);
  });

  test("a name's length is an error whatever the condition", async () => {
    const report = await check(migration(`add_index :posts, :title, name: "${LONG}" if ENV["X"]`));
    expect(verdictsOf(report)).toEqual(["error name-too-long 3"]);
  });

  test.each([
    'if ENV["X"]\n  add_index :posts, :title\nelse\n  add_index :posts, :title, unique: true\nend',
    'create_table :tags do |t|\n  if ENV["X"]\n    t.string :a, index: true\n  else\n    t.text :a, index: true\n  end\nend',
  ])("two branches never collide with each other", async (body) => {
    expect(verdictsOf(await check(migration(body)))).toEqual([]);
  });

  // PostgreSQL gives this expression back with `position` in quotes, so Active Record 7.1 skips the first removal.
  test("an index that a guard on its expression may have left in place can still be removed", async () => {
    const body = `add_column :posts, :position, :integer
add_index :posts, "abs(position)", name: "by_distance"
remove_index :posts, column: "abs(position)", if_exists: true
remove_index :posts, name: "by_distance"`;
    const report = await check(migration(body, { method: "up" }));
    expect(report.findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("an index that may have been removed makes no error when it is added again", async () => {
    const report = await check(migration('remove_index :posts, :slug if ENV["X"]\nadd_index :posts, :slug'));
    expect(report.findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

test.each([
  ["change", "Struct.new(:table, :column).new(:posts, :title).then { |spec| add_index spec.table, spec.column }"],
  ["migrate(direction)", "add_index :posts, :title if direction == :up"],
  ["change", "ActiveRecord::VERSION::MAJOR < 7 ? add_index(:posts, :user_id) : add_index(:posts, :title)"],
  ["change", "add_index :posts, :title if ActiveRecord.version >= Gem::Version.new('7.0')"],
])("def %s: %s", async (method, body) => {
  const report = await check(migration(body, { method }));
  expect([madeBy(report), report.unanalyzed]).toEqual([["index_posts_on_title"], []]);
});

test("a model stands for its table", async () => {
  const text = migration("add_index Post, :title").replace("\n", "\n  class Post < ActiveRecord::Base; end\n");
  expect(madeBy(await check(text))).toEqual(["index_posts_on_title"]);
});

describe("rescue", () => {
  test.each([
    "remove_index :posts, :title rescue nil",
    "begin\n  remove_index :posts, :title\nrescue ArgumentError\nend",
    "suppress(ActiveRecord::StatementInvalid) { transaction(requires_new: true) { add_index :posts, :slug } }",
    "begin\n  remove_index :posts, :title\nrescue *Settings.errors\nend",
    "begin\n  remove_index :posts, :title\nrescue => e\n  return if e.message.include?('x')\n  raise\nend",
  ])("%s is no fault", async (body) => {
    expect(verdictsOf(await check(migration(body, { method: "up" })))).toEqual([]);
  });

  const rescuing = (clause) => migration(`begin\n  add_index :posts, :slug\nrescue ${clause}\nend`, { method: "up" });

  test.each([
    ["", true],
    ["Exception", true],
    ["Timeout::Error, ::ActiveRecord::ActiveRecordError", true],
    ["ActiveRecord::StatementInvalid", true],
    ["RuntimeError", false],
    ["SQLite3::SQLException", false],
    ["ActiveRecord::LockWaitTimeout", false],
    ["ActiveRecord::StatementInvalid\n  raise\nrescue StandardError", false],
  ])("rescue %s catches a taken name: %s", async (clause, catches) => {
    const report = await check(rescuing(clause), { dialects: ["sqlite"] });
    expect(verdictsOf(report)).toEqual(catches ? [] : ["error name-collision 4"]);
  });

  test("on PostgreSQL, a server error can be rescued only outside the migration's transaction", async () => {
    expect(verdictsOf(await check(rescuing("")))).toEqual(["error name-collision 4"]);
    expect(verdictsOf(await check(rescuing("").replace("\n", "\n  disable_ddl_transaction!\n")))).toEqual([]);
  });

  test("the clause that names the exception runs", async () => {
    const body = `begin
  remove_index :posts, :title
rescue KeyError
  add_index :posts, :user_id
rescue ArgumentError
  add_index :posts, :title
end`;
    expect(madeBy(await check(migration(body, { method: "up" })))).toEqual(["index_posts_on_title"]);
  });

  test("a conditional raise that is rescued makes the rest of the block conditional", async () => {
    const body = "begin\n  raise KeyError if Post.any?\n  add_index :posts, :title\nrescue IndexError\nend";
    const { unanalyzed } = await check(migration(body));
    expect(unanalyzed).toMatchObject([{ line: 5, reason: expect.stringContaining("may or may not run") }]);
  });

  test("a rescue of another exception does not hide a fault", async () => {
    const report = await check(migration("begin\n  add_index :posts, :slug\nrescue ArgumentError\nend"));
    expect(verdictsOf(report)).toEqual(["error name-collision 4"]);
  });

  test("a rescue that raises again does not hide a fault", async () => {
    const report = await check(migration("begin\n  add_index :posts, :slug\nrescue\n  raise\nend"));
    expect(verdictsOf(report)).toEqual(["error name-collision 4"]);
  });
});

describe("code in other files", () => {
  const helpers =
    'module IndexHelpers\n  def lookup(table, column)\n    add_index table, column, name: "#{table}_by_#{column}"\n  end\nend\n';

  test.each(["lib/index_helpers.rb", "app/models/concerns/index_helpers.rb", "db/support/index_helpers.rb"])(
    "a module in %s",
    async (path) => {
      const text = migration("lookup :posts, :title").replace("\n", "\n  include IndexHelpers\n");
      const report = await check(text, { base: { [path]: helpers } });
      expect(report.names).toMatchObject([{ name: "posts_by_title", file: PATH, line: 4 }]);
    },
  );

  test("a base class gives its migration version and its methods", async () => {
    const base = {
      "lib/index_helpers.rb": helpers,
      "lib/application_migration.rb":
        "class ApplicationMigration < ActiveRecord::Migration[4.2]\n  include IndexHelpers\nend\n",
    };
    const report = await check(
      migration("lookup :posts, :title\nadd_reference :posts, :topic", { base: "ApplicationMigration" }),
      { base },
    );
    expect(madeBy(report)).toEqual(["posts_by_title"]);
  });

  test("a base class that is missing is reported, and makes findings uncertain", async () => {
    const report = await check(migration("add_index :posts, :slug, unique: true", { base: "Company::Migration[2.1]" }));
    expect(verdictsOf(report)).toEqual(["warning name-collision 3"]);
    expect(report.unanalyzed).toMatchObject([{ line: 1, reason: expect.stringContaining("base class") }]);
  });

  test("another migration is reverted", async () => {
    const text = `require_relative "20240101000000_start"\n${migration("revert Start\ncreate_table :posts")}`;
    const report = await check(text);
    expect([verdictsOf(report), madeBy(report)]).toEqual([[], ["posts_id_seq", "posts_pkey"]]);
  });
});

describe("what is not analyzed", () => {
  test("model code is skipped silently", async () => {
    const body =
      "klass = Class.new(ApplicationRecord) { self.table_name = :posts; has_many :x }\nklass.where(a: 1).find_each { |p| p.update!(a: 2) }\nPost.reset_column_information";
    expect((await check(migration(body))).unanalyzed).toEqual([]);
  });

  test.each([
    ["drop_all_indexes :posts", "drop_all_indexes"],
    ["Cleaner.run(connection)", "run"],
    ["execute File.read('x.sql')", "execute"],
    ["remove_index :posts, name: Settings.index", "remove_index"],
    ["`psql -f x.sql`", "shell"],
    ["eval 'remove_index :posts, :slug'", "eval"],
  ])("%s is listed, and no error rests on its table", async (line, word) => {
    const report = await check(migration(`${line}\nadd_index :posts, :slug`, { method: "up" }));
    expect(report.unanalyzed).toMatchObject([{ file: PATH, line: 3, reason: expect.stringContaining(word) }]);
    expect(verdictsOf(report)).toEqual(["warning name-collision 4"]);
  });

  test("a library that recurses over rows, or runs a command as it loads, is skipped silently", async () => {
    const library =
      "module Tidy\n  REVISION = `git log`\n  def self.deep(value) = value.is_a?(Hash) ? deep(value.first) : value\nend";
    const report = await check(migration("Post.find_each { |post| Tidy.deep(post.options) }"), {
      base: { "lib/tidy.rb": library },
    });
    expect(report.unanalyzed).toEqual([]);
  });

  test("an unknown table on the connection is listed, and does not stop the rollback", async () => {
    const report = await check(migration("connection.change_table(Settings.table) { |t| t.index :slug }"));
    expect(report.unanalyzed).toMatchObject([{ line: 3, reason: expect.stringContaining("the table of") }]);
  });

  test.each([
    'const_set("Row", Class.new(ApplicationRecord))',
    'class Row < ApplicationRecord\n  def tidy(migration) = migration.say("x")\nend',
  ])("%s leaves every table certain", async (line) => {
    const body = `Row.find_each { |row| row.tidy(${line.includes("tidy") ? "self" : ""}) }\nadd_index :posts, :slug`;
    const report = await check(migration(body).replace("\n", `\n${line}\n`));
    expect([report.unanalyzed, report.findings]).toMatchObject([[], [{ severity: "error" }]]);
  });

  test("a helper that adds something takes no index away", async () => {
    const body = 'add_audit_trail :posts\nadd_index :posts, :slug\nremove_index :posts, name: "audit"';
    const report = await check(migration(body, { method: "up" }));
    expect(verdictsOf(report)).toEqual(["error name-collision 4"]);
  });

  test("a helper that names one table leaves the others certain", async () => {
    expect(verdictsOf(await check(migration("audit :users\nadd_index :posts, :slug")))).toEqual([
      "error name-collision 4",
    ]);
  });

  test("a syntax error has its line", async () => {
    const report = await check(migration("say 'é'\nadd_index :posts, [:slug"));
    expect(report.unanalyzed).toMatchObject([
      { file: PATH, line: expect.any(Number), whole: true, reason: expect.stringContaining("syntax error") },
    ]);
  });

  test.each([
    ["loop { }", "steps"],
    ["loop { create_table :tags, force: true }", "steps"],
    ["x = 1\n".repeat(400_000), "1536 KiB"],
    [`x = ${"[".repeat(50_000)}${"]".repeat(50_000)}`, "deep"],
  ])("a file past a limit is refused (%#)", async (body, word) => {
    expect((await check(migration(body))).unanalyzed).toMatchObject([
      { whole: true, reason: expect.stringContaining(word) },
    ]);
  });
});

test("a finding in a heredoc has the line of its statement", async () => {
  const body =
    'say "héllo ✓"\nexecute <<~SQL.squish\n  CREATE INDEX one ON posts (title);\n  CREATE INDEX one ON posts (slug);\nSQL';
  expect(verdictsOf(await check(migration(body, { method: "up" })))).toEqual(["error name-collision 6"]);
});

test("a temporary sequence is no collision with itself", async () => {
  const report = await check(migration('execute "CREATE TEMP SEQUENCE numbers"', { method: "up" }));
  expect(verdictsOf(report)).toEqual([]);
});

test.each([
  [`execute "CREATE TYPE mood AS ENUM ('sad')"`, "DROP TYPE mood"],
  ['create_table(:tags) { |t| t.text :name, index: { name: "by_name" } }', "DROP INDEX by_name"],
])("what only an else branch creates may exist: %s", async (creation, drop) => {
  const body = `if ENV["X"]\n  create_table :labels\nelse\n  ${creation}\nend\nexecute "${drop}"`;
  const { findings } = await check(migration(body, { method: "up" }));
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each([
  ["uses_departure!", "error"],
  ["phase :after_deploy, timeout: 5", "error"],
  ["rebuilds :posts", "warning"],
  ["drops_every_index", "warning"],
])("after the class macro %s, a collision is of severity %s", async (macro, severity) => {
  const text = `class Change < ActiveRecord::Migration[7.1]\n  ${macro}\n  def up\n    add_index :posts, :slug\n  end\nend\n`;
  expect(verdictsOf(await check(text))).toEqual([`${severity} name-collision 4`]);
});

// Active Record 6.1 gives these names under the same migration versions.
test.each([
  ["4.2.11", "ActiveRecord::Migration", []],
  ["5.2.8", "ActiveRecord::Migration[5.2]", ["index_tags_on_owner_type_and_owner_id"]],
])("Rails %s keeps its own defaults for a reference", async (gem, base, names) => {
  const text = migration("create_table(:tags) { |t| t.references :owner, polymorphic: true }", { base });
  const files = { "Gemfile.lock": `GEM\n  specs:\n    activerecord (${gem})\n`, [PATH]: text };
  expect(await allNames(files, ["sqlite"])).toEqual(names);
});
