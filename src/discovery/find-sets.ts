import { dialectsOf } from "../migrations/database-words.js";
import type { FileTree } from "../source/file-tree.js";
import type { Dialect } from "../database/dialect.js";
import type { Candidate, Found, Search, Skipped } from "../migrations/candidate.js";
import { groupBy } from "../support/collections.js";
import { assignDialects, withDialects } from "./choose-dialects.js";
import type { MigrationSet } from "../migrations/migration-set.js";
import { pathMatcher } from "../source/path-matcher.js";
import { FRAMEWORKS, frameworkOf } from "../frameworks/index.js";
import type { Versions } from "../config/versions.js";
import type { Settings, SetSettings } from "../config/settings.js";
import { folderOf, isWithin, upwardsFrom } from "../source/tree-paths.js";
import { CannotRunError } from "../support/errors.js";
import { findSchemaCopies } from "./schema-copies.js";
import { findUnchecked, mayBeMigration } from "./unchecked-migrations.js";

export interface Discovery<Set = MigrationSet> {
  sets: Set[];
  /** What looks like migrations and is not checked. */
  skipped: Skipped[];
}

const ASIDE_NAMES = [
  String.raw`node_modules|vendor|\.bundle|third[_-]?party|site-packages`,
  String.raw`_*(tests?|specs?|fixtures?|mocks?|stubs?|snapshots?)_*|e2e|dummy`,
  String.raw`test[_-]?(data|cases|fixtures|resources|files|apps?)|(integration|e2e|unit|smoke)[_-]?tests?`,
  String.raw`templates?|generators|tmp|target|dist|build`,
];
const ASIDE_FOLDER = new RegExp(`(^|/)(${ASIDE_NAMES.join("|")})(/|$)`, "i");

interface Scope {
  /** The files to look at for migrations that no framework takes. All of them by default. */
  among?: Iterable<string>;
  /** The settings come from a later commit, so a `layout` need not fit this tree. */
  isOlderTree?: boolean;
}

/** Asks each framework for its migration sets in a tree, and applies the settings to them. */
export async function findSets(settings: Settings, tree: FileTree, scope: Scope = {}): Promise<Discovery> {
  const { among = tree.paths, isOlderTree = false } = scope;
  const { workingDirectory, migrations } = settings;
  const isExcluded = pathMatcher(settings.exclude);
  const skipped: Skipped[] = [];
  const possible = [...among].filter((path) => tree.paths.has(path) && mayBeMigration(path));
  const unclaimed = new Set<string>();
  const search = async (wanted: Pick<Settings, "migrations" | "versions" | "dialects">, taken?: Set<string>) => {
    const patterns = wanted.migrations;
    const explicit = patterns.length > 0;
    const isWanted = pathMatcher(explicit ? patterns : [""]);
    // Fixtures are checked when a pattern names them, or when the working directory is among them.
    const asksForAside = patterns.some((pattern) => ASIDE_FOLDER.test(pattern));
    const below = (folder: string) =>
      folder.slice(upwardsFrom(workingDirectory).find((each) => isWithin(each, folder))?.length);
    const includes = (path: string) => isWanted(path) && !isExcluded(path) && !taken?.has(path);
    const isAside = (folder: string) => !asksForAside && ASIDE_FOLDER.test(below(folder));
    const hasDialects = wanted.dialects.length > 0;
    const found = await findCandidates(wanted.versions, { tree, explicit, includes, isAside, hasDialects });
    for (const path of possible) if (includes(path) && !isAside(folderOf(path))) unclaimed.add(path);
    skipped.push(...found.skipped);
    return found.candidates;
  };

  const all: Candidate[] = [];
  const ownDialects = new Map<Candidate, Dialect[]>();
  for (const wanted of settings.sets) {
    const found = await search(wanted);
    const misfit = await layoutMisfit(found, wanted);
    if (misfit && !isOlderTree) throw new CannotRunError(misfit);
    const candidates = asConfigured(found, misfit ? { ...wanted, layout: undefined } : wanted);
    const assigned = wanted.dialects.length ? assignDialects(candidates, wanted.dialects, true) : [];
    for (const [at, candidate] of candidates.entries()) {
      const own = assigned[at];
      if (own) ownDialects.set(candidate, own);
      if (own?.length) {
        candidate.evidence = { dialects: own.map(({ id }) => id), from: "the config file" };
        candidate.portable = false;
      }
      all.push(candidate);
    }
  }
  if (migrations.length || !settings.sets.length) {
    all.push(...(await search(settings, new Set(all.flatMap(({ files }) => files)))));
  }

  for (const { files } of [...all, ...skipped]) for (const path of files) unclaimed.delete(path);
  for (const { dump } of all) unclaimed.delete(dump ?? "");
  // SQL beside a set's migrations is a callback, or is read by one of them.
  const homes = new Set(all.flatMap(({ name, files }) => [name, ...files.map(folderOf)]));
  const isBesideSet = (path: string) => /\.sql$/i.test(path) && upwardsFrom(path).some((each) => homes.has(each));
  for (const path of unclaimed) if (isBesideSet(path)) unclaimed.delete(path);
  const checked = all.flatMap(({ files }) => files);
  for (const path of await findSchemaCopies([...unclaimed], checked, tree)) unclaimed.delete(path);
  skipped.push(...(await findUnchecked([...unclaimed], tree)));

  const near = nearest(all, workingDirectory);
  const candidates = near.length || !migrations.length ? near : all;
  const explicit = migrations.length + settings.sets.length > 0;
  const assigned = settings.dialects.length ? assignDialects(candidates, settings.dialects, explicit) : [];
  const sets: MigrationSet[] = [];
  for (const [at, candidate] of candidates.entries()) {
    const set = withDialects(candidate, assigned[at] ?? ownDialects.get(candidate));
    if (typeof set === "string") skipped.push({ name: candidate.name, files: candidate.files, why: set });
    else sets.push(set);
  }
  return { sets, skipped: skipped.filter(({ files }) => files.some((path) => isWithin(workingDirectory, path))) };
}

