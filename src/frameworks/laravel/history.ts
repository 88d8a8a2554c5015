import type { Dialect } from "../../database/dialect.js";
import { dialectsOf } from "../../migrations/database-words.js";
import type { Dump, History, Migration, Tool } from "../../migrations/history.js";
import type { MigrationSet } from "../../migrations/migration-set.js";
import { unreadableMigration } from "../../migrations/unreadable.js";
import { readFiles, textFilesIn, type FileTree } from "../../source/file-tree.js";
import { topOf } from "../../source/site.js";
import { SourceFile } from "../../source/source-file.js";
import { folderOf, inFolder, nameOf } from "../../source/tree-paths.js";
import { loadSqlRunner } from "../../sql/runner.js";
import type { SqlRunner } from "../../sql/sql-source.js";
import { compareBytes } from "../../support/collections.js";
import { connectionsIn, DATABASE_FILES, Databases, DEFAULT_CONNECTION } from "./detect/databases.js";
import { DUMP } from "./detect/find-laravel-sets.js";
import { LARAVEL_RELEASES } from "./detect/versions.js";
import { runMigration } from "./migration/migration.js";
import type { Environment } from "./migration/migration-run.js";
import { releaseOf } from "./schema/releases.js";
import { Sources } from "./application/sources.js";

const LARAVEL: Tool = { title: "Laravel" };
const SENDS_SQL = /(statement|unprepared|exec)\s*\(|\(\s*['"]\s*(create|alter|drop|rename)\s/i;
const TEST_SETUP = ["tests/TestCase.php", "tests/CreatesApplication.php"];
const TABLE_MAKER = /(?:create\(|rename\([^,]*,|create table(?: if not exists)?)\s*['"`]?(\w+)/gi;

export async function readLaravelHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  const { root, framework } = set;
  const isBeside = (path: string) => DUMP.test(path) && folderOf(path) === folderOf(set.dump ?? "");
  const dumpPaths = set.dump ? [...new Set([set.dump, ...[...tree.paths].filter(isBeside)])] : [];
  const settings = [...DATABASE_FILES, ...TEST_SETUP, "composer.lock"].map((path) => inFolder(root, path));
  const files = await tree.read([...set.files, ...dumpPaths, ...settings, ...[framework?.source?.path ?? []].flat()]);
  const texts = (paths: readonly string[]) => textFilesIn(files, paths);
  const fileAt = (path: string) => texts([inFolder(root, path)])[0];
  const textOf = (path: string) => fileAt(path)?.text;

  const own = texts(set.files);
  const sources = await Sources.read(tree, root, own);
  const databases = new Databases(fileAt);
  const version = framework?.version ?? LARAVEL_RELEASES.newest;
  const release = releaseOf(version, mayHaveDoctrine(textOf("composer.lock") ?? ""));
  // Many applications replace SQLite's connection with one that skips `dropForeign()`.
  const replacesSqlite = /resolverFor\(\s*['"]sqlite|extends \S*SQLite(Connection|Builder)/;
  if (sources.booting(replacesSqlite).length || TEST_SETUP.some((path) => replacesSqlite.test(textOf(path) ?? "")))
    release.sqliteDropForeign = "ignored";
  const needsSql = dumpPaths.length > 0 || [...own, ...sources.support].some(({ text }) => SENDS_SQL.test(text));
  const environment: Environment = {
    root,
    version,
    release,
    sources,
    databases,
    connection: sharedConnection(own, databases),
    createdTables: new Set(own.flatMap(({ text }) => Array.from(text.matchAll(TABLE_MAKER), ([, name = ""]) => name))),
    unregistered: await readFiles(tree, set.unregistered ?? []),
    dialects: set.dialects.map(({ id }) => id),
    runSql: needsSql ? await loadSqlRunner(set.dialects) : undefined,
    configFiles: new Map(),
  };
  const migrations = set.files.flatMap((path): Migration[] => {
    const file = files.get(path);
    // Laravel records a migration by its file name, and sorts by that as text.
    const name = nameOf(path).replace(/\.php$/, "");
    if (!(file instanceof SourceFile)) return file ? [unreadableMigration(file, name)] : [];
    const up: Migration["up"] = (db) => runMigration(environment, db, file, "up");
    return [{ file, version: name, up, down: (db) => runMigration(environment, db, file, "down") }];
  });
  const running = LARAVEL_RELEASES.running(set, files);
  const unreadDumps = dumpPaths.filter((path) => !texts([path]).length);
  return {
    tool: LARAVEL,
    migrations: migrations.sort((left, right) => compareBytes(left.version, right.version)),
    dumps: await readDumps(texts(dumpPaths), set.dialects, environment),
    startsFromDump: true,
    support: sources.support,
    framework: running.framework,
    faults: [],
    notes: [...running.notes, ...unreadDumps.map((path) => `\`${path}\` was not used: it is not SQL text.`)],
  };
}

/** Only a whole lock file shows that doctrine/dbal is absent, and every whole one has Laravel's doctrine/inflector. */
const mayHaveDoctrine = (lock: string): boolean =>
  /"name":\s*"doctrine\/dbal"/.test(lock) || !/"name":\s*"doctrine\/inflector"/.test(lock);

/** Detection makes one set for each connection, so a set's connection is the one that all of its files use. */
function sharedConnection(files: readonly SourceFile[], databases: Databases): string {
  const [first = [], ...others] = files.map(({ text }) => connectionsIn(text, databases));
  const shared = first.filter((name) => others.every((names) => names.includes(name)));
  return shared.sort()[0] ?? DEFAULT_CONNECTION;
}

/** A dump is named after its connection. */
async function readDumps(files: readonly SourceFile[], dialects: readonly Dialect[], environment: Environment) {
  const { databases, connection, runSql } = environment;
  const dumps: Dump[] = [];
  const connectionOf = ({ path }: SourceFile) => DUMP.exec(path)?.[1];
  const rank = (file: SourceFile) => Number(connectionOf(file) === databases.defaultName);
  for (const file of files.toSorted((left, right) => rank(right) - rank(left))) {
    const name = connectionOf(file);
    const isOwn = connection ? name === connection : !name || databases.mayBeMain(name);
    if (!isOwn || !runSql) continue;
    const dump = await readDump(file, runSql);
    dumps.push({ ...dump, dialect: dialectsOf(databases.of(name ?? ""))[0] ?? dump.dialect ?? dialects[0]?.id });
  }
  return dumps;
}

async function readDump(file: SourceFile, runSql: SqlRunner): Promise<Dump> {
  const dump = (await import("../../sql/dump.js")).readSqlDump(file, runSql);
  const rows = /^(?:INSERT INTO \S*migrations\b[^;]*|COPY \S*migrations\b[^\\]*)/gim;
  const applied = new Set(file.text.match(rows)?.flatMap((statement) => statement.split(/['\t\r\n]/)));
  return {
    ...dump,
    covers: ({ version }) => applied.has(version),
    load(db) {
      dump.load(db);
      // No migration creates Laravel's own table, so a database that is built from them lacks it.
      const own = db.catalog
        .tables()
        .find(({ name, columns }) => name.endsWith("migrations") && columns.some((column) => column.name === "batch"));
      if (own) db.log.capture(() => db.dropTable(own, topOf(file)));
    },
  };
}
