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

const LARAVEL_STEPS = [
  (parent) => `$table->id();
            $table->foreignId('owner_id')->constrained('${parent}');
            $table->string('title');
            $table->string('state')->index();
            $table->timestamps();`,
  () => `$table->integer('position')->default(0);`,
  () => `$table->unique(['title', 'position']);`,
  () => `$table->morphs('subject');`,
  () => `$table->renameColumn('state', 'status');`,
];

export function laravelMigration(step) {
  const group = Math.floor(step / LARAVEL_STEPS.length);
  const at = step % LARAVEL_STEPS.length;
  const text = `<?php

use Illuminate\\Database\\Migrations\\Migration;
use Illuminate\\Database\\Schema\\Blueprint;
use Illuminate\\Support\\Facades\\Schema;

return new class extends Migration
{
    public function up(): void
    {
        Schema::${at ? "table" : "create"}('group${group}_items', function (Blueprint $table) {
            ${LARAVEL_STEPS[at](`group${group >> 1}_items`)}
        });
    }
};
`;
  const version = versionOf(step).replace(/(\d{4})(\d\d)(\d\d)/, "$1_$2_$3_");
  return [`database/migrations/${version}_change_step${step}.php`, text];
}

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
