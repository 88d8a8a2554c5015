import { textFilesIn, type ReadFiles } from "../source/file-tree.js";
import { CannotRunError } from "../support/errors.js";
import { atLeast } from "../support/version.js";
import type { History } from "./history.js";
import type { MigrationSet } from "./migration-set.js";

interface KnownReleases {
  title: string;
  /** The flag, config key and Action input that set the version. */
  option: `${string}-version`;
  /** The newest known release of each series, newest first. */
  known: readonly [string, ...string[]];
  /** How many numbers name a series: two in Rails 7.1, and one in Laravel 11. */
  seriesLength: number;
  oldestTested: string;
  /** Completes "… is older than any tested release, so ". */
  ifOlder: string;
}

export const isLockFile = (path: string): boolean => /\.lock(ed)?$/.test(path);

/** The releases of one framework. */
export class Releases {
  readonly all: readonly string[];
  readonly newest: string;

  constructor(private readonly facts: KnownReleases) {
    this.all = facts.known;
    [this.newest] = facts.known;
  }

  /** A series stands for its newest known release. */
  newestIn(version: string): string {
    if (version.split(".").length > this.facts.seriesLength) return version;
    return this.all.find((release) => release.startsWith(`${version}.`)) ?? version;
  }

  /** Reads a version that the user gave. */
  readonly parse = (text: string): string => {
    const version = /^v?(\d+(?:\.\d+)*(?:\.(?!x$)[a-z][a-z\d.]*)?)(?:\.x)?$/.exec(text.trim().toLowerCase())?.[1];
    if (version) return this.newestIn(version);
    const { title } = this.facts;
    throw new CannotRunError(`${JSON.stringify(text)} is not a ${title} version. Write one such as ${this.newest}.`);
  };

  /** The release that runs a set. `files` hold the one that gave its version. */
  running({ framework }: MigrationSet, files: ReadFiles): Pick<History, "framework" | "notes"> {
    const { title, option, seriesLength, oldestTested, ifOlder } = this.facts;
    const version = framework?.version ?? this.newest;
    const label = `${title} ${version}`;
    const { path = "", line = 1 } = framework?.source ?? {};
    const [lock] = textFilesIn(files, [path]);
    const start = lock?.lineStart(line) ?? 0;
    const notes: string[] = [];
    if (!framework)
      notes.push(`The version of ${title} was not found, so ${version} was assumed. Set \`${option}\` to name yours.`);
    else if (path && !isLockFile(path))
      notes.push(`Assumed ${label}, the newest known release that \`${path}\` allows.`);
    if (!atLeast(this.newest, version.split(".", seriesLength).join(".")))
      notes.push(`${label} is newer than any known release, so the naming rules of ${this.newest} were assumed.`);
    if (!atLeast(version, oldestTested)) notes.push(`${label} is older than any tested release, so ${ifOlder}.`);
    return { framework: { label, span: lock && { file: lock, start, end: start } }, notes };
  }
}
