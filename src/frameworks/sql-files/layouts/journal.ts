import type { UnreadableFile } from "../../../source/file-tree.js";
import type { SourceFile } from "../../../source/source-file.js";

export const JOURNAL = "meta/_journal.json";

/** Drizzle's list of the migrations that it runs, in order. */
export interface Journal {
  /** `when` is the time of generation. A database runs only the entries that are later than its newest. */
  entries: { tag: string; when: number | undefined }[];
}

export function readJournal(file: SourceFile | UnreadableFile | undefined): Journal | undefined {
  if (!file || "problem" in file) return undefined;
  try {
    const { entries } = JSON.parse(file.text) as { entries: { tag: unknown; when: unknown }[] };
    return {
      entries: entries.map(({ tag, when }) => ({
        tag: String(tag),
        when: typeof when === "number" ? when : undefined,
      })),
    };
  } catch {
    return undefined;
  }
}
