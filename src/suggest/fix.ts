import type { TextEdit } from "../source/site.js";

/** How to fix a finding. */
export interface Fix {
  /** The remedy in words, which ends the message. It must be enough where there are no edits. */
  words: string;
  edits?: TextEdit[] | undefined;
  /** Edits to other statements that must go with them. */
  companions?: TextEdit[] | undefined;
  /** The name that the edits give or look for. */
  name?: string | undefined;
  /** The names that nothing has once the edits are made. */
  retires?: string[] | undefined;
}
