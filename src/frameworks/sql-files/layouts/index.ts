import { folderOf, nameOf } from "../../../source/tree-paths.js";
import { flyway } from "./flyway.js";
import { byNumbers, isCode, isSql, type Entry, type Layout } from "./layout.js";
import { withoutLeadingZeros } from "../../../support/version.js";
import type { SqlLayoutName } from "./names.js";
import { plain } from "./plain.js";

const each =
  (entryOf: (path: string) => Entry | undefined): Layout["entries"] =>
  (paths) =>
    paths.flatMap((path) => entryOf(path) ?? []);

/** The pattern's groups are the version's digits and, if it has one, `down` or the language of its code. */
const numbered = (pattern: RegExp, sortedBy: "number" | "file name") =>
  each((path) => {
    const [, digits, kind = ""] = pattern.exec(nameOf(path)) ?? [];
    if (!digits) return undefined;
    const role = kind.toLowerCase() === "down" ? "down" : kind === "go" || kind === "fizz" ? "code" : "up";
    return sortedBy === "number"
      ? { path, role, version: withoutLeadingZeros(digits), order: byNumbers(digits) }
      : { path, role, version: digits, order: nameOf(path) };
  });

/** One folder a migration, with files of fixed names in it. */
const inFolders = (up: string, versionOf = (folder: string) => folder) =>
  each((path) => {
    const name = nameOf(path).toLowerCase();
    if (name !== up && name !== "down.sql") return undefined;
    const version = versionOf(nameOf(folderOf(path)));
    return { path, role: name === up ? "up" : "down", version, order: version };
  });

/** The order until the journal gives one. Drizzle 1.0 has folders as Prisma does, and no journal. */
const drizzleEntries = each((path) => {
  const version = /^migration\.sql$/i.test(nameOf(path)) ? nameOf(folderOf(path)) : nameOf(path).slice(0, -4);
  return /(?<![./]down)\.sql$/i.test(path) ? { path, role: "up", version, order: version } : undefined;
});

/** Tools that borrow golang-migrate's names, such as Bun, also run numbered Go files. */
function golangMigrateEntries(paths: readonly string[]): Entry[] {
  const sql = numbered(/^(\d+)_.*\.(up|down)\./i, "number")(paths.filter(isSql));
  const versions = new Set(sql.map(({ version }) => version));
  const code = numbered(/^(\d+)_.*(?<!\.down)\.go$/, "number")(paths.filter(isCode));
  const unique = new Map(code.filter(({ version }) => !versions.has(version)).map((entry) => [entry.version, entry]));
  return [...sql, ...[...unique.values()].map((entry): Entry => ({ ...entry, role: "code" }))];
}

/** A layout that would run a `.down.sql` file as `up` does not fit either. */
export function runsAny(layout: string, paths: readonly string[]): boolean {
  const ups = LAYOUTS[layout as SqlLayoutName].entries(paths).filter(({ role }) => role !== "down");
  return ups.length > 0 && !ups.some(({ path }) => /\.down\.sql$/i.test(path));
}

export const LAYOUTS: Record<SqlLayoutName, Layout> = {
  flyway,
  plain,
  prisma: {
    title: "Prisma",
    entries: inFolders("migration.sql"),
    example: "20240102030405_add_index/migration.sql",
    repeats: "runs both",
    keepsSession: true,
  },
  drizzle: {
    title: "Drizzle",
    entries: drizzleEntries,
    repeats: "runs both",
    keepsSession: true,
  },
  diesel: {
    title: "Diesel",
    entries: inFolders("up.sql", (folder) => folder.replace(/_.*|-/g, "")),
    example: "2024-01-02-030405_add_index/up.sql",
    repeats: "runs one",
    keepsSession: true,
  },
  "golang-migrate": {
    title: "golang-migrate",
    entries: golangMigrateEntries,
    example: "2_add_index.up.sql",
    repeats: "refuses",
    keepsSession: true,
  },
  pop: {
    title: "Pop",
    entries: numbered(/^(\d+)_.*\.(?:up\.(?=(?:sql|fizz)$)|(?=down\.sql$))(down|fizz)?/, "file name"),
    example: "20240102030405_add_index.up.sql",
    repeats: "runs one",
    keepsSession: true,
  },
  sqlx: {
    title: "sqlx",
    entries: numbered(/^(\d+)_.*?(?:\.(down))?\.sql$/i, "number"),
    example: "2_add_index.sql",
    repeats: "refuses",
    keepsSession: true,
  },
  goose: {
    title: "goose",
    entries: numbered(/^(\d+)_.*(?<!_test)\.(sql|go)$/i, "number"),
    example: "2_add_index.sql",
    upMarker: { text: "-- +goose Up", pattern: /^\s*--\s*\+goose\s+up\b/im },
    repeats: "refuses",
    keepsSession: true,
  },
  dbmate: {
    title: "dbmate",
    entries: numbered(/^(\d+).*\.sql$/i, "file name"),
    example: "20240102030405_add_index.sql",
    upMarker: { text: "-- migrate:up", pattern: /^--\s*migrate:up\b/m },
    repeats: "refuses",
    keepsSession: true,
  },
  supabase: {
    title: "Supabase",
    entries: numbered(/^(\d+)_.*\.sql$/i, "file name"),
    example: "20240102030405_add_index.sql",
    repeats: "refuses",
    keepsSession: false,
  },
};
