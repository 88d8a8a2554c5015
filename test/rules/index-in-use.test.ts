import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const dialects = ["mysql"];
const inRails = (added, index = "true") =>
  rails({
    merged: [
      "create_table :users",
      `create_table(:posts) { |t| t.references :user, foreign_key: true, index: ${index}; t.date :day }`,
    ],
    added,
    dialects,
  });
const inSql = (added, down?) =>
  sql({
    merged: [
      "CREATE TABLE users (id int PRIMARY KEY, code int, UNIQUE KEY by_code (code));",
      "CREATE TABLE posts (user_id int, code int, day date, UNIQUE KEY one_each (user_id),",
      "  CONSTRAINT fk_user FOREIGN KEY (user_id) REFERENCES users (id),",
      "  CONSTRAINT fk_code FOREIGN KEY (code) REFERENCES users (code));",
    ],
    added,
    down,
    dialects,
  });

test("sets the old index aside when its replacement has the same name", async () => {
  const change = inRails(["remove_index :posts, :user_id", "add_index :posts, :user_id, unique: true"]);
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error index-in-use db/migrate/2_added.rb:3
    This migration fails on MySQL: the index \`index_posts_on_user_id\` cannot be dropped, because the foreign key \`fk_rails_5b5ddfd518\` needs it.
    No other index serves the foreign key on \`posts (user_id)\`, from \`db/migrate/1_merged.rb:4\`.
    Rename the old index instead of dropping it here: \`rename_index :posts, "index_posts_on_user_id", "idx_posts_user_old"\`. Drop it after \`db/migrate/2_added.rb:4\` has created the new one: \`remove_index :posts, :user_id, name: "idx_posts_user_old"\`.
    db/migrate/2_added.rb:3-4 => rename_index :posts, "index_posts_on_user_id", "idx_posts_user_old"
        add_index :posts, :user_id, unique: true, name: "index_posts_on_user_id"
        remove_index :posts, :user_id, name: "idx_posts_user_old""
  `);
  expect(await fixed(change)).toMatchInlineSnapshot(`
    "class Added < ActiveRecord::Migration[8.0]
      def change
        rename_index :posts, "index_posts_on_user_id", "idx_posts_user_old"
        add_index :posts, :user_id, unique: true, name: "index_posts_on_user_id"
        remove_index :posts, :user_id, name: "idx_posts_user_old"
      end
    end
    "
  `);
});

test("moves the drop after a replacement with another name", async () => {
  const change = inRails(["remove_index :posts, :user_id # too narrow", "add_index :posts, %i[user_id day]"]);
  expect(await fixed(change)).toMatchInlineSnapshot(`
    "class Added < ActiveRecord::Migration[8.0]
      def change
        add_index :posts, %i[user_id day]
        remove_index :posts, :user_id # too narrow
      end
    end
    "
  `);
});

test("names both indexes while they have the same columns", async () => {
  const change = inRails(
    ["remove_index :posts, :user_id", "add_index :posts, :user_id, unique: true"],
    '{ name: "old" }',
  );
  expect(await fixed(change)).toContain(
    'add_index :posts, :user_id, unique: true, name: "index_posts_on_user_id"\n    remove_index :posts, :user_id, name: "old"\n',
  );
});

test("moves the drop after that of the foreign key", async () => {
  const change = inSql(["DROP INDEX one_each ON posts;", "ALTER TABLE posts DROP FOREIGN KEY fk_user;"]);
  expect(await fixed(change)).toBe("ALTER TABLE posts DROP FOREIGN KEY fk_user;\nDROP INDEX one_each ON posts;\n");
});

test("deletes the drop of an implicit index that its replacement removes anyway", async () => {
  const change = inSql(["DROP INDEX fk_code ON posts;", "CREATE INDEX by_day ON posts (code, day);"]);
  expect(await fixed(change)).toBe("CREATE INDEX by_day ON posts (code, day);\n");
});

