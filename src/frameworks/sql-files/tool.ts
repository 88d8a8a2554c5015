import type { Tool } from "../../migrations/history.js";
import type { MigrationSet } from "../../migrations/migration-set.js";
import type { FileTree } from "../../source/file-tree.js";
import { nameInDrizzleSchema } from "./layouts/drizzle.js";
import { LAYOUTS } from "./layouts/index.js";
import type { Entry } from "./layouts/layout.js";
import type { SqlLayoutName } from "./layouts/names.js";
import { prismaNaming } from "./layouts/prisma-schema.js";

export async function readTool(set: MigrationSet, entries: readonly Entry[], tree: FileTree): Promise<Tool> {
  const { title } = LAYOUTS[set.layout as SqlLayoutName];
  if (set.layout === "drizzle") return { title, nameInSchema: nameInDrizzleSchema };
  if (set.layout === "prisma" && entries[0]) return { title, nameInSchema: await prismaNaming(entries[0].path, tree) };
  return { title };
}
