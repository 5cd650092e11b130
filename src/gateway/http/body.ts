import type { IncomingMessage } from 'node:http';
import { ApiError, badInput, messageOf } from '../../platform/errors.js';
import { decodeText } from '../../platform/text.js';

export const MAX_BODY_BYTES = 1024 * 1024;

function tooLarge(most: number): ApiError {
  return new ApiError(
    'TOO_LARGE',
    `The request body is over ${most} bytes (${Math.floor(most / MAX_BODY_BYTES)} MB). Send less at a time.`,
  );
}

/** Gives up as soon as the body is known to be too large, and keeps none of the rest. */
export function readBody(request: IncomingMessage, most = MAX_BODY_BYTES): Promise<Buffer> {
  if (Number(request.headers['content-length']) > most) return Promise.reject(tooLarge(most));
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= most) chunks.push(chunk);
      else reject(tooLarge(most));
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(badInput('body', 'The request ended before its body did.')));
  });
}

/** The body as text, by its byte-order mark or declared charset. */
export async function readText(request: IncomingMessage, most?: number): Promise<string> {
  const bytes = await readBody(request, most);
  const charset = /;\s*charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    throw badInput(
      'body',
      `The request body ${messageOf(error)}. Send UTF-8, or name the charset in Content-Type.`,
    );
  }
}

export function parseJson(text: string, field = 'body'): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badInput(field, `The request's ${field} is not valid JSON: ${messageOf(error)}`);
  }
}
