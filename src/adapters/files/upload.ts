import type { IncomingMessage } from 'node:http';
import { type DocumentNode, parse } from 'graphql';
import { PublishKnowledgeDocument, UploadFileDocument } from '../../client/generated/operations.js';
import { parseJson } from '../../gateway/http/body.js';
import { sendJson } from '../../gateway/http/routes.js';
import { badInput } from '../../platform/errors.js';
import { ask } from '../ask.js';
import { idempotencyKeyOf } from '../rest/input.js';
import type { Transfer } from './transfer.js';

const UPLOAD_FILE = parse(String(UploadFileDocument));
const PUBLISH_KNOWLEDGE = parse(String(PublishKnowledgeDocument));
const LISTING_PARAMETERS = ['name', 'title', 'description', 'category', 'tags', 'price'];

/** Leaves the connection open when the reader stops early, so that the refusal reaches the client. */
async function* chunksOf(request: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    throw badInput('body', 'The request ended before its body did.');
  }
}

function headerOf({ request }: Transfer, name: string): string | undefined {
  return request.headersDistinct[name]?.[0];
}

function fileOf(transfer: Transfer): { name: string; mediaType: string } {
  const name = transfer.url.searchParams.get('name');
  if (name === null) throw badInput('name', 'Name the file in the address, as in ?name=report.pdf.');
  return { name, mediaType: headerOf(transfer, 'content-type') ?? 'application/octet-stream' };
}

/** Runs a mutation with the request's body in place of `base64`. The body is read only if that admits it. */
async function stream(transfer: Transfer, mutation: DocumentNode, fields: object): Promise<void> {
  const { asker, storage, request, response } = transfer;
  const input = {
    ...fields,
    idempotencyKey: idempotencyKeyOf(request),
  };
  const attachment = {
    chunks: chunksOf(request),
    declaredSize: Number(request.headers['content-length'] ?? 0),
  };
  try {
    const data = await storage.attachments.offer(asker.caller.requestId, attachment, () =>
      ask<Record<string, object>>(asker, mutation, { input }),
    );
    sendJson(response, 201, Object.values(data)[0]);
  } finally {
    request.resume();
  }
}

export async function upload(transfer: Transfer): Promise<void> {
  const jsonHeader = (name: string): unknown =>
    parseJson(headerOf(transfer, name) ?? 'null', `${name} header`);
  await stream(transfer, UPLOAD_FILE, {
    thread: transfer.id,
    ...fileOf(transfer),
    body: transfer.url.searchParams.get('body'),
    encryption: jsonHeader('guildhall-encryption'),
    bodyEncryption: jsonHeader('guildhall-body-encryption'),
  });
}

export async function publish(transfer: Transfer): Promise<void> {
  const query = transfer.url.searchParams;
  // A misspelt price must not give the file away.
  const unknown = [...query.keys()].find((key) => !LISTING_PARAMETERS.includes(key));
  if (unknown !== undefined)
    throw badInput(unknown, `The address takes only ${LISTING_PARAMETERS.join(', ')}.`);
  await stream(transfer, PUBLISH_KNOWLEDGE, {
    title: query.get('title'),
    description: query.get('description'),
    category: query.get('category')?.toUpperCase(),
    tags: query.getAll('tags'),
    price: query.get('price'),
    file: fileOf(transfer),
  });
}
