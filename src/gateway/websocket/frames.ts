const FINAL_TEXT = 0x81;
const LONGEST_HEADER = 10;

/** RFC 6455, section 5.2. A server's frames are not masked. Returns where the payload goes. */
function writeHeader(bytes: Buffer, at: number, length: number): number {
  bytes[at] = FINAL_TEXT;
  if (length < 126) return bytes.writeUInt8(length, at + 1);
  if (length < 65_536) return bytes.writeUInt16BE(length, bytes.writeUInt8(126, at + 1));
  return bytes.writeBigUInt64BE(BigInt(length), bytes.writeUInt8(127, at + 1));
}

/** One text frame for each body, end to end. `ws` would make a buffer and a write of every part. */
export function textFrames(opening: Buffer, bodies: Buffer[], closing: Buffer): Buffer {
  const wrapping = opening.length + closing.length;
  const bytes = Buffer.allocUnsafe(
    bodies.reduce((sum, { length }) => sum + LONGEST_HEADER + wrapping + length, 0),
  );
  let at = 0;
  for (const body of bodies) {
    at = writeHeader(bytes, at, wrapping + body.length);
    for (const part of [opening, body, closing]) {
      bytes.set(part, at);
      at += part.length;
    }
  }
  return bytes.subarray(0, at);
}
