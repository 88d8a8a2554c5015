import { atLeast } from "../../../support/version.js";

/** How one release of Laravel's schema builder behaves. */
export interface Release {
  /** The index of `morphs()` starts with the type, and not with the id. */
  indexesMorphTypeFirst: boolean;
  /** `prefix_indexes` puts the table prefix into default names. */
  canPrefixIndexes: boolean;
  /** MySQL is sent a primary key's name, and measures it before discarding it. */
  sendsPrimaryName: boolean;
  /** With `change()`, `unique(false)` drops the index. Before, it created one. */
  falseModifierDrops: boolean;
  /** `constrained()` and `references()` take the foreign key's name. */
  constrainedTakesName: boolean;
  /** PostgreSQL's `dropPrimary()` puts the table prefix into the name that it guesses. */
  prefixesPrimaryGuess: boolean;
  hasMariaDbDriver: boolean;
  /** In `schema.table` the prefix goes before the table, and not before the schema. */
  prefixesAfterSchema: boolean;
  /** Columns are added and changed where the closure says so, and not before all else. */
  keepsCommandOrder: boolean;
  /** `foreignIdFor()` hands the model's table to `constrained()`, and later its key too. */
  usesModelTable: boolean;
  usesModelKey: boolean;
  /** `dropForeignIdFor()` drops the column. Before, it dropped the foreign key. */
  dropForeignIdForDropsColumn: boolean;
  hasShouldRun: boolean;
  /** What `dropForeign()` does on SQLite. */
  sqliteDropForeign: "ignored" | "throws" | "by-columns";
  /** Doctrine rebuilds a SQLite table for `change()`, `dropColumn()` and `renameColumn()`. */
  usesDoctrine: boolean;
}

const OLDEST: Release = {
  indexesMorphTypeFirst: false,
  canPrefixIndexes: false,
  sendsPrimaryName: true,
  falseModifierDrops: false,
  constrainedTakesName: false,
  prefixesPrimaryGuess: false,
  hasMariaDbDriver: false,
  prefixesAfterSchema: false,
  keepsCommandOrder: false,
  usesModelTable: false,
  usesModelKey: false,
  dropForeignIdForDropsColumn: false,
  hasShouldRun: false,
  sqliteDropForeign: "ignored",
  usesDoctrine: true,
};

/** Each version is the first tag of laravel/framework whose source has the change. */
const CHANGES: [string, Partial<Release>][] = [
  ["5.6", { indexesMorphTypeFirst: true }],
  ["5.7", { sqliteDropForeign: "throws" }],
  ["5.7.7", { canPrefixIndexes: true }],
  ["9.47", { sendsPrimaryName: false }],
  ["9.48", { falseModifierDrops: true }],
  ["10.8", { constrainedTakesName: true }],
  ["10.21.1", { prefixesPrimaryGuess: true }],
  ["11", { hasMariaDbDriver: true, prefixesAfterSchema: true, usesDoctrine: false }],
  ["11.15", { keepsCommandOrder: true, sqliteDropForeign: "by-columns" }],
  ["11.28", { usesModelTable: true }],
  ["11.31", { usesModelKey: true }],
  ["12", { dropForeignIdForDropsColumn: true }],
  ["12.4", { hasShouldRun: true }],
];

/** From this version on, Laravel drops and renames columns by itself if doctrine/dbal is not installed. */
const DOCTRINE_IS_OPTIONAL = "9.44";

export function releaseOf(version: string, mayHaveDoctrine: boolean): Release {
  const release = { ...OLDEST };
  for (const [since, change] of CHANGES) if (atLeast(version, since)) Object.assign(release, change);
  if (!mayHaveDoctrine && atLeast(version, DOCTRINE_IS_OPTIONAL)) release.usesDoctrine = false;
  return release;
}
