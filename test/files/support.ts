import { createHash } from 'node:crypto';
import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';

export const MB = 1024 * 1024;
export const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export const note = (thread: string, more = {}) => ({
  input: { thread, name: 'note.txt', mediaType: 'text/plain', base64: btoa('Hello'), ...more },
});

export const upload = async (actor: Actor, thread: string, more = {}) =>
  (await actor.run(op.UploadFileDocument, note(thread, more))).uploadFile;

export const download = (actor: Actor, { url }: { url: string }, method = 'GET') =>
  fetch(new URL(url, actor.url), { method, headers: actor.headers });

export async function stream(actor: Actor, thread: string, body, headers = {}) {
  const response = await fetch(`${actor.url}/v1/threads/${thread}/files/stream?name=scan.pdf`, {
    method: 'POST',
    headers: { 'content-type': 'application/pdf', ...actor.headers, ...headers },
    body,
    duplex: 'half',
  });
  return { ...(await response.json()), status: response.status };
}

/** A body of unknown length. */
export async function* chunked(bytes: Buffer) {
  for (let at = 0; at < bytes.length; at += MB) yield bytes.subarray(at, at + MB);
}
