import { readTexts, type FileTree } from "../../../source/file-tree.js";
import { folderOf, isWithin, nameOf } from "../../../source/tree-paths.js";
import { sharedDepth } from "../detect/folders.js";
import { isFlywayConfig, projectOf } from "../layouts/flyway-config.js";
import { flywayEntry } from "../layouts/flyway.js";
import { isCode } from "../layouts/layout.js";

/** The files that may say how a set's migrations are run, without their comments. */
export interface RunnerFiles {
  texts: ReadonlyMap<string, string>;
  /** Some source file is named for migrating, such as `migrate.go`. */
  hasMigrationCode: boolean;
}

const MANIFEST = /^(go\.mod|Cargo\.toml|package\.json|build\.sbt|libs\.versions\.toml|sqlx\.toml)$/;
const SCRIPT =
  /(^|\/)((Make|[Jj]ust|Proc|Docker|Task)file[\w.-]*|(docker-)?compose[\w.-]*\.ya?ml|\.env[\w.]*|mise\.toml|[^/]*(migrat|deploy|entrypoint|start|release|supabase)[^/]*\.(sh|ya?ml|mk))$|^\.github\/workflows\/|^\.gitlab-ci/i;
const SOURCE = /\.(go|java|kt|scala|groovy|rs|cs|py|[cm]?[jt]s)$/;
const NAMED_FOR_MIGRATING = /(migrat|flyway|goose|dbmate)[^/]*$|(migrat\w*|goose)\/(main|index|mod)\.\w+$/i;
const NAMED_FOR_DATABASE = /^(db|database|datasource|main|store|storage|persistence|postgres|mysql|sqlite)/i;
const NAMED_FOR_DEPLOYING = /^(?=.*\.(sh|ya?ml|mk)$).*(migrat|deploy|release|prod|supabase|db)/i;
/** Settings for tests and development say nothing of a deployed database. */
const NOT_DEPLOYED =
  /(^|[/._-])(tests?|e2e|dev|development|local|examples?|node_modules|vendor)[/._-]|Tests?\.\w+$|\.env\.(dev|test|local)/;
const DEVELOPMENT_PROFILE = /(on-profile|profiles)\s*[:=]\s*["']?(dev|local|test)\w*["']?\s*$/m;
/** Of each kind of file, only so many of the nearest are read. */
const MOST_FILES = 12;

export async function readRunnerFiles(migration: string, tree: FileTree): Promise<RunnerFiles> {
  const manifests: string[] = [];
  const scripts: string[] = [];
  const runners: string[] = [];
  const others: string[] = [];
  const flywayProjects = new Set<string>();
  for (const path of tree.paths) {
    const name = nameOf(path);
    if (name.includes("__") && flywayEntry(path)) flywayProjects.add(projectOf(path));
    else if (MANIFEST.test(name) || isFlywayConfig(path)) manifests.push(path);
    else if (SCRIPT.test(path)) scripts.push(path);
    else if (!SOURCE.test(name) || isCode(path)) continue;
    else if (NAMED_FOR_MIGRATING.test(path)) runners.push(path);
    else if (NAMED_FOR_DATABASE.test(name)) others.push(path);
  }
  const isOurs = (path: string) => isWithin(projectOf(path), migration) || !flywayProjects.has(projectOf(path));
  // A Java package may be called `dev` or `example`, so within a source set only the file's name counts.
  const isDeployed = (path: string) =>
    isWithin(folderOf(path), migration)
      ? !NOT_DEPLOYED.test(nameOf(path))
      : !NOT_DEPLOYED.test(path.replace(/src\/main\/.*\//, ""));
  const distance = (path: string) =>
    (isWithin(projectOf(path), migration) || NAMED_FOR_DEPLOYING.test(nameOf(path)) ? 0 : 1000) -
    10 * sharedDepth(path, migration) +
    path.split("/").length;
  const nearest = (paths: string[]) =>
    paths
      .filter((path) => isOurs(path) && isDeployed(path))
      .sort((left, right) => distance(left) - distance(right))
      .slice(0, MOST_FILES);
  const texts = await readTexts(tree, [manifests, scripts, runners, others].flatMap(nearest));
  return {
    texts: new Map([...texts].map(([path, text]) => [path, activeLines(text)])),
    hasMigrationCode: nearest(runners).length > 0,
  };
}

const activeLines = (text: string): string =>
  text
    .split(/^#?---\s*$/m)
    .filter((document) => !DEVELOPMENT_PROFILE.test(document))
    .join("\n")
    .replace(/<!--[^]*?-->|^[ \t]*(#|\/\/|\* |%(dev|test)\.).*/gm, "");

/** Whether a file that mentions the tool, in its path or its text, has this pattern. */
export const says = ({ texts }: RunnerFiles, tool: RegExp, pattern = tool): boolean =>
  [...texts].some(([path, text]) => [tool, pattern].every((each) => each.test(`${path}\n${text}`)));
