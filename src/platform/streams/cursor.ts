import { badInput } from '../errors.js';

const ID_BYTES = 16;
const CURSOR = /^[\w-]{27}$/;

function idBytes(streamId: string): Buffer {
  return Buffer.from(streamId.replaceAll('-', ''), 'hex');
}

/** A cursor names its stream, so that one from elsewhere is refused instead of skipping events. */
export function encodeCursor(streamId: string, seq: number): string {
  const bytes = Buffer.concat([idBytes(streamId)], ID_BYTES + 4);
  bytes.writeInt32BE(seq, ID_BYTES);
  return bytes.toString('base64url');
}

/** The position that a cursor stands for in the given stream. */
export function decodeCursor(streamId: string, cursor: string, field = 'after'): number {
  const bytes = Buffer.from(cursor, 'base64url');
  if (!CURSOR.test(cursor) || bytes.readInt32BE(ID_BYTES) < 0) {
    throw badInput(field, `"${field}" is not a cursor. Pass one exactly as the server returned it.`);
  }
  if (!bytes.subarray(0, ID_BYTES).equals(idBytes(streamId))) {
    throw badInput(field, `"${field}" is a cursor of another inbox or thread. Each has cursors of its own.`);
  }
  return bytes.readInt32BE(ID_BYTES);
}
