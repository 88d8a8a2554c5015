import { posix } from "node:path";
import type { FileTree, UnreadableFile } from "../../source/file-tree.js";
import { addTo } from "../../support/collections.js";
import type { MigrationSet } from "../../migrations/migration-set.js";
import { NEWEST_RAILS } from "./detect/rails-releases.js";
import type { Event } from "../../database/events.js";
import { topOf } from "../../source/site.js";
import { SourceFile } from "../../source/source-file.js";
import { atLeast } from "../../support/version.js";
import type { Dump, History, Migration, Tool } from "../../migrations/history.js";
import { loadSqlRunner } from "../../sql/runner.js";
import { unreadableMigration } from "../../migrations/unreadable.js";
import { migrationVersionOfGem } from "./active-record/compatibility.js";
import { MAY_CHANGE_NAMES } from "./active-record/execute.js";
import { releaseOf } from "./active-record/releases.js";
import { isConfiguration, mayAffectNames, readApplication } from "./application.js";
import { RailsMigration, type MigrationEnvironment } from "./migration.js";
import { readSchemaRb } from "./schema-dump.js";
import { Sources } from "./sources.js";

const OLDEST_TESTED = "6.1";
/** Rails keeps index names within 62 bytes, because it prefixes them when it rebuilds a SQLite table. */
const RAILS: Tool = { title: "Rails", mostNameBytes: 62 };

interface Entry {
  file: SourceFile | UnreadableFile;
  version: string;
  name: string;
}

export async function readRailsHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  const configuration = [...tree.paths].filter((path) => isConfiguration(path, set.root)).sort();
  const extras = [set.dump ?? [], set.framework?.source?.path ?? []].flat();
  const databases = posix.join(set.root, "config/database.yml");
  const files = await tree.read([...set.files, ...configuration, ...extras, databases]);
  const texts = (paths: readonly string[]) =>
    paths.map((path) => files.get(path)).filter((file) => file instanceof SourceFile);
  const initializers = texts(configuration).filter(mayAffectNames);
  const sources = await Sources.read(tree, set.root, [...texts(set.files), ...initializers]);
  const [dumpFile] = texts(set.dump ? [set.dump] : []);

  const gem = set.framework?.version ?? NEWEST_RAILS;
  // With no version to go by, a history without any `Migration[x.y]` is assumed to predate Rails 5.
  const predatesMigrationVersions = !set.framework && !sources.files.some(({ text }) => text.includes("Migration["));
  const needsSql = dumpFile?.path.endsWith(".sql") === true || sources.files.some(holdsSchemaSql);
  const environment: MigrationEnvironment = {
    application: readApplication(initializers, sources),
    gem,
    gemUncertainty: gemUncertaintyOf(set),
    release: { ...releaseOf(gem), ...(predatesMigrationVersions && { requiresMigrationVersion: false }) },
    runSql: needsSql ? await loadSqlRunner(set.dialects) : undefined,
  };
  environment.application.settings.setsSearchPath = texts([databases]).some(({ text }) =>
    text.includes("schema_search_path"),
  );
  const entries = set.files.flatMap((path) => entryOf(files.get(path)) ?? []).sort(byVersion);
  const migrations = entries.map(({ file, version, name }): Migration =>
    file instanceof SourceFile
      ? new RailsMigration(environment, file, version, name)
      : unreadableMigration(file, version),
  );
  const [lock] = texts(extras.slice(set.dump ? 1 : 0));
  const line = set.framework?.source?.line ?? 1;
  return {
    tool: RAILS,
    migrations,
    dump: dumpFile && (await readDump(dumpFile, environment)),
    framework: {
      label: `Rails ${gem}`,
      span: lock && { file: lock, start: lock.lineStart(line), end: lock.lineStart(line) },
    },
    faults: [...repeats(entries, "version"), ...repeats(entries, "name")],
    notes: [...gemNotes(gem), ...environment.application.notes],
  };
}

const holdsSchemaSql = ({ text }: SourceFile): boolean =>
  /(drop|rename)_schema/.test(text) || (/execute|exec_|query|select_/.test(text) && MAY_CHANGE_NAMES.test(text));

function entryOf(file: SourceFile | UnreadableFile | undefined): Entry | undefined {
  const [, version, name] = /^0*(\d+)_([^.]*)/.exec(posix.basename(file?.path ?? "")) ?? [];
  return file && version && name !== undefined ? { file, version, name } : undefined;
}

const byVersion = (left: Entry, right: Entry): number =>
  left.version.length - right.version.length ||
  (`${left.version} ${left.file.path}` < `${right.version} ${right.file.path}` ? -1 : 1);

async function readDump(file: SourceFile, environment: MigrationEnvironment): Promise<Dump> {
  const { runSql } = environment;
  return runSql && file.path.endsWith(".sql")
    ? (await import("../../sql/dump.js")).readSqlDump(file, runSql)
    : readSchemaRb(file, environment);
}

function gemUncertaintyOf({ framework }: MigrationSet): string | undefined {
  const isExact = framework && (!framework.source || /\.lock(ed)?$/.test(framework.source.path));
  return isExact ? undefined : "no lock file gives the installed version of Rails";
}

function gemNotes(gem: string): string[] {
  if (!atLeast(migrationVersionOfGem(NEWEST_RAILS), migrationVersionOfGem(gem)))
    return [`Rails ${gem} is newer than any known release, so the naming rules of ${NEWEST_RAILS} were assumed.`];
  return atLeast(gem, OLDEST_TESTED)
    ? []
    : [
        `Rails ${gem} is older than any tested release, so the naming rules of ${OLDEST_TESTED} were assumed, for the same migration versions.`,
      ];
}

/** Rails runs no migration at all while two share a number or a class name. */
function repeats(entries: readonly Entry[], key: "version" | "name"): Event[] {
  const groups = new Map<string, SourceFile[]>();
  for (const entry of entries) if (entry.file instanceof SourceFile) addTo(groups, entry[key], entry.file);
  const repeated = [...groups].filter((group) => group[1].length > 1);
  return repeated.flatMap(([shared, files]) =>
    files.flatMap((file): Event[] => {
      const other = files.find((each) => each !== file);
      if (!other) return [];
      const problem = `Rails runs no migration while two have the ${key === "version" ? "number" : "name"} \`${shared}\`.`;
      const remedy = key === "version" ? "Give this file a new number." : "Rename this file and its class.";
      return [{ type: "bad-version", problem, remedy, other: topOf(other), site: topOf(file) }];
    }),
  );
}
