import { openBlobStore } from '../platform/blobs/open.js';
import type { BlobStore } from '../platform/blobs/store.js';
import type { Config } from '../platform/config/settings.js';
import { ApiError, StartupError } from '../platform/errors.js';
import { createLogger } from '../platform/logger.js';

/** The server's file storage. A bucket's fault comes with its cause, which a server only logs. */
export function openStorage(config: Config): BlobStore {
  let cause = '';
  const write = (line: string): void => {
    cause = (JSON.parse(line) as { err: { message: string } }).err.message.trim();
  };
  const store = openBlobStore(config, createLogger('error', { write }));
  const explain = (error: unknown): never => {
    throw error instanceof ApiError
      ? new StartupError(`The bucket at GUILDHALL_S3_URL failed: ${cause}.`)
      : error;
  };
  return {
    read: (key) => store.read(key).catch(explain),
    write: (key, content) => store.write(key, content).catch(explain),
    remove: (key) => store.remove(key).catch(explain),
  };
}
