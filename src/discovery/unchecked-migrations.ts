import type { Skipped } from "../migrations/candidate.js";
import { readTexts, type FileTree } from "../source/file-tree.js";
import { folderOf, nameOf } from "../source/tree-paths.js";
import { groupBy } from "../support/collections.js";

/** Tools that are not supported, each with the extensions of its migrations and what their text holds. The first match wins. */
const TOOLS: [title: string, extensions: RegExp, text: RegExp][] = [
  ["Liquibase", /xml|ya?ml|json/, /\bdatabaseChangeLog\b/],
  ["Liquibase", /sql/, /^--\s*(liquibase formatted sql|changeset \S+:)/im],
  ["Sqitch", /sql/, /^-- Deploy \S+ to \w+|^-- Deploy \w+:/m],
  ["TypeORM", /[jt]s/, /\bMigrationInterface\b|\bqueryRunner\./],
  ["Sequelize", /[jt]s/, /\bqueryInterface\b/i],
  ["MikroORM", /[jt]s/, /mikro-orm\/migrations/],
  ["AdonisJS", /[jt]s/, /\bextends (Base)?Schema\b/],
  ["Kysely", /[jt]s/, /\bKysely\b/],
  ["node-pg-migrate", /[jt]s/, /\bpgm\.\w/],
  ["Knex", /[jt]s/, /\bknex\b/i],
  ["Django", /py/, /\bmigrations\.Migration\b/],
  ["Alembic", /py/, /^down_revision\b/m],
  ["EF Core", /cs/, /\bMigrationBuilder\b/],
  ["FluentMigrator", /cs/, /\bFluentMigrator\b/],
  ["Ecto", /exs/, /\buse \w+(\.\w+)*\.Migration\b/],
  ["Phinx", /php/, /\b(Phinx|use Migrations)\\/],
  ["Doctrine", /php/, /\bDoctrine\\(Migrations|DBAL\\(Migrations|Schema\\Schema;))/],
  ["Yii", /php/, /\byii\\db\\Migration\b/],
  ["SeaORM", /rs/, /\bimpl MigrationTrait\b/],
  ["Sequel", /rb/, /\bSequel\.migration\b/],
  ["Fluent", /swift/, /\b(Async)?Migration \{/],
];
const CHANGES_SCHEMA =
  /\b((create|alter|drop|rename)[ _]?(unique )?(\w*clustered |columnstore |fulltext |spatial |bitmap )*(table|index)|(add|drop|remove)[ _]?(column|index|constraint|foreign[ _]?key)|AutoMigrate|Schema::(create|table))\b/i;

const SOURCE = /\.([cm]?[jt]s|py|cs|exs|php|rs|rb|go|java|kt|scala|swift|dart|cr|clj|fizz|sql)$/i;
const MIGRATION_FOLDER = /(^|[/_.-])(migrat(ions?|e)|alembic)([/_.-]|$)|[a-z]Migrations?(\/|$)/i;
const CHANGELOG = /(^|\/)(db|liquibase)\/.*\.(xml|ya?ml|json|sql)$|(change(log|set)|migrat).*\.xml$|db\.changelog/i;
const DATED = /^(m|v|version)?_?(\d{8}|\d{4}[-_.]\d\d[-_.]\d\d|\d{6}_\d{6})/i;
const NUMBERED_SCRIPT = /^(v|script|patch|upgrade|update)?[-_ ]?\d.*\.sql$/i;
const NEVER_MIGRATIONS =
  /(^|\/)(docs?|examples?|samples?|seed(er)?s?|[\w.-]*initdb[\w.]*)\/|(^|\/)_?(schema|structure|seeds?)\.\w+$|[._](test|spec|d|Designer)\.\w+$|(Snapshot\.cs|__init__\.py|_?snapshot\.json)$/i;

/** Whether the file's folder or its date says that it is a migration. */
export const isPlacedAsMigration = (path: string): boolean =>
  MIGRATION_FOLDER.test(folderOf(path)) ||
  /(^|\/)(versions\/[^/]+\.py|deploy\/[^/]+\.sql)$/.test(path) ||
  DATED.test(nameOf(path));

/** Judges by the path alone whether a file is worth reading as a possible migration of any tool. */
export function mayBeMigration(path: string): boolean {
  const isPossible = SOURCE.test(path) && (isPlacedAsMigration(path) || NUMBERED_SCRIPT.test(nameOf(path)));
  return (isPossible || CHANGELOG.test(path)) && !NEVER_MIGRATIONS.test(path);
}

/** A folder's newest files tell its tool, so a large change or an audit reads no more than these. */
const SAMPLED_FILES = 5;

/** Which of these files, that no framework has taken, plainly are migrations, and why they are not checked. */
export async function findUnchecked(paths: readonly string[], tree: FileTree): Promise<Skipped[]> {
  const folders = groupBy(paths.toSorted(), folderOf);
  const samplesOf = (files: readonly string[]) => [...files.slice(0, 1), ...files.slice(-SAMPLED_FILES)];
  const texts = await readTexts(tree, [...folders.values()].flatMap(samplesOf));
  return [...folders].flatMap(([folder, files]) => {
    const reasons = new Map(samplesOf(files).map((path) => [path, reasonFor(path, texts.get(path) ?? "")]));
    const why = [...reasons.values()].findLast(Boolean);
    const migrations = files.filter((path) => !reasons.has(path) || reasons.get(path));
    return why ? [{ name: folder || ".", files: migrations, why }] : [];
  });
}

function reasonFor(path: string, text: string): string | undefined {
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  const tool = TOOLS.find(([, extensions, sign]) => extensions.test(extension) && sign.test(text))?.[0];
  // A runner or a helper beside the migrations mentions the tool too.
  const isHelper = /[jt]s$/.test(extension) && !/\b(up|down)\b/.test(text);
  if (tool) return isHelper ? undefined : `it holds ${tool} migrations, which are not supported`;
  if (!SOURCE.test(path) || !CHANGES_SCHEMA.test(text.replace(/\s+/g, " "))) return undefined;
  if (extension !== "sql")
    return /\d/.test(nameOf(path)) ? "its migrations are code for a tool that is not supported" : undefined;
  return "its SQL changes the schema, but no migration tool was recognized. To check it, pass the folder to `--migrations` or list it under `migrations`";
}

/** One sentence for each reason why files that look like migrations were not checked. */
export function notesOnSkipped(skipped: readonly Skipped[]): string[] {
  return [...groupBy(skipped, ({ why }) => why)].map(([why, group]) => {
    const others = group.length > 1 ? ` (and ${group.length - 1} more like it)` : "";
    return `\`${group[0].name}\` was not checked${others}: ${why}.`;
  });
}
