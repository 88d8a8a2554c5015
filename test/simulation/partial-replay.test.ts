import { expect, it } from "vitest";
import { checkComparison } from "../../src/check.js";
import { loadSettings } from "../../src/config/settings.js";
import { review } from "../../src/rules/review.js";
import { simulateChange } from "../../src/simulation/simulate.js";
import { Random } from "../engines/support/random.js";
import { comparisonOf } from "../support/trees.js";
import { lock, migrations } from "./support.js";

const RUNS = Math.ceil(Number(process.env.NAMECHECK_FUZZ_RUNS ?? 2000) / 50);
const OTHERS = Array.from({ length: 100 }, (_, at) => `create_table :other${at}`);

/** Holds the report against that of a full replay, and tells how much was replayed for it. */
async function compare(
  history: string[],
  added: string,
  { files = {}, addedFiles = {}, dialects = "postgresql,mysql,sqlite" } = {},
) {
  const merged = [...OTHERS, ...history];
  const base = { ...lock(), ...migrations(Object.fromEntries(merged.map((body, at) => [at + 1, body]))), ...files };
  const comparison = comparisonOf({ base, head: { ...migrations({ 9999: added }), ...addedFiles } });
  const settings = await loadSettings({ dialects }, comparison.merged);
  const report = await checkComparison(comparison, settings);
  const inFull = review(await simulateChange(comparison, settings), settings);
  expect(report, [...history, added].join("\n--\n")).toEqual({ ...inFull, verdict: report.verdict });

  const simulations = await simulateChange(comparison, settings, { partly: true });
  review(simulations, settings);
  const isPartial = simulations.every(({ partial }) => partial?.needsTheRest === false);
  const tables = simulations[0].database.catalog.tables().map(({ name }) => name);
  return { replayed: isPartial ? tables : "all", errors: report.findings.filter((each) => each.severity === "error") };
}

const table = (name: string, ...lines: string[]) => [`create_table :${name} do |t|`, ...lines, "end"].join("\n");

it("replays only the tables that the change names, and not those that they refer to", async () => {
  const history = [table("users"), table("posts", "t.references :user, foreign_key: true")];
  const { replayed, errors } = await compare(history, "add_index :posts, :user_id");
  expect(replayed).toEqual(["posts"]);
  expect(errors).toMatchObject([{ rule: "name-collision" }]);
});

it.each([
  ["a given name", table("users", 't.index :id, name: "by_id"'), 'add_index :posts, :id, name: "by_id"'],
  ["a default name", table("users", "t.index :id"), 'add_index :posts, :id, name: "index_users_on_id"'],
  ["a default name that is taken", table("users", 't.index :id, name: "index_posts_on_id"'), "add_index :posts, :id"],
  ["a key's name", table("users"), 'add_index :posts, :id, name: "users_pkey"'],
  [
    "a name that is put together",
    table("users", "t.index :id"),
    'add_index :posts, :id, name: "index_us" + "ers_on_id"',
  ],
  [
    "a hash",
    table("posts_top", "t.references :user, foreign_key: true"),
    "add_reference :posts, :top_user, foreign_key: { to_table: :users }",
  ],
])("finds a collision with %s on another table", async (_, other, added) => {
  const { errors } = await compare([other, table("posts")], added);
  expect(errors).toMatchObject([{ rule: "name-collision" }]);
});

it.each([
  ["a question about all tables", "add_index :posts, :id unless table_exists?(:legacy)", {}],
  ["a hash that is spelled out", 'add_index :posts, :id, name: "idx_on_id_0123456789"', {}],
  ["a prefix", "add_index :posts, :id", { "config/application.rb": 'config.active_record.table_name_prefix = "x_"' }],
  [
    "a patch",
    "add_index :posts, :id",
    { "config/initializers/a.rb": "class ActiveRecord::Migration\ndef a; end\nend" },
  ],
])("replays everything for %s", async (_, added, files) => {
  expect((await compare([table("posts")], added, { files })).replayed).toBe("all");
});

