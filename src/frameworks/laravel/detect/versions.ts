import type { MigrationSet } from "../../../migrations/migration-set.js";
import { CannotRunError } from "../../../support/errors.js";
import { compareVersions } from "../../../support/version.js";

export const NEWEST_LARAVEL = "13.26.1";

/** The newest known release of each series, newest first. */
const RELEASES = [NEWEST_LARAVEL, "12.67.0", "11.56.0", "10.50.3", "9.52.22", "8.83.29", "7.30.7", "6.20.45", "5.8.38"];
const PACKAGES = ["laravel/framework", "illuminate/database", "laravel/lumen-framework", "illuminate/support"];

/** A major version such as `11` stands for its newest known release. */
const newestInSeries = (version: string): string =>
  (!version.includes(".") && RELEASES.find((release) => release.startsWith(`${version}.`))) || version;

export function parseLaravelVersion(text: string): string {
  const version = /^v?(\d+(?:\.\d+){0,2})(?:\.x)?$/.exec(text.trim().toLowerCase())?.[1];
  if (!version)
    throw new CannotRunError(`${JSON.stringify(text)} is not a Laravel version. Write one such as 11.56.0.`);
  return newestInSeries(version);
}

/** Composer's files are searched as text, because a lock file is large and the line is needed too. */
export function versionIn(path: string, text: string): MigrationSet["framework"] {
  for (const name of PACKAGES) {
    const key = name.replace("/", String.raw`\\?/`);
    const isLock = path.endsWith(".lock");
    const pattern = isLock ? String.raw`"name"\s*:\s*"${key}"[^{}]*?"version"` : `"${key}"`;
    const match = new RegExp(String.raw`${pattern}\s*:\s*"([^"]*)"`).exec(text);
    const written = match?.[1] ?? "";
    const version = isLock ? lockedVersion(written) : newestAllowed(written);
    const line = match && text.slice(0, match.index + match[0].length).split("\n").length;
    if (version && line) return { version, source: { path, line } };
  }
  return undefined;
}

function lockedVersion(written: string): string | undefined {
  const version = /^v?(\d+(?:\.\d+){0,2})/.exec(written)?.[1];
  return version && newestInSeries(version);
}

/** Composer installs the newest release that a constraint allows. */
function newestAllowed(constraint: string): string | undefined {
  const allowed = constraint.split(/\|+/).flatMap((part) => {
    const [, operator = "", major, rest = ""] = /^\s*([\^~]|>=?)?\s*v?(\d+)((?:\.\d+)*)/.exec(part) ?? [];
    if (!major) return [];
    if (operator.startsWith(">") && !part.includes("<")) return NEWEST_LARAVEL;
    // Before 6, Laravel's series were 5.7, 5.8 and so on.
    return operator && Number(major) > 5 ? newestInSeries(major) : newestInSeries(major + rest);
  });
  return allowed.sort(compareVersions).at(-1);
}
