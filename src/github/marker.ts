import { createHash } from "node:crypto";

/**
 * The hidden first line of every comment, by which a later run recognizes it:
 *
 *     <!-- migration-namecheck v1 kind=open job=3f9a01c2b7de findings=0b1c2d3e4f5a,6a7b8c9d0e1f text=9c8b7a6f5e4d -->
 *
 * Open pull requests keep markers for years. Unknown fields are ignored, so a field may be added
 * within v1. A comment with another version or kind is left alone.
 */
export interface Marker {
  /** Inline comments are `open` for findings, `edit` for a related edit, and `fixed` once either is closed. */
  kind: (typeof KINDS)[number];
  /** Keeps two jobs on one pull request apart. */
  job: string;
  /** Digests of the fingerprints of every finding that an inline comment has ever reported. */
  findings?: string[] | undefined;
  /** The numbers of the other pull requests that an inline comment reports a conflict with. */
  pulls?: string[] | undefined;
  /** A digest of what an inline comment says, without its links, which change with every commit. */
  text?: string | undefined;
}

const KINDS = ["summary", "review", "open", "edit", "fixed"] as const;
const MARKER = /^<!-- migration-namecheck v1 ([^\n>]*) -->\s*/;

export const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 12);

export function withMarker({ kind, job, findings, pulls, text }: Marker, body: string): string {
  const fields = Object.entries({ kind, job, findings: findings?.join(","), pulls: pulls?.join(","), text }).filter(
    ([, value]) => value,
  );
  return `<!-- migration-namecheck v1 ${fields.map((field) => field.join("=")).join(" ")} -->\n${body.trimEnd()}`;
}

/** Only a marker at the very start counts: a quoted one, or one in a migration's text, does not. */
export function splitMarker(comment: string): { marker: Marker; body: string } | undefined {
  const [line, list = ""] = MARKER.exec(comment) ?? [];
  const fields = new URLSearchParams(list.replaceAll(" ", "&"));
  const kind = KINDS.find((known) => known === fields.get("kind"));
  const job = fields.get("job");
  if (!line || !kind || !job) return undefined;
  const marker = {
    kind,
    job,
    findings: fields.get("findings")?.split(","),
    pulls: fields.get("pulls")?.split(","),
    text: fields.get("text") ?? undefined,
  };
  return { marker, body: comment.slice(line.length) };
}
