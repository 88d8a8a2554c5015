import { databaseNamedBy } from "../../../migrations/database-words.js";
import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { groupBy } from "../../../support/collections.js";
import { LAYOUTS } from "../layouts/index.js";
import {
  ANY_COMMON_DIALECT,
  ARCHIVE,
  ARCHIVED,
  ASIDE,
  type Candidate,
  type Found,
  type Search,
  type Skipped,
} from "../../../migrations/candidate.js";
import { folderOf, inFolder, nameOf, upwardsFrom } from "../../../source/tree-paths.js";
import { dialectFromSamples, dialectFromAllFiles } from "./detect-dialect.js";
import { detectLayout, isNumbered } from "./detect-layout.js";
import { joinLocations, withDistantCode } from "./flyway-folders.js";
import { isDown, isUnderMigrations, sqlFolders, type SqlFolder } from "./folders.js";
import { joinFolders, type LaidOut } from "./join-folders.js";

const MANIFESTS = [
  "wrangler.toml",
  "Cargo.toml",
  "go.mod",
  "package.json",
  "pom.xml",
  "build.gradle",
  "build.gradle.kts",
  "pyproject.toml",
];
/** The oldest files make the tables, and are the same in the base and the head. */
const SAMPLED_FILES = 6;
/** Dumps, seeds and Flyway's callbacks are kept beside migrations, but are not migrations. */
const NOT_A_MIGRATION = /^(_?(schema|structure|seeds?)\b|(before|after)[A-Z]|createSchema)/;

const isOrdered = (path: string) =>
  isNumbered(path) || /^[RUB][\d._]*__/.test(nameOf(path)) || /^(migration|up|down)\.sql$/i.test(nameOf(path));
const samplesOf = ({ sql }: SqlFolder) => sql.filter((path) => !isDown(path)).slice(0, SAMPLED_FILES);
const manifestsAbove = (folder: string) =>
  upwardsFrom(folder).flatMap((each) => MANIFESTS.map((name) => inFolder(each, name)));

/** `hasOthers` says that the search has found migrations already. */
export async function findSqlSets(search: Search, hasOthers: boolean): Promise<Found> {
  const { tree, explicit } = search;
  const found: Found = { candidates: [], skipped: [] };
  const all = sqlFolders(search);
  const ordered = all.filter(({ sql, beside }) => sql.some(isOrdered) || beside.journal);
  const takesAnyName = explicit && !ordered.length && !hasOthers;
  if (explicit && !takesAnyName) {
    const unordered = all.filter((folder) => !ordered.includes(folder)).flatMap(({ sql }) => sql);
    found.skipped.push(...withoutNumbers(unordered));
  }
  const folders = (takesAnyName ? all : ordered).filter(({ path, sql }) => {
    const why = search.isAside(path) ? ASIDE : !explicit && ARCHIVE.test(path) && ARCHIVED;
    if (why && isUnderMigrations(path)) found.skipped.push({ name: path, files: sql, why });
    return !why;
  });
  const texts = await readTexts(
    tree,
    folders.flatMap((folder) => [
      ...samplesOf(folder),
      ...manifestsAbove(folder.path),
      folder.beside.prismaLock ?? folder.beside.journal ?? "",
    ]),
  );
  const pick = (paths: string[]) =>
    new Map(paths.flatMap((path) => (texts.has(path) ? [[path, texts.get(path) ?? ""]] : [])));

  const laidOut = folders.flatMap((folder): LaidOut[] => {
    const layout = detectLayout(
      folder,
      [...pick(samplesOf(folder)).values()].join("\n"),
      pick(manifestsAbove(folder.path)),
    );
    const needsName = layout === "plain" || layout === "sqlx" || (layout === "prisma" && !folder.beside.prismaLock);
    if (needsName && !explicit && !isUnderMigrations(folder.path)) return [];
    const sql = folder.sql.filter((path) => !NOT_A_MIGRATION.test(nameOf(path)));
    if (layout !== "plain" || takesAnyName) return [{ ...folder, layout, sql: takesAnyName ? folder.sql : sql }];
    found.skipped.push(...withoutNumbers(sql));
    return [{ ...folder, layout, sql: sql.filter(isOrdered) }];
  });

  const { listed, rest } = await joinLocations(withMisnamedFiles(laidOut, all), tree);
  const joined = withDistantCode([...listed, ...joinFolders(rest)], search);
  // Configured dialects overrule detection for a repository's only set, so its files need not be read.
  const isSettled = search.hasDialects && joined.length === 1 && !hasOthers;
  for (const folder of joined) {
    const manifests = pick(manifestsAbove(folder.path));
    const candidate: Candidate = {
      name: folder.path || ".",
      layout: folder.layout,
      root: folderOf([...manifests.keys()][0] ?? ""),
      files: filesOf(folder),
      dump: folder.layout === "dbmate" ? await dbmateDump(folder.path, tree) : undefined,
      evidence:
        dialectFromSamples(folder, texts) ??
        (isSettled ? ANY_COMMON_DIALECT : await dialectFromAllFiles(folder, manifests, tree)),
      portable: false,
    };
    found.candidates.push(...splitByFileNames(candidate));
  }
  return found;
}

