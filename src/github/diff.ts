import type { Finding } from "../findings/report.js";
import type { Client } from "./client.js";

/** Each changed file's patch. GitHub gives none for a large or binary file, nor past the 3,000th. */
export type Patches = ReadonlyMap<string, string | undefined>;

/** Lines of the head's file. */
export interface Lines {
  file: string;
  line: number;
  endLine: number;
}

export interface Anchor extends Lines {
  /** The anchor covers exactly the suggestion's lines, so GitHub can apply the suggestion. */
  applicable: boolean;
}

interface Hunk {
  first: number;
  last: number;
  /** The lines before which the patch deletes some. */
  afterDeletion: number[];
}

/** Pages through the pull request's files until the wanted ones have been seen. */
export async function readPatches(client: Client, pullRequest: number, wanted: string[]): Promise<Patches> {
  const { reader, repository } = client;
  const patches = new Map<string, string | undefined>();
  const pages = reader.paginate.iterator(reader.pulls.listFiles, {
    ...repository,
    pull_number: pullRequest,
    per_page: 100,
  });
  for await (const { data } of pages) {
    for (const { filename, patch } of data) patches.set(filename, patch);
    if (wanted.every((file) => patches.has(file))) break;
  }
  return patches;
}

/** The lines for a comment on this finding, which must be in one hunk. Undefined outside the diff. */
export function anchorOf(finding: Finding, patches: Patches): Anchor | undefined {
  const { file, suggestion } = finding;
  if (suggestion?.file === file && canReplace(suggestion, patches)) {
    return { file, line: suggestion.line, endLine: suggestion.endLine, applicable: true };
  }
  const hunk = hunksOf(patches.get(file) ?? "").find(
    ({ first, last }) => first <= finding.endLine && last >= finding.line,
  );
  return (
    hunk && {
      file,
      line: Math.max(hunk.first, finding.line),
      endLine: Math.min(hunk.last, finding.endLine),
      applicable: false,
    }
  );
}

/** Whether GitHub can apply a suggestion to these lines: they must be in one hunk, and span no deleted line. */
export const canReplace = ({ file, line, endLine }: Lines, patches: Patches): boolean =>
  hunksOf(patches.get(file) ?? "").some(
    ({ first, last, afterDeletion }) =>
      first <= line && endLine <= last && !afterDeletion.some((at) => at > line && at <= endLine),
  );

function hunksOf(patch: string): Hunk[] {
  const hunks: Hunk[] = [];
  for (const text of patch.split("\n")) {
    const start = /^@@ -\S+ \+(\d+)/.exec(text)?.[1];
    const hunk = hunks.at(-1);
    if (start) hunks.push({ first: Number(start), last: Number(start) - 1, afterDeletion: [] });
    else if (hunk && text.startsWith("-")) hunk.afterDeletion.push(hunk.last + 1);
    else if (hunk && /^[ +]/.test(text)) hunk.last++;
  }
  return hunks.filter(({ first, last }) => last >= first);
}
