import type { Subject } from "../../database/events.js";
import { isAttachmentKind, type Kind } from "../../database/model.js";
import type { Simulation } from "../../simulation/simulation.js";
import { firstLine, type Site, type Span, type Step } from "../../source/site.js";

/** The kinds whose noun is not their own name. */
const NOUNS: Partial<Record<Kind, string>> = {
  unique: "unique constraint",
  check: "check constraint",
  exclusion: "exclusion constraint",
  not_null: "not-null constraint",
  default: "default constraint",
  holder: "schema",
  user_defined_type: "type",
  enum: "enum type",
  range: "range type",
};

export const nounOf = (kind: Kind): string => NOUNS[kind] ?? kind.replace("_", " ");

/** Formats text as code. Line breaks and backticks are replaced, because they structure a message. */
export const code = (text: string): string => `\`${text.replace(/\s*[\r\n]\s*/g, " ").replaceAll("`", "'")}\``;

/** A step in the language of `site`, after a colon. Empty if the site cannot spell it. */
export function asCode(site: Site, step: Step): string {
  const text = site.editor?.code?.(step);
  // Backticks delimit code in a message, and MySQL's quoted names also work without them.
  return text ? `: ${code(text.replaceAll("`", ""))}` : "";
}

export const placeOf = (span: Span): string => code(`${span.file.path}:${firstLine(span)}`);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Such as ``unique index on `posts (slug)` ``, without the object's name. */
export function describe({ kind, unique, where, table, columns, object }: Subject): string {
  const traits = kind === "index" ? `${where ? "partial " : ""}${unique ? "unique " : ""}` : "";
  if (kind === "column" && table) return `column of ${code(table)}`;
  if (isAttachmentKind(kind) && table) return `${kind} on ${code(table)}`;
  if (!object || !table) return nounOf(kind);
  return `${traits}${nounOf(kind)} on ${code(columns.length ? `${table} (${columns.join(", ")})` : table)}`;
}

/** How an error's message begins. */
export const failure = ({ uncertainty, dialects }: { uncertainty: string | undefined; dialects: string }): string =>
  `This migration ${uncertainty ? "may fail" : "fails"} on ${dialects}`;

/** What generated a default name: the framework or the server. */
export const namerOf = ({ naming }: Subject, { tool, dialect }: Simulation): string =>
  naming.by === "server" ? dialect.title : tool.title;

/** A dialect's title, with its version only where that tells two configured dialects apart. */
export function titleOf({ dialect }: Simulation, peers: readonly Simulation[]): string {
  const hasTwin = peers.some((peer) => peer.dialect.id === dialect.id && peer.dialect.label !== dialect.label);
  return hasTwin ? `${dialect.title} ${dialect.version}` : dialect.title;
}
