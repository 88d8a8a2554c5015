import type { Tool } from "../../../migrations/history.js";
import { folderOf, inFolder, nameOf } from "../../../source/tree-paths.js";
import { compareText } from "../../../support/collections.js";
import { LAYOUTS } from "../layouts/index.js";
import type { Layout } from "../layouts/layout.js";

const FLYWAY_VERSION = /(?<=^[VUB])\d+([._]\d+)*/;
const VERSION = /(?<=^v?)(\d{4}([-_.])\d\d\2\d\d([-_.]\d{6}|[-_.]\d\d(?=_))?|\d{8}[-_]\d{6}|\d+)/i;

/** The file, or the folder where each migration is one. */
const numberedPart = (path: string) => (/^(migration|up)\.sql$/i.test(nameOf(path)) ? folderOf(path) : path);

/** Suggests the name that follows the newest migration, in that one's style of numbers. */
export const renumberIn =
  (layout: Layout): NonNullable<Tool["renumber"]> =>
  ({ file, downFile }, others, offset) => {
    const pattern = layout === LAYOUTS.flyway ? FLYWAY_VERSION : VERSION;
    const versionOf = (path: string) => pattern.exec(nameOf(numberedPart(path)))?.[0];
    const newest = layout
      .entries(others.map((other) => other.file.path))
      .filter(({ path }) => versionOf(path))
      .sort((left, right) => compareText(left.order, right.order))
      .at(-1);
    const own = versionOf(file.path);
    const last = newest && versionOf(newest.path);
    const general = "Give it a version after that of the newest migration.";
    if (!own || !last) return general;

    const old = numberedPart(file.path);
    // After `V3.1`, a `V2` becomes `V4`.
    const next = advance(/^\d{1,3}$/.test(own) ? last.replace(/^(\d{1,3})[._].*/, "$1") : last, offset);
    const name = nameOf(old).replace(pattern, next);
    const [renamed] = layout.entries([inFolder(folderOf(old), name) + file.path.slice(old.length)]);
    if (!renamed || compareText(renamed.order, newest.order) <= 0) return general;
    if (old !== file.path) return `Rename its folder to \`${name}\`.`;
    return `Rename it to \`${name}\`${downFile ? ", and its down file to match" : ""}.`;
  };

/** The milliseconds in the last unit of a date with so many digits. */
const UNITS: Record<number, number> = { 8: 86_400_000, 12: 60_000, 14: 1000 };

/** Keeps the version's width and separators. A date stays a valid date. */
function advance(version: string, steps: number): string {
  const digits = version.replace(/\D/g, "");
  const unit = /^20/.test(digits) ? UNITS[digits.length] : undefined;
  const time = Date.parse(digits.padEnd(14, "0").replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z"));
  if (!unit || Number.isNaN(time))
    return version.replace(/\d+$/, (last) => String(BigInt(last) + BigInt(steps)).padStart(last.length, "0"));
  const later = new Date(time + steps * unit).toISOString().replace(/\D/g, "");
  let at = 0;
  return version.replace(/\d/g, () => later.charAt(at++));
}
