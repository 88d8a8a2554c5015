import { readTexts, type FileTree } from "../../../source/file-tree.js";
import type { DialectId } from "../../../database/dialect.js";
import { dialectOfSql, dialectsInSql } from "../../../sql/dialect-signs.js";
import { readFlywayConfig } from "../layouts/flyway-config.js";
import { JOURNAL } from "../layouts/journal.js";
import { ANY_COMMON_DIALECT, type Evidence } from "../../../migrations/candidate.js";
import { databaseNamedBy, dialectsOf, familyOf } from "../../../migrations/database-words.js";
import { nameOf } from "../../../source/tree-paths.js";
import type { LaidOut } from "./join-folders.js";

const DRIVERS: [DialectId, RegExp][] = [
  ["postgresql", /postgres|lib\/pq|jackc\/pgx|"pg"|psycopg|asyncpg/],
  ["mysql", /mysql|mariadb/],
  ["sqlite", /sqlite|libsql|d1_databases/],
  ["sqlserver", /mssql|sqlserver/],
  ["oracle", /ojdbc|oracledb|godror|go-ora/],
];

/** SQLite takes any word for a type, so one sign of another dialect proves little. */
const CLEAR_LEAD = 2;

/** `texts` holds the folder's first files and its tool's own. */
export function dialectFromSamples(folder: LaidOut, texts: ReadonlyMap<string, string>): Evidence | undefined {
  const samples = folder.sql.flatMap((path) => texts.get(path) ?? []).join("\n");
  return fromTool(folder, texts) ?? fromFolder(folder.path, samples) ?? fromSql(samples, CLEAR_LEAD);
}

export async function dialectFromAllFiles(
  folder: LaidOut,
  manifests: ReadonlyMap<string, string>,
  tree: FileTree,
): Promise<Evidence> {
  const { driver } = folder.layout === "flyway" ? await readFlywayConfig(folder.sql, tree) : {};
  const everything = [...(await readTexts(tree, folder.sql)).values()].join("\n");
  const sure = (driver && databaseNamedBy(driver.word, `\`${driver.path}\``)) ?? fromSql(everything, CLEAR_LEAD);
  if (sure) return sure;
  const hinted = fromSql(everything, 1);
  const drivers = fromManifests(manifests);
  const installed = drivers && "guesses" in drivers ? drivers.guesses : dialectsOf(drivers);
  if (hinted && (!drivers || dialectsOf(hinted).every((id) => installed.includes(id)))) return hinted;
  const quotesLikeMysql = /^[^-\n]*\bTABLE (IF NOT EXISTS )?`/im.test(everything);
  return withoutRuledOut(
    drivers ?? (quotesLikeMysql ? { guesses: ["mysql", "sqlite"] } : ANY_COMMON_DIALECT),
    everything,
  );
}

/** MySQL and SQL Server need the table's name to drop an index, so SQL that omits it was not written for them. */
function withoutRuledOut(evidence: Evidence, sql: string): Evidence {
  if (!("guesses" in evidence) || !/^DROP\s+INDEX\s+(IF\s+EXISTS\s+)?[\w"]+\s*;/im.test(sql)) return evidence;
  const guesses = evidence.guesses.filter((id) => familyOf(id) !== "mysql" && id !== "sqlserver");
  return guesses.length ? { guesses } : evidence;
}

function fromTool({ layout, beside }: LaidOut, texts: ReadonlyMap<string, string>): Evidence | undefined {
  if (layout === "supabase") return { dialects: ["postgresql"], from: "the Supabase folder layout" };
  const path = beside.prismaLock ?? beside.journal ?? "";
  const pattern = path.endsWith(JOURNAL) ? /"dialect"\s*:\s*"([\w-]+)"/ : /^provider\s*=\s*"(\w+)"/m;
  return databaseNamedBy(pattern.exec(texts.get(path) ?? "")?.[1] ?? "", `\`${path}\``);
}

/** A parent folder counts only by its whole name, unlike `price-oracle/`, and only if the SQL does not contradict it. */
function fromFolder(path: string, samples: string): Evidence | undefined {
  const named = path
    .split("/")
    .reverse()
    .filter((name, depth) => depth === 0 || /^[a-z\d]+$|migrat/i.test(name))
    .map((name) => databaseNamedBy(name, "the folder's name"))
    .find(Boolean);
  const families = dialectsOf(named).map(familyOf);
  const written = dialectsInSql(samples);
  const isContradicted =
    families.length && written.length && !written.some(({ dialect }) => families.some((id) => id === dialect));
  return isContradicted && !databaseNamedBy(nameOf(path), "") ? undefined : named;
}

const fromSql = (text: string, lead: number) =>
  databaseNamedBy(dialectOfSql(text, lead) ?? "", "the syntax of its SQL");

function fromManifests(manifests: ReadonlyMap<string, string>): Evidence | undefined {
  for (const [path, text] of manifests) {
    const direct = text.replace(/^.*\/\/ indirect/gm, "");
    const dialects = DRIVERS.filter(([, pattern]) => pattern.test(direct)).map(([id]) => id);
    if (dialects.length)
      return dialects.length > 1 ? { guesses: dialects } : { dialects, from: `the driver in \`${path}\`` };
  }
  return undefined;
}
