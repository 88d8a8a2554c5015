import type { Migration, Tool } from "../../migrations/history.js";
import type { Rewrite, Simulation } from "../../simulation/simulation.js";
import type { Span } from "../../source/site.js";
import { capitalized, code } from "./wording.js";

/** Why fresh and deployed databases differ, for a finding that stands at `here`. */
export function causeSentence(cause: Rewrite | undefined, here: Span): string {
  if (!cause) return "This change alters migrations that deployed databases have run and will not run again.";
  if (cause.type === "upgraded") {
    return `Deployed databases ran the migrations under ${cause.from}, and a fresh one runs them under ${cause.to}.`;
  }
  const { path } = cause.span.file;
  const migration = path === here.file.path && cause.type !== "deleted" ? "this migration" : code(path);
  switch (cause.type) {
    case "edited":
      return `${capitalized(migration)} is merged already, so deployed databases will not run the edit.`;
    case "version-changed":
      return `Deployed databases ran ${migration} as ${code(cause.from)}, and a fresh one runs it as ${code(cause.to)}.`;
    case "renumbered":
      return `${capitalized(migration)} was merged with the version ${code(cause.from)}, and now has ${code(cause.to)}.`;
    case "inserted":
      return `${capitalized(migration)} sorts before merged ones, so only a fresh database runs it before them.`;
    case "support-edited":
      return `Merged migrations use ${code(path)}, and deployed databases ran them before this change to it.`;
    case "deleted":
      return `This change deletes ${migration}${cause.count > 1 ? ` and ${cause.count - 1} more` : ""}, which deployed databases have run.`;
    case "squashed":
      return "This change replaces the old migrations, and deployed databases will not run the replacements.";
    case "replaced":
      return `${capitalized(migration)} replaces a deleted migration that deployed databases have run.`;
  }
}

export function remedyFor(cause: Rewrite | undefined): string {
  switch (cause?.type) {
    case "inserted":
      return "Give the new migration a version after the last merged one.";
    case "renumbered":
    case "replaced":
      return "Keep the merged migration under its old version, unless no database has run it.";
    case "deleted":
      return "Keep what is merged and undo it in a new migration, unless no database has run it.";
    case "version-changed":
      return "Keep the old migration version, or pass the names that it generated explicitly.";
    case "squashed":
    case "support-edited":
    case "upgraded":
      return "Pass the names that deployed databases have explicitly in the migration.";
    case "edited":
    case undefined:
      return "Make the change in a new migration, unless no database has run this one.";
  }
}

export function checksumRemedy({ checksum }: Tool): string {
  const remedy = "Restore the file and make the change in a new migration, unless no database has run this one.";
  return checksum?.repair ? `${remedy} ${checksum.repair}` : remedy;
}

/** How to give a migration a version after all others, those of other branches included. */
export function renumbering(
  { tool, migrations, otherBranches }: Simulation,
  migration: Migration,
  offset: number,
): string {
  const others = [...migrations, ...otherBranches.migrations].filter(({ file }) => file.path !== migration.file.path);
  return tool.renumber?.(migration, others, offset) ?? "Give it a version after the newest one.";
}
