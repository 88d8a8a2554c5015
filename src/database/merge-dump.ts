import type { Database } from "./database.js";
import type { Table } from "./model.js";
import { keepAsPossible } from "./uncertainty.js";

/**
 * Adds a dump's triggers and policies to a replayed history. `tables` maps each table of the dump to the history's,
 * and `created` are those that a migration created. Many dumps leave triggers, policies and types out, so a dump
 * never proves that one is absent.
 */
export function mergeAttachments(
  db: Database,
  dumped: Database,
  tables: ReadonlyMap<Table, Table>,
  created: ReadonlySet<Table>,
): void {
  const { catalog } = db;
  let types = catalog.unknown.types;
  for (const [theirs, ours] of tables) {
    const isFromDump = ours.kind !== "holder" && !created.has(ours);
    if (isFromDump) {
      const why = `no migration creates \`${ours.name}\``;
      types ??= why;
      const attachments = ours.attachments?.filter(({ table }) => table === ours);
      catalog.update(ours, { attachments, unknownAttachments: why });
    }
    for (const attachment of theirs.attachments ?? []) {
      const { kind, name } = attachment;
      if (db.find(ours, [kind], name)) continue;
      // The dump may be stale, or made from another branch, so a collision with this one is not certain.
      const uncertainty = `only \`${attachment.site.file.path}\` has \`${name}\``;
      const copy = { ...attachment, table: ours, parent: undefined, uncertainty };
      if (isFromDump) catalog.add(copy);
      else keepAsPossible(catalog, copy, uncertainty);
    }
  }
  catalog.update(catalog.unknown, { tables: dumped.catalog.unknown.tables, types });
}
