import { posix } from "node:path";
import { MAY_CHANGE_NAMES } from "../../languages/runtime/sql-text.js";
import { isLockFile } from "../../migrations/releases.js";
import { textFilesIn, type FileTree } from "../../source/file-tree.js";
import type { MigrationSet } from "../../migrations/migration-set.js";
import { ADDS_MIGRATION_PATH, engineSetUp } from "./detect/engine.js";
import { RAILS_RELEASES } from "./detect/rails-releases.js";
import { SourceFile } from "../../source/source-file.js";
import type { Dump, History, Migration, Tool } from "../../migrations/history.js";
import { loadSqlRunner } from "../../sql/runner.js";
import { unreadableMigration } from "../../migrations/unreadable.js";
import { releaseOf } from "./active-record/releases.js";
import { isConfiguration, mayAffectNames, readApplication } from "./application/application.js";
import { bundledGems } from "./detect/gems.js";
import { migrationFiles, misnamedFiles, renumber, repeatedFiles } from "./migration-files.js";
import { RailsMigration, type MigrationEnvironment } from "./migration/migration.js";
import { Models } from "./application/models.js";
import { readSchemaRb, tablesIn } from "./schema-dump.js";
import { Sources } from "./application/sources.js";

/** Rails keeps index names within 62 bytes, because it prefixes them when it rebuilds a SQLite table. */
const RAILS: Tool = { title: "Rails", mostNameBytes: 62, renumber };

export async function readRailsHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  const engine = engineSetUp(set, tree);
  const own = [...tree.paths].filter((path) => isConfiguration(path, set.root));
  const configuration = [...new Set([...own.sort(), ...(engine ?? [])])];
  const extras = [set.dump ?? [], set.framework?.source?.path ?? []].flat();
  const databases = posix.join(set.root, "config/database.yml");
  const files = await tree.read([...set.files, ...configuration, ...extras, databases]);
  const texts = (paths: readonly string[]) => textFilesIn(files, paths);
  // An engine's own set-up loads the whole gem, and is worth that only for its inflections and patches.
  const initializers = texts(configuration).filter((file) =>
    own.includes(file.path)
      ? mayAffectNames(file)
      : /\binflections\b|ActiveRecord::(ConnectionAdapters|Migration\.(include|prepend))/.test(file.text),
  );
  const sources = await Sources.read(tree, set.root, [...texts(set.files), ...initializers]);
  const [dumpFile] = texts(set.dump ? [set.dump] : []);

  const gem = set.framework?.version ?? RAILS_RELEASES.newest;
  // With no version to go by, a history without any `Migration[x.y]` is assumed to predate Rails 5.
  const predatesMigrationVersions = !set.framework && !sources.files.some(({ text }) => text.includes("Migration["));
  const needsSql = dumpFile?.path.endsWith(".sql") === true || sources.files.some(({ text }) => needsSqlRunner(text));
  const application = readApplication(initializers, sources);
  if (engine) application.unreadAcronyms ??= "the application that installs the engine may declare acronyms";
  const { settings } = application;
  settings.setsSearchPath = texts([databases]).some(({ text }) => text.includes("schema_search_path"));
  settings.gems = await bundledGems(set.root, tree);
  settings.isInDump = dumpFile && tablesIn(dumpFile);
  settings.tablesFromElsewhere = engine && "an engine's migrations run beside the application's tables";
  const isExact = set.framework && (!set.framework.source || isLockFile(set.framework.source.path));
  const environment: MigrationEnvironment = {
    application,
    models: await Models.read(tree, set.root, sources.files, settings),
    gem,
    gemUncertainty: isExact ? undefined : "no lock file gives the installed version of Rails",
    release: { ...releaseOf(gem), ...(predatesMigrationVersions && { requiresMigrationVersion: false }) },
    runSql: needsSql ? await loadSqlRunner(set.dialects) : undefined,
  };
  const entries = migrationFiles(
    set.files.flatMap((path) => files.get(path) ?? []),
    settings.inflector,
  );
  const migrations = entries.map(({ file, version, ...names }): Migration =>
    file instanceof SourceFile
      ? new RailsMigration(environment, file, version, names)
      : unreadableMigration(file, version),
  );
  const isInstalled = engine !== undefined && !texts(configuration).some(({ text }) => ADDS_MIGRATION_PATH.test(text));
  const migrationPaths = new Set(entries.map(({ file }) => file.path));
  const { framework, notes } = RAILS_RELEASES.running(set, files);
  return {
    tool: RAILS,
    migrations,
    dump: dumpFile && (await readDump(dumpFile, environment)),
    framework,
    support: sources.files.filter(({ path }) => !migrationPaths.has(path)),
    hasUsed: (file) => initializers.includes(file) || sources.used.has(file),
    faults: [...misnamedFiles(texts(set.files), settings.inflector), ...repeatedFiles(entries, isInstalled)],
    notes: [...notes, ...application.notes],
  };
}

async function readDump(file: SourceFile, environment: MigrationEnvironment): Promise<Dump> {
  const { runSql } = environment;
  return runSql && file.path.endsWith(".sql")
    ? (await import("../../sql/dump.js")).readSqlDump(file, runSql)
    : readSchemaRb(file, environment);
}

/** Whether a Ruby file may run SQL that changes names, in `execute` or through a method that is simulated as SQL. */
const needsSqlRunner = (ruby: string): boolean =>
  /(create|drop|rename)_schema|disable_extension|drop_enum.*cascade/.test(ruby) ||
  (/execute|exec_|query|select_/.test(ruby) && MAY_CHANGE_NAMES.test(ruby));