/** Where each migration is a folder, a file of another name in such a folder belongs to the set, and is never run. */
function withMisnamedFiles(laidOut: readonly LaidOut[], all: readonly SqlFolder[]): LaidOut[] {
  const parents = laidOut.filter(({ layout }) => layout === "prisma" || layout === "diesel");
  const inner = all.filter(({ path }) => isNumbered(path) && parents.some((each) => each.path === folderOf(path)));
  return laidOut
    .filter((folder) => !inner.some(({ path }) => path === folder.path))
    .map((folder) => {
      const misnamed = inner.filter(({ path }) => folderOf(path) === folder.path).flatMap(({ sql }) => sql);
      return { ...folder, sql: [...folder.sql, ...misnamed] };
    });
}

const withoutNumbers = (paths: readonly string[]): Skipped[] =>
  paths
    .filter((path) => !isOrdered(path) && !NOT_A_MIGRATION.test(nameOf(path)))
    .map((path) => ({ name: path, files: [path], why: "its name has no number to order it by" }));

function filesOf({ layout, sql, code, beside }: LaidOut): string[] {
  const migrationsInCode = (code.length ? LAYOUTS[layout].entries([...sql, ...code]) : []).filter(
    ({ role }) => role === "code",
  );
  return [...sql, ...migrationsInCode.map(({ path }) => path), ...(beside.journal ? [beside.journal] : [])];
}

async function dbmateDump(folder: string, tree: FileTree): Promise<string | undefined> {
  const path = inFolder(folderOf(folder), "schema.sql");
  return /\bINSERT INTO \S*schema_migrations/.test((await readTexts(tree, [path])).get(path) ?? "") ? path : undefined;
}

const FROM = "the files' names";

/** The database that each word stands for, or nothing. A long history repeats the same few words thousands of times. */
const databases = new Map<string, string>();

/** `sqlite` and `sqlite3` are one database, as are `pg` and `postgres`. */
function databaseOf(word: string): string {
  let database = databases.get(word);
  if (database === undefined) {
    const named = /^[a-z\d]+$/.test(word) && databaseNamedBy(word.replace(/^(cockroachdb|crdb)$/, "cockroach"), FROM);
    databases.set(word, (database = named ? JSON.stringify(named) : ""));
  }
  return database;
}

const suffixOf = (path: string) => nameOf(path).split(".").slice(1, -1).find(databaseOf) ?? "";

/** `1_users.mysql.up.sql` takes the place of `1_users.up.sql` on MySQL, and runs nowhere else. */
function splitByFileNames(candidate: Candidate): Candidate[] {
  const groups = groupBy(candidate.files, (path) => databaseOf(suffixOf(path)));
  const shared = groups.get("") ?? [];
  groups.delete("");
  if (!groups.size) return [candidate];
  // golang-migrate has no such variants, so its rules on versions do not hold.
  const layout = candidate.layout === "golang-migrate" ? "plain" : candidate.layout;
  const slotOf = (path: string) => `${/\d+/.exec(nameOf(path))?.[0] ?? path} ${isDown(path)}`;
  return [...groups.values()].map((own) => {
    const suffix = suffixOf(own[0]);
    const taken = new Set(own.map(slotOf));
    return {
      ...candidate,
      name: `${candidate.name} (${suffix})`,
      layout,
      files: [...own, ...shared.filter((path) => !taken.has(slotOf(path)))],
      evidence: databaseNamedBy(suffix, FROM) ?? candidate.evidence,
    };
  });
}
