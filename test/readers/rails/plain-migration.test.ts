import fc from "fast-check";
import { expect, it } from "vitest";
import { namesInPlainMigration } from "../../../src/readers/rails/plain-migration.js";
import { parseRuby, RubyFile } from "../../../src/readers/rails/ruby/parse.js";
import { SourceFile } from "../../../src/source/source-file.js";

const RUNS = Number(process.env.NAMECHECK_FUZZ_RUNS ?? 2000);

const changing = (body: string) => `class Step < ActiveRecord::Migration[7.1]\n  def change\n${body}\n  end\nend\n`;

const VARIED = `# frozen_string_literal: true

class Step < ActiveRecord::Migration[6.1]
  disable_ddl_transaction!

  def self.up
    create_table "posts", id: :uuid do |t| # "why
      t.string :title, :name, null: false, default: 'a, b', index: { unique: true, name: "By_Title" }
      t.references :user, :foreign_key => { :to_table => :people }
      t.datetime :seen_at, default: -> { "now()" }
      t.decimal :price, default: -1.5
      t.timestamps
    end
    add_index(:notes, [:a, "b"], name: :by_a_and_b)
    add_index :notes, %i[c d],
              where: "c > 0"
    rename_index :tags, "old", "new"
  end

  def self.down
    drop_table :posts
    raise ActiveRecord::IrreversibleMigration
  end
end
`;

it.each(["\n", "\r\n"])("gives the tables that are changed and the names that are spelled out, with %j", (lineEnd) => {
  const names = namesInPlainMigration(VARIED.replaceAll("\n", lineEnd));
  expect(new Set(names)).toEqual(new Set(["posts", "by_title", "notes", "by_a_and_b", "tags", "old", "new"]));
});

it.each([
  "drop_table :a",
  "rename_table :a, :b",
  "create_join_table :a, :b",
  "create_table :a, force: true",
  "create_table :a, primary_key: :code",
  "remove_column :a, :id",
  "add_index :a, :b if wanted",
  "add_index :a, :b; drop_table :c",
  "add_index TABLE, :b",
  'add_index "audit.a", :b',
  'add_index "A", :b',
  'add_index :a, :b, name: "x#{y}"',
  'add_index :a, :b, name: "x y"',
  `add_index :a, :b, name: "${"x".repeat(64)}"`,
  "add_index :a, :b, **options",
  "add_index :a, unique: true, :b",
  "add_index :a, :b,",
  'execute "DROP INDEX x"',
  "create_table :a do |t|\nt.send :b\nend",
  "create_table :a do |t|\nt.string :b, 255\nend",
  "create_table :a do |t|\nt.string :b",
  "t.string :b",
])("does not take %j for plain", (body) => {
  expect(namesInPlainMigration(changing(body))).toBeUndefined();
});

it("takes nothing for plain that Prism refuses", { timeout: 30_000 + RUNS * 5 }, () => {
  const pieces = VARIED.split(/(\W)/).filter(Boolean);
  const edit = fc.record({ at: fc.nat(pieces.length - 1), drops: fc.nat(2), adds: fc.constantFrom("", ...pieces) });
  let plain = 0;
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
    const text = edits.reduce((all, { at, drops, adds }) => all.toSpliced(at, drops, adds), pieces).join("");
    if (!namesInPlainMigration(text)) return;
    plain++;
    expect(parseRuby(new SourceFile("1_step.rb", text)), text).toBeInstanceOf(RubyFile);
  });
  fc.assert(property, { seed: 7, numRuns: RUNS });
  expect(plain).toBeGreaterThan(RUNS / 20);
});
