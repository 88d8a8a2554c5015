import { existsSync } from "node:fs";
import { isAbsolute, posix, relative, resolve } from "node:path";
import type { FileTree } from "../source/file-tree.js";
import { readFromDisk } from "../git/folder.js";
import { readSettings, type Settings, type SettingsOverrides } from "../config/settings.js";
import { overrideKey, versionOverrides, type VersionOverrides } from "../config/versions.js";
import { splitList } from "../config/values.js";
import { CannotRunError } from "../support/errors.js";
import type { CheckOptions } from "./options.js";
import { decodeFile } from "../source/decode.js";
import type { SourceFile } from "../source/source-file.js";

/** The rules are imported only where there is a config file to check against them. */
export const loadSettings = (overrides: SettingsOverrides, tree: FileTree): Promise<Settings> =>
  readSettings(overrides, tree, async () => (await import("./stages.js")).RULES);

/** Options name paths on this machine, and settings name paths in the tree. `prefix` is `cwd` in the tree. */
export function settingsOf(options: CheckOptions, prefix: string, tree: FileTree): Promise<Settings> {
  const { cwd = ".", dialects, failOn } = options;
  const migrations = splitList(options.migrations).map((path) =>
    isAbsolute(path) ? relative(cwd, path) || "." : path,
  );
  const named = options.config;
  const onlyOnDisk = named && !tree.paths.has(posix.join(prefix, named)) && existsSync(resolve(cwd, named));
  const config = onlyOnDisk ? readConfig(cwd, named) : named;
  const given: VersionOverrides = { ...options };
  const versions = versionOverrides((option) => given[overrideKey(option)]);
  return loadSettings({ ...versions, dialects, failOn, migrations, config, workingDirectory: prefix }, tree);
}

function readConfig(cwd: string, path: string): SourceFile {
  const content = readFromDisk(resolve(cwd, path));
  const file = content instanceof Uint8Array ? decodeFile(path, content) : { line: 1, ...content };
  if ("problem" in file) throw new CannotRunError(`${path}:${file.line}: ${file.problem}`);
  return file;
}
