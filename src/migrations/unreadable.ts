import type { UnreadableFile } from "../source/file-tree.js";
import { SourceFile } from "../source/source-file.js";
import type { Migration } from "./history.js";

const standIns = new WeakMap<UnreadableFile, SourceFile>();

/** A placeholder file of blank lines, which ends on the line of the problem. */
export function standInFor(unreadable: UnreadableFile): SourceFile {
  const file = standIns.get(unreadable) ?? new SourceFile(unreadable.path, "\n".repeat(unreadable.line - 1));
  standIns.set(unreadable, file);
  return file;
}

/** A migration that reports why its file could not be read, and makes every table uncertain. */
export function unreadableMigration(unreadable: UnreadableFile, version: string): Migration {
  const file = standInFor(unreadable);
  const site = { file, start: file.text.length, end: file.text.length };
  return {
    file,
    version,
    up(db) {
      db.log.record({ type: "unanalyzed", reason: unreadable.problem, whole: true }, site);
      db.log.markUncertain("every table", `${file.path} could not be read`);
    },
  };
}
