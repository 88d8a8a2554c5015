import type { History, Migration, Tool } from "../../migrations/history.js";
import type { MigrationSet } from "../../migrations/migration-set.js";
import { standInFor, unreadableMigration } from "../../migrations/unreadable.js";
import type { FileTree, ReadFiles } from "../../source/file-tree.js";
import type { SourceFile } from "../../source/source-file.js";
import { readSqlDump } from "../../sql/dump.js";
import { loadSqlRunner } from "../../sql/runner.js";
import { compareText } from "../../support/collections.js";
import { POLICIES, PRISMA_CHECKSUM, type Policies } from "./deployment/policies.js";
import { renumberIn } from "./deployment/renumber.js";
import { readRunnerFiles } from "./deployment/runner-files.js";
import { codeScript } from "./layouts/code-migration.js";
import { pulledScript, nameInDrizzleSchema } from "./layouts/drizzle.js";
import { flywayScripts } from "./layouts/flyway-scripts.js";
import { LAYOUTS } from "./layouts/index.js";
import { JOURNAL, readJournal } from "./layouts/journal.js";
import { byNumbers, type Entry } from "./layouts/layout.js";
import type { SqlLayoutName } from "./layouts/names.js";
import { neverRun, withoutUpMarker, repeatedVersions } from "./layouts/faults.js";
import { prismaNaming } from "./layouts/prisma-schema.js";
import { sqlScripts, type Script, type RunScript } from "./layouts/script.js";

export async function readSqlHistory(set: MigrationSet, tree: FileTree): Promise<History> {
  const layout = LAYOUTS[set.layout as SqlLayoutName];
  const [files, run] = await Promise.all([
    tree.read(set.dump ? [...set.files, set.dump] : set.files),
    loadSqlRunner(set.dialects),
  ]);
  const present = set.files.filter((path) => files.has(path));
  const fileAt = (path: string) => textOf(files, path);
  const notes: string[] = [];
  const entries = inRunningOrder(layout.entries(present), present, files, notes);

  const sqlScript =
    layout === LAYOUTS.flyway ? await flywayScripts(present, tree, run) : sqlScripts(run, layout.keepsSession);
  const codeScripts = new Map<Entry, Script>();
  for (const entry of entries)
    if (entry.role === "code") codeScripts.set(entry, await codeScript(fileAt(entry.path), tree));
  const scriptOf = (entry: Entry): Script => {
    const read = files.get(entry.path);
    if (read && "problem" in read) return unreadableMigration(read, entry.version);
    const file = fileAt(entry.path);
    const mayBePulled = layout === LAYOUTS.drizzle && entry === entries[0];
    return codeScripts.get(entry) ?? (mayBePulled ? pulledScript(file, run) : undefined) ?? sqlScript(file);
  };

  const pairOf = ({ pair, version }: Entry) => pair ?? version;
  const downs = new Map(entries.filter(({ role }) => role === "down").map((entry) => [pairOf(entry), entry]));
  const migrations = entries.flatMap((entry): Migration[] => {
    if (entry.role === "down") return [];
    const isBaseline = entry.role === "baseline";
    const { up, down } = scriptOf(entry);
    const downEntry = isBaseline ? undefined : downs.get(pairOf(entry));
    return [
      {
        file: fileAt(entry.path),
        version: isBaseline ? `B${entry.version}` : entry.version,
        up: isBaseline ? onEmptyDatabase(up) : up,
        down: downEntry ? scriptOf(downEntry).up : down,
        downFile: downEntry && fileAt(downEntry.path),
        repeatable: entry.repeatable,
        isBaseline,
        order: entry.when,
      },
    ];
  });

  const dump = set.dump === undefined ? undefined : files.get(set.dump);
  if (dump && "problem" in dump) notes.push(`The dump \`${dump.path}\` was not used: ${dump.problem}`);
  const tool = await readTool(set, entries, tree);
  return {
    tool,
    migrations,
    dump: dump && !("problem" in dump) ? readSqlDump(dump, run) : undefined,
    faults: [
      ...repeatedVersions(layout, entries, fileAt, tool.isBorrowed),
      ...neverRun(layout, present, entries, fileAt),
      ...withoutUpMarker(
        layout,
        migrations.map(({ file }) => file),
      ),
    ],
    notes,
  };
}

function textOf(files: ReadFiles, path: string): SourceFile {
  const file = files.get(path);
  if (!file) throw new Error(`${path} was not read`);
  return "problem" in file ? standInFor(file) : file;
}

function inRunningOrder(entries: Entry[], paths: readonly string[], files: ReadFiles, notes: string[]): Entry[] {
  const journalPath = paths.find((path) => path.endsWith(JOURNAL));
  const journal = journalPath === undefined ? undefined : readJournal(files.get(journalPath));
  if (journalPath && !journal) notes.push(`\`${journalPath}\` could not be read, so the files run in name order.`);
  const positions = new Map(journal?.entries.map(({ tag, when }, at) => [tag, { when, order: byNumbers(String(at)) }]));
  const listed = journal
    ? entries.flatMap((entry) => {
        const position = positions.get(entry.version);
        return position ? [{ ...entry, ...position }] : [];
      })
    : entries;
  return listed.sort((left, right) => compareText(left.order, right.order) || compareText(left.path, right.path));
}

/** Only a fresh database runs a baseline, and there it replaces all that came before. */
const onEmptyDatabase =
  (step: RunScript): RunScript =>
  (db) => {
    for (const table of [...db.catalog.tables()]) db.catalog.remove(table);
    step(db);
  };

/** The set's tool, as the repository configures it. */
async function readTool(set: MigrationSet, entries: readonly Entry[], tree: FileTree): Promise<Tool & Policies> {
  const name = set.layout as SqlLayoutName;
  const layout = LAYOUTS[name];
  const tool = { title: layout.title, renumber: renumberIn(layout) };
  const first = entries.find(({ role }) => role === "up")?.path;
  if (!first) return tool;
  if (name === "prisma") return { ...tool, checksum: PRISMA_CHECKSUM, nameInSchema: await prismaNaming(first, tree) };
  if (name === "drizzle") {
    return {
      ...tool,
      nameInSchema: nameInDrizzleSchema,
      // https://github.com/drizzle-team/drizzle-orm/blob/b7862528f/drizzle-orm/src/pg-core/dialect.ts#L99
      outOfOrder: set.files.some((path) => path.endsWith(JOURNAL)) ? { effect: "skips" } : undefined,
      renumber: () =>
        "Drop this migration, update the branch, and run `drizzle-kit generate` again, so that it gets a later `when` in the journal.",
    };
  }
  const policiesFrom = POLICIES[name];
  if (!policiesFrom) return tool;
  const files = await readRunnerFiles(first, tree);
  return { ...tool, ...policiesFrom(files) };
}
