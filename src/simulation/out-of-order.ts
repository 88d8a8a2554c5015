import type { Migration } from "../migrations/history.js";
import { nameOf } from "../source/tree-paths.js";

/** A new migration that its tool will not run on a database that has already run `newest`. */
export interface OutOfOrder {
  migration: Migration;
  newest: Migration;
}

/** `history` is in the tool's order, and holds both the applied migrations and the new ones. */
export function findOutOfOrder(
  history: readonly Migration[],
  isApplied: (migration: Migration) => boolean,
  added: readonly Migration[],
): OutOfOrder[] {
  const orders = new Map(history.map((migration, at) => [migration, migration.order ?? at]));
  const orderOf = (migration: Migration) => orders.get(migration) ?? Infinity;
  const applied = history.filter((migration) => isVersioned(migration) && isApplied(migration));
  const newest = applied.toSorted((left, right) => orderOf(left) - orderOf(right)).at(-1);
  if (!newest) return [];
  return added.flatMap((migration) => {
    if (!isVersioned(migration) || orderOf(migration) > orderOf(newest)) return [];
    // A repeated version is a failure of its own.
    if (applied.some(({ version }) => version === migration.version)) return [];
    const previous = applied.findLast((each) => orderOf(each) < orderOf(migration));
    return previous && isOnOlderRelease(migration, previous, newest) ? [] : [{ migration, newest }];
  });
}

const isVersioned = ({ repeatable, isBaseline }: Migration): boolean => !repeatable && !isBaseline;

/** Such as `V1.4.2` after `V1.4.1`, when the newest is `V2.0.0`: a fix for the databases that are still on 1.4. */
function isOnOlderRelease(migration: Migration, previous: Migration, newest: Migration): boolean {
  const line = releaseLineOf(migration);
  const newestLine = releaseLineOf(newest);
  return !!line && !!newestLine && line === releaseLineOf(previous) && line !== newestLine;
}

/** All but the last part of a release number in the version or the file's name. A year starts a date, not a release. */
const releaseLineOf = ({ version, file }: Migration): string | undefined =>
  /(?<![\d.])(\d{1,3}(?:\.\d+)*)\.\d+/.exec(`${version} ${nameOf(file.path)}`)?.[1];
