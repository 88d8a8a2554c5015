import { describe, expect, test } from "vitest";
import { checkFiles } from "../../support/check-files.js";
import { change, faultsOf, migrations, schema, USERS } from "../support.js";

const usersWith = (...indexes) => [
  'create_table "users", force: :cascade do |t|',
  '  t.string "email"',
  '  t.string "login"',
  ...indexes.map(([column, name]) => `  t.index ["${column}"], name: "${name}"`),
  "end",
];
const EMAIL = ["email", "index_users_on_email"];
const ADD_EMAIL = migrations({ 50: "add_index :users, :email" });
const UNKNOWN = "LegacySchema.rebuild(connection, :users)";
const COLLIDES = ["error name-collision 50_step50.rb:3"];
const MAY_COLLIDE = ["warning name-collision 50_step50.rb:3"];

describe("a history that was pruned", () => {
  const base = {
    ...migrations({ 9: "create_table :tags" }),
    ...schema(9, [...usersWith(EMAIL), 'create_table "tags"']),
  };

  test("collides with what only the dump has, and points there", async () => {
    const { findings } = await checkFiles(change(base, ADD_EMAIL));
    expect(findings).toMatchObject([{ severity: "error", related: [{ file: "db/schema.rb", line: 5 }] }]);
  });

  test("collides when no migration is left at all", async () => {
    expect(await faultsOf(schema(9, usersWith(EMAIL)), ADD_EMAIL)).toEqual(COLLIDES);
  });

  test("knows for sure what a table lacks", async () => {
    const head = migrations({ 50: "remove_index :users, :login" });
    expect(await faultsOf(base, head)).toEqual(["error name-not-found 50_step50.rb:3"]);
  });

  test("removes what the dump has", async () => {
    expect(await faultsOf(base, migrations({ 50: "remove_index :users, :email" }))).toEqual([]);
  });

  test("runs the merged migrations that are newer than the dump", async () => {
    const later = { ...schema(9, usersWith()), ...migrations({ 10: "add_index :users, :email" }) };
    expect(await faultsOf(later, ADD_EMAIL)).toEqual(COLLIDES);
  });

  test("knows the primary key and sequence that a table implies", async () => {
    const head = migrations({ 50: "rename_table :users, :people" });
    const { names } = await checkFiles(change(base, head));
    expect(names.map(({ name }) => name)).toEqual(expect.arrayContaining(["people_pkey", "people_id_seq"]));
  });
});

describe("a dump beside a whole history", () => {
  test("is never the head's", async () => {
    const base = { ...migrations({ 1: USERS }), ...schema(1, usersWith()) };
    expect(await faultsOf(base, { ...ADD_EMAIL, ...schema(50, usersWith(EMAIL)) })).toEqual([]);
  });

  test("leaves a name's origin to the history", async () => {
    const base = { ...migrations({ 1: [USERS, "add_index :users, :email"] }), ...schema(1, usersWith(EMAIL)) };
    const { findings } = await checkFiles(change(base, ADD_EMAIL));
    expect(findings).toMatchObject([{ severity: "error", related: [{ file: "db/migrate/1_step1.rb", line: 4 }] }]);
  });

  test("clears the uncertainty that an unknown helper left", async () => {
    const history = migrations({ 1: [USERS, "add_index :users, :email", UNKNOWN] });
    expect(await faultsOf(history, ADD_EMAIL)).toEqual(MAY_COLLIDE);
    expect(await faultsOf({ ...history, ...schema(1, usersWith(EMAIL)) }, ADD_EMAIL)).toEqual(COLLIDES);
    expect(await faultsOf({ ...history, ...schema(1, usersWith()) }, ADD_EMAIL)).toEqual([]);
  });

  test("adds what an unknown helper made", async () => {
    const base = { ...migrations({ 1: [USERS, UNKNOWN] }), ...schema(1, usersWith(EMAIL)) };
    expect(await faultsOf(base, ADD_EMAIL)).toEqual(COLLIDES);
  });

  test("makes an index that it lacks uncertain", async () => {
    const base = { ...migrations({ 1: [USERS, "add_index :users, :email"] }), ...schema(1, usersWith()) };
    expect(await faultsOf(base, ADD_EMAIL)).toEqual(MAY_COLLIDE);
    expect(await faultsOf(base, migrations({ 50: "remove_index :users, :email" }))).toEqual([]);
  });

  test("gives the deployed name where the two differ, and the history's name is then a guess", async () => {
    const base = {
      ...migrations({ 1: [USERS, "add_index :users, :email"] }),
      ...schema(1, usersWith(["email", "by_email"])),
    };
    const removing = (name) => migrations({ 50: `remove_index :users, :email, name: "${name}"` });
    expect(await faultsOf(base, removing("by_email"))).toEqual([]);
    expect(await faultsOf(base, removing("index_users_on_email"))).toEqual(["warning name-not-found 50_step50.rb:3"]);
  });

  test("does not bring back what a covered migration dropped", async () => {
    const history = migrations({
      1: [USERS, 'add_index :users, :login, name: "lookup"'],
      2: "remove_index :users, :login",
    });
    const base = { ...history, ...schema(2, usersWith(["login", "lookup"])) };
    expect(await faultsOf(base, migrations({ 50: 'add_index :users, :email, name: "lookup"' }))).toEqual([]);
  });

  test("may be newer than its version says", async () => {
    const base = { ...migrations({ 1: USERS, 2: "add_index :users, :email" }), ...schema(0, usersWith(EMAIL)) };
    expect(await faultsOf(base, ADD_EMAIL)).toEqual(COLLIDES);
  });

  test("is set aside, with a note, when it cannot be read", async () => {
    const base = {
      ...migrations({ 1: [USERS, "add_index :users, :email"] }),
      "db/schema.rb": "ActiveRecord::Schema.define do\n",
    };
    const { findings, notes } = await checkFiles(change(base, ADD_EMAIL));
    expect(findings).toMatchObject([{ severity: "error" }]);
    expect(notes).toContainEqual(expect.stringMatching(/db\/schema\.rb.*could not be read/));
  });
});

