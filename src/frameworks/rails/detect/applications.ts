import { groupBy } from "../../../support/collections.js";
import type { Search } from "../../../migrations/candidate.js";
import { RUBY_IN_MIGRATION_FOLDER } from "../watched-paths.js";
import { folderOf, inFolder, upwardsFrom } from "../../../source/tree-paths.js";

/** A Rails application, or an engine or project that has a `db` folder and is outside any application. */
export interface Application {
  root: string;
  /** The application's database.yml and its variants, and the files that name its environments. */
  configFiles: string[];
  /** The sorted migration paths, including those of engines inside the application. */
  migrations: string[];
  /** The other files in migration folders that are Ruby or have no extension. */
  unnumbered: readonly string[];
  gemspecs: readonly string[];
  /** Every `engine.rb` in the repository. */
  engineFiles: readonly string[];
}

const RAILS_MIGRATION = /(^|\/)\d[^/]*_[^/]*\.rb$/i;
/** The second form is that of the standalone_migrations gem. */
export const DATABASE_YML =
  /(^|\/)(config\/([\w-]+[._])?database([._-][\w.-]+)?\.ya?ml([._-][\w.-]+)?|db\/config\.yml)$/;
const CONVENTIONAL_FOLDER = /^((?:.*?\/)??)db\/(?:[^/]*migrat[^/]*|[^/]+\/(?:post_)?migrate)(?=\/)/;

/** Rails also loads every subfolder of a migration folder. */
export const migrationFolderOf = (path: string): string => CONVENTIONAL_FOLDER.exec(path)?.[0] ?? folderOf(path);

export function findApplications({ tree, includes }: Search): Application[] {
  const paths = [...tree.paths].filter((path) => /\.(rb$|gemspec$|sql$|ya?ml)/i.test(path));
  const matching = (pattern: RegExp) => paths.filter((path) => pattern.test(path)).sort();
  const configs = groupBy(
    [...matching(DATABASE_YML), ...matching(/(^|\/)config\/(application|environment|environments\/\w+)\.rb$/)],
    (path) => path.replace(/(^|\/)(config|db)\/(environments\/)?[^/]+$/, ""),
  );
  const hasGemfile = (folder: string) =>
    ["Gemfile", "Gemfile.lock", "gems.rb"].some((name) => tree.paths.has(inFolder(folder, name)));

  // A history that was pruned to nothing still has its dump, and the next migration runs on that.
  const byRoot = new Map<string, string[]>();
  for (const dump of matching(/(^|\/)db\/(schema\.rb|structure\.sql)$/)) {
    const root = folderOf(folderOf(dump));
    if (dump.endsWith(".rb") || configs.has(root) || hasGemfile(root)) byRoot.set(root, []);
  }
  const withDumps = new Set(byRoot.keys());
  for (const [folder, files] of groupBy(matching(RAILS_MIGRATION).filter(includes), migrationFolderOf)) {
    const above = upwardsFrom(folder);
    const owner = CONVENTIONAL_FOLDER.exec(`${folder}/`)?.[1]?.slice(0, -1);
    const root =
      above.find((each) => configs.has(each) || withDumps.has(each)) ?? owner ?? above.find(hasGemfile) ?? "";
    byRoot.set(root, [...(byRoot.get(root) ?? []), ...files]);
  }
  const unnumbered = [...tree.paths].filter(
    (path) =>
      path.includes("migrat") && RUBY_IN_MIGRATION_FOLDER.test(path) && !RAILS_MIGRATION.test(path) && includes(path),
  );
  const gemspecs = matching(/\.gemspec$/);
  const engineFiles = matching(/\/engine\.rb$/);
  return [...byRoot].map(([root, migrations]) => ({
    root,
    migrations,
    configFiles: configs.get(root) ?? [],
    unnumbered,
    gemspecs,
    engineFiles,
  }));
}
