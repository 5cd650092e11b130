import { createHash } from 'node:crypto';
import type { Attachment } from '../../platform/blobs/attachments.js';
import { badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { LEAST_CIPHERTEXT_BYTES } from '../chat/encryption.js';

/** Enough of the content to stand in for an encrypted message's body. */
export const HEAD_BYTES = LEAST_CIPHERTEXT_BYTES;

export interface StoredContent {
  size: number;
  sha256: string;
  head: Buffer;
}

/** Whole groups of three, which base64 spells on their own. */
const COMPARED_BYTES = 3 * 16_384;

/** Compares a piece at a time, since a second copy of a large file would double the memory that it takes. */
function spells(digits: string, bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at += COMPARED_BYTES) {
    const piece = bytes.toString('base64', at, at + COMPARED_BYTES).replaceAll('=', '');
    if (!digits.startsWith(piece, (at / 3) * 4)) return false;
  }
  return /^={0,2}$/.test(digits.slice(Math.ceil((bytes.length * 4) / 3)));
}

function decode(base64: string): Buffer {
  const bytes = Buffer.from(base64, 'base64');
  // Node skips what it cannot decode, which would store a damaged file without a word.
  if (spells(base64.replace(/\s/g, ''), bytes)) return bytes;
  throw badInput('base64', '"base64" must be standard base64, with no "data:" prefix.');
}

/** The body of a streamed upload, or else what `base64` holds. */
export function contentOf(ctx: Context, base64: string | null | undefined, streamPath: string): Attachment {
  if (typeof base64 === 'string') {
    const bytes = decode(base64);
    return { chunks: [bytes], declaredSize: bytes.length };
  }
  const attachment = ctx.attachments.of(ctx.requestId);
  if (attachment) return attachment;
  throw badInput('base64', `Give the content as "base64", or stream it to POST ${streamPath}.`);
}

/** Writes the content a chunk at a time, and stops at the first size that `assertSize` refuses. */
export async function storeContent(
  ctx: Context,
  key: string,
  { chunks }: Attachment,
  assertSize: (size: number) => void,
): Promise<StoredContent> {
  const hash = createHash('sha256');
  let head = Buffer.alloc(0);
  let size = 0;

  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      size += chunk.length;
      assertSize(size);
      hash.update(chunk);
      if (head.length < HEAD_BYTES) head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
      yield chunk;
    }
  }

  await ctx.blobs.write(key, measured());
  return { size, sha256: hash.digest('hex'), head };
}