it("sees a hash that only a new helper spells out", async () => {
  const addedFiles = { "lib/key_names.rb": 'module KeyNames\nAUTHOR = "fk_rails_5b5ddfd518"\nend' };
  const history = [
    table("users"),
    table("posts", "t.references :user, foreign_key: true"),
    table("notes", "t.bigint :a"),
  ];
  const { errors } = await compare(history, "add_foreign_key :notes, :users, column: :a, name: KeyNames::AUTHOR", {
    addedFiles,
  });
  expect(errors).toMatchObject([{ rule: "name-collision", dialects: ["mysql"] }]);
});

it("replays everything for a dialect whose names have other forms", async () => {
  expect((await compare([table("posts")], "add_index :posts, :id", { dialects: "oracle" })).replayed).toBe("all");
});

const LONG = "subscription_renewal_reminder_deliveries_by_regional_office";

it("steps around a name that PostgreSQL has cut to the same text", async () => {
  const { replayed } = await compare([table(`${LONG}_a`)], table(`${LONG}_b`), { dialects: "postgresql" });
  expect(replayed).toEqual([`${LONG}_a`, `${LONG}_b`]);
});

const TABLES = [
  "user",
  "users",
  "user_roles",
  "user_on_call",
  "posts",
  "tags",
  "notes",
  "posts_pkey",
  `${LONG}_a`,
  `${LONG}_b`,
];
const COLUMNS = ["a", "b", "roles_a", "call_on_a", "user_id", "roles_user_id"];

/** Few tables, columns and names, chosen so that their names run into each other. */
function statement(random: Random, mayBeOdd: boolean): string {
  const [one, other] = random.sample(TABLES, 2);
  const [column, second] = random.sample(COLUMNS, 2);
  const name = () =>
    random
      .pick(["by_a", "By_A", "tags", `index_${other}_on_${second}`, `${other}_pkey`, `${other}_id_seq`])
      .slice(0, 63);
  const plain = [
    table(one, ...COLUMNS.map((each) => `t.bigint :${each}`)),
    table(one, `t.bigint :${column}, index: true`),
    `add_index :${one}, :${column}`,
    `add_index :${one}, :${column}, name: "${name()}"`,
    `add_foreign_key :${one}, :${other}, column: :${column}`,
    `add_foreign_key :${one}, :${other}, column: :${column}, name: "${name()}"`,
    `add_check_constraint :${one}, "${column} > 0", name: "${name()}"`,
    `remove_index :${one}, :${column}`,
    `remove_index :${one}, name: "${name()}"`,
    `remove_foreign_key :${one}, :${other}`,
    `remove_column :${one}, :${column}, :bigint`,
    `rename_column :${one}, :${column}, :${second}`,
    `rename_index :${one}, "${name()}", "${name()}"`,
  ];
  const odd = [
    `drop_table :${one}`,
    `rename_table :${one}, :${other}`,
    `remove_column :${one}, :id`,
    `add_index "${one.slice(0, 2)}" + "${one.slice(2)}", :${column}`,
    `add_index :${one}, :${column} if index_exists?(:${other}, :${second})`,
    `execute "CREATE INDEX ${name()} ON ${one} (${column})"`,
    `execute "ALTER TABLE ${one} ADD UNIQUE (${column})"`,
    `execute "ALTER TABLE ${one} ADD FOREIGN KEY (${column}) REFERENCES ${other} (id)"`,
    `unknown_helper :${one}`,
  ];
  return random.pick(mayBeOdd ? odd : plain);
}

it("says the same as a full replay on random histories", { timeout: 60_000 + RUNS * 500 }, async () => {
  let partial = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const random = new Random(seed);
    const created = random
      .sample(TABLES, random.between(4, 9))
      .map((name) => table(name, `t.bigint :${COLUMNS.join(", :")}`));
    const later = Array.from({ length: random.between(2, 14) }, () => statement(random, random.chance(0.08)));
    const added = Array.from({ length: random.between(1, 2) }, () => statement(random, random.chance(0.3)));
    const { replayed } = await compare([...created, ...later], added.join("\n"));
    if (replayed !== "all") partial++;
  }
  expect(partial).toBeGreaterThan(RUNS / 3);
});
