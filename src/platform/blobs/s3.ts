import { createReadStream } from 'node:fs';
import { mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { AwsV4Signer } from 'aws4fetch';
import { type Dispatcher, request } from 'undici';
import type { Logger } from '../logger.js';
import { BucketFault } from './room.js';
import type { BlobStore } from './store.js';

const SILENCE_MS = 60_000;

export interface Bucket {
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

/** S3 wants a length before the first byte, which a chunked upload lacks, so content passes through `spool`. */
export function s3Store({ url: bucketUrl, ...signing }: Bucket, spool: string, logger: Logger): BlobStore {
  /** Null when there is no such key. The operator chose this address, so it needs no guarded client. */
  async function call(
    method: Dispatcher.HttpMethod,
    key: string,
    upload?: { path: string; size: number },
  ): Promise<Dispatcher.ResponseData['body'] | null> {
    const signer = new AwsV4Signer({ ...signing, service: 's3', method, url: `${bucketUrl}/${key}` });
    const { url, headers } = await signer.sign();
    if (upload) headers.set('content-length', String(upload.size));
    const content: Readable | undefined = upload && createReadStream(upload.path);
    try {
      const { statusCode, body } = await request(url, {
        method,
        headers: Object.fromEntries(headers),
        body: content,
        headersTimeout: SILENCE_MS,
      });
      if (statusCode < 300) return body;
      const answer = await body.text();
      if (statusCode === 404 && !upload && !answer.includes('NoSuchBucket')) return null;
      throw new Error(`${statusCode} ${/<Code>(\w+)/.exec(answer)?.[1] ?? ''}`);
    } catch (error) {
      logger.error({ err: error, method, key }, 'the bucket at GUILDHALL_S3_URL failed');
      throw new BucketFault('UNAVAILABLE', "This server's file storage is not answering.");
    } finally {
      content?.destroy();
    }
  }

  return {
    async write(key, content) {
      const path = join(spool, key);
      await mkdir(spool, { recursive: true, mode: 0o700 });
      try {
        await writeFile(path, content, { mode: 0o600 });
        await (await call('PUT', key, { path, size: (await stat(path)).size }))?.dump();
      } finally {
        await rm(path, { force: true });
      }
    },
    read: (key) => call('GET', key),
    async remove(key) {
      await rm(join(spool, key), { force: true });
      await (await call('DELETE', key))?.dump();
    },
  };
}
