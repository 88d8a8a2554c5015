import { expect, test } from "vitest";
import { check, madeBy, migration } from "../support.js";

const model = (name, body = "", parent = "ApplicationRecord") => `class ${name} < ${parent}\n  ${body}\nend\n`;
const MODELS = {
  "app/models/application_record.rb": model("ApplicationRecord", "primary_abstract_class", "ActiveRecord::Base"),
  "app/models/person.rb": model("Person", "has_many :posts\n  scope :recent, -> { where(a: 1) }"),
  "app/models/admin.rb": model("Admin", "", "Person"),
  "app/models/person/note.rb": model("Person::Note"),
  "app/models/legacy.rb": model("Legacy", 'self.table_name = "old_things"'),
  "app/models/computed.rb": model("Computed", 'def self.table_name = "computed_rows"'),
  "app/models/archive_record.rb": model("ArchiveRecord", 'self.abstract_class = true\n  self.table_name_prefix = "z_"'),
  "app/models/letter.rb": model("Letter", "", "ArchiveRecord"),
  "app/models/blog.rb": 'module Blog\n  def self.table_name_prefix = "blog_"\nend\n',
  "app/models/blog/entry.rb": `module Blog\n${model("Entry")}end\n`,
  "lib/shop/engine.rb": "module Shop\n  class Engine < Rails::Engine\n    isolate_namespace Shop\n  end\nend\n",
  "app/models/shop/order.rb": `module Shop\n${model("Order")}end\n`,
  "app/models/forum/topic.rb": `module Forum\n${model("Topic")}end\n`,
  "app/models/token.rb": model("Token", "", "Doorkeeper::AccessToken"),
  "app/models/shard.rb": model("Shard", 'self.table_name = "shard_#{ENV["N"]}"'),
};

const indexOn = (name, inside = "") =>
  check(migration(`add_index ${name}.table_name, :a`).replace("\n", `\n${inside}`), { base: MODELS });

// The tables are those that Active Record 6.1 gave for such classes. The engine's prefix is from Rails' engine.rb.
test.each([
  ["Person", "people"],
  ["Admin", "people"],
  ["Person::Note", "person_notes"],
  ["Legacy", "old_things"],
  ["Computed", "computed_rows"],
  ["Letter", "z_letters"],
  ["Blog::Entry", "blog_entries"],
  ["Shop::Order", "shop_orders"],
])("%s has the table %s", async (name, table) => {
  expect(madeBy(await indexOn(name))).toEqual([`index_${table}_on_a`]);
});

test.each([
  [model("Legacy"), "legacies"],
  [model("Legacy", "", "::Person"), "people"],
])("a model inside the migration hides the application's: %s", async (inside, table) => {
  expect(madeBy(await indexOn("Legacy", inside))).toEqual([`index_${table}_on_a`]);
});

test.each(["Forum::Topic", "Token", "Shard", "Missing"])("the table of %s is not guessed", async (name) => {
  const report = await indexOn(name);
  expect([madeBy(report), report.unanalyzed.length]).toEqual([[], 1]);
});
