import { emptyReport } from "../../src/findings/report.js";

export const FILE = "db/migrate/20240201000000_index_orders.rb";

export const finding = (fields = {}) => ({
  rule: "name-collision",
  severity: "error",
  file: FILE,
  line: 3,
  endLine: 3,
  dialects: ["postgresql"],
  message: "This migration fails on PostgreSQL: `by_date` is taken.\nIndex names are shared by all tables of a schema.",
  suggestion: { file: FILE, line: 3, endLine: 3, replacement: '    add_index :orders, :date, name: "orders_by_date"' },
  companions: [{ file: FILE, line: 7, endLine: 7, replacement: '    remove_index :orders, name: "orders_by_date"' }],
  related: [{ file: "db/schema.rb", line: 40, label: "Taken here" }],
  fingerprint: "one",
  ...fields,
});

const name = (dialect: string, kind: string, name: string) => ({
  dialect,
  table: "orders",
  kind,
  name,
  file: FILE,
  line: 2,
});

/** A report with something in every part. */
export const sampleReport = (fields = {}) => ({
  ...emptyReport(),
  findings: [finding()],
  ignored: [
    { ...finding({ rule: "opaque-name", severity: "notice", line: 9, endLine: 9 }), reason: "kept for the replica" },
  ],
  names: [
    name("postgresql", "primary_key", "orders_pkey"),
    name("postgresql", "index", "index_orders_on_user_id"),
    name("sqlite", "index", "index_orders_on_user_id"),
  ],
  versionImpact: [
    {
      file: FILE,
      line: 4,
      dialects: ["postgresql"],
      table: "orders",
      sides: [
        { label: "Migration[7.0]", name: "index_orders_on_a_and_b", fails: true },
        { label: "Migration[7.1]", name: null },
      ],
    },
  ],
  unanalyzed: [{ file: FILE, line: 5, reason: "`tune_table` is not defined in the repository" }],
  notes: ["Rails 7.1.6, from `Gemfile.lock`."],
  migrations: [FILE],
  dialects: ["postgresql", "sqlite"],
  ...fields,
});
