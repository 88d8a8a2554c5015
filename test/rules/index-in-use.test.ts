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
  expect(await rendered(change)).toMatchInlineSnapshot();
  expect(await fixed(change)).toMatchInlineSnapshot();
});

test("moves the drop after a replacement with another name", async () => {
  const change = inRails(["remove_index :posts, :user_id # too narrow", "add_index :posts, %i[user_id day]"]);
  expect(await fixed(change)).toMatchInlineSnapshot();
});

test("moves the drop after that of the foreign key", async () => {
  const change = inSql(["DROP INDEX one_each ON posts;", "ALTER TABLE posts DROP FOREIGN KEY fk_user;"]);
  expect(await fixed(change)).toBe("ALTER TABLE posts DROP FOREIGN KEY fk_user;\nDROP INDEX one_each ON posts;\n");
});

test("creates a plain index in place of a unique one", async () => {
  expect(await fixed(inSql("DROP INDEX one_each ON posts;"))).toMatchInlineSnapshot();
  const change = inRails("remove_index :posts, :user_id, unique: true", "{ unique: true }");
  expect(await fixed(change)).toMatchInlineSnapshot();
});

test("leaves the choice to the author when nothing replaces the index", async () => {
  expect(await rendered(inRails("remove_index :posts, :user_id"))).toMatchInlineSnapshot();
  expect(await rendered(inSql("DROP INDEX by_code ON users;"))).toMatchInlineSnapshot();
});

test("does not move a drop after the removal of its column", async () => {
  const change = inRails(["remove_index :posts, :user_id", "remove_reference :posts, :user, foreign_key: true"]);
  expect(await rendered(change)).toMatchInlineSnapshot();
});

test("reports a column that a foreign key uses", async () => {
  expect(await rendered(inSql("ALTER TABLE posts DROP COLUMN user_id;"))).toMatchInlineSnapshot();
});

test("in a rollback, restores the index that the server dropped", async () => {
  const change = inSql("CREATE INDEX by_day ON posts (code, day);", "DROP INDEX by_day ON posts;");
  expect(await rendered(change)).toMatchInlineSnapshot();
  expect(await fixed(change)).toContain("CREATE INDEX fk_code ON posts (code);\nDROP INDEX by_day");
  expect(await rendered(inRails("add_index :posts, %i[user_id day]", "false"))).toMatchInlineSnapshot();
});
