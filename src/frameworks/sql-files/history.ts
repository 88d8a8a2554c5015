import type { FileTree, UnreadableFile } from "../../source/file-tree.js";
import { compareText } from "../../support/collections.js";
import { folderOf } from "../../source/tree-paths.js";
import type { MigrationSet } from "../../migrations/migration-set.js";

import type { Event } from "../../database/events.js";
import { topOf } from "../../source/site.js";
import type { SourceFile } from "../../source/source-file.js";
import type { History, Migration } from "../../migrations/history.js";
import { standInFor, unreadableMigration } from "../../migrations/unreadable.js";
import { readSqlDump } from "../../sql/dump.js";
import { readFlywayConfig, type FlywayConfig } from "./layouts/flyway-config.js";
import { LAYOUTS } from "./layouts/index.js";
import { JOURNAL, readJournal } from "./layouts/journal.js";
import { byNumbers, isSql, type Entry, type Layout } from "./layouts/layout.js";
import type { SqlLayoutName } from "./layouts/names.js";
import { repeatedVersions } from "./layouts/repeated-versions.js";
import { codeScript, sqlScripts, type Script, type Step } from "./layouts/script.js";
import { loadSqlRunner } from "../../sql/runner.js";

type Files = ReadonlyMap<string, SourceFile | UnreadableFile>;

export async function readSqlHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  const layout = LAYOUTS[set.layout as SqlLayoutName];
  const [files, run, config] = await Promise.all([
    tree.read(set.dump ? [...set.files, set.dump] : set.files),
    loadSqlRunner(set.dialects),
    flywayConfigOf(set, tree),
  ]);
  const present = set.files.filter((path) => files.has(path));
  const fileAt = (path: string) => textOf(files, path);
  const sqlScript = sqlScripts(run, config.placeholders, layout.keepsSession);
  const scriptOf = ({ path, role, version }: Entry): Script => {
    const file = files.get(path);
    if (file && "problem" in file) return unreadableMigration(file, version);
    return role === "code" ? codeScript(fileAt(path)) : sqlScript(fileAt(path));
  };

  const notes: string[] = [];
  const entries = inRunningOrder(layout.entries(present), present, files, notes);
  const downs = new Map(entries.filter(({ role }) => role === "down").map((entry) => [entry.version, entry]));
  const migrations = entries.flatMap((entry): Migration[] => {
    if (entry.role === "down") return [];
    const isBaseline = entry.role === "baseline";
    const { up, down } = scriptOf(entry);
    const downEntry = isBaseline ? undefined : downs.get(entry.version);
    const rollback = downEntry ? scriptOf(downEntry).up : down;
    return [
      {
        file: fileAt(entry.path),
        version: isBaseline ? `B${entry.version}` : entry.version,
        up: inSchema(isBaseline ? onEmptyDatabase(up) : up, config),
        down: rollback && inSchema(rollback, config),
        downFile: downEntry && fileAt(downEntry.path),
        repeatable: entry.repeatable,
      },
    ];
  });

  const dump = set.dump === undefined ? undefined : files.get(set.dump);
  if (dump && "problem" in dump) notes.push(`The dump \`${dump.path}\` was not used: ${dump.problem}`);
  return {
    tool: layout,
    migrations,
    dump: dump && !("problem" in dump) ? readSqlDump(dump, run) : undefined,
    faults: [...repeatedVersions(layout, entries, fileAt), ...neverRun(layout, present, entries, files)],
    notes,
  };
}

async function flywayConfigOf({ layout, files }: MigrationSet, tree: FileTree): Promise<FlywayConfig> {
  const first = files.find(isSql);
  return layout === "flyway" && first ? readFlywayConfig(folderOf(first), tree) : { placeholders: new Map() };
}

function textOf(files: Files, path: string): SourceFile {
  const file = files.get(path);
  if (!file) throw new Error(`${path} was not read`);
  return "problem" in file ? standInFor(file) : file;
}

function inRunningOrder(entries: Entry[], paths: readonly string[], files: Files, notes: string[]): Entry[] {
  const journalPath = paths.find((path) => path.endsWith(JOURNAL));
  const journal = journalPath === undefined ? undefined : readJournal(files.get(journalPath));
  if (journalPath && !journal) notes.push(`\`${journalPath}\` could not be read, so the files run in name order.`);
  const positions = new Map(journal?.tags.map((tag, at) => [tag, byNumbers(String(at))]));
  const listed = journal
    ? entries.flatMap((entry) => {
        const order = positions.get(entry.version);
        return order ? [{ ...entry, order }] : [];
      })
    : entries;
  return listed.sort((left, right) => compareText(left.order, right.order) || compareText(left.path, right.path));
}

function neverRun(layout: Layout, paths: readonly string[], entries: readonly Entry[], files: Files): Event[] {
  const known = new Set(entries.map(({ path }) => path));
  const why = layout === LAYOUTS.drizzle ? "its journal does not list it" : "its name does not have the expected form";
  const reason = `${layout.title} does not run this file: ${why}`;
  return paths
    .filter((path) => isSql(path) && !known.has(path))
    .map((path) => ({ type: "unanalyzed", reason, site: topOf(textOf(files, path)) }));
}

/** Only a fresh database runs a baseline, and there it replaces all that came before. */
const onEmptyDatabase =
  (step: Step): Step =>
  (db) => {
    for (const table of [...db.catalog.tables()]) db.catalog.remove(table);
    step(db);
  };

function inSchema(step: Step, { defaultSchema }: FlywayConfig): Step {
  if (!defaultSchema) return step;
  return (db) => {
    const before = db.searchPath;
    if (db.dialect.id === "postgresql") db.searchPath = [defaultSchema, ...before];
    step(db);
    db.searchPath = before;
  };
}
