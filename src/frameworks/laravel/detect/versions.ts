import type { MigrationSet } from "../../../migrations/migration-set.js";
import { Releases } from "../../../migrations/releases.js";
import { compareVersions } from "../../../support/version.js";

export const LARAVEL_RELEASES = new Releases({
  title: "Laravel",
  option: "laravel-version",
  known: ["13.26.1", "12.67.0", "11.56.0", "10.50.3", "9.52.22", "8.83.29", "7.30.7", "6.20.45", "5.8.38"],
  seriesLength: 1,
  oldestTested: "8",
  ifOlder: "its known differences from 8 are taken from its source",
});

const PACKAGES = ["laravel/framework", "illuminate/database", "laravel/lumen-framework", "illuminate/support"];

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
  return version && LARAVEL_RELEASES.newestIn(version);
}

/** Composer installs the newest release that a constraint allows. */
function newestAllowed(constraint: string): string | undefined {
  const allowed = constraint.split(/\|+/).flatMap((part) => {
    const [, operator = "", major, rest = ""] = /^\s*([\^~]|>=?)?\s*v?(\d+)((?:\.\d+)*)/.exec(part) ?? [];
    if (!major) return [];
    if (operator.startsWith(">") && !part.includes("<")) return LARAVEL_RELEASES.newest;
    // Before 6, Laravel's series were 5.7, 5.8 and so on.
    return LARAVEL_RELEASES.newestIn(operator && Number(major) > 5 ? major : major + rest);
  });
  return allowed.sort(compareVersions).at(-1);
}
