import type { FileChange } from "../source/file-tree.js";
import type { History, Migration } from "../migrations/history.js";
import { pairUp } from "./pairing.js";

/** How the head's migrations relate to the base's. The plan is the same for every dialect. */
export interface ChangePlan {
  base: History;
  head: History;
  /** The base's own copy of each migration of the head that is merged already, under whichever version. */
  merged: ReadonlyMap<Migration, Migration>;
  edited: ReadonlySet<Migration>;
  /** Merged under another version, so that their tool takes them for new. */
  renumbered: ReadonlySet<Migration>;
  added: ReadonlySet<Migration>;
  /** Added migrations that sort before a merged one. */
  inserted: ReadonlySet<Migration>;
  /** Added migrations that are old: they come back from an archive, or undo a squash or a pruning. */
  restored: Migration[];
  deleted: Migration[];
  /** Whether a fresh database would run anything but the base's migrations and then the added ones. */
  rewritesHistory: boolean;
  /** How many migrations, from the first, are the same in the base and the head. */
  commonStart: number;
}

/** When this many migrations are added or deleted together, they count as one clean-up. */
export const MANY = 5;

export function planChange(base: History, head: History, changes: readonly FileChange[]): ChangePlan {
  const formerPaths = new Map(changes.map(({ path, previousPath }) => [path, previousPath]));
  const { pairs, leftOnly } = pairUp(base.migrations, head.migrations, [
    // The path comes first, so that a new file that repeats a version is not taken for the merged one.
    ({ file, version }) => `${file.path}\0${version}`,
    // A renumbered file pairs by its former path first, because another file may have taken its old version.
    ({ file }) => formerPaths.get(file.path) ?? file.path,
    ({ version }) => version,
  ]);
  const merged = new Map<Migration, Migration>();
  const edited = new Set<Migration>();
  const renumbered = new Set<Migration>();
  for (const [before, after] of pairs) {
    const isEdited = after.file.text !== before.file.text || after.downFile?.text !== before.downFile?.text;
    if (isEdited && after.repeatable) continue;
    merged.set(after, before);
    if (isEdited) edited.add(after);
    if (after.version !== before.version) renumbered.add(after);
  }
  const added = new Set(head.migrations.filter((migration) => !merged.has(migration)));
  const lastMerged = head.migrations.findLastIndex((migration) => merged.has(migration) && !migration.repeatable);
  const inserted = new Set(head.migrations.filter((migration, at) => at < lastMerged && added.has(migration)));

  const firstMerged = head.migrations.findIndex((migration) => merged.has(migration));
  const isFromArchive = (migration: Migration) => formerPaths.get(migration.file.path) && base.dump?.covers(migration);
  const restored = [...added].filter(
    (migration, at) => (firstMerged >= MANY && at < firstMerged) || isFromArchive(migration),
  );

  const kept = new Set(merged.values());
  const baseOrder = base.migrations.filter((migration) => kept.has(migration));
  const headOrder = head.migrations.flatMap((migration) => merged.get(migration) ?? []);
  const rewritesHistory =
    edited.size + renumbered.size + inserted.size + restored.length + leftOnly.length > 0 ||
    headOrder.some((migration, at) => migration !== baseOrder[at]) ||
    (merged.size > 0 && base.framework?.label !== head.framework?.label);
  const firstChanged = head.migrations.findIndex(
    (each, at) =>
      !merged.has(each) || merged.get(each) !== base.migrations[at] || edited.has(each) || renumbered.has(each),
  );
  return {
    base,
    head,
    merged,
    edited,
    renumbered,
    added,
    inserted,
    restored,
    deleted: leftOnly,
    rewritesHistory,
    commonStart: firstChanged < 0 ? head.migrations.length : firstChanged,
  };
}
