import type { UnreadableFile } from "../../../source/file-tree.js";
import type { SourceFile } from "../../../source/source-file.js";

export const JOURNAL = "meta/_journal.json";

/** Drizzle's list of the migrations that it runs, in order. */
export interface Journal {
  dialect: string | undefined;
  tags: string[];
}

export function readJournal(file: SourceFile | UnreadableFile | undefined): Journal | undefined {
  if (!file || "problem" in file) return undefined;
  try {
    const { dialect, entries } = JSON.parse(file.text) as { dialect?: unknown; entries: { tag: unknown }[] };
    return { dialect: typeof dialect === "string" ? dialect : undefined, tags: entries.map(({ tag }) => String(tag)) };
  } catch {
    return undefined;
  }
}
