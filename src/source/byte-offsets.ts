/** Converts a parser's UTF-8 byte offsets to offsets in the text. */
export function offsetsByByte(text: string): (byte: number) => number {
  const length = Buffer.byteLength(text);
  if (length === text.length) return same;
  const offsets = new Uint32Array(length);
  let byte = 0;
  let offset = 0;
  for (const character of text) {
    const next = byte + Buffer.byteLength(character);
    offsets.fill(offset, byte, next);
    byte = next;
    offset += character.length;
  }
  return (at) => offsets[at] ?? text.length;
}

const same = (byte: number): number => byte;
