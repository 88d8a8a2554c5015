import { isUtf8 } from "node:buffer";

/** How a file's text is stored. `name` is one that `TextDecoder` knows. */
interface Encoding {
  name: string;
  /** The length of the byte-order mark. */
  markLength: number;
}

const MARKS = [
  { name: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { name: "utf-32le", bytes: [0xff, 0xfe, 0, 0] },
  { name: "utf-32be", bytes: [0, 0, 0xfe, 0xff] },
  { name: "utf-16le", bytes: [0xff, 0xfe] },
  { name: "utf-16be", bytes: [0xfe, 0xff] },
];
const ENCODING_COMMENT = /^(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w-]+)/i;
/** Tells an encoding from the word after `Hard-coding:` in an ordinary comment. */
const ENCODING_NAME = /^(iso|cp|windows|utf|ucs|ibm|koi|tis|big|gb|latin)\D{0,2}\d|jis|euc|gbk/;
/** Declared names for which the bytes themselves must decide. */
const UNDECIDED = /^(utf-?8.*|(us-)?ascii(-8bit)?|binary)$/;
const ALIASES: Record<string, string> = { cp932: "shift_jis", eucjp: "euc-jp", cp936: "gbk", cp949: "euc-kr" };

/** Goes by the byte-order mark, then an encoding comment, then the bytes. */
export function detectEncoding(bytes: Buffer): Encoding {
  const mark = MARKS.find((each) => each.bytes.every((byte, at) => bytes[at] === byte));
  if (mark) return { name: mark.name, markLength: mark.bytes.length };
  const name = unmarkedUtf16(bytes) ?? declaredInComment(bytes) ?? (isMostlyUtf8(bytes) ? "utf-8" : "windows-1252");
  return { name, markLength: 0 };
}

/** Gives undefined for an encoding that Node cannot read. */
export function decodeText(bytes: Buffer, { name, markLength }: Encoding): string | undefined {
  if (name === "utf-8") return bytes.toString("utf8", markLength);
  try {
    const decoder = new TextDecoder(name);
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes.subarray(markLength), { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Stores `text` the way that `original` is stored. Gives undefined where the encoding lacks a character. */
export function encodeLike(original: Buffer, { name, markLength }: Encoding, text: string): Buffer | undefined {
  let body: Buffer | undefined;
  if (name === "utf-8") body = Buffer.from(text);
  else if (name === "utf-16le") body = Buffer.from(text, "utf16le");
  else if (name === "utf-16be") body = Buffer.from(text, "utf16le").swap16();
  else body = encodeLegacy(original, name, text);
  return body && Buffer.concat([original.subarray(0, markLength), body]);
}

/** Node has no encoder for legacy code pages. An edit adds only ASCII, so the file itself shows how to write the rest. */
function encodeLegacy(original: Buffer, name: string, text: string): Buffer | undefined {
  const spellings = new Map<string, Buffer>();
  const decoder = new TextDecoder(name);
  for (let start = 0, end = 1; end <= original.length; end++) {
    const character = decoder.decode(original.subarray(end - 1, end), { stream: true });
    if (!character) continue;
    spellings.set(character, original.subarray(start, end));
    start = end;
  }
  const parts = Array.from(text, (each) => spellings.get(each) ?? (each < "\x80" ? Buffer.from(each) : undefined));
  return parts.every((part) => part !== undefined) ? Buffer.concat(parts) : undefined;
}

/** One stray byte must not garble every other letter, and text in a code page hardly ever forms valid UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length * 2 >= beyondAscii.length;
}

/** Source code is mostly ASCII, which leaves every other byte of UTF-16 zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 512);
  if (bytes.length % 2 || !sample.includes(0)) return undefined;
  const zeroShare = (parity: number) =>
    sample.filter((byte, at) => !byte && at % 2 === parity).length / (sample.length / 2);
  const even = zeroShare(0);
  const odd = zeroShare(1);
  if (odd > 0.5 && even < 0.05) return "utf-16le";
  return even > 0.5 && odd < 0.05 ? "utf-16be" : undefined;
}

function declaredInComment(bytes: Buffer): string | undefined {
  const name = ENCODING_COMMENT.exec(bytes.toString("latin1", 0, 256))?.[1]?.toLowerCase();
  if (!name || UNDECIDED.test(name) || !ENCODING_NAME.test(name)) return undefined;
  const plain = name.replace(/-(unix|dos|mac)$/, "");
  return ALIASES[plain] ?? plain;
}
