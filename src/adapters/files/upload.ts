import type { IncomingMessage } from 'node:http';
import { parse } from 'graphql';
import { UploadFileDocument, type UploadFileMutation } from '../../client/generated/operations.js';
import { parseJson } from '../../gateway/http/body.js';
import { sendJson } from '../../gateway/http/routes.js';
import { badInput } from '../../platform/errors.js';
import { ask } from '../pages/ask.js';
import type { Transfer } from './transfer.js';

const UPLOAD_FILE = parse(String(UploadFileDocument));

/** Leaves the connection open when the reader stops early, so that the refusal reaches the client. */
async function* chunksOf(request: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    throw badInput('body', 'The request ended before its body did.');
  }
}

function inputOf({ id, url, request }: Transfer): Record<string, unknown> {
  const header = (name: string): string | undefined => request.headersDistinct[name]?.[0];
  const jsonHeader = (name: string): unknown => parseJson(header(name) ?? 'null', `${name} header`);
  const name = url.searchParams.get('name');
  if (name === null) throw badInput('name', 'Name the file in the address, as in ?name=report.pdf.');
  return {
    thread: id,
    name,
    mediaType: header('content-type') ?? 'application/octet-stream',
    body: url.searchParams.get('body'),
    encryption: jsonHeader('guildhall-encryption'),
    bodyEncryption: jsonHeader('guildhall-body-encryption'),
    idempotencyKey: header('idempotency-key')?.replace(/^"(.*)"$/, '$1'),
  };
}

/** Runs `uploadFile` with the request's body in place of `base64`. The body is read only if that admits it. */
export async function upload(transfer: Transfer): Promise<void> {
  const { asker, storage, request, response } = transfer;
  const input = inputOf(transfer);
  const attachment = {
    chunks: chunksOf(request),
    declaredSize: Number(request.headers['content-length'] ?? 0),
  };
  try {
    const { uploadFile } = await storage.attachments.offer(asker.caller.requestId, attachment, () =>
      ask<UploadFileMutation>(asker, UPLOAD_FILE, { input }),
    );
    sendJson(response, 201, uploadFile);
  } finally {
    request.resume();
  }
}
