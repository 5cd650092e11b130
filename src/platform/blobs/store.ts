import type { Readable } from 'node:stream';

/** Where the content of files is kept. Keys are ids that the server made, never a user's text. */
export interface BlobStore {
  /** Resolves once the content is durable. After a failure, `remove` clears what was written. */
  write(key: string, content: AsyncIterable<Uint8Array>): Promise<void>;
  /** Null when there is no such blob. */
  read(key: string): Promise<Readable | null>;
  /** Removing what is not there is no error. */
  remove(key: string): Promise<void>;
}
