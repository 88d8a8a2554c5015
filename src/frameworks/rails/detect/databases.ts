import { posix } from "node:path";
import { isLockFile } from "../../../migrations/releases.js";
import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { groupBy } from "../../../support/collections.js";
import { ANY_COMMON_DIALECT, type Evidence } from "../../../migrations/candidate.js";
import { databaseNamedBy, dialectsOf, familyOf } from "../../../migrations/database-words.js";
import { inFolder, nameOf } from "../../../source/tree-paths.js";
import { DATABASE_YML } from "./applications.js";
import { readDatabaseYml, type DatabaseEntry } from "./database-yml.js";
import type { Gems } from "./gems.js";

/** One of an application's databases, over all environments. */
export interface RailsDatabase {
  primary: boolean;
  /** Migration folders or globs, relative to the repository. */
  folders: [string, ...string[]];
  evidence: Evidence;
  dump: string | undefined;
}

/** The primary comes first, and is always there. `configFiles` are the application's files in `config`. */
export async function readDatabases(
  root: string,
  configFiles: readonly string[],
  gems: Gems,
  tree: FileTree,
): Promise<[RailsDatabase, ...RailsDatabase[]]> {
  const { entries, from } = await readEntries(configFiles, tree);
  const foldersOf = ({ paths }: DatabaseEntry) =>
    (paths.length ? paths : ["db/migrate"])
      .map((path) => posix.join(root, path).replace(/\/$/, ""))
      .filter((path) => !path.startsWith(".."));
  const mains = entries.filter(({ primary }) => primary);
  const [first = inFolder(root, "db/migrate"), ...more] = new Set(mains.flatMap(foldersOf));
  const dump = await findDump(root, mains[0], tree);
  const evidence = withDrivers(evidenceOf(mains, from), mains, gems) ?? (await evidenceInDump(dump, tree));
  const databases: [RailsDatabase, ...RailsDatabase[]] = [{ primary: true, folders: [first, ...more], evidence, dump }];

  // A database whose folder is taken is a shard, or one that another application migrates.
  const others = entries.filter((entry) => !entry.primary);
  for (const group of groupBy(others, ({ name }) => name).values()) {
    const isFree = (path: string) => !databases.some(({ folders }) => folders.includes(path));
    const [folder, ...further] = [...new Set(group.flatMap(foldersOf))].filter(isFree);
    if (!folder) continue;
    databases.push({
      primary: false,
      folders: [folder, ...further],
      evidence: evidenceOf(group, from) ?? evidence,
      dump: await findDump(root, group[0], tree),
    });
  }
  return databases;
}

/** Examples and variants count only where database.yml is missing or names no adapter. */
async function readEntries(configFiles: readonly string[], tree: FileTree) {
  const custom = configFiles.flatMap((path) => /environments\/(\w+)\.rb$/.exec(path)?.[1] ?? []);
  const environments = new Set(["development", "test", "staging", "production", ...custom]);
  const isReal = (path: string) => nameOf(path) === "database.yml";
  const variants = configFiles.filter((path) => DATABASE_YML.test(path));
  const entries: DatabaseEntry[] = [];
  const sources = new Map<string, string>();
  for (const paths of [variants.filter(isReal), variants.filter((path) => !isReal(path))]) {
    if (sources.size) break;
    for (const [path, text] of await readTexts(tree, paths)) {
      for (const entry of await readDatabaseYml(text, environments)) {
        entries.push(entry);
        for (const adapter of entry.adapters) if (!sources.has(adapter)) sources.set(adapter, `\`${path}\``);
      }
    }
  }
  return { entries, from: [...new Set(sources.values())].join(", ") };
}

function evidenceOf(entries: readonly DatabaseEntry[], from: string): Evidence | undefined {
  const adapters = entries.flatMap((entry) => entry.adapters).filter((adapter) => adapter !== "nulldb");
  const named = adapters.flatMap((adapter) => databaseNamedBy(adapter, from) ?? []);
  const dialects = [...new Set(named.flatMap(dialectsOf))];
  return dialects.length ? { dialects, from } : named[0];
}

function withDrivers(
  written: Evidence | undefined,
  entries: readonly DatabaseEntry[],
  { drivers }: Gems,
): Evidence | undefined {
  if (!drivers || (written && !("dialects" in written))) return written;
  const from = `the driver in \`${drivers.path}\``;
  // Several drivers give only a guess, since some may be used just to import data.
  if (!written)
    return drivers.dialects.length > 1 ? { guesses: drivers.dialects } : { dialects: drivers.dialects, from };
  const servers = drivers.dialects.filter((id) => id !== "sqlite");
  // SQLite for development, and a URL from the environment for production.
  if (
    String(written.dialects) === "sqlite" &&
    servers.length === 1 &&
    entries.some(({ adapters }) => !adapters.length)
  ) {
    return { dialects: [...written.dialects, ...servers], from: `${written.from} and ${from}` };
  }
  const installed = written.dialects.filter((id) => drivers.dialects.includes(familyOf(id)));
  return installed.length && isLockFile(drivers.path) ? { ...written, dialects: installed } : written;
}

async function evidenceInDump(dump: string | undefined, tree: FileTree): Promise<Evidence> {
  const [text = ""] = (await readTexts(tree, dump ? [dump] : [])).values();
  const from = `\`${dump ?? ""}\``;
  if (/^[ \t]*enable_extension |^SET statement_timeout/m.test(text)) return { dialects: ["postgresql"], from };
  if (/charset: "(utf8|latin1)|ENGINE=InnoDB/.test(text)) return { dialects: ["mysql"], from };
  return ANY_COMMON_DIALECT;
}

async function findDump(root: string, entry: DatabaseEntry | undefined, tree: FileTree): Promise<string | undefined> {
  if (entry?.dump === false) return undefined;
  const prefix = !entry || entry.primary ? "" : `${entry.name}_`;
  const names = entry?.dump ? [entry.dump] : [`${prefix}schema.rb`, `${prefix}structure.sql`];
  const [first, sql] = names.map((name) => posix.join(root, "db", name)).filter((path) => tree.paths.has(path));
  if (!sql) return first;
  // Both schema.rb and structure.sql exist, so one is left over from a change of `schema_format`.
  const configs = ["application", "environment", "environments/development", "initializers/active_record"];
  const texts = await readTexts(
    tree,
    configs.map((name) => inFolder(root, `config/${name}.rb`)),
  );
  const format = entry?.format ?? /^[^#\n]*\bschema_format\s*=\s*:(\w+)/m.exec([...texts.values()].join("\n"))?.[1];
  return format === "sql" ? sql : first;
}
