import { folderOf, nameOf } from "../../../source/tree-paths.js";
import { flyway } from "./flyway.js";
import { byNumbers, type Entry, type Layout } from "./layout.js";
import { withoutLeadingZeros } from "../../../support/version.js";
import type { SqlLayoutName } from "./names.js";
import { plain } from "./plain.js";

const each =
  (entryOf: (path: string) => Entry | undefined): Layout["entries"] =>
  (paths) =>
    paths.flatMap((path) => entryOf(path) ?? []);

/** The pattern's groups are the version's digits and, if it has one, `down` or `go`. */
const numbered = (pattern: RegExp, sortedBy: "number" | "file name") =>
  each((path) => {
    const [, digits, kind = ""] = pattern.exec(nameOf(path)) ?? [];
    if (!digits) return undefined;
    const role = kind.toLowerCase() === "down" ? "down" : kind === "go" ? "code" : "up";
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

export const LAYOUTS: Record<SqlLayoutName, Layout> = {
  flyway,
  plain,
  prisma: {
    title: "Prisma",
    entries: inFolders("migration.sql"),
    repeats: "runs both",
    keepsSession: true,
    renameReminder: (name) => `Set \`map: "${name}"\` in the Prisma schema too, or the next migration renames it back.`,
  },
  drizzle: {
    title: "Drizzle",
    entries: drizzleEntries,
    repeats: "runs both",
    keepsSession: true,
    renameReminder: () => "Give it the same name in the Drizzle schema, or later migrations will use the old one.",
  },
  diesel: {
    title: "Diesel",
    entries: inFolders("up.sql", (folder) => folder.replace(/_.*|-/g, "")),
    repeats: "runs one",
    keepsSession: true,
  },
  "golang-migrate": {
    title: "golang-migrate",
    entries: numbered(/^(\d+)_.*\.(up|down)\.sql$/i, "number"),
    repeats: "refuses",
    keepsSession: true,
  },
  sqlx: {
    title: "sqlx",
    entries: numbered(/^(\d+)_.*?(?:\.(down))?\.sql$/i, "number"),
    repeats: "refuses",
    keepsSession: true,
  },
  goose: {
    title: "goose",
    entries: numbered(/^(\d+)_.*(?<!_test)\.(sql|go)$/i, "number"),
    repeats: "refuses",
    keepsSession: true,
  },
  dbmate: {
    title: "dbmate",
    entries: numbered(/^(\d+).*\.sql$/i, "file name"),
    repeats: "refuses",
    keepsSession: true,
  },
  supabase: {
    title: "Supabase",
    entries: numbered(/^(\d+)_.*\.sql$/i, "file name"),
    repeats: "refuses",
    keepsSession: false,
  },
};