test("creates a plain index in place of a unique one", async () => {
  expect(await fixed(inSql("DROP INDEX one_each ON posts;"))).toMatchInlineSnapshot(`
    "CREATE INDEX idx_posts_user ON posts (user_id);
    DROP INDEX one_each ON posts;
    "
  `);
  const change = inRails("remove_index :posts, :user_id, unique: true", "{ unique: true }");
  expect(await fixed(change)).toMatchInlineSnapshot(`
    "class Added < ActiveRecord::Migration[8.0]
      def change
        add_index :posts, :user_id, name: "idx_posts_user"
        remove_index :posts, :user_id, unique: true, name: "index_posts_on_user_id"
      end
    end
    "
  `);
});

test("leaves the choice to the author when nothing replaces the index", async () => {
  expect(await rendered(inRails("remove_index :posts, :user_id"))).toMatchInlineSnapshot(`
    "error index-in-use db/migrate/2_added.rb:3
    This migration fails on MySQL: the index \`index_posts_on_user_id\` cannot be dropped, because the foreign key \`fk_rails_5b5ddfd518\` needs it.
    No other index serves the foreign key on \`posts (user_id)\`, from \`db/migrate/1_merged.rb:4\`.
    Keep the index, or drop the foreign key first: \`remove_foreign_key :posts, :users, column: :user_id, name: "fk_rails_5b5ddfd518"\`."
  `);
  expect(await rendered(inSql("DROP INDEX by_code ON users;"))).toMatchInlineSnapshot(`
    "error index-in-use migrations/2_added.up.sql:1
    This migration fails on MySQL: the index \`by_code\` cannot be dropped, because the foreign key \`fk_code\` needs it.
    No other index serves the foreign key on \`posts (code)\`, from \`migrations/1_merged.up.sql:4\`.
    Keep the index, or drop the foreign key first: \`ALTER TABLE posts DROP FOREIGN KEY fk_code;\`."
  `);
});

test("does not move a drop after the removal of its column", async () => {
  const change = inRails(["remove_index :posts, :user_id", "remove_reference :posts, :user, foreign_key: true"]);
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "error index-in-use db/migrate/2_added.rb:3
    This migration fails on MySQL: the index \`index_posts_on_user_id\` cannot be dropped, because the foreign key \`fk_rails_5b5ddfd518\` needs it.
    No other index serves the foreign key on \`posts (user_id)\`, from \`db/migrate/1_merged.rb:4\`.
    Delete this statement: the index is dropped anyway, along with its columns."
  `);
});

test("reports a column that a foreign key uses", async () => {
  expect(await rendered(inSql("ALTER TABLE posts DROP COLUMN user_id;"))).toMatchInlineSnapshot(`
    "error index-in-use migrations/2_added.up.sql:1
    This migration fails on MySQL: the column \`user_id\` cannot be dropped, because the foreign key \`fk_user\` needs it.
    It is the foreign key on \`posts (user_id)\`, from \`migrations/1_merged.up.sql:3\`.
    Drop the foreign key before the column."
  `);
});

test("in a rollback, restores the index that the server dropped", async () => {
  const change = inSql("CREATE INDEX by_day ON posts (code, day);", "DROP INDEX by_day ON posts;");
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning rollback-fails migrations/2_added.down.sql:1
    Rolling this migration back fails on MySQL: the index \`by_day\` cannot be dropped, because the foreign key \`fk_code\` needs it.
    The server dropped the foreign key's own index, \`fk_code\`, when this migration created one that covers it.
    Restore that index first: \`CREATE INDEX fk_code ON posts (code);\`.
    migrations/2_added.down.sql:1-1 => CREATE INDEX fk_code ON posts (code);
    DROP INDEX by_day ON posts;"
  `);
  expect(await fixed(change)).toContain("CREATE INDEX fk_code ON posts (code);\nDROP INDEX by_day");
  expect(await rendered(inRails("add_index :posts, %i[user_id day]", "false"))).toMatchInlineSnapshot(`
    "warning rollback-fails db/migrate/2_added.rb:3
    Rolling this migration back fails on MySQL: the index \`index_posts_on_user_id_and_day\` cannot be dropped, because the foreign key \`fk_rails_5b5ddfd518\` needs it.
    The server dropped the foreign key's own index, \`fk_rails_5b5ddfd518\`, when this migration created one that covers it.
    Write separate \`up\` and \`down\` methods. In \`down\`, first restore that index: \`add_index :posts, :user_id, name: "fk_rails_5b5ddfd518"\`."
  `);
});
