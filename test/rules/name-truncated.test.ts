import { expect, test } from "vitest";
import { fixed, rails, rendered, sql } from "./support.js";

const NAME = "subscription_invoices_billing_account_id_payment_method_id_index";
const merged = "CREATE TABLE subscription_invoices (billing_account_id int, payment_method_id int);";
const added = `CREATE INDEX ${NAME} ON subscription_invoices (billing_account_id, payment_method_id);`;

test("shows what is left of the name", async () => {
  const change = sql({ merged, added });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning name-truncated migrations/2_added.up.sql:1
    On PostgreSQL this index name is silently truncated to \`subscription_invoices_billing_account_id_payment_method_id_inde\`.
    The name is 64 bytes long and the limit is 63, so a tool that looks for the full name will not find it.
    Name it \`idx_subscription_invoices_billing_account_payment_method\`.
    migrations/2_added.up.sql:1-1 => CREATE INDEX idx_subscription_invoices_billing_account_payment_method ON subscription_invoices (billing_account_id, payment_method_id);"
  `);
  await fixed(change);
});

test("counts bytes where the framework counted characters", async () => {
  const change = rails({
    added: [
      "create_table(:books) { |t| t.string :title }",
      'add_index :books, :title, name: "индекс_книг_по_названию_для_поиска_везде"',
    ],
  });
  expect(await rendered(change)).toMatchInlineSnapshot(`
    "warning name-truncated db/migrate/2_added.rb:4
    On PostgreSQL this index name is silently truncated to \`индекс_книг_по_названию_для_поиска\`.
    The name is 74 bytes long and the limit is 63, so a tool that looks for the full name will not find it.
    Name it \`idx_books_title\`.
    db/migrate/2_added.rb:4-4 => add_index :books, :title, name: "idx_books_title"

    warning rollback-fails db/migrate/2_added.rb:4
    Rolling this migration back fails on PostgreSQL: \`books\` has no index named \`индекс_книг_по_названию_для_поиска_везде\` on \`(title)\`.
    PostgreSQL truncates the name to \`индекс_книг_по_названию_для_поиска\`, and the rollback looks for the full name.
    Use a name of at most 63 bytes."
  `);
  await fixed(change);
});

test("reminds a Prisma user of the schema that the file is written from", async () => {
  const change = {
    base: {
      "prisma/migrations/migration_lock.toml": 'provider = "postgresql"\n',
      "prisma/migrations/1_init/migration.sql": merged,
    },
    head: { "prisma/migrations/2_index/migration.sql": added },
  };
  expect(await rendered(change)).toContain(
    'map: "idx_subscription_invoices_billing_account_payment_method")` in the Prisma schema',
  );
});

test("an audit reports only the names that still exist", async () => {
  const name = "x".repeat(64);
  const merged = `CREATE TABLE a (b int); CREATE INDEX ${name} ON a (b); CREATE TABLE y${name} (b int);`;
  expect((await rendered(sql({ merged, added: "SELECT 1;", all: true }))).match(/name-truncated/g)).toHaveLength(2);
  expect(await rendered(sql({ merged, added: `DROP TABLE a, y${name};`, all: true }))).toBe("");
});
