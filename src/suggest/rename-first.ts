import type { RenameCause, Subject } from "../database/events.js";
import type { Site, TextEdit } from "../source/site.js";
import { bareTable } from "./words.js";

/** Gives an index an explicit name before the statement that renames its table or column. */
export function renameFirst(site: Site, index: Subject, cause: RenameCause, name: string): TextEdit[] | undefined {
  const label = index.table ?? "";
  const table = cause.of === "table" ? label.slice(0, -bareTable(label).length) + cause.from : label;
  return index.kind === "index" ? site.editor?.renameIndexFirst?.(table, index.name, name) : undefined;
}
