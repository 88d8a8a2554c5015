import { posix } from "node:path";
import type { Level, RuleDefaults } from "../findings/levels.js";
import type { FileTree } from "../source/file-tree.js";
import type { Dialect } from "../database/dialect.js";
import { parseDialect } from "../database/dialects/index.js";
import { CannotRunError } from "../support/errors.js";
import type { FailOn } from "../findings/verdict.js";
import type { SourceFile } from "../source/source-file.js";
import type { ConfigFile } from "./config-schema.js";
import { DEFAULTS } from "./defaults.js";
import type { TemplateKind } from "./templates.js";
import { FAIL_ON, parseChoice, repositoryPath, splitList, type List } from "./values.js";
import { chooseVersions, type VersionOverrides, type Versions } from "./versions.js";

/** Flags, Action inputs or a caller's options. Overrides win over the config file, and empty text counts as absent. */
export interface SettingsOverrides extends VersionOverrides {
  dialects?: List | undefined;
  /** Folders or globs, relative to the working directory. */
  migrations?: List | undefined;
  /** Relative to the repository. */
  workingDirectory?: string | undefined;
  /** A path in the tree, relative to the working directory, or a file that was read from anywhere. */
  config?: string | SourceFile | undefined;
  failOn?: string | undefined;
  comment?: boolean | string | undefined;
  openPullRequests?: boolean | string | undefined;
  sarifFile?: string | undefined;
  rules?: Partial<Record<string, Level>> | undefined;
  naming?: Partial<Record<TemplateKind, string>> | undefined;
}

/** One database's migrations, as the config file describes them. */
export interface SetSettings {
  name: string;
  migrations: string[];
  dialects: Dialect[];
  layout?: string | undefined;
  /** False turns the detected dump off. */
  dump?: string | false | undefined;
  versions: Versions;
}

/** Every path is relative to the repository. An empty list means that the setting is detected. */
export interface Settings {
  dialects: Dialect[];
  migrations: string[];
  sets: SetSettings[];
  exclude: string[];
  versions: Versions;
  workingDirectory: string;
  failOn: FailOn;
  comment: boolean;
  openPullRequests: boolean;
  sarifFile: string | undefined;
  /** Only the levels that were set. */
  rules: Partial<Record<string, Level>>;
  naming: Partial<Record<TemplateKind, string>>;
}

export async function readSettings(
  overrides: SettingsOverrides,
  tree: FileTree,
  loadRules: () => Promise<readonly RuleDefaults[]>,
): Promise<Settings> {
  const start = repositoryPath("", overrides.workingDirectory ?? "");
  const found = await findConfigFile(overrides.config, start, tree);
  const config: ConfigFile = found
    ? (await import("./config-file.js")).parseConfigFile(found.file, await loadRules())
    : {};
  const configured = given(config["working-directory"]);
  // Paths in the file do not depend on where the command was started.
  const home = configured ? repositoryPath(found?.home ?? "", configured) : (found?.home ?? "");
  const workingDirectory = start && start !== found?.home ? start : home;
  const paths = (from: string, list: List | undefined) => splitList(list).map((path) => repositoryPath(from, path));

  const dialects = parseDialects(overrides.dialects);
  const migrations = paths(workingDirectory, overrides.migrations);
  const sets = (migrations.length ? [] : (config.sets ?? [])).map((set) => ({
    name: set.name ?? splitList(set.migrations).join(", "),
    migrations: paths(home, set.migrations),
    dialects: parseDialects(set.dialects ?? config.dialects),
    layout: set.layout,
    dump: set.dump && repositoryPath(home, set.dump),
    versions: chooseVersions(overrides, set, config),
  }));
  return {
    dialects: dialects.length || sets.length ? dialects : parseDialects(config.dialects),
    migrations: migrations.length ? migrations : paths(home, config.migrations),
    sets,
    exclude: paths(home, config.exclude),
    versions: chooseVersions(overrides, config),
    workingDirectory,
    failOn: parseChoice("fail-on value", given(overrides.failOn) ?? config["fail-on"] ?? DEFAULTS.failOn, FAIL_ON),
    comment: parseSwitch("comment", given(overrides.comment) ?? config.comment ?? DEFAULTS.comment),
    openPullRequests: parseSwitch(
      "open-pull-requests",
      given(overrides.openPullRequests) ?? config["open-pull-requests"] ?? DEFAULTS.openPullRequests,
    ),
    sarifFile: given(overrides.sarifFile) ?? config["sarif-file"],
    rules: { ...config.rules, ...overrides.rules },
    naming: { ...config.naming, ...overrides.naming },
  };
}

const given = <Value>(value: Value | undefined): Value | undefined =>
  typeof value === "string" && !value.trim() ? undefined : value;

const parseSwitch = (key: string, value: boolean | string): boolean =>
  parseChoice(`${key} value`, String(value), ["true", "false"]) === "true";

function parseDialects(list: List | undefined): Dialect[] {
  const dialects = splitList(list).map((text) => parseDialect(text));
  return [...new Map(dialects.map((dialect) => [dialect.label, dialect])).values()];
}

/** The file, and the folder that its paths start from. */
async function findConfigFile(
  named: SettingsOverrides["config"],
  start: string,
  tree: FileTree,
): Promise<{ file: SourceFile; home: string } | undefined> {
  if (typeof named === "object") return { file: named, home: start };
  const written = given(named);
  const homes = start ? [start, ""] : [""];
  const candidates = homes.flatMap((home) =>
    (written ? [written] : DEFAULTS.configFiles).map((name) => ({ home, path: posix.join(home, name.trim()) })),
  );
  const found = candidates.find(({ path }) => tree.paths.has(path));
  const file = found && (await tree.read([found.path])).get(found.path);
  if (!found || !file) {
    if (written)
      throw new CannotRunError(`The config file ${repositoryPath(start, written)} is not in the repository.`);
    return undefined;
  }
  if ("problem" in file) throw new CannotRunError(`${file.path}:${file.line}: ${file.problem}`);
  return { file, home: found.home };
}
