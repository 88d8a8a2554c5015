import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const policy = {
  rules: { "naming-convention": "warning" },
  naming: { index: "ix_{table}_{columns}", foreign_key: "{table}_{referenced_table}_fk", check: "ck_{any}" },
};

test("suggests the template's name", async () => {
  const change = rails({
    merged: "create_table :users",
    added: "create_table(:posts) { |t| t.references :user, foreign_key: true }",
    ...policy,
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning naming-convention db/migrate/2_added.rb:3
    The foreign key name \`fk_rails_5b5ddfd518\` does not match the template \`{table}_{referenced_table}_fk\`.
    Name it \`posts_users_fk\`.
    db/migrate/2_added.rb:3-3 => create_table(:posts) { |t| t.references :user, foreign_key: { name: "posts_users_fk" }, index: { name: "ix_posts_user_id" } }

    warning naming-convention db/migrate/2_added.rb:3
    The index name \`index_posts_on_user_id\` does not match the template \`ix_{table}_{columns}\`.
    Name it \`ix_posts_user_id\`.
    db/migrate/2_added.rb:3-3 => create_table(:posts) { |t| t.references :user, foreign_key: { name: "posts_users_fk" }, index: { name: "ix_posts_user_id" } }"
  `);
  await fixed(change);
});

test("accepts its own shortened suggestion", async () => {
  const change = sql({
    merged: "CREATE TABLE customer_subscription_plan_changes (previous_billing_schedule_entry_id int);",
    added: "CREATE INDEX wrong ON customer_subscription_plan_changes (previous_billing_schedule_entry_id);",
    ...policy,
  });
  expect(await fixed(change)).toMatchInlineSnapshot(`
    "CREATE INDEX ix_subscription_plan_changes_previous_billing_schedule_entry ON customer_subscription_plan_changes (previous_billing_schedule_entry_id);
    "
  `);
});

test("passes free text for {any}, and kinds without a template", async () => {
  const added = "CREATE TABLE t (a int CONSTRAINT ck_is_positive CHECK (a > 0), CONSTRAINT whatever UNIQUE (a));";
  expect(await rendered(sql({ added, ...policy }))).toBe("");
});
