import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import { parse } from 'graphql';
import { ApiError, codeOf } from '../../platform/errors.js';
import { ask } from '../ask.js';
import type { Storage, Transfer } from './transfer.js';

const FILE = parse('query ($id: ID!) { file(id: $id) { id name mediaType size sha256 } }');

type Download = Omit<Transfer, 'storage' | 'url'> & { storage: Pick<Storage, 'blobs'> };

interface Found {
  file: { id: string; name: string; mediaType: string; size: number; sha256: string } | null;
}

function notFound(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such file, or you may not read its thread. Check its id, and send your key.',
  );
}

export async function download({ asker, storage, id, request, response }: Download): Promise<void> {
  const { file } = await ask<Found>(asker, FILE, { id });
  if (!file) throw notFound();
  // Only ASCII goes into the plain parameter. The whole name follows it, percent-encoded.
  const disposition = contentDisposition(file.name, { fallback: file.name.replace(/[^\w .-]/g, '_') });
  const content = await storage.blobs.read(file.id);
  if (!content) throw notFound();

  response.writeHead(200, {
    'content-type': file.mediaType,
    'content-length': file.size,
    'content-disposition': disposition,
    // Should a browser show it after all, it gets no script and no origin.
    'content-security-policy': "sandbox; default-src 'none'",
    'cross-origin-resource-policy': 'same-origin',
    etag: `"${file.sha256}"`,
  });
  if (request.method === 'HEAD') {
    content.on('error', () => {}).destroy();
    return void response.end();
  }
  await pipeline(content, response).catch((error: unknown) => {
    if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
