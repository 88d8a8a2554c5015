import type { TextEdit } from "../source/site.js";

/** How to fix a finding. */
export interface Fix {
  /** The remedy in words, which ends the message and must suffice without the edits. */
  words: string;
  edits?: TextEdit[] | undefined;
  /** Edits to other statements that must be applied with `edits`. */
  companions?: TextEdit[] | undefined;
  /** The name that the edits give or look for. */
  name?: string | undefined;
  /** The existing object that the edits make a statement drop or rename. Only one fix may do that. */
  drops?: string | undefined;
  /** The names that no longer exist after the edits. */
  retires?: string[] | undefined;
}
