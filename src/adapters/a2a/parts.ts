import { createHash } from 'node:crypto';
import { parse } from 'graphql';
import { ApiError } from '../../platform/errors.js';
import { ask } from '../ask.js';
import { RpcError } from './errors.js';
import type { Part, SendParams } from './params.js';
import { ID_TAG } from './shapes.js';
import type { Visit } from './visit.js';

const MAX_TAG_LENGTH = 100;

const SEND = parse(
  'mutation A2aSend($input: SendMessagesInput!) { sendMessages(input: $input) { id createdAt } }',
);
const UPLOAD = parse(
  'mutation A2aUpload($input: UploadFileInput!) { uploadFile(input: $input) { id createdAt } }',
);

/** A message or a file. */
export interface Posted {
  id: string;
  createdAt: string;
}

/** The idempotency key of one step of a message, so that a retry repeats none. */
export function keyOf({ assigneeId }: Visit, { messageId }: SendParams['message'], step: string): string {
  return `a2a:${createHash('sha256').update(`${assigneeId} ${messageId}`).digest('base64url')}:${step}`;
}

function contentOf({ text, url, data, mediaType }: Part): { body: string; contentType?: string } {
  if (text !== undefined) return { body: text, contentType: mediaType?.split(';')[0]?.trim() };
  if (url !== undefined) return { body: url, contentType: 'text/uri-list' };
  return { body: JSON.stringify(data), contentType: 'application/json' };
}

async function upload(visit: Visit, thread: string, part: Part, idempotencyKey: string): Promise<Posted> {
  const { raw = '', filename: name = 'file', mediaType = 'application/octet-stream' } = part;
  // Protocol Buffers allow either alphabet.
  const base64 = raw.replaceAll('-', '+').replaceAll('_', '/');
  try {
    const input = { thread, name, mediaType, base64, idempotencyKey };
    return (await ask<{ uploadFile: Posted }>(visit, UPLOAD, { input })).uploadFile;
  } catch (error) {
    if (error instanceof ApiError && error.extensions.field === 'mediaType')
      throw new RpcError('CONTENT_TYPE_NOT_SUPPORTED', error.message);
    throw error;
  }
}

/** Files go first and the rest as one batch, so whoever reads the words already has what they refer to. */
export async function postParts(
  visit: Visit,
  thread: string,
  message: SendParams['message'],
): Promise<Posted[]> {
  const posted: Posted[] = [];
  for (const [index, part] of message.parts.entries()) {
    if (part.raw !== undefined)
      posted.push(await upload(visit, thread, part, keyOf(visit, message, `file${index}`)));
  }
  const idTag = ID_TAG + message.messageId;
  const tag = idTag.length <= MAX_TAG_LENGTH ? idTag : undefined;
  const messages = message.parts
    .filter(({ raw }) => raw === undefined)
    .map((part) => ({ thread, tag, ...contentOf(part) }));
  if (messages.length === 0) return posted;
  const input = { messages, idempotencyKey: keyOf(visit, message, 'words') };
  return [...posted, ...(await ask<{ sendMessages: Posted[] }>(visit, SEND, { input })).sendMessages];
}
