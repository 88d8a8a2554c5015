import type { UnreadableFile } from "./file-tree.js";
import { decodeText, detectEncoding } from "./encoding.js";
import { SourceFile } from "./source-file.js";

const MEBIBYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 16 * MEBIBYTE;
export const TOO_LARGE = `the file is larger than the limit of ${MAX_FILE_BYTES / MEBIBYTE} MiB`;

/** The one place where bytes become text. */
export function decodeFile(path: string, content: Uint8Array): SourceFile | UnreadableFile {
  const unreadable = (problem: string, line = 1) => ({ path, line, problem });
  if (content.length > MAX_FILE_BYTES) return unreadable(TOO_LARGE);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const encoding = detectEncoding(bytes);
  const text = decodeText(bytes, encoding);
  if (text === undefined) return unreadable(`the encoding ${encoding.name} is not supported: save the file as UTF-8`);
  const file = new SourceFile(path, endsLinesWithCr(text) ? text.replaceAll("\r", "\n") : text);
  const nul = text.indexOf("\0");
  if (nul >= 0) return unreadable("the file is binary, not text: it holds a NUL byte", file.lineAt(nul));
  if (text.startsWith("version https://git-lfs.")) return unreadable("the file is a Git LFS pointer");
  const conflict = conflictStart(file.text);
  if (conflict !== undefined) return unreadable("the file has merge conflict markers", file.lineAt(conflict));
  return file;
}

const endsLinesWithCr = (text: string): boolean => !text.includes("\n") && text.includes("\r");

/** A conflict needs all three markers, since a row of one sign alone may be a comment's ornament. */
function conflictStart(text: string): number | undefined {
  const start = text.includes("<<<<<<<") ? text.search(/^<{7}( |$)/m) : -1;
  if (start < 0) return undefined;
  const rest = text.slice(start);
  return /^={7}$/m.test(rest) && /^>{7}( |$)/m.test(rest) ? start : undefined;
}
