import type { Tool } from "../../migrations/history.js";
import type { MigrationSet } from "../../migrations/migration-set.js";
import type { FileTree } from "../../source/file-tree.js";
import { POLICIES, PRISMA_CHECKSUM, type Policies } from "./deployment/policies.js";
import { renumberIn } from "./deployment/renumber.js";
import { readRunnerFiles } from "./deployment/runner-files.js";
import { nameInDrizzleSchema } from "./layouts/drizzle.js";
import { LAYOUTS } from "./layouts/index.js";
import { JOURNAL } from "./layouts/journal.js";
import type { Entry } from "./layouts/layout.js";
import type { SqlLayoutName } from "./layouts/names.js";
import { prismaNaming } from "./layouts/prisma-schema.js";

/** The set's tool, as the repository configures it. */
export async function readTool(set: MigrationSet, entries: readonly Entry[], tree: FileTree): Promise<Tool & Policies> {
  const name = set.layout as SqlLayoutName;
  const layout = LAYOUTS[name];
  const tool = { title: layout.title, renumber: renumberIn(layout) };
  const first = entries.find(({ role }) => role === "up")?.path;
  if (!first) return tool;
  if (name === "prisma") return { ...tool, checksum: PRISMA_CHECKSUM, nameInSchema: await prismaNaming(first, tree) };
  if (name === "drizzle") {
    return {
      ...tool,
      nameInSchema: nameInDrizzleSchema,
      // https://github.com/drizzle-team/drizzle-orm/blob/b7862528f/drizzle-orm/src/pg-core/dialect.ts#L99
      outOfOrder: set.files.some((path) => path.endsWith(JOURNAL)) ? { effect: "skips" } : undefined,
      renumber: () =>
        "Drop this migration, update the branch, and run `drizzle-kit generate` again, so that it gets a later `when` in the journal.",
    };
  }
  const policiesFrom = POLICIES[name];
  if (!policiesFrom) return tool;
  const files = await readRunnerFiles(first, tree);
  return { ...tool, ...policiesFrom(files) };
}
