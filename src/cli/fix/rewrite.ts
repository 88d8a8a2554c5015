import { chmodSync, chownSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { systemCause, type Folder } from "../../git/folder.js";
import { CannotRunError } from "../../support/errors.js";
import type { Suggestion } from "../../findings/report.js";
import { decodeText, detectEncoding, encodeLike } from "../../source/encoding.js";
import type { SourceFile } from "../../source/source-file.js";
import { applyEdits } from "./apply.js";

export interface Rewrite {
  path: string;
  /** Where the file is on disk. */
  target: string;
  content: Buffer;
}

/** The file's new bytes after each pass of edits in turn, or why it cannot be rewritten. */
export function rewriteOf(folder: Folder, checked: SourceFile, ...passes: (readonly Suggestion[])[]): Rewrite | string {
  const { path } = checked;
  const target = folder.locate(path);
  const bytes = folder.read(path);
  if (!target || !Buffer.isBuffer(bytes)) return "it is not a file in the working tree";
  const encoding = detectEncoding(bytes);
  const text = decodeText(bytes, encoding) ?? "";
  const withLf = (each: string) => each.replace(/\r\n?/g, "\n");
  if (withLf(text) !== withLf(checked.text)) return "on disk it differs from what was checked";
  const content = encodeLike(bytes, encoding, passes.reduce(applyEdits, text));
  if (!content || !encodeLike(bytes, encoding, text)?.equals(bytes))
    return `it cannot be written back as ${encoding.name}`;
  return { path, target, content };
}

/** Writes every file beside its target first, so that a full disk or a locked folder changes none. */
export function writeAll(rewrites: readonly Rewrite[]): void {
  const drafts = rewrites.map((rewrite, at) => ({
    ...rewrite,
    draft: join(dirname(rewrite.target), `.namecheck-${process.pid}-${at}.tmp`),
  }));
  let current = "";
  try {
    for (const { path, target, content, draft } of drafts) {
      current = path;
      const { mode, uid, gid } = statSync(target);
      writeFileSync(draft, content, { flag: "wx", flush: true });
      if (process.getuid?.() === 0) chownSync(draft, uid, gid);
      chmodSync(draft, mode);
    }
    for (const { path, target, draft } of drafts) {
      current = path;
      renameSync(draft, target);
    }
  } catch (error) {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    throw new CannotRunError(`${current} cannot be written: ${systemCause(error)}.`);
  }
}
