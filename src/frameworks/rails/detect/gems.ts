import { isLockFile } from "../../../migrations/releases.js";
import { readTexts, type FileTree } from "../../../source/file-tree.js";
import type { DialectId } from "../../../database/dialect.js";
import { compareVersions } from "../../../support/version.js";
import type { MigrationSet } from "../../../migrations/migration-set.js";
import { RAILS_RELEASES } from "./rails-releases.js";
import { folderOf, inFolder, upwardsFrom } from "../../../source/tree-paths.js";

export interface Gems {
  rails: MigrationSet["framework"];
  /** The databases that the bundle has drivers for. */
  drivers: { dialects: DialectId[]; path: string } | undefined;
}

const DRIVERS: [DialectId, string][] = [
  ["postgresql", "pg|activerecord-jdbcpostgresql-adapter"],
  ["mysql", "mysql2|trilogy|activerecord-jdbcmysql-adapter"],
  ["sqlite", "sqlite3|activerecord-jdbcsqlite3-adapter"],
  ["sqlserver", "activerecord-sqlserver-adapter"],
  ["oracle", "activerecord-oracle_enhanced-adapter"],
];

const locked = (names: string) => new RegExp(String.raw`^ {4}(?:${names}) \((\d[\w.]*)`, "m");
/** Matches a gem's declaration, whose further arguments may span several lines. */
const declared = (names: string) =>
  new RegExp(
    String.raw`^[^#\n]*?(?:\bgem|_dependency)[ \t(]+(?:["']|%q.)(?:${names})["'>})]((?:[^#\n]*,[ \t\r]*\n)*[^#\n]*)`,
    "m",
  );

const bundleFiles = (root: string): string[] =>
  upwardsFrom(root).flatMap((folder) =>
    ["Gemfile.lock", "gems.locked", "Gemfile", "gems.rb"].map((name) => inFolder(folder, name)),
  );

/** The gems of the nearest bundle at or above `root`, with their versions. A Gemfile gives empty versions. */
export async function bundledGems(root: string, tree: FileTree): Promise<Map<string, string>> {
  const nearest = bundleFiles(root).filter((path) => tree.paths.has(path));
  const [[path, text] = ["", ""]] = await readTexts(tree, nearest.slice(0, 1));
  const pattern = isLockFile(path) ? /^ {4}([\w.-]+) \((\d[\w.]*)/gm : /^[^#\n]*?\bgem[ \t(]+["']([\w.-]+)["']/gm;
  return new Map(Array.from(text.matchAll(pattern), ([, name = "", version = ""]) => [name, version]));
}

/** Reads the nearest bundle at or above `root`. A gemspec counts last, since the application's bundle decides. */
export async function readGems(root: string, gemspecs: readonly string[], tree: FileTree): Promise<Gems> {
  const folders = upwardsFrom(root);
  const texts = await readTexts(tree, [
    ...bundleFiles(root),
    ...folders.flatMap((folder) => gemspecs.filter((path) => folderOf(path) === folder)),
  ]);
  const drivers = [...texts]
    .map(([path, text]) => {
      const found = DRIVERS.filter(([, names]) => (isLockFile(path) ? locked(names) : declared(names)).test(text));
      return { path, dialects: found.map(([id]) => id) };
    })
    .find(({ dialects }) => dialects.length);

  for (const [path, text] of texts) {
    const pattern = isLockFile(path) ? locked : declared;
    const match = pattern("activerecord").exec(text) ?? pattern("rails|railties").exec(text);
    const version = isLockFile(path) ? match?.[1] : newestAllowedBy(match?.[1] ?? "");
    if (!match || !version) continue;
    const source = { path, line: text.slice(0, match.index).split("\n").length };
    return { rails: { version, source }, drivers };
  }
  return { rails: undefined, drivers };
}

function newestAllowedBy(call: string): string | undefined {
  const tag = /(?:tag|ref)\b\W+v(\d+(?:\.\w+)+)/.exec(call)?.[1];
  const branch = /(\d+)-(\d+)-stable/.exec(call);
  if (tag ?? branch) return tag ?? RAILS_RELEASES.newestIn(`${branch?.[1] ?? ""}.${branch?.[2] ?? ""}`);
  const requirements = [...call.matchAll(/["']\s*(~>|[<>!]?=|[<>]|)\s*(\d+(?:\.\d+)*)[\w.]*\s*["']/g)].map(
    ([, operator = "", version = ""]) => ({ operator, version }),
  );
  if (!requirements.length) return undefined;
  // A requirement may ask for an exact release, or for one that is newer than all known.
  return [...RAILS_RELEASES.all, ...requirements.map(({ version }) => version)]
    .filter((release) => requirements.every(({ operator, version }) => satisfies(release, operator, version)))
    .sort((left, right) => compareVersions(right, left))[0];
}

function satisfies(release: string, operator: string, version: string): boolean {
  const order = compareVersions(release, version);
  if (operator === "~>") return order >= 0 && `${release}.`.startsWith(`${version.replace(/\.\d+$/, "")}.`);
  if (operator === "!=") return order !== 0;
  return operator.includes(order > 0 ? ">" : order < 0 ? "<" : "=") || (!operator && !order);
}