async function findCandidates(versions: Versions, search: Omit<Search, "version">): Promise<Found> {
  const all: Found = { candidates: [], skipped: [] };
  for (const framework of FRAMEWORKS) {
    const version = framework.version && versions[framework.version.option];
    const { candidates, skipped } = await framework.detect({ ...search, version }, all.candidates);
    all.candidates.push(...candidates);
    all.skipped.push(...skipped);
  }
  return all;
}

/** The sets in the working directory, else those of the application that it is part of. */
function nearest(candidates: readonly Candidate[], folder: string): Candidate[] {
  const inside = candidates.filter(({ files, dump }) => [...files, dump ?? ""].some((path) => isWithin(folder, path)));
  if (inside.length) return inside;
  const around = candidates.filter(({ root }) => isWithin(root, folder));
  const depth = Math.max(...around.map(({ root }) => root.length));
  return around.filter(({ root }) => root.length === depth);
}

/** One entry of `sets` is one database, unless its paths cover several applications or dialects' folders. */
function asConfigured(candidates: readonly Candidate[], wanted: SetSettings): Candidate[] {
  const dialectKey = ({ evidence }: Candidate) =>
    "unsupported" in evidence ? evidence.unsupported : String(dialectsOf(evidence));
  const differ = new Set(candidates.map(dialectKey).filter(Boolean)).size > 1;
  // A framework that has a version has one for each application, so its applications stay apart.
  const owner = ({ layout, root }: Candidate) => (frameworkOf(layout).version ? `${layout} ${root}` : "");
  const groups = groupBy(candidates, (each) => `${owner(each)} ${differ ? dialectKey(each) : ""}`);
  return [...groups.values()].map((group) => {
    const first = group.find(dialectKey) ?? group[0];
    const isSameFramework = wanted.layout && frameworkOf(wanted.layout) === frameworkOf(first.layout);
    return {
      ...first,
      name: groups.size > 1 ? `${wanted.name} (${first.name})` : wanted.name,
      layout: (isSameFramework ? wanted.layout : undefined) ?? first.layout,
      files: [...new Set(group.flatMap(({ files }) => files))],
      dump: wanted.dump === false ? undefined : (wanted.dump ?? first.dump),
    };
  });
}

/** Says how a configured `layout` contradicts the set's files. Such a set would pass every change unread. */
async function layoutMisfit(found: readonly Candidate[], { name, layout }: SetSettings): Promise<string | undefined> {
  const [first] = found;
  if (!layout || !first) return undefined;
  const framework = frameworkOf(layout);
  const files = found.filter((each) => frameworkOf(each.layout) === framework).flatMap((each) => each.files);
  if (found.some((each) => each.layout === layout)) return undefined;
  if (files.length && (await framework.runsAny?.(layout, files))) return undefined;
  const example = first.files[0] ? `, such as ${first.files[0]},` : "";
  return `The set "${name}" has \`layout: ${layout}\`, but its files${example} have the layout ${first.layout}. Correct \`layout\`, or remove it.`;
}
