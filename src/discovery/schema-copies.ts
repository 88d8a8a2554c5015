import { readTexts, type FileTree } from "../source/file-tree.js";
import { isPlacedAsMigration } from "./unchecked-migrations.js";

const CREATED_TABLE = /\bcreate\s+(?:\w+\s+)?table\s+(?:if\s+not\s+exists\s+)?(?:[^\s(.]+\.)?["`[]?(\w+)/gi;

/**
 * Those of the paths that hold a copy of the schema, as sqlc and test fixtures use: SQL outside any migrations folder,
 * most of whose tables the checked migrations create too.
 */
export async function findSchemaCopies(paths: readonly string[], checked: readonly string[], tree: FileTree) {
  const possible = checked.length ? paths.filter((path) => /\.sql$/i.test(path) && !isPlacedAsMigration(path)) : [];
  const tablesIn = (text: string) => Array.from(text.matchAll(CREATED_TABLE), ([, name = ""]) => name.toLowerCase());
  const copies = [...(await readTexts(tree, possible))].map(([path, text]) => ({ path, tables: tablesIn(text) }));
  if (!copies.some(({ tables }) => tables.length)) return [];
  const made = new Set([...(await readTexts(tree, checked)).values()].flatMap(tablesIn));
  return copies
    .filter(({ tables }) => tables.filter((name) => made.has(name)).length * 2 > tables.length)
    .map(({ path }) => path);
}