describe("names that the dump omits", () => {
  const tables = [
    'create_table "users"',
    'create_table("articles") { |t| t.bigint "user_id" }',
    'add_foreign_key "articles", "users"',
  ];
  const removing = (name) => migrations({ 50: `def up\n  remove_foreign_key :articles, name: "${name}"\nend` });
  const history = migrations({
    1: ["create_table :users", "create_table(:posts) { |t| t.references :user, foreign_key: true, index: false }"],
    2: "rename_table :posts, :articles",
  });

  test("come from the history", async () => {
    const base = { ...history, ...schema(2, tables) };
    expect(await faultsOf(base, removing("fk_rails_5b5ddfd518"))).toEqual([]);
    expect(await faultsOf(base, removing("fk_rails_0123456789"))).toEqual(["error name-not-found 50_step50.rb:3"]);
  });

  test("are uncertain without it, while a name that the dump would show is not", async () => {
    expect(await faultsOf(schema(2, tables), removing("fk_rails_5b5ddfd518"))).toEqual([]);
    const check = (name) => migrations({ 50: `def up\n  remove_check_constraint :articles, name: "${name}"\nend` });
    expect(await faultsOf(schema(2, tables), check("chk_rails_0123456789"))).toEqual([]);
    expect(await faultsOf(schema(2, tables), check("has_user"))).toEqual(["error name-not-found 50_step50.rb:3"]);
  });
});

describe("schema drift from another branch in the base's dump", () => {
  const history = migrations({ 1: USERS });

  test("is passed over when the dump has its version too", async () => {
    const report = await checkFiles(change({ ...history, ...schema(50, usersWith(EMAIL)) }, ADD_EMAIL));
    expect(report.findings).toEqual([]);
    expect(report.names).toMatchObject([{ name: "index_users_on_email" }]);
  });

  test("is a warning without that proof, since it may have been made by hand", async () => {
    expect(await faultsOf({ ...history, ...schema(1, usersWith(EMAIL)) }, ADD_EMAIL)).toEqual(MAY_COLLIDE);
  });

  test("may be a whole table, which is told once unless it has just the same columns", async () => {
    const posts =
      'create_table("posts") { |t| t.bigint "user_id"; t.index ["user_id"], name: "index_posts_on_user_id" }';
    const head = migrations({ 50: "create_table(:posts) { |t| t.references :user }" });
    expect(await faultsOf({ ...history, ...schema(50, [...usersWith(), posts]) }, head)).toEqual([]);
    const base = { ...history, ...schema(1, [...usersWith(), posts]) };
    expect(await faultsOf(base, head)).toEqual([]);
    const other = migrations({ 50: "create_table(:posts) { |t| t.references :user; t.string :title }" });
    expect(await faultsOf(base, other)).toEqual(MAY_COLLIDE);
  });

  test("shows in a column that no migration adds, even on an uncertain table", async () => {
    const dumped =
      'create_table("users") { |t| t.bigint "team_id"; t.index ["team_id"], name: "index_users_on_team_id" }';
    const base = { ...migrations({ 1: [USERS, UNKNOWN] }), ...schema(1, dumped) };
    expect(await faultsOf(base, migrations({ 50: "add_reference :users, :team" }))).toEqual(MAY_COLLIDE);
  });

  test("is no excuse for another object under the same name", async () => {
    const base = { ...history, ...schema(50, usersWith(["login", "index_users_on_email"])) };
    expect(await faultsOf(base, ADD_EMAIL)).toEqual(COLLIDES);
  });
});

describe("a dump from another kind of server", () => {
  const dump = schema(1, ['enable_extension "plpgsql"', ...usersWith(EMAIL)]);
  const sqlite = { dialects: ["sqlite"] };

  test("does not overrule the history", async () => {
    const history = migrations({ 1: [USERS, 'add_index :users, :email if connection.adapter_name == "PostgreSQL"'] });
    expect(await faultsOf({ ...history, ...dump }, ADD_EMAIL, sqlite)).toEqual([]);
  });

  test("fills in the tables that the history lacks", async () => {
    expect(await faultsOf(dump, ADD_EMAIL, sqlite)).toEqual(COLLIDES);
  });

  test("is set aside when it is that server's own SQL", async () => {
    const structure = {
      "db/structure.sql": [
        "SET statement_timeout = 0;",
        "CREATE TABLE public.users (email text);",
        "CREATE INDEX index_users_on_email ON public.users USING btree (email);",
        "INSERT INTO schema_migrations (version) VALUES ('9');",
      ].join("\n"),
      ...migrations({ 9: "create_table :tags" }),
    };
    expect(await faultsOf(structure, ADD_EMAIL)).toEqual(COLLIDES);
    const { findings, notes } = await checkFiles(change(structure, ADD_EMAIL, sqlite));
    expect(findings).toEqual([]);
    expect(notes).toContainEqual(expect.stringMatching(/structure\.sql.*another kind of server/));
  });
});
