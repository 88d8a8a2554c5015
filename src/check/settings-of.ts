import { existsSync } from "node:fs";
import { isAbsolute, posix, relative, resolve } from "node:path";
import type { FileTree } from "../source/file-tree.js";
import { readFromDisk } from "../git/folder.js";
import { loadSettings, type Settings } from "../config/settings.js";
import { splitList } from "../config/values.js";
import { CannotRunError } from "../support/errors.js";
import type { CheckOptions } from "./options.js";
import { decodeFile } from "../source/decode.js";
import type { SourceFile } from "../source/source-file.js";

/** Options name paths on this machine, and settings name paths in the tree. `prefix` is `cwd` in the tree. */
export function settingsOf(options: CheckOptions, prefix: string, tree: FileTree): Promise<Settings> {
  const { cwd = ".", dialects, railsVersion, failOn } = options;
  const migrations = splitList(options.migrations).map((path) =>
    isAbsolute(path) ? relative(cwd, path) || "." : path,
  );
  const named = options.config;
  const onlyOnDisk = named && !tree.paths.has(posix.join(prefix, named)) && existsSync(resolve(cwd, named));
  const config = onlyOnDisk ? readConfig(cwd, named) : named;
  return loadSettings({ dialects, railsVersion, failOn, migrations, config, workingDirectory: prefix }, tree);
}

function readConfig(cwd: string, path: string): SourceFile {
  const content = readFromDisk(resolve(cwd, path));
  const file = content instanceof Uint8Array ? decodeFile(path, content) : { line: 1, ...content };
  if ("problem" in file) throw new CannotRunError(`${path}:${file.line}: ${file.problem}`);
  return file;
}
