// Generated histories in the proportions of an ordinary application: a new table, then changes to it.

const versionOf = (step) => new Date(Date.UTC(2020, 0, 1, step)).toISOString().replace(/\D/g, "").slice(0, 14);

const RAILS_STEPS = [
  (table, parent) => `create_table :${table} do |t|
      t.references :owner, null: false, foreign_key: { to_table: :${parent} }
      t.string :title, null: false
      t.string :state, index: true
      t.timestamps
    end`,
  (table) => `add_column :${table}, :position, :integer, default: 0`,
  (table) => `add_index :${table}, %i[title position], unique: true`,
  (table) => `add_reference :${table}, :subject, polymorphic: true`,
  (table) => `rename_column :${table}, :state, :status`,
];

export function railsMigration(step) {
  const group = Math.floor(step / RAILS_STEPS.length);
  const body = RAILS_STEPS[step % RAILS_STEPS.length](`group${group}_items`, `group${group >> 1}_items`);
  const text = `class ChangeStep${step} < ActiveRecord::Migration[7.1]\n  def change\n    ${body}\n  end\nend\n`;
  return [`db/migrate/${versionOf(step)}_change_step${step}.rb`, text];
}

/** About 1,750 bytes, so that 342 of them make 0.6 MB. */
export function sqlMigration(step) {
  const [table, parent] = [`Record${step}`, `Record${step >> 1}`];
  const columns = Array.from({ length: 20 }, (_, at) => `    "attribute${at}" TEXT NOT NULL DEFAULT 'unset',\n`);
  const text = `-- CreateTable
CREATE TABLE "${table}" (
    "id" SERIAL NOT NULL,
    "parentId" INTEGER,
    "slug" TEXT NOT NULL,
${columns.join("")}    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "${table}_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "${table}_slug_key" ON "${table}"("slug");

-- CreateIndex
CREATE INDEX "${table}_parentId_createdAt_idx" ON "${table}"("parentId", "createdAt");

-- AlterTable
ALTER TABLE "${parent}" ADD COLUMN "counter${step}" INTEGER NOT NULL DEFAULT 0;

-- Backfill
UPDATE "${parent}" SET "counter${step}" = (SELECT count(*) FROM "${table}" WHERE "${table}"."parentId" = "${parent}"."id");

-- AddForeignKey
ALTER TABLE "${table}" ADD CONSTRAINT "${table}_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "${parent}"("id") ON DELETE SET NULL ON UPDATE CASCADE;
`;
  return [`prisma/migrations/${versionOf(step)}_step${step}/migration.sql`, text];
}
