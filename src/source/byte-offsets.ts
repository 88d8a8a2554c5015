/** The parsers count UTF-8 bytes. This gives the offset in the text at which a byte lies. */
export function offsetsByByte(text: string): (byte: number) => number {
  const length = Buffer.byteLength(text);
  if (length === text.length) return same;
  const offsets = new Uint32Array(length);
  let [byte, offset] = [0, 0];
  for (const character of text) {
    const next = byte + Buffer.byteLength(character);
    offsets.fill(offset, byte, next);
    [byte, offset] = [next, offset + character.length];
  }
  return (at) => offsets[at] ?? text.length;
}

const same = (byte: number): number => byte;
