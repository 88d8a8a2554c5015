import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { groupBy } from "../../../support/collections.js";
import { ARCHIVE, ARCHIVED, ASIDE, type Candidate, type Found, type Search } from "../../../migrations/candidate.js";
import { databaseNamedBy } from "../../../migrations/database-words.js";
import { pathMatcher } from "../../../source/path-matcher.js";
import { folderOf, inFolder, isWithin, nameOf } from "../../../source/tree-paths.js";
import { ADDS_MIGRATION_PATH } from "./engine.js";
import { findApplications, migrationFolderOf, type Application } from "./applications.js";
import { readDatabases, type RailsDatabase } from "./databases.js";
import { readGems } from "./gems.js";

const MAIN_FOLDER = /(^|\/)db\/(post_)?migrate$/;
const OTHER_FRAMEWORK =
  /^[^#\n]*\b(Sequel(\.migration|::Migration)|ROM::SQL|Mongoid::Migration|Hanami::|Neo4j::|ActiveGraph::)/m;
const isForeign = (text: string) => OTHER_FRAMEWORK.test(text) && !text.includes("ActiveRecord::Migration");

export async function findRailsSets(search: Search): Promise<Found> {
  const found: Found = { candidates: [], skipped: [] };
  for (const application of findApplications(search)) {
    const migrations = [...groupBy(application.migrations, migrationFolderOf)].flatMap(([folder, files]) => {
      if (!search.isAside(folderOf(folder))) return files;
      if (/\bdb\/.*migrat/.test(folder)) found.skipped.push({ name: folder, files, why: ASIDE });
      return [];
    });
    if (!search.isAside(application.root)) await addSets({ ...application, migrations }, search, found);
  }
  return found;
}

async function addSets(application: Application, search: Search, found: Found): Promise<void> {
  const { root } = application;
  const { tree, version, explicit } = search;
  const gems = await readGems(root, application.gemspecs, tree);
  const databases = await readDatabases(root, application.configFiles, gems, tree);
  const [primary] = databases;
  const { declared, rest } = assignToDatabases(databases, application.migrations);
  let main = declared.get(primary) ?? [];

  const samples = await readTexts(
    tree,
    [main, ...rest.values()].flatMap((files) => files.slice(0, 1)),
  );
  const sampleOf = (files: readonly string[]) => samples.get(files[0] ?? "") ?? "";
  const notActiveRecord = (name: string, files: string[]) =>
    found.skipped.push({ name, files, why: "its migrations do not use Active Record" });
  if (isForeign(sampleOf(main))) {
    notActiveRecord(primary.folders[0], main);
    return;
  }

  const candidate = (name: string, files: string[], database: Omit<RailsDatabase, "folders">): Candidate => ({
    name,
    layout: "rails",
    root,
    files,
    dump: database.dump,
    framework: version ? { version } : gems.rails,
    evidence: database.evidence,
    portable: database.primary || JSON.stringify(database.evidence) === JSON.stringify(primary.evidence),
  });
  const apart: Candidate[] = [];
  for (const [folder, files] of rest) {
    const sample = sampleOf(files);
    const named = databaseNamedBy(folder.slice(folder.lastIndexOf("db/") + 1), "the folder's name");
    const holdsMigrations = explicit
      ? sample.includes("Migration") || rest.size + main.length === 1
      : sample.includes("ActiveRecord::Migration") && folder.includes("migrat");
    if (isForeign(sample)) notActiveRecord(folder, files);
    else if (!holdsMigrations && !MAIN_FOLDER.test(folder)) continue;
    else if (!explicit && ARCHIVE.test(folder)) found.skipped.push({ name: folder, files, why: ARCHIVED });
    else if (!named && (await runsWithPrimary(folder, files, main, application, search))) main = [...main, ...files];
    else
      apart.push(candidate(folder, files, { primary: !named, evidence: named ?? primary.evidence, dump: undefined }));
  }
  declared.set(primary, main);
  const misnamed = await findMisnamed(databases, application, tree);

  for (const database of databases) {
    const files = [...(declared.get(database) ?? []), ...(misnamed.get(database) ?? [])];
    const [folder] = database.folders;
    const isWanted = search.includes(`${folder}/0_next.rb`);
    const name = isWanted || !files[0] ? folder : migrationFolderOf(files[0]);
    if (files.length || (database.dump && isWanted)) found.candidates.push(candidate(name, files, database));
  }
  found.candidates.push(...apart);
}

/** The files in each database's folders that hold a migration, under a name that Rails skips. */
async function findMisnamed(databases: readonly RailsDatabase[], { unnumbered }: Application, tree: FileTree) {
  const { declared } = assignToDatabases(databases, unnumbered);
  const texts = await readTexts(tree, [...declared.values()].flat());
  const holdsMigration = (text = "") => /^\s*class .*<.*Migration[^]*^\s*def (self\.)?(change|up)\b/m.test(text);
  return new Map(
    [...declared].map(([database, paths]) => [database, paths.filter((path) => holdsMigration(texts.get(path)))]),
  );
}

/** A file goes to the database whose `migrations_paths` come closest to it. The rest is grouped by folder. */
function assignToDatabases(databases: readonly RailsDatabase[], migrations: readonly string[]) {
  const claims = databases
    .flatMap((database) => database.folders.map((folder) => ({ database, folder })))
    .sort((left, right) => right.folder.length - left.folder.length)
    .map(({ database, folder }) => ({ database, matches: pathMatcher([folder]) }));
  const declared = new Map(databases.map((database): [RailsDatabase, string[]] => [database, []]));
  const rest: string[] = [];
  for (const path of migrations) {
    const claim = claims.find(({ matches }) => matches(path));
    ((claim && declared.get(claim.database)) ?? rest).push(path);
  }
  return { declared, rest: groupBy(rest, migrationFolderOf) };
}

/** An engine's migrations are either added to the application's paths, or copied into its folder under their names. */
async function runsWithPrimary(
  folder: string,
  files: readonly string[],
  primary: readonly string[],
  { root, engineFiles }: Application,
  { tree, explicit }: Search,
): Promise<boolean> {
  const isEngine = MAIN_FOLDER.test(folder) && !isWithin(inFolder(root, "db"), folder);
  if (!isEngine) return explicit || folder.endsWith("db/post_migrate");
  const titleOf = (path: string) => nameOf(path).replace(/^\d+_|\..*/g, "");
  const titles = new Set(primary.map(titleOf));
  // A plugin that numbers its migrations from 1 tracks their versions separately.
  if (files.some((path) => titles.has(titleOf(path)) || !/^\d{14}_/.test(nameOf(path)))) return false;
  const engine = folderOf(folderOf(folder));
  if (explicit || tree.paths.has(`${engine}/package.yml`)) return true;
  const setUp = [inFolder(root, "config/application.rb"), ...engineFiles.filter((path) => isWithin(engine, path))];
  return [...(await readTexts(tree, setUp)).values()].some((text) => ADDS_MIGRATION_PATH.test(text));
}
