import { atLeast } from "../../../support/version.js";

/** What the installed gem does under every migration version. The values are the newest release's. */
const NEWEST = {
  /** A migration must name its version. */
  requiresMigrationVersion: true,
  /** An unknown column option raises. */
  validatesOptions: true,
  validatesTableNames: true,
  /** PostgreSQL's table name limit leaves room for `_pkey`. */
  reservesPkeySuffix: false,

  /** A default index name over 62 bytes becomes `idx_on_…_hash`. */
  shortensIndexNames: true,
  /** On PostgreSQL, a default index name leaves out the table's schema, and an index is looked for in that schema. */
  knowsSchemas: true,
  /** `index_exists?` heeds `column:`, so `remove_index` with `column:` and `if_exists:` is safe. */
  asksByColumnOption: true,
  /** `index_exists?` with `unique: false` skips unique indexes. */
  asksForPlainIndexes: true,
  /** `remove_index` with an expression and a name goes by the name alone. */
  removesExpressionsByName: true,

  /** `rename_table` truncates the table's part of the key and sequence names, as PostgreSQL does. */
  truncatesRenamedKeyNames: true,
  /** `rename_table` recognizes a primary key with a `gen_random_uuid()` default. */
  seesRandomUuidKeys: true,
  /** `rename_table` under an old migration version looks for, and creates, long index names. */
  renamesToLegacyNames: true,

  /** The connection, and not the migration, gives a foreign key's referenced table its prefix and suffix. */
  affixesReferencedTable: true,
  /** PostgreSQL's quotes around the referenced table's name are removed before names are compared. */
  unquotesReferencedTable: true,
  /** Foreign keys take `if_not_exists:` and `if_exists:`. */
  guardsForeignKeys: true,
  /** Which column `if_not_exists:` compares. */
  additionGuardColumn: "given or default" as "given or default" | "given" | "none",
  /** `if_exists:` compares `column:`, and not just the referenced table. */
  removalGuardSeesColumn: true,
  /** `if_exists:` is taken out of the options before they are compared with a foreign key's. */
  consumesRemovalGuard: true,
  /** An option that no foreign key has is not compared. */
  ignoresStrayKeyOptions: true,
  /** `remove_foreign_key` prefers the key on the default column. */
  prefersDefaultKeyColumn: true,
  /** SQLite's `remove_foreign_key` finds its key as the other adapters' does. */
  sharesKeyLookupWithSqlite: true,
  /** References and check constraints take `if_not_exists:` and `if_exists:`. */
  guardsReferences: true,

  /** SQLite removes several columns in one copy of the table. */
  removesColumnsAtOnce: true,
  /** SQLite copies the table once for `add_timestamps`, even where the columns may be null. */
  addsTimestampsAtOnce: true,
  /** SQLite's `change_column` defines the column anew in the copy, with its `index:`. */
  redefinesChangedColumn: true,
  /** On MySQL, `change_column_default` is part of a bulk ALTER TABLE. */
  changesDefaultsInBulk: true,
  /** `disable_extension` drops what depends on the extension without being asked. */
  disablesWithCascade: false,
  /** `revert` inverts `create_enum`, instead of running it again. */
  revertsEnums: true,
  /** `rename_enum` quotes the new name. */
  quotesRenamedEnum: true,
  /** `revert` inverts `create_schema` and `drop_schema`, instead of running them again. */
  revertsSchemas: true,
  /** `drop_table` with no other option than `if_exists:` counts as reversible. */
  revertsGuardedDrop: false,
  /** A bulk `change_table` is reverted in one statement. */
  revertsInBulk: true,
  /** A reverted bulk `change_table` runs its steps last one first. */
  reversesBulkSteps: true,
};

export type Release = typeof NEWEST;

/**
 * Newest first. Each entry says how the releases before its version differ from that version. A fix that was
 * backported is set again at the start of the newer series, which shipped without it.
 */
const BEFORE: [version: string, Partial<Release>][] = [
  ["8.1.3", { reversesBulkSteps: false }],
  [
    "8.1.0",
    {
      additionGuardColumn: "given",
      removalGuardSeesColumn: false,
      prefersDefaultKeyColumn: false,
      sharesKeyLookupWithSqlite: false,
      reversesBulkSteps: true,
    },
  ],
  ["8.0.5", { reversesBulkSteps: false }],
  ["8.0.1", { ignoresStrayKeyOptions: false }],
  [
    "8.0.0",
    { ignoresStrayKeyOptions: true, revertsGuardedDrop: true, revertsSchemas: false, quotesRenamedEnum: false },
  ],
  ["7.2.3", { ignoresStrayKeyOptions: false }],
  ["7.1.4", { renamesToLegacyNames: false }],
  ["7.1.2", { reservesPkeySuffix: true, truncatesRenamedKeyNames: false, seesRandomUuidKeys: false }],
  [
    "7.1.0",
    {
      validatesOptions: false,
      validatesTableNames: false,
      shortensIndexNames: false,
      knowsSchemas: false,
      asksForPlainIndexes: false,
      seesRandomUuidKeys: true,
      additionGuardColumn: "none",
      guardsReferences: false,
      addsTimestampsAtOnce: false,
      revertsInBulk: false,
      changesDefaultsInBulk: false,
      disablesWithCascade: true,
      revertsEnums: false,
    },
  ],
  ["7.0.9", { seesRandomUuidKeys: false }],
  ["7.0.8", { redefinesChangedColumn: false }],
  ["7.0.5", { asksByColumnOption: false, unquotesReferencedTable: false }],
  ["7.0.3", { consumesRemovalGuard: false }],
  ["7.0.1", { removesExpressionsByName: false }],
  ["7.0.0", { affixesReferencedTable: false, guardsForeignKeys: false, removesColumnsAtOnce: false }],
  ["5.1.0", { requiresMigrationVersion: false }],
];

export function releaseOf(version: string): Release {
  return BEFORE.reduce(
    (release, [first, differences]) => (atLeast(version, first) ? release : { ...release, ...differences }),
    NEWEST,
  );
}
