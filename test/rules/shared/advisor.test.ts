import { describe, expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "../support.js";
import { checkFiles } from "../../support/check-files.js";

const LONG = `by_${"x".repeat(70)}`;
const TABLES = "CREATE TABLE posts (slug char(9), title char(9)); CREATE TABLE pages (slug char(9));";
const POSTS = "create_table(:posts) { |t| t.string :slug, :title; t.references :user }";
const upAndDown = (up, down) => ["def up", `  ${up}`, "end", "def down", `  ${down}`, "end"];
const suggestionsOf = async (change) => (await checkFiles(change)).findings.map(({ suggestion }) => suggestion);

describe("a new name", () => {
  test("is free in the catalog and among the other suggestions", async () => {
    const added = [1, 2].map((n) => `CREATE INDEX ${n > 1 ? "b" : "a"}${LONG} ON posts (slug) WHERE title > '${n}';`);
    const suggestions = await suggestionsOf(sql({ merged: [TABLES, "CREATE TABLE IDX_POSTS_SLUG (a int);"], added }));
    expect(suggestions.map(({ name }) => name)).toEqual(["idx_posts_slug_partial", "idx_posts_slug_2"]);
  });

  test("fits the strictest configured dialect", async () => {
    const change = sql({
      merged: "CREATE TABLE subscriptions (organization_id int, customer_id int);",
      added: `CREATE INDEX ${LONG} ON subscriptions (organization_id, customer_id);`,
      dialects: ["mysql", "oracle@11.2"],
    });
    expect(await fixed(change)).toContain(" idx_subscriptions_organization ");
  });

  test("is the same for two dialects that refuse the old one for different reasons", async () => {
    const merged = [TABLES, `CREATE INDEX ${LONG.slice(0, 63)} ON pages (slug);`];
    const change = sql({ merged, added: `CREATE INDEX ${LONG} ON posts (slug);`, dialects: ["postgresql", "mysql"] });
    const { findings } = await checkFiles(change);
    expect(findings.map(({ rule }) => rule)).toEqual(["name-too-long", "name-collision"]);
    expect(findings[0].suggestion).toEqual(findings[1].suggestion);
    await fixed(change);
  });

  test("comes with a reminder of the dump", async () => {
    const change = rails({ merged: POSTS, added: `add_index :posts, :slug, name: "${LONG}"` });
    change.base["db/schema.rb"] = `ActiveRecord::Schema[8.0].define(version: 1) do\n  ${POSTS}\nend\n`;
    expect(await rendered(change)).toContain("Then regenerate `db/schema.rb`.");
  });
});

describe("references to the name", () => {
  test("follow in later statements and in the down file", async () => {
    const added = [`CREATE INDEX ${LONG} ON posts (slug);`, `COMMENT ON INDEX ${LONG} IS 'for links';`];
    expect(await fixed(sql({ merged: TABLES, added, down: `DROP INDEX ${LONG};` }))).toMatchInlineSnapshot(`
      "CREATE INDEX idx_posts_slug ON posts (slug);
      COMMENT ON INDEX idx_posts_slug IS 'for links';
      DROP INDEX idx_posts_slug;
      "
    `);
  });

  test("follow in a guard and in `down`, although `up` fails", async () => {
    const up = `add_index :posts, :slug, name: "${LONG}" unless index_name_exists?(:posts, "${LONG}")`;
    const added = upAndDown(up, `remove_index :posts, name: "${LONG}"`);
    expect(await fixed(rails({ merged: POSTS, added }))).toMatchInlineSnapshot(`
      "class Added < ActiveRecord::Migration[8.0]
        def up
          add_index :posts, :slug, name: "idx_posts_slug" unless index_name_exists?(:posts, "idx_posts_slug")
        end
        def down
          remove_index :posts, name: "idx_posts_slug"
        end
      end
      "
    `);
  });

  test("do not let the rollback drop the index that had the name first", async () => {
    const merged = [TABLES, "CREATE INDEX by_slug ON posts (slug);"];
    const change = sql({ merged, added: "CREATE INDEX by_slug ON pages (slug);", down: "DROP INDEX by_slug;" });
    expect(await fixed(change)).toBe("CREATE INDEX idx_pages_slug ON pages (slug);\nDROP INDEX idx_pages_slug;\n");
  });

  test("follow a rename to a taken name in the rollback", async () => {
    const change = sql({
      merged: [TABLES, "CREATE INDEX by_slug ON posts (slug);", "CREATE INDEX old ON pages (slug);"],
      added: "ALTER INDEX old RENAME TO by_slug;",
      down: "ALTER INDEX by_slug RENAME TO old;",
    });
    expect(await fixed(change)).toBe(
      "ALTER INDEX old RENAME TO idx_pages_slug;\nALTER INDEX idx_pages_slug RENAME TO old;\n",
    );
  });

  test("are added to a removal by columns that would fit two indexes", async () => {
    const added = upAndDown("add_index :posts, :user_id, unique: true", "remove_index :posts, :user_id");
    expect(await fixed(rails({ merged: POSTS, added }))).toContain(
      'remove_index :posts, :user_id, name: "idx_posts_user_unique"',
    );
  });

  test("leave alone the deployed object of the same name that the change replaces", async () => {
    const [old, drop] = [`CREATE INDEX ${LONG} ON posts (slug);`, `DROP INDEX ${LONG};`];
    const change = sql({
      merged: [TABLES, old],
      added: [drop, `CREATE INDEX ${LONG} ON posts (title);`],
      down: [drop, old],
    });
    expect((await fixed(change)).split("\n")).toEqual([
      drop,
      "CREATE INDEX idx_posts_title ON posts (title);",
      "DROP INDEX idx_posts_title;",
      old,
      "",
    ]);
  });

  test("are not broken by a notice that would rename what an error's fix asks for", async () => {
    const column = "regional_quarterly_revenue_estimate_in_local_currency";
    const added = [
      "create_table :posts do |t|",
      `  t.bigint :${column}, index: true`,
      `  t.index :${column}, name: "b"`,
      "end",
      `remove_index :posts, column: :${column}`,
    ];
    expect(await fixed(rails({ added }))).toContain("index: true\n");
  });

  test("go with a duplicate that is removed", async () => {
    const index = "CREATE INDEX by_slug ON posts (slug);";
    const change = sql({
      merged: [TABLES, index],
      added: [index, "SELECT 1;"],
      down: ["DROP INDEX by_slug;", "SELECT 2;"],
    });
    expect(await fixed(change)).toBe("SELECT 1;\nSELECT 2;\n");
  });

  test("follow in a later migration of the change", async () => {
    const change = sql({ merged: TABLES, added: `CREATE INDEX ${LONG} ON posts (slug);`, dialects: ["mysql"] });
    change.head["migrations/3_later.up.sql"] = `ALTER TABLE posts RENAME INDEX ${LONG} TO by_slug;\n`;
    expect(await fixed(change)).toContain("RENAME INDEX idx_posts_slug TO by_slug");
  });
});

describe("a merged migration", () => {
  const added = `CREATE INDEX ${LONG} ON posts (slug);`;

  test("is not edited under --all where some dialect ran it", async () => {
    for (const dialects of [["postgresql"], ["postgresql", "mysql"]]) {
      const change = sql({ merged: TABLES, added, all: true, dialects });
      expect(await suggestionsOf(change)).toEqual([undefined]);
      expect(await rendered(change)).toContain("`idx_posts_slug`");
    }
  });

  test("is edited under --all where it fails on every dialect", async () => {
    expect(await fixed(sql({ merged: TABLES, added, all: true, dialects: ["mysql", "mariadb"] }))).toContain(
      "idx_posts_slug",
    );
  });

  test("gets no new name when the change edits it", async () => {
    const change = {
      ...sql({ merged: TABLES, added }),
      head: { "migrations/1_merged.up.sql": `${TABLES}\n${added}\n` },
    };
    const { findings } = await checkFiles(change);
    expect(findings).not.toEqual([]);
    expect(findings.filter(({ suggestion }) => suggestion)).toEqual([]);
  });
});
