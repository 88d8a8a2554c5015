import { describe, expect, test } from "vitest";
import { rails } from "../../../rules/support.js";
import { checkFiles } from "../../../support/check-files.js";
import { review } from "../active-record/support.js";

const BOATS = `create_table :owners
create_table(:boats) { |t| t.references :owner, foreign_key: true; t.text :name, index: { name: "by_name" } }
add_check_constraint :boats, "id > 0", name: "positive"`;
const REPEATS = [
  "add_index :boats, :owner_id",
  "add_foreign_key :boats, :owners",
  'add_check_constraint :boats, "id > 0", name: "positive"',
  "remove_index :boats, :id",
  "remove_foreign_key :owners, :boats",
];

const verdictsWith = async (gem, change, options = {}) =>
  (await review(BOATS, change, { gems: [gem], method: "up", ...options })).verdicts;

test.each(REPEATS)("%s is skipped only by the gems that check first", async (change) => {
  expect(await verdictsWith("online_migrations (0.36.0)", change)).toEqual([]);
  expect(await verdictsWith("safe-pg-migrations (4.0.0)", change)).toEqual([]);
  expect(await verdictsWith("strong_migrations (2.5.0)", change)).toEqual([expect.stringMatching(/^error/)]);
});

describe("online_migrations", () => {
  const GEM = "online_migrations (0.36.0)";

  test.each([
    ['add_index :boats, :owner_id, name: "by_name"', ["error name-collision 3"]],
    ["add_index :boats, :owner_id, unique: true", ["error name-collision 3"]],
    ['add_index :boats, :owner_id, where: "id > 1"', ["warning skipped-by-guard 3"]],
    ['add_index :boats, :name\nrename_index :boats, "index_boats_on_name", "other"', ["error name-not-found 4"]],
    [`add_reference_concurrently :boats, :dock, index: { name: "${"x".repeat(64)}" }`, ["error name-too-long 3"]],
    ["add_not_null_constraint :boats, :name\nvalidate_not_null_constraint :boats, :name", []],
    ["validate_text_limit_constraint :boats, :name", ["error name-not-found 3"]],
    ['update_column_in_batches :boats, :name, "a"\nrename_index :boats, "none", "other"', ["error name-not-found 4"]],
  ])("%s", async (change, verdicts) => expect(await verdictsWith(GEM, change)).toEqual(verdicts));

  test("patches only PostgreSQL, and removals of foreign keys only from 0.21", async () => {
    expect(await verdictsWith(GEM, REPEATS[0], { dialect: "sqlite" })).toEqual(["error name-collision 3"]);
    expect(await verdictsWith("online_migrations (0.20.2)", REPEATS[4])).toEqual(["error name-not-found 3"]);
  });

  test("shortens index names on Rails 7.0 from 0.10", async () => {
    const change = `create_table(:${"t".repeat(40)}) { |t| t.bigint :${"c".repeat(30)}, index: true }`;
    expect(await verdictsWith("online_migrations (0.9.2)", change, { rails: "7.0.10" })).toEqual([
      "error name-too-long 3",
    ]);
    expect(await verdictsWith("online_migrations (0.10.0)", change, { rails: "7.0.10" })).not.toContain(
      "error name-too-long 3",
    );
  });

  test("its helpers roll back", async () => {
    const change =
      'add_reference_concurrently :boats, :dock\nadd_text_limit_constraint :boats, :name, 9, name: "short"';
    expect(await review(BOATS, change, { gems: [GEM] })).toMatchObject({
      verdicts: [],
      unanalyzed: [],
      names: ["index_boats_on_dock_id", "short"],
    });
  });
});

test("a gem that is not simulated lowers only the statements that it patches", async () => {
  const gem = "schema_plus_indexes (1.0.1)";
  expect(await verdictsWith(gem, REPEATS[0])).toEqual(["warning name-collision 3"]);
  expect(await verdictsWith(gem, REPEATS[1])).toEqual(["error name-collision 3"]);
  expect(await verdictsWith("chrono_model (5.0.0)", "create_table :boats")).toEqual(["error name-collision 3"]);
});

test("activerecord-id_regions gives a bigint key its sequence", async () => {
  const change = 'create_table :docks, id: :bigint\nexecute "DROP SEQUENCE docks_id_seq CASCADE"';
  expect(await verdictsWith("activerecord-id_regions (0.5.0)", change, { version: "5.0" })).toEqual([]);
  expect(await verdictsWith("rake (13.0.0)", change, { version: "5.0" })).toEqual(["error name-not-found 4"]);
});

describe("scenic", () => {
  const VIEW = 'create_view :tallies, materialized: true\nadd_index :tallies, :n, name: "lookup"';
  const INDEX = 'add_index :tallies, :m, name: "lookup"';

  test.each([
    [INDEX, ["error name-collision 3"]],
    ['remove_index :tallies, name: "none"', ["error name-not-found 3"]],
    [`update_view :tallies, version: 2, materialized: true\n${INDEX}`, ["warning name-collision 4"]],
    [`update_view :tallies, sql_definition: "SELECT 1 AS m", materialized: true\n${INDEX}`, []],
    [`drop_view :tallies, materialized: true\n${VIEW}`, []],
  ])("%s", async (change, verdicts) =>
    expect((await review(VIEW, change, { method: "up" })).verdicts).toEqual(verdicts),
  );
});

test.each([
  "create_trigger :stamp, on: :boats",
  'create_trigger("stamp", generated: true).on("boats").before(:insert) { "NEW.name = 1;" }',
])("SQL may drop a trigger from %s", async (before) => {
  const { verdicts } = await review(
    `${BOATS}\n${before}`,
    'execute "DROP TRIGGER stamp ON boats"\nremove_index :boats, :id',
    { method: "up" },
  );
  expect(verdicts).toEqual(["error name-not-found 4"]);
});

test.each([
  ["drop_table :other", ["error"]],
  ["drop_table :other, force: :cascade", []],
  ['execute "DROP TABLE other CASCADE"', []],
])("scenic's view after %s", async (drop, severities) => {
  const view = 'create_view :digests, sql_definition: "SELECT 1"';
  const { findings } = await checkFiles(rails({ merged: ["create_table :other", view, drop], added: view }));
  expect(findings.map(({ severity }) => severity)).toEqual(severities);
});
